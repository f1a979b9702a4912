/** A classic grammar, with strings to try. `notice` is one sentence on what to look for. */
export interface Example {
  id: string;
  title: string;
  group:
    | "Expressions"
    | "Statements"
    | "Counting and nesting"
    | "Normal forms and CYK"
    | "Hard cases";
  grammar: string;
  strings: string[];
  notice: string;
}

/** The first one is what a new visitor sees. */
export const EXAMPLES: readonly Example[] = [
  {
    id: "expression",
    title: "Sums and products",
    group: "Expressions",
    grammar: "E → E + E | E * E | id",
    strings: ["id + id * id", "id + id", "id +", "id + id + id + id + id"],
    notice: "Nothing says whether + or * binds first, so each grouping is a tree of its own.",
  },
  {
    id: "layered",
    title: "One layer for each precedence",
    group: "Expressions",
    grammar: "E → E + T | T\nT → T * F | F\nF → ( E ) | id",
    strings: ["id + id * id // 1 tree", "( id + id ) * id // 1 tree", "id + * id // reject"],
    notice: "Terms and factors fix the precedence, and left recursion groups to the left.",
  },
  {
    id: "predictive",
    title: "Without left recursion",
    group: "Expressions",
    grammar: "E → T E'\nE' → + T E' | ε\nT → F T'\nT' → * F T' | ε\nF → ( E ) | id",
    strings: ["id + id * id // 1 tree", "( id // reject"],
    notice: "The same language again, now LL(1): the next token always picks the rule.",
  },
  {
    id: "misplaced-brackets",
    title: "Brackets in the wrong layer",
    group: "Expressions",
    grammar: "S → ( S ) | S + T | S - T | T\nT → T * F | T / F | F\nF → v | c",
    strings: ["v + v / v", "( v ) + v", "v + ( v )"],
    notice: "Unambiguous is not the same as right: no right operand can be bracketed.",
  },
  {
    id: "dangling-else",
    title: "The dangling else",
    group: "Statements",
    grammar: "S → if C then S | if C then S else S | go\nC → ok",
    strings: ["if ok then if ok then go else go", "if ok then go else go"],
    notice: "With two ifs and one else, the else can belong to either.",
  },
  {
    id: "matched-else",
    title: "Matched and unmatched",
    group: "Statements",
    grammar: "S → M | U\nM → if C then M else M | go\nU → if C then S | if C then M else U\nC → ok",
    strings: ["if ok then if ok then go else go // 1 tree"],
    notice: "Only a matched statement may stand before an else, so each else takes the nearest if.",
  },
  {
    id: "an-bn",
    title: "aⁿbⁿ",
    group: "Counting and nesting",
    grammar: "S → a S b | ε",
    strings: ["a a a b b b // accept", "ε // accept", "a a b // reject"],
    notice: "Each step adds one a and one b, which no finite automaton can keep track of.",
  },
  {
    id: "more-a",
    title: "More a's than b's",
    group: "Counting and nesting",
    grammar: "S → a S b | a S | a",
    strings: ["a a a b", "a a b", "a b"],
    notice: "A spare a can be added before or after a matched pair.",
  },
  {
    id: "palindromes",
    title: "Even palindromes",
    group: "Counting and nesting",
    grammar: "S → a S a | b S b | ε",
    strings: ["a b b a // 1 tree", "a b b a b b a b b a // 1 tree", "a b a // reject"],
    notice: "No parser can spot the middle from the left, and yet every string has one tree.",
  },
  {
    id: "parentheses",
    title: "Balanced brackets",
    group: "Counting and nesting",
    grammar: "S → ε | S S | ( S )",
    strings: ["( ) ( )", "ε", "( ( )"],
    notice: "S → S S with one half empty changes nothing, so it can be repeated without end.",
  },
  {
    id: "equal-a-b",
    title: "As many a's as b's",
    group: "Counting and nesting",
    grammar: "S → a B | b A\nA → a | a S | b A A\nB → b | b S | a B B",
    strings: ["a a b a b b", "a b", "a a b"],
    notice:
      "In Greibach form each step yields one token: watch two derivations meet in the search.",
  },
  {
    id: "catalan",
    title: "Catalan numbers",
    group: "Counting and nesting",
    grammar: "S → S S | a",
    strings: ["a a a", "a a a a", "a a a a a", "a a a a a a a a a a"],
    notice: "Every binary tree is a parse tree, so the counts run 2, 5, 14, 42, ….",
  },
  {
    id: "baaba",
    title: "The classic CYK table",
    group: "Normal forms and CYK",
    grammar: "S → A B | B C\nA → B A | a\nB → C C | b\nC → A B | a",
    strings: ["b a a b a", "b a b"],
    notice: "It is in Chomsky normal form already, and S reaches the top cell twice.",
  },
  {
    id: "unit-paths",
    title: "Two unit paths",
    group: "Normal forms and CYK",
    grammar: "S → A | B\nA → a\nB → a",
    strings: ["a"],
    notice: "The normal form is just S → a; its weight of 2 remembers both trees.",
  },
  {
    id: "nullable-chain",
    title: "A chain of ε-rules",
    group: "Normal forms and CYK",
    grammar: "S → A B a C\nA → B C\nB → b | ε\nC → D | ε\nD → d",
    strings: ["a", "b a", "b d b a d"],
    notice: "A has no ε-rule but can vanish, and a lone b can come from either B.",
  },
  {
    id: "useless-symbols",
    title: "Useless symbols",
    group: "Normal forms and CYK",
    grammar: "S → a S | A | C\nA → a\nB → a a\nC → a C b",
    strings: ["a a a", "a b"],
    notice: "C never finishes and B is never reached, so neither is in any tree.",
  },
  {
    id: "unit-cycle",
    title: "A cycle of unit rules",
    group: "Normal forms and CYK",
    grammar: "S → A a | B\nA → a | b c | B\nB → A | b b",
    strings: ["b c a", "c"],
    notice: "A and B derive each other, and each trip round the cycle is another tree.",
  },
  {
    id: "inherent-abc",
    title: "aⁱbʲcᵏ with i = j or j = k",
    group: "Hard cases",
    grammar: "S → S1 | S2\nS1 → S1 c | A\nA → a A b | ε\nS2 → a S2 | B\nB → b B c | ε",
    strings: ["a a b b c c", "a a b b c", "a b b c c"],
    notice:
      "The language is inherently ambiguous: every grammar for it gives some aⁿbⁿcⁿ two trees.",
  },
  {
    id: "inherent-abcd",
    title: "Side by side or nested",
    group: "Hard cases",
    grammar: "S → A B | C\nA → a A b | a b\nB → c B d | c d\nC → a C d | a D d\nD → b D c | b c",
    strings: ["a a b b c c d d", "a b b c c d", "a b c c d d"],
    notice: "Inherently ambiguous too: aⁿbⁿcⁿdⁿ pairs up in both ways, and no rewrite can help.",
  },
  {
    id: "post",
    title: "Post's correspondence problem",
    group: "Hard cases",
    grammar: "S → U | V\nU → a b c U 1 | a b c 1 | d e U 2 | d e 2 | f U 3 | f 3\n" +
      "V → a V 1 | a 1 | b c d V 2 | b c d 2 | e f V 3 | e f 3",
    strings: ["a b c d e f 3 2 1", "a b c 1"],
    notice:
      "A string with two trees is a solution of the tiles, which is why ambiguity is undecidable.",
  },
];
