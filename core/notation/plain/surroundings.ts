import { components } from "../../grammar/components.ts";
import type { DraftRule, Piece } from "../draft.ts";
import { isOperatorMark } from "./operator_signs.ts";

export function isTokenName({ bare, text }: Piece): boolean {
  return Boolean(bare) && /^[A-Z][A-Z\d_]+$/.test(text);
}

/**
 * What the rest of a grammar says of one mark. Brackets that are terminals mostly stand around a
 * list or around what leads back to them, and are rare where all other terminals have names.
 */
export class Surroundings {
  readonly hasTokenNames: boolean;
  readonly hasOnlyTokenNames: boolean;
  readonly #component = new Map<string, { cyclic: boolean }>();

  constructor(rules: DraftRule[]) {
    const terminals = rules.flatMap(({ body }) => body.filter((p) => p.bare && !isOperatorMark(p)));
    this.hasTokenNames = terminals.some(isTokenName);
    this.hasOnlyTokenNames = this.hasTokenNames && terminals.every(isTokenName);
    const names = [...new Set(rules.map(({ lhs }) => lhs.text))];
    const numbers = new Map(names.map((name, number) => [name, number]));
    const successors = names.map((): number[] => []);
    for (const { lhs, body } of rules) {
      for (const { kind, text } of body) {
        const number = kind === "nonterminal" ? numbers.get(text) : undefined;
        if (number !== undefined) successors[numbers.get(lhs.text)!].push(number);
      }
    }
    for (const component of components(successors)) {
      for (const member of component.members) this.#component.set(names[member], component);
    }
  }

  leadsBack({ kind, text }: Piece, lhs: string): boolean {
    return kind === "nonterminal" && this.#component.get(text) === this.#component.get(lhs);
  }

  isList({ kind, text }: Piece): boolean {
    return kind === "nonterminal" && Boolean(this.#component.get(text)?.cyclic);
  }
}
