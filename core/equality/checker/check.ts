// Suppose that some claim is false. Take the shortest string that refutes one, then the claim of
// least rank, then the fewest nodes in the trees by which its form derives the string. Each step
// below leads from that refutation to a lesser one, so there is none.
import type { Claim, EqualityProof, Move, ProofForm } from "../../grammar/equality_proof.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { Counts } from "./counts.ts";
import { Meanings } from "./meanings.ts";
import { insist, itemAt, Refusal } from "./refusal.ts";

const MOST_COMBINATIONS = 256;

/** What is wrong with a proof that two grammars have one language, or null if it is right. */
export function flawIn(proof: EqualityProof, first: Grammar, second: Grammar): string | null {
  try {
    const meanings = new Meanings(first, second, proof);
    const checker = new Checker(proof, meanings);
    for (const claim of proof.claims) checker.check(claim);
    for (const [one, other] of [meanings.starts, meanings.starts.toReversed()]) {
      const isClaimed = proof.claims.some((claim) => covers(claim, [one], [[other]]));
      insist(isClaimed, "one direction is not claimed");
    }
    return null;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

class Checker {
  readonly #claims: Claim[];
  readonly #counts?: Counts;

  constructor({ claims, weights }: EqualityProof, private readonly meanings: Meanings) {
    this.#claims = claims;
    this.#counts = weights && new Counts(meanings, weights);
  }

  check(claim: Claim): void {
    const { form, within, rank, step } = claim;
    insist(Number.isSafeInteger(rank), "a rank is no whole number");
    for (const each of [form, ...within]) this.meanings.insistOnForm(each);
    if (step.by === "derivation") {
      const derived = this.#derived(itemAt(within, step.from), step.moves, rank);
      return insist(areSame(derived, form), "a derivation ends in another form");
    }
    const forms = step.by === "cases"
      ? this.#cases(form, step).map((it) => form.toSpliced(step.at, 1, ...it))
      : this.#replaced(claim, step.parts);
    // Only a case by rule keeps the trees, less one node. After any other step they may be larger.
    const highest = step.by === "cases" && step.on === "rule" ? rank : rank - 1;
    const usable = step.then.map((at) => itemAt(this.#claims, at));
    insist(usable.every((it) => it.rank <= highest), "the reasoning may go in a circle");
    for (const next of forms) {
      if (this.meanings.hasNoString(next) || within.some((it) => areSame(it, next))) continue;
      insist(usable.some((it) => covers(it, next, within)), "a case is left open");
    }
  }

  #derived(from: ProofForm, moves: Move[], rank: number): ProofForm {
    const done: ProofForm = [], open = from.toReversed();
    for (const move of moves) {
      const symbol = open.pop();
      insist(symbol !== undefined, "a derivation goes on past its end");
      if (move === null) done.push(symbol);
      else if (typeof move === "number") {
        open.push(...itemAt(this.meanings.rules[symbol], move).toReversed());
      } else {
        const used = itemAt(this.#claims, move.claim);
        insist(covers(used, used.form, [[symbol]]), "a claim is about another symbol");
        insist(used.rank < rank, "the reasoning may go in a circle");
        open.push(...used.form.toReversed());
      }
    }
    return [...done, ...open.reverse()];
  }

  #cases(form: ProofForm, { at, on }: Extract<Claim["step"], { by: "cases" }>): ProofForm[] {
    const symbol = itemAt(form, at);
    if (on !== "rule") {
      insist(this.#counts, "there are no weights");
      return this.#counts.cases(symbol, on);
    }
    const { kind } = this.meanings.symbols[symbol];
    insist(kind === "nonterminal" || kind === "helper", "the symbol has no rules");
    return this.meanings.rules[symbol];
  }

  #replaced({ form, rank }: Claim, parts: { at: number; claim: number }[]): ProofForm[] {
    let forms: ProofForm[] = [[]], end = 0;
    for (const { at, claim } of parts) {
      const used = itemAt(this.#claims, claim), kept = form.slice(end, at);
      itemAt(form, at);
      insist(at >= end, "parts overlap");
      end = at + used.form.length;
      insist(areSame(form.slice(at, end), used.form), "a part is another form");
      const around = form.toSpliced(at, used.form.length);
      const isShorter = around.some((symbol) => !this.meanings.mayBeEmpty.has(symbol));
      const hasFewerNodes = around.length > 0 && used.rank === rank;
      insist(isShorter || used.rank < rank || hasFewerNodes, "the reasoning may go in a circle");
      forms = forms.flatMap((before) => used.within.map((it) => [...before, ...kept, ...it]));
      insist(forms.length <= MOST_COMBINATIONS, "a step has too many cases");
    }
    return forms.map((before) => [...before, ...form.slice(end)]);
  }
}

function covers(claim: Claim, form: ProofForm, within: ProofForm[]): boolean {
  return areSame(claim.form, form) &&
    claim.within.every((one) => within.some((other) => areSame(one, other)));
}

function areSame(a: ProofForm, b: ProofForm): boolean {
  return a.length === b.length && a.every((symbol, at) => symbol === b[at]);
}
