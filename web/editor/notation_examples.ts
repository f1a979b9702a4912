export interface Example {
  typed: string;
  means: string;
}

export const ARROWS = ["->", "→", "::="];
export const EMPTY_STRINGS = ["ε", "eps", "λ", '""'];

/** Each is a whole grammar, which a test reads. */
export const GRAMMAR_EXAMPLES: Example[] = [
  {
    typed: "S -> a S b | ε",
    means:
      "A symbol with a rule is a nonterminal, and any other a terminal. The first rule gives the start symbol.",
  },
  { typed: "S -> aSb | ab", means: "With capitals for nonterminals, spaces are optional." },
  {
    typed: "sum -> sum + num\n     | num",
    means: "Longer names are words. A rule goes on in a line that begins with a bar.",
  },
  { typed: 'R -> R "|" "a b" | c', means: "Quotes make one terminal of anything." },
  { typed: "<a list> ::= x <a list> | x", means: "Angle brackets make one nonterminal." },
  {
    typed: 'list = "x" ("," "x")*',
    means: "Where terminals are quoted, ? * + ( ) [ ] { } are the operators of EBNF.",
  },
  {
    typed: "%start B  // a comment\nA -> a\nB -> A A",
    means: "Names another start symbol.",
  },
];

/** Each is a test string for the first of the grammars. */
export const STRING_EXAMPLES: Example[] = [
  { typed: "aabb", means: "One string a line. Spaces are optional." },
  { typed: "ε // accept", means: "The empty string, which should be accepted." },
  { typed: "a a b // reject", means: "It should be rejected." },
  { typed: "a b // 1 tree", means: "It should have just so many trees." },
];
