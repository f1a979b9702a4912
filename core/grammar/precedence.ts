/** `%precedence` gives a level and no side to associate to, so a tie within it stays a conflict. */
export type Associativity = "left" | "right" | "nonassoc" | "precedence";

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
