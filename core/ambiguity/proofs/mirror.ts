import { remembered } from "../../base/remembered.ts";
import type { Grammar } from "../../grammar/grammar.ts";

/** Every right side reversed. A string has as many trees as its reverse has in the mirror. */
export const mirrorOf = remembered((grammar: Grammar): Grammar => ({
  ...grammar,
  rules: grammar.rules.map(({ lhs, rhs }) => ({ lhs, rhs: rhs.toReversed() })),
}));
