/** `%precedence` gives a level and no side to associate to, so a tie within it stays a conflict. */
export const ASSOCIATIVITIES = ["left", "right", "nonassoc", "precedence"] as const;
export type Associativity = typeof ASSOCIATIVITIES[number];

export interface PrecedenceLevel {
  associativity: Associativity;
  /** Terminals, and names such as `UMINUS` that only lend their level to rules. */
  symbols: string[];
}

/** What a text declares to settle an LR parser's conflicts. Trees and verdicts know nothing of it. */
export interface Precedence {
  /** The loosest comes first. No symbol is in two. */
  levels: PrecedenceLevel[];
  /** `%prec`: rules that take the level of the symbol `like`, and not of their last terminal. */
  overrides: { lhs: string; rhs: string[]; like: string }[];
}
