import { components } from "../grammar/components.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { numberSymbols } from "../grammar/numbered.ts";
import type { Named } from "./draft.ts";
import type { PlainRule } from "./expand.ts";
import { addingDirective, cite, type Notes } from "./notes.ts";
import { printName } from "./print_name.ts";
import type { Fix } from "./reading.ts";

/** Each costs a walk over the grammar. */
const MOST_CANDIDATES = 24;
/** Exercises on useless symbols have rules that lead to the start, and mean it. */
const SAYS_START = /^(?:S[0']?|start)$/i;

export function startingFrom(name: string): Fix {
  return addingDirective(`Start from ${cite(name)}`, `%start ${printName(name, true)}`);
}

/** Where the first rule is only a part of the grammar, as `digit` is, offers the whole. */
export function doubtFirstRule(
  grammar: Grammar,
  typed: PlainRule[],
  first: Named,
  notes: Notes,
): void {
  if (SAYS_START.test(first.text)) return;
  const { names, nonterminalCount, rules } = numberSymbols(grammar);
  const successors = grammar.nonterminals.map((): number[] => []);
  for (const { lhs, rhs } of rules) {
    for (const symbol of rhs) if (symbol < nonterminalCount) successors[lhs].push(symbol);
  }
  const written = new Set(typed.filter(({ isHelper }) => !isHelper).map(({ lhs }) => lhs.text));
  const reach = (root: number) => {
    const found = new Set([root]);
    for (const symbol of found) for (const next of successors[symbol]) found.add(next);
    notes.spend(found.size);
    return new Set([...found].filter((symbol) => written.has(names[symbol])));
  };
  const start = names.indexOf(first.text);
  const own = reach(start);
  if (own.size === written.size) return;

  const unused = unusedComponents(successors).filter((members) => !members.includes(start));
  const [best] = unused.slice(0, MOST_CANDIDATES)
    .map((members) => ({ members, reached: reach(members[0]) }))
    .sort((a, b) => b.reached.size - a.reached.size);
  const isLarger = best.reached.size > Math.max(2 * own.size, written.size / 2);
  if (!best.reached.has(start) && !isLarger) return;
  // Of `sum`, `term` and `factor`, which use one another, only `sum` opens no other's rule.
  const members = new Set(best.members);
  const openers = new Set(
    rules.filter(({ lhs, rhs }) => members.has(lhs) && rhs[0] !== lhs).map(({ rhs }) => rhs[0]),
  );
  const inOrder = best.members.filter((member) => written.has(names[member])).sort((a, b) => a - b);
  const top = names[inOrder.find((member) => !openers.has(member)) ?? inOrder[0]];
  const message = `The start symbol is the first rule's, ${cite(first.text)}, ` +
    `though ${cite(top)} leads to more of the grammar and may be the start that is meant.`;
  notes.warn("perhaps-start", first, message, startingFrom(top), startingFrom(first.text));
}

/** The sets of nonterminals that use one another, and that nothing else uses. */
function unusedComponents(successors: number[][]): number[][] {
  const used = new Set<number>();
  return components(successors).reverse().map(({ members }) => members).filter((members) => {
    const isUnused = !members.some((member) => used.has(member));
    for (const member of members) for (const next of successors[member]) used.add(next);
    return isUnused;
  });
}
