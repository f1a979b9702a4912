// Seeded pairs of grammars on which a prover of equality could go wrong.
import { type Random, seededRandom } from "../../../core/base/random.ts";
import { type Grammar, makeGrammar, type Rule, ruleKey } from "../../../core/grammar/grammar.ts";
import { grammarOf, randomGrammar } from "../../support/grammars.ts";

export interface Pair {
  family: string;
  first: Grammar;
  second: Grammar;
  /** By construction, where no search need be able to show it. */
  isDifferent?: true;
}

const pick = <T>(random: Random, items: T[]) => items[random(items.length)];

const withRules = ({ start, nonterminals }: Grammar, rules: Rule[]) =>
  makeGrammar(start, [...new Map(rules.map((it) => [ruleKey(it), it])).values()], nonterminals);

/** The same language: a nonterminal is expanded, a stretch is named, or a cycle is added. */
function restyled(grammar: Grammar, random: Random): Grammar {
  const { rules, nonterminals } = grammar, rule = pick(random, rules);
  const { lhs, rhs } = rule, at = random(rhs.length), fresh = `N${nonterminals.length}`;
  const others = rules.filter((it) => it !== rule);
  const expanded = rules.filter((it) => it.lhs === rhs[at])
    .map((it) => ({ lhs, rhs: rhs.toSpliced(at, 1, ...it.rhs) }));
  const length = random(3);
  const named = [
    { lhs, rhs: rhs.toSpliced(at, length, fresh) },
    { lhs: fresh, rhs: rhs.slice(at, at + length) },
  ];
  return withRules(
    grammar,
    pick(random, [
      expanded.length > 0 ? [...others, ...expanded] : rules,
      [...rules, ...expanded.slice(0, 1)],
      [...others, ...named],
      [...rules, { lhs, rhs: [fresh] }, { lhs: fresh, rhs: [lhs] }],
    ]),
  );
}

/** One rule is dropped, added or changed, which may or may not change the language. */
export function edited(grammar: Grammar, random: Random): Grammar {
  const { rules, nonterminals, terminals } = grammar, rule = pick(random, rules);
  const { lhs, rhs } = rule, symbol = pick(random, [...nonterminals, ...terminals]);
  const changed = pick(random, [
    rhs.toSpliced(random(rhs.length + 1), random(2), symbol),
    rhs.toSpliced(random(rhs.length), 1),
    rhs.toReversed(),
    [...rhs.slice(1), ...rhs.slice(0, 1)],
  ]);
  return withRules(
    grammar,
    pick(random, [
      rules.length > 1 ? rules.filter((it) => it !== rule) : rules,
      [...rules, { lhs, rhs: changed }],
      rules.map((it) => it === rule ? { lhs, rhs: changed } : it),
    ]),
  );
}

/** Adds rules by which a goal can come back with no shorter string. */
function tangled(grammar: Grammar, random: Random): Grammar {
  const [a, b] = [0, 1].map(() => pick(random, grammar.nonterminals));
  const added = pick(random, [
    [[a, a], [a]],
    [[a, a, a], [a]],
    [[a, b], [b, a]],
    [[a, a, b], [b]],
    [[a, b, a, b], [b], [b, b]],
  ]);
  return withRules(grammar, [...grammar.rules, ...added.map(([lhs, ...rhs]) => ({ lhs, rhs }))]);
}

/** One nonterminal's left recursion becomes right recursion, and the other way round. */
function turned(grammar: Grammar, random: Random): Grammar {
  const name = pick(random, grammar.nonterminals);
  const turn = (rhs: string[]) =>
    rhs[0] === name
      ? [...rhs.slice(1), name]
      : rhs.at(-1) === name
      ? [name, ...rhs.slice(0, -1)]
      : rhs;
  return withRules(
    grammar,
    grammar.rules.map(({ lhs, rhs }) => ({ lhs, rhs: lhs === name ? turn(rhs) : rhs })),
  );
}

function looping(random: Random): Grammar {
  const word = () => pick(random, ["a", "b", "a b", "b a", "a a"]);
  const loop = (name: string) => pick(random, [`${name} ${word()}`, `${word()} ${name}`]);
  return grammarOf(
    `S -> ${pick(random, ["A B", `${loop("S")} | A`, "a S b | A | B", `${loop("S")} | B A`])}`,
    `A -> ${loop("A")} | ${pick(random, ["ε", word()])}`,
    `B -> ${pick(random, [loop("B"), "a B b"])} | ${pick(random, ["ε", "A"])}`,
  );
}

/** Each list keeps one sum of weights. Not all in it have every string with that sum. */
const COUNTING = [
  [
    "S -> a S b S | b S a S | ε",
    "S -> S S | a S b | b S a | ε",
    "S -> a S b | b S a | ε",
    "S -> a S b S | ε",
  ],
  [
    "S -> a S b S | b S a S | ε",
    "S -> a B S | b A S | ε; A -> a | b A A; B -> b | a B B",
    "S -> S a S b | S b S a | ε",
    "S -> a b S | b a S | a S b | b S a | ε",
  ],
  [
    "S -> a S b S b S | b S a S b S | b S b S a S | ε",
    "S -> a S b S b | b S a S b | b S b S a | S S | ε",
    "S -> a S b b | b b S a | b S a b | S S | ε",
  ],
  ["S -> E a E; E -> a E b E | b E a E | ε", "S -> a | b S S | S b S | S S b", "S -> a | b S S"],
].map((texts) => texts.map((text) => grammarOf(...text.split("; "))));

/** `Dk` is aⁿ and `Bk` is bⁿ for n = 2ᵏ, and `Lk` is aⁿ for any smaller n. */
const doubling = (power: number) => [
  "D0 -> a",
  "B0 -> b",
  "L0 -> ε",
  "U -> a U | ε",
  ...Array.from({ length: power }, (_, k) => [
    `D${k + 1} -> D${k} D${k}`,
    `B${k + 1} -> B${k} B${k}`,
    `L${k + 1} -> L${k} | D${k} L${k}`,
  ]).flat(),
];

/** Balanced strings of a and b whose running sum stays within a depth. */
const shallow = (depth: number) => [
  "S -> a P1 b S | b M1 a S | ε",
  ...Array.from({ length: depth }, (_, at) => at + 1).flatMap((k) =>
    k === depth
      ? [`P${k} -> ε`, `M${k} -> ε`]
      : [`P${k} -> a P${k + 1} b P${k} | ε`, `M${k} -> b M${k + 1} a M${k} | ε`]
  ),
];

export function farApart(k: number, shape: number): Grammar[] {
  const balanced = "S -> a S b S | b S a S | ε";
  return [
    [["S -> a S | ε"], [`S -> L${k} | D${k} a U`]],
    [["S -> a S b | ε"], [`S -> a S b | ε | D${k} B${k} b`]],
    [[balanced], [`${balanced} | D${k} b B${k}`]],
    [[`S -> S D${k} | ε`], [`S -> D${k} D${k} S | ε`]],
    [[`S -> S S | b | L${k} c`], [`S -> S S | b | L${k} c | D${k} c`]],
    [[balanced], shallow(Math.min(k, 12))],
  ][shape].map((lines) => grammarOf(...lines, ...lines.join().match(/[DL]\d/) ? doubling(k) : []));
}
export const SHAPES_FAR_APART = 6;

export function pairOf(seed: number): Pair {
  const random = seededRandom(~seed), some = randomGrammar(seed);
  const again = (grammar: Grammar) => restyled(restyled(grammar, random), random);
  const maybeEdited = (grammar: Grammar) => random(2) ? edited(grammar, random) : grammar;
  const pair = (family: string, ...both: Grammar[]) => {
    const [first, second] = random(2) ? both : both.toReversed();
    return { family, first, second };
  };
  switch (seed % 8) {
    case 0:
      return pair("restyled", some, again(some));
    case 1:
    case 2:
      return pair("one rule apart", some, edited(random(2) ? some : again(some), random));
    case 3:
    case 4: {
      const first = tangled(some, random);
      return pair(
        "ε-rules and cycles",
        first,
        random(2) ? tangled(some, random) : edited(first, random),
      );
    }
    case 5: {
      const first = looping(random);
      return pair("loops", first, maybeEdited(turned(first, random)));
    }
    case 6: {
      const kin = pick(random, COUNTING);
      return pair("counted letters", pick(random, kin), maybeEdited(pick(random, kin)));
    }
    default: {
      const power = pick(random, [3, 4, 5, 6, 8, 11, 20]);
      const both = farApart(power, random(SHAPES_FAR_APART)).map((it) =>
        random(2) ? restyled(it, random) : it
      );
      return { ...pair("far apart", ...both), isDifferent: true };
    }
  }
}
