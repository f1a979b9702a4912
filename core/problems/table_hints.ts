// Why a parser's table does not have an entry. Each reason is a clause.
import { firstFollowOf } from "../determinism/first_follow.ts";
import type { Lookahead } from "../determinism/items.ts";
import type { Table } from "../determinism/tables/table.ts";
import { code } from "./message.ts";
import { memberCode } from "./typed/sets.ts";
import type { Symbols } from "./typed/symbols.ts";

export function whyNotPredicted(
  table: Table,
  rule: number,
  lookahead: Lookahead,
  symbols: Symbols,
): string {
  const { lhs, rhs } = table.grammar.rules[rule];
  const vanishes =
    firstFollowOf(table.items, symbols.budget).restNullable[table.items.rule.indexOf(rule)];
  const next = memberCode(lookahead, symbols);
  const notAfter = `${next} is not in FOLLOW(${code(lhs)})`;
  if (lookahead === null) {
    return vanishes
      ? notAfter
      : "at the end of the input, only a right side that can vanish is of use";
  }
  if (!vanishes) return `its right side cannot begin with ${next}, and cannot vanish`;
  return rhs.length === 0 ? notAfter : `its right side cannot begin with ${next}, and ${notAfter}`;
}

/** For a state that does have the rule's complete item. */
export function whyNotReduced(
  table: Table,
  rule: number,
  lookahead: Lookahead,
  symbols: Symbols,
): string {
  const next = memberCode(lookahead, symbols);
  return table.method === "slr1"
    ? `${next} is not in FOLLOW(${code(table.grammar.rules[rule].lhs)})`
    : `${next} is not a lookahead of that item in this state`;
}
