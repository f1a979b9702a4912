import assert from "node:assert/strict";
import { grammarKey, precedenceWithin } from "../../../core/grammar/grammar.ts";
import { toChomsky } from "../../../core/normal_forms/chomsky.ts";
import { printGrammar } from "../../../core/notation/print_grammar.ts";
import { readGrammar } from "../../../core/notation/read_grammar.ts";
import { applyOffer, findOffers } from "../../../core/rewrites/offers.ts";
import { ample, randomGrammar } from "../../support/grammars.ts";
import { operatorGrammar, withRandomPrecedence } from "../../support/precedence.ts";

/** The levels, the rules with a `%prec`, and the problems' codes. */
function declared(text) {
  const { grammar, problems } = readGrammar(text);
  const { levels = [], overrides = [] } = grammar?.precedence ?? {};
  return [
    ...levels.map(({ associativity, symbols }) => `${associativity} ${symbols.join(" ")}`),
    ...overrides.map(({ lhs, rhs, like }) => `${lhs} -> ${rhs.join(" ") || "ε"} like ${like}`),
    ...problems.map(({ code }) => code),
  ];
}

const SIGNS = ["left + -", "right NEG", "E -> - E like NEG"];

const READINGS = {
  "%left + -\n%right NEG\nE -> E + E | E - E | - E %prec NEG | id": SIGNS,
  "%left +-\n%right NEG\nE->E+E|E-E|-E %prec NEG|id": SIGNS,
  "E -> E + E | E - E\n | - E\n   %prec NEG\n | id\n%left '+', '-';\n%right NEG;": SIGNS,
  "Grammar: sums\n%left + -\n%right NEG\nE -> E + E | E - E | - E %prec NEG | id": [
    ...SIGNS,
    "title",
  ],
  "%left ||\n%left &&\n%nonassoc <= =\ne -> e || e | e && e | e <= e | e = e | x": [
    "left ||",
    "left &&",
    "nonassoc <= =",
  ],
  "%left , ;\nlist -> list , list | list ; list | x": ["left , ;"],
  "%precedence LOW\n%precedence else\nS -> if S T | go\nT -> %prec LOW | else S": [
    "precedence LOW",
    "precedence else",
    "T -> ε like LOW",
  ],
  '%right U\ne = ("+" | "-") e %prec U | ("x" | "y") %prec U | "z"': [
    "right U",
    "e -> e_group e like U",
    "e -> x like U",
    "e -> y like U",
  ],
  '%left "E"\nE -> E "E" E | x': ['left "E"'],
  "%left + x\n%right +\nE -> E + E | id": ["left +", "unused-precedence", "repeated-precedence"],
  "%left E +\nE -> E + E | id": ["left +", "precedence-of-nonterminal"],
  "E -> - E %prec NEG | id": ["E -> - E like NEG", "undeclared-precedence"],
  "%left -\n%prec -\nE -> - E | id": ["left -", "stray-prec"],
  "%left\nE -> id": ["bad-directive"],
  "E -> - E %prec | id": ["bad-directive"],
  [
    `%token NUM LE "<="
    %left <op> LE 300, '+' UNUSED
    %binary "!"
    %precedence NEG
    %%
    e : e "<=" e | e '+' e { f(); } %prec LE | %prec NEG '-' e | e "!" | NUM
    %%
    %left NUM`
  ]: [
    "left <= +",
    "nonassoc !",
    "precedence NEG",
    "e -> e + e like <=",
    "e -> - e like NEG",
    "precedence-ignored",
  ],
  "%left '+'\ne : e '+' e | 'x'": ["left +", "precedence-ignored"],
  // Menhir gives each copy of an inline rule its own level.
  [
    `%token N PLUS "+" TIMES MINUS
    %left "+"
    %left TIMES
    %nonassoc e
    %start <int> e
    %%
    e: e op e {} | negation {} | N {}
    %inline op: PLUS {} | TIMES {}
    %inline negation: MINUS e | PLUS e {} %prec e`
  ]: [
    "left PLUS",
    "left TIMES",
    "nonassoc e_level",
    "e -> MINUS e like e_level",
    "e -> PLUS e like e_level",
    "precedence-ignored",
  ],
  // To CUP, what has no level is below all that has.
  [
    `terminal IF, ELSE, GO; non terminal s, t;
    precedence left ELSE;
    s ::= IF s | IF s ELSE s | t; t ::= GO {: :} %prec ELSE;`
  ]: [
    "precedence IF LOWEST GO",
    "left ELSE",
    "s -> t like LOWEST",
    "t -> GO like ELSE",
    "precedence-ignored",
  ],
  // Jison takes a rule's first terminal that has a level, and a symbol's last level.
  [
    `%options flex
    %left '?' '+'
    %right '?'
    %%
    e : e '?' e ':' e | e '+' e | '-' e %prec '+' | N ;`
  ]: ["left +", "right ?", "e -> e ? e : e like ?", "e -> - e like +", "precedence-ignored"],
  "%no-default-prec\n%%\ne : e '+' e | 'x';": ["precedence-ignored"],
};

for (const [text, expected] of Object.entries(READINGS)) {
  Deno.test(`precedence in ${JSON.stringify(text).slice(0, 80)}`, () => {
    assert.deepEqual(declared(text), expected);
    const { grammar } = readGrammar(text);
    if (grammar) assert.deepEqual(readGrammar(printGrammar(grammar)).grammar, grammar);
  });
}

Deno.test("printing keeps any precedence", () => {
  for (let seed = 1; seed <= 200; seed++) {
    const drawn = seed % 2
      ? operatorGrammar(seed)
      : withRandomPrecedence(randomGrammar(seed), seed);
    const precedence = precedenceWithin(drawn, drawn.precedence);
    const text = printGrammar({ ...drawn, precedence });
    const { grammar } = readGrammar(text);
    assert.deepEqual(grammar.rules, drawn.rules, text);
    assert.deepEqual(grammar.precedence ?? { levels: [], overrides: [] }, precedence, text);
  }
});

Deno.test("grammars that differ only in precedence are not read alike", () => {
  const keyOf = (level) => grammarKey(readGrammar(`${level}\nE -> E + E | id`).grammar);
  assert.equal(new Set(["", "%left +", "%right +"].map(keyOf)).size, 3);
});

Deno.test("a rewrite keeps the precedence of the rules that it leaves, and a normal form has none", () => {
  const { grammar } = readGrammar(
    "%left +\n%right M\nS -> if S | if S else S | E\nE -> E + E | - E %prec M | id",
  );
  const offer = findOffers(grammar, ample()).offers.find(({ kind }) => kind === "dangling-else");
  const rewritten = readGrammar(printGrammar(applyOffer(grammar, offer, {}, ample()))).grammar;
  assert.deepEqual(rewritten.precedence, grammar.precedence);
  assert.equal(toChomsky(grammar, ample()).grammar.precedence, undefined);
});
