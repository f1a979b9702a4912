import type { CaseKind } from "../../grammar/equality_proof.ts";
import { type Forms, hasStrings, type Sign } from "./forms.ts";

const HEAVIEST = 4;
const MOST_TERMINALS = 12;

/**
 * Weights for the terminals under which all strings of a nonterminal have one sum, for each that the
 * starts reach. Null unless there is just one such weighting, with weights of both signs.
 */
export function findWeights(forms: Forms, starts: Sign[]): Map<Sign, number> | null {
  const terminals = forms.signs.filter(({ meaning }) => meaning.kind === "terminal");
  if (terminals.length > MOST_TERMINALS) return null;
  const reached = new Set(starts);
  for (const { rules } of reached) {
    for (const { signs } of rules.filter(hasStrings)) signs.forEach((sign) => reached.add(sign));
  }
  const units = terminals.map((one) => terminals.map((other) => +(one === other)));
  /** How often each terminal occurs in some one string of a symbol. */
  const tallies = new Map(terminals.map((terminal, at) => [terminal, units[at]]));
  const tallyOf = (signs: Sign[]): number[] =>
    terminals.map((_, at) => signs.reduce((sum, sign) => sum + tallies.get(sign)![at], 0));
  for (let size = 0; size < tallies.size;) {
    size = tallies.size;
    for (const sign of reached) {
      forms.budget.spend(1 + sign.rules.length * terminals.length);
      const rule = sign.rules.find(({ signs }) => signs.every((part) => tallies.has(part)));
      if (rule && !tallies.has(sign)) tallies.set(sign, tallyOf(rule.signs));
    }
  }

  let basis = units;
  for (const sign of reached) {
    for (const { signs } of sign.rules.filter(hasStrings)) {
      const tally = tallyOf(signs);
      const excess = (weights: number[]): number =>
        dot(weights, tally) - dot(weights, tallies.get(sign)!);
      const pivot = basis.find((weights) => excess(weights) !== 0);
      if (!pivot) continue;
      basis = basis.filter((weights) => weights !== pivot).map((weights) =>
        reduced(weights.map((weight, at) => weight * excess(pivot) - pivot[at] * excess(weights)))
      );
    }
  }
  if (basis.length !== 1) return null;
  const flip = Math.sign(basis[0].find((weight) => weight !== 0) ?? 1);
  const weights = basis[0].map((weight) => weight * flip);
  const isFit = weights.some((it) => it < 0) && weights.every((it) => Math.abs(it) <= HEAVIEST);
  if (!isFit) return null;
  return new Map([...tallies].map(([sign, tally]) => [sign, dot(weights, tally)]));
}

/** Defines the symbols that split a string by its running sum. Gives that of all strings with `sum`. */
export function defineTotals(forms: Forms, weights: Map<Sign, number>, sum: number): Sign | null {
  if (Math.abs(sum) > 2 * HEAVIEST) return null;
  const tokens = [...weights].filter(([{ meaning }]) => meaning.kind === "terminal");
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...tokens.map(([, it]) => it)));
  const range = (from: number, to: number): number[] =>
    Array.from({ length: to - from + 1 }, (_, at) => from + at);
  const reach = 2 * Math.max(-least, most) + Math.abs(sum);
  const declared = (kind: "total" | "crossing", sums: number[]): Map<number, Sign> =>
    new Map(sums.map((sum) => [sum, forms.declare({ kind, sum })]));
  const totals = declared("total", range(-reach, reach));
  const crossings = declared("crossing", range(least, most).filter((sum) => sum !== 0));
  const towards = (sum: number): [number, Sign][] => [...crossings].filter(([it]) => it * sum > 0);

  const cases = new Map<Sign, [CaseKind, (Sign | undefined)[][]][]>();
  for (const [sum, sign] of totals) {
    const byFirst = tokens.map(([token, weight]) => [token, totals.get(sum - weight)]);
    if (sum === 0) byFirst.push([]);
    const byCrossing = towards(sum).map(([part, crossing]) => [crossing, totals.get(sum - part)]);
    cases.set(sign, [
      sum === 0 ? ["first-token", byFirst] : ["crossing", byCrossing],
      ["last-token", byFirst.map((row) => row.toReversed())],
    ]);
    if (sum !== 0) cases.get(sign)!.push(["first-token", byFirst]);
  }
  for (const [sum, sign] of crossings) {
    const byFirst: Sign[][] = [];
    const open = tokens.map(([token, weight]) => ({ row: [token], at: weight }));
    for (const { row, at } of open) {
      if (at === sum) byFirst.push(row);
      if (at * sum > 0) continue;
      for (const [part, next] of towards(sum)) open.push({ row: [...row, next], at: at + part });
    }
    const byLast = tokens.filter(([, weight]) => weight / sum >= 1)
      .map(([token, weight]) => [totals.get(sum - weight), token]);
    cases.set(sign, [["first-token", byFirst], ["last-token", byLast]]);
  }

  const isWithinReach = (rows: (Sign | undefined)[][]): rows is Sign[][] =>
    rows.flat().every(Boolean);
  forms.define(new Map([...cases].map(([sign, [[, rows]]]) => [sign, rows as Sign[][]])));
  for (const [sign, lists] of cases) {
    sign.cases = lists.flatMap(([on, rows]) =>
      isWithinReach(rows) ? [{ on, forms: rows.map((row) => forms.of(row)) }] : []
    );
  }
  return totals.get(sum)!;
}

function dot(a: number[], b: number[]): number {
  return a.reduce((sum, value, at) => sum + value * b[at], 0);
}

function reduced(values: number[]): number[] {
  const gcd = (a: number, b: number): number => b ? gcd(b, a % b) : Math.abs(a);
  const divisor = values.reduce(gcd, 0) || 1;
  return values.map((value) => value / divisor);
}
