import type { Budget } from "../base/budget.ts";
import { toBinaryForm, UP_TO_TWO } from "../grammar/binary_form.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { numberSymbols } from "../grammar/numbered.ts";
import { Shortest } from "../language/shortest.ts";
import { PriorityQueue } from "../base/priority_queue.ts";
import type { Search } from "./bounded_search.ts";

/** A sentential form of a linear grammar. Terminals are kept one to a UTF-16 unit. */
interface Form {
  before: string;
  /** `FINISHED` where the form is all terminals; they are then in `before`. */
  nonterminal: number;
  after: string;
}

/** Two derivations that parted at `fork`, less the terminals on which they agree at both ends. */
interface Pair {
  forms: [Form, Form];
  fork: number;
  /** The number of tokens outside the forms: the fork's context, and all that was agreed. */
  settled: number;
  /** What was agreed in the last step. */
  front: string;
  back: string;
  parent?: Pair;
}

/**
 * "shortest" clears one length after another. "closest" follows the pair that has least left to agree
 * on, clears nothing, and finds far longer witnesses.
 */
export type LockstepOrder = "shortest" | "closest";

const FINISHED = -1;
const BYTES_PER_PAIR = 400;
/** The trees of a longer witness could not be built within a budget. */
const LONGEST_WITNESS = 2000;

/** Whether every rule has at most one nonterminal on its right side. */
export function isLinear({ rules, nonterminals, terminals }: Grammar): boolean {
  const isNonterminal = new Set(nonterminals);
  return nonterminals.length + terminals.length <= 0xffff &&
    rules.every(({ rhs }) => rhs.filter((symbol) => isNonterminal.has(symbol)).length <= 1);
}

/**
 * Runs two derivations of a linear grammar side by side, keeping only the terminals by which one is
 * ahead of the other. Diagrams hold every string, and double with each token or two; this holds only
 * the pairs that could still meet, and so reaches witnesses of hundreds of tokens, such as solutions
 * of Post's problem. It yields Infinity when no pair is left, which proves the grammar unambiguous.
 * The grammar must be free of useless symbols.
 */
export function* lockstepSearch(
  grammar: Grammar,
  order: LockstepOrder,
  maxLength: number,
  budget: Budget,
): Search {
  const { rules, rulesOf, names, nonterminalCount } = numberSymbols(grammar);
  const shortest = new Shortest(toBinaryForm(grammar, UP_TO_TWO, budget), budget);
  const formsOf = rulesOf.map((own) =>
    own.map((rule) => toForm(rules[rule].rhs, nonterminalCount))
  );
  const leastLength = ({ before, nonterminal, after }: Form): number =>
    before.length + after.length + (nonterminal === FINISHED ? 0 : shortest.length(nonterminal));
  // No step lowers this bound on the sentence's length, so in its order the first meeting is shortest.
  const bound = ({ settled, forms }: Pair): number =>
    settled + Math.max(leastLength(forms[0]), leastLength(forms[1]));

  const queue = new PriorityQueue<Pair>();
  const seen = new Set<string>();
  let bytes = 0;
  const offer = (a: Form, b: Form, from: Pair | Pick<Pair, "fork" | "settled">): void => {
    budget.spend(4 + ((a.before.length + a.after.length) >> 6));
    const agreed = cancel(a, b);
    if (!agreed) return;
    const { forms, front, back } = agreed;
    const settled = from.settled + front.length + back.length;
    const parent = "forms" in from ? from : undefined;
    const pair = { forms, front, back, settled, fork: from.fork, parent };
    budget.hold(bytes += BYTES_PER_PAIR + 4 * (bound(pair) - settled));
    queue.push(pair, order === "shortest" ? bound(pair) : bound(pair) - settled);
  };

  formsOf.forEach((forms, fork) => {
    const origin = { fork, settled: shortest.contextLength(fork) };
    forms.forEach((a, at) => forms.slice(at + 1).forEach((b) => offer(a, b, origin)));
  });

  const limit = Math.min(maxLength, LONGEST_WITNESS);
  let complete = true;
  for (let pair = queue.pop(); pair; pair = queue.pop()) {
    yield order === "shortest" ? Math.min(bound(pair) - 1, limit) : -1;
    if (bound(pair) > limit) {
      complete = false;
      continue;
    }
    const key = keyOf(pair.forms[0]) + keyOf(pair.forms[1]);
    if (seen.has(key)) continue;
    seen.add(key);

    const [behind, ahead] = behindFirst(pair.forms);
    if (behind.nonterminal === FINISHED) {
      return shortest.sentenceAround(pair.fork, agreedIn(pair).map((terminal) => names[terminal]));
    }
    for (const form of formsOf[behind.nonterminal]) offer(substitute(behind, form), ahead, pair);
  }
  if (complete) yield Infinity;
  return null;
}

function toForm(rhs: number[], nonterminalCount: number): Form {
  const pack = (symbols: number[]): string => symbols.map((at) => String.fromCharCode(at)).join("");
  const at = rhs.findIndex((symbol) => symbol < nonterminalCount);
  if (at < 0) return { before: pack(rhs), nonterminal: FINISHED, after: "" };
  return { before: pack(rhs.slice(0, at)), nonterminal: rhs[at], after: pack(rhs.slice(at + 1)) };
}

function keyOf({ before, nonterminal, after }: Form): string {
  return `${nonterminal},${before.length},${after.length},${before}${after}`;
}

function substitute(outer: Form, { before, nonterminal, after }: Form): Form {
  return nonterminal === FINISHED
    ? { before: outer.before + before + outer.after, nonterminal, after }
    : { before: outer.before + before, nonterminal, after: after + outer.after };
}

/** Either form may take the next step; the one behind has the fewest steps that agree. */
function behindFirst([a, b]: [Form, Form]): [Form, Form] {
  if (a.nonterminal === FINISHED) return [b, a];
  if (b.nonterminal === FINISHED) return [a, b];
  const lead = a.after.length - b.after.length || a.before.length - b.before.length;
  return lead > 0 ? [b, a] : [a, b];
}

/** Takes off what two forms share at each end, or gives null if they can no longer meet. */
function cancel(a: Form, b: Form): Pick<Pair, "forms" | "front" | "back"> | null {
  if (b.nonterminal === FINISHED && a.nonterminal !== FINISHED) return cancel(b, a);
  const shorter = (x: string, y: string): string => x.length < y.length ? x : y;

  if (a.nonterminal === FINISHED) {
    const { before: front, after: back } = b;
    const middle = a.before.slice(front.length, a.before.length - back.length);
    if (a.before !== front + middle + back) return null;
    if (b.nonterminal === FINISHED && middle !== "") return null;
    return { forms: [{ ...a, before: middle }, { ...b, before: "", after: "" }], front, back };
  }

  const front = shorter(a.before, b.before);
  const back = shorter(a.after, b.after);
  if (!a.before.startsWith(front) || !b.before.startsWith(front)) return null;
  if (!a.after.endsWith(back) || !b.after.endsWith(back)) return null;
  const trim = ({ before, nonterminal, after }: Form): Form => ({
    before: before.slice(front.length),
    nonterminal,
    after: after.slice(0, after.length - back.length),
  });
  return { forms: [trim(a), trim(b)], front, back };
}

function agreedIn(last: Pair): number[] {
  let text = "";
  for (let pair: Pair | undefined = last; pair; pair = pair.parent) {
    text = pair.front + text + pair.back;
  }
  return text.split("").map((unit) => unit.charCodeAt(0));
}
