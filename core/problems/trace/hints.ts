import { cellAt } from "../../determinism/tables/cells.ts";
import { code, ruleCode, symbolsCode } from "../message.ts";
import { whyNotPredicted, whyNotReduced } from "../table_hints.ts";
import type { TypedMove } from "../typed/moves.ts";
import { memberCode } from "../typed/sets.ts";
import type { Machine } from "./machine.ts";

/** Why the table does not allow a move that could be carried out. Undefined if it does. */
export function objection(move: TypedMove, machine: Machine): string | undefined {
  const { table, symbols, stack, lookahead, isTopDown } = machine;
  const options = machine.options();
  const next = memberCode(lookahead, symbols);
  const held = stack.length === 0
    ? "an empty stack"
    : isTopDown
    ? `${code(stack.at(-1)!)} on top`
    : `${symbolsCode(stack)} on the stack`;
  const here = `With ${held} and ${next} next`;
  if (move.kind === "error") {
    return options.length === 0 ? undefined : `${here}, the parser still has a move.`;
  }

  const allowed = options.find((option) =>
    option.kind === move.kind &&
    (!("rule" in option) || option.rule === (move as typeof option).rule)
  );
  if (allowed?.kind === "shift" && move.kind === "shift" && move.state !== undefined) {
    if (move.state === allowed.state || move.token === lookahead) return;
    return `${here}, the parser does shift, but not to state ${move.state}. Look at row ${machine.row}.`;
  }
  if (allowed) return;
  if (move.kind === "accept") {
    const left = isTopDown
      ? "the stack is empty"
      : `only ${code(table.grammar.start)} is on the stack`;
    return `The parser accepts only when the input is used up and ${left}.`;
  }

  const row = machine.row!;
  const isSettled = cellAt(table, { row, lookahead }, symbols.budget).settled;
  if (isSettled) return `${here}, the declared precedence rules that move out.`;
  if (!("rule" in move)) {
    return `${here}, the parser does not shift: no item of its state has the dot before ${next}.`;
  }
  const rule = ruleCode(table.grammar.rules[move.rule]);
  if (isTopDown) {
    return `${here}, the parser does not take ${rule}: ${
      whyNotPredicted(table, move.rule, lookahead, symbols)
    }.`;
  }
  const reason = table.rows[row].items.includes(table.items.rule.lastIndexOf(move.rule))
    ? whyNotReduced(table, move.rule, lookahead, symbols)
    : "its state has no item with the dot at the end of that rule";
  return `${here}, the parser does not reduce by ${rule}: ${reason}.`;
}
