import { alternativesOf, type DraftRule, type Piece } from "../draft.ts";
import { type Notes, quotingAll } from "../notes.ts";

/** Warns of bars that make no sense as “or”, as in `R -> R | R`, `op -> & | | | ^` and `|E|`. */
export function doubtBars(rules: DraftRule[], notes: Notes): void {
  const bars = rules.flatMap(({ lhs, body }) => {
    if (body.some(({ kind }) => kind === "operator")) return [];
    const bars = body.filter(({ kind }) => kind === "or");
    const alternatives = alternativesOf(body);
    const found = [...amongEmpties(alternatives), ...asOperator(lhs.text, alternatives, bars)];
    return [...new Set(found)].sort((a, b) => a - b).map((index) => bars[index]);
  });
  if (bars.length === 0) return;
  const message = "This “|” is read as “or”, though it seems to be meant as a terminal.";
  const terminals = bars.map((bar) => ({ ...bar, text: "|" }));
  notes.warn("bar-as-terminal", bars[0], message, quotingAll(terminals));
}

/** Nobody writes ε twice as nothing. Bar `i` stands between alternatives `i` and `i + 1`. */
function* amongEmpties(alternatives: Piece[][]): Generator<number> {
  for (let at = 0; at < alternatives.length; at++) {
    if (alternatives[at].length > 0) continue;
    if (alternatives[at + 1]?.length === 0) yield at++;
    else if (alternatives[at + 2]?.length === 0) {
      yield* [at, at + 1];
      at += 2;
    }
  }
}

/** A bar between two nonterminals, where one is the left side or brackets enclose both. */
function* asOperator(lhs: string, alternatives: Piece[][], bars: Piece[]): Generator<number> {
  const isGlued = (at: number) =>
    alternatives[at].at(-1)?.to === bars[at].from && alternatives[at + 1][0]?.from === bars[at].to;
  const someSpaced = bars.some((_, at) => !isGlued(at));
  const timesAlone = new Map<string, number>();
  for (const [only, second] of alternatives) {
    if (only && !second) timesAlone.set(only.text, (timesAlone.get(only.text) ?? 0) + 1);
  }
  for (let at = 0; at < bars.length; at++) {
    const [left, right] = [alternatives[at], alternatives[at + 1]];
    const [first, second] = [left.at(-1), right[0]];
    if (first?.kind !== "nonterminal" || second?.kind !== "nonterminal") continue;
    const isEnclosed = left.at(-2)?.text === "(" && right[1]?.text === ")" &&
      first.text === second.text;
    const other = first.text === lhs ? second : second.text === lhs ? first : undefined;
    const isUseless = left.length === 1 && right.length === 1 && other !== undefined &&
      (timesAlone.get(other.text)! > 1 || (someSpaced && isGlued(at)));
    // In `T | T | E` the operator is the second bar, and in `E | T | T` the first.
    if (isEnclosed || isUseless) yield at++;
  }
}
