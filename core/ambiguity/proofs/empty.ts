import { abbreviate } from "../../base/allowance.ts";
import type { ProofMethod } from "./proof.ts";

export const EMPTY_LANGUAGE: ProofMethod = {
  name: "empty language",
  prove: ({ start, rules }) =>
    rules.length > 0 ? null : `no derivation from ${abbreviate(start)} ever ends in ` +
      "terminals alone. The language is empty, so no string has even one tree.",
};
