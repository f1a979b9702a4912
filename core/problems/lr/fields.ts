import type { Lookahead } from "../../determinism/items.ts";
import { endMarkOf } from "../../determinism/tables/outline.ts";
import type { Grammar } from "../../grammar/grammar.ts";

export const HIGHEST_STATE = 99;

export interface LrFields {
  items(state: number): string;
  action(state: number, lookahead: Lookahead): string;
  goto(state: number, nonterminal: string): string;
  all(state: number): string[];
}

export function lrFieldsOf(grammar: Grammar): LrFields {
  const endMark = endMarkOf(grammar);
  const fields: LrFields = {
    items: (state) => `items ${state}`,
    action: (state, lookahead) => `action ${state} ${lookahead ?? endMark}`,
    goto: (state, nonterminal) => `goto ${state} ${nonterminal}`,
    all: (state) => [
      fields.items(state),
      ...[...grammar.terminals, null].map((lookahead) => fields.action(state, lookahead)),
      ...grammar.nonterminals.map((nonterminal) => fields.goto(state, nonterminal)),
    ],
  };
  return fields;
}

export function stateOfField(field: string): number | undefined {
  const number = Number(field.split(" ")[1]);
  return Number.isInteger(number) && number >= 0 && number <= HIGHEST_STATE ? number : undefined;
}
