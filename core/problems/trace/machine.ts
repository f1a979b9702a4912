import type { Lookahead } from "../../determinism/items.ts";
import { cellAt } from "../../determinism/tables/cells.ts";
import type { Table } from "../../determinism/tables/table.ts";
import type { Move } from "../../determinism/traces/trace.ts";
import { code, ruleCode, symbolsCode } from "../message.ts";
import { areSame } from "../typed/derivation.ts";
import type { TypedMove } from "../typed/moves.ts";
import type { Symbols } from "../typed/symbols.ts";

const DEEPEST_STACK = 200;

/** A stack and an input that make any move that can be made, whatever the table says of it. */
export class Machine {
  readonly isTopDown: boolean;
  stack: string[];
  position = 0;
  hasEnded = false;

  constructor(readonly table: Table, readonly tokens: string[], readonly symbols: Symbols) {
    this.isTopDown = table.method === "ll1";
    this.stack = this.isTopDown ? [table.grammar.start] : [];
  }

  get lookahead(): Lookahead {
    return this.tokens[this.position] ?? null;
  }

  /** State 0, and the state after each symbol of the stack, as far as there is one. */
  get states(): number[] {
    const states = [0];
    for (const symbol of this.stack) {
      const next = this.table.rows[states.at(-1)!].moves.get(this.table.items.numbers.get(symbol)!);
      if (next === undefined) break;
      states.push(next);
    }
    return states;
  }

  /** The table's row that decides the next move. An LL parser needs none for a terminal. */
  get row(): number | undefined {
    if (!this.isTopDown) return this.states.at(-1);
    const row = this.table.grammar.nonterminals.indexOf(this.stack.at(-1)!);
    return row < 0 ? undefined : row;
  }

  /** What the table allows, provided that it has allowed every move so far. */
  options(): Move[] {
    const { row, lookahead } = this;
    if (row !== undefined) {
      return cellAt(this.table, { row, lookahead }, this.symbols.budget).actions;
    }
    if ((this.stack.at(-1) ?? null) !== lookahead) return [];
    return [{ kind: lookahead === null ? "accept" : "match" }];
  }

  /** Why a move cannot be carried out at all, in a sentence. */
  obstacle(move: TypedMove): string | undefined {
    const { stack, lookahead } = this;
    if (this.hasEnded) return "The parser has already stopped.";
    if (move.kind === "accept" || move.kind === "error") return;
    if (stack.length > DEEPEST_STACK) return "The stack has grown too deep.";
    const top = stack.length > 0
      ? `${code(stack.at(-1)!)} is on top of the stack`
      : "The stack is empty";
    if ("rule" in move) {
      const rule = this.table.grammar.rules[move.rule];
      if (this.isTopDown) {
        return stack.at(-1) === rule.lhs
          ? undefined
          : `${top}, so ${ruleCode(rule)} does not apply.`;
      }
      if (areSame(stack.slice(Math.max(0, stack.length - rule.rhs.length)), rule.rhs)) return;
      return `To reduce by ${ruleCode(rule)}, the stack must end in ${symbolsCode(rule.rhs)}.`;
    }
    if (lookahead === null) return `No token is left to ${move.kind}.`;
    if (this.isTopDown && stack.at(-1) !== lookahead) {
      return `${top} and the next token is ${code(lookahead)}, so there is nothing to match.`;
    }
    if (move.token !== undefined && move.token !== lookahead && move.state === undefined) {
      return `The next token is ${code(lookahead)}, and not ${code(move.token)}.`;
    }
  }

  perform(move: TypedMove): void {
    if (move.kind === "accept" || move.kind === "error") this.hasEnded = true;
    else if ("rule" in move) {
      const { lhs, rhs } = this.table.grammar.rules[move.rule];
      this.stack = this.isTopDown
        ? [...this.stack.slice(0, -1), ...rhs.toReversed()]
        : [...this.stack.slice(0, this.stack.length - rhs.length), lhs];
    } else {
      this.stack = this.isTopDown ? this.stack.slice(0, -1) : [...this.stack, this.lookahead!];
      this.position++;
    }
  }

  /** The move as it is typed when it comes next. */
  spell(move: TypedMove): string {
    const { symbols, lookahead } = this;
    if (move.kind === "accept" || move.kind === "error") return move.kind;
    if (!("rule" in move)) return `${move.kind} ${symbols.spell(lookahead!)}`;
    const rule = symbols.spellRule(this.table.grammar.rules[move.rule]);
    return this.isTopDown ? rule : `reduce ${rule}`;
  }
}
