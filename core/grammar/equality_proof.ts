/** Symbols in a row, each by its place in the proof's `symbols`. It stands for all that it derives. */
export type ProofForm = number[];

export type ProofSymbol =
  /** By its spelling, and the same in both grammars. */
  | { kind: "terminal"; name: string }
  | { kind: "nonterminal"; of: "first" | "second"; name: string }
  /** A nonterminal that the proof itself defines. */
  | { kind: "helper"; rules: ProofForm[] }
  /** Every string whose tokens' weights have this sum. */
  | { kind: "total"; sum: number }
  /** Those of them in which no shorter prefix has a sum of the same sign. The sum is not 0. */
  | { kind: "crossing"; sum: number };

/** What tells the cases of a symbol apart. */
export type CaseKind = "rule" | "weight" | "first-token" | "last-token" | "crossing";

/**
 * Why a claim holds. A step turns the claim's form into other forms, each of which is either listed
 * in `within` or is the form of a claim in `then` that has no more in its own `within`.
 */
export type ProofStep =
  /**
   * `within[from]` derives the form. Each move deals with the leftmost symbol that is still open:
   * null leaves it, a number applies that one of its rules, and `{claim}` puts that claim's form.
   */
  | { by: "derivation"; from: number; moves: Move[] }
  /** The symbol at `at` is replaced by each of its cases. */
  | { by: "cases"; at: number; on: CaseKind; then: number[] }
  /** Other claims' forms stand at these places, and are replaced by what they lie within. */
  | { by: "parts"; parts: { at: number; claim: number }[]; then: number[] };

export type Move = null | number | { claim: number };

/** Every string of `form` is a string of some form in `within`. */
export interface Claim {
  form: ProofForm;
  within: ProofForm[];
  /** Orders the claims, where one is used on a string that may be no shorter. */
  rank: number;
  step: ProofStep;
}

/** Among its claims are that each start symbol lies within the other. See docs/equality.md. */
export interface EqualityProof {
  symbols: ProofSymbol[];
  /** Where it counts: for each symbol, what the tokens of its strings add up to, or null. */
  weights?: (number | null)[];
  claims: Claim[];
}
