// Seeded grammars that lie near the edge of what each proof method can do, on both sides of it.
import { type Grammar, makeGrammar, type Rule, ruleKey } from "../../../core/grammar/grammar.ts";
import { type Random, seededRandom } from "../../../core/base/random.ts";
import { grammarOf, randomGrammar, showGrammar } from "../../support/grammars.ts";

const NONTERMINALS = ["S", "A", "B", "C"];

const UNAMBIGUOUS = [
  ["S -> a S a | b S b | a | b | ε"],
  ["S -> a S a | b S b | a A b | b A a", "A -> a A | b A | ε"],
  ["S -> S + A | A", "A -> A * B | B", "B -> ( S ) | a"],
  ["S -> A | B", "A -> i A e A | a", "B -> i S | i A e B"],
  ["S -> a A b S | b B a S | ε", "A -> a A b A | ε", "B -> b B a B | ε"],
  ["S -> A S | A", "A -> ( B ) | a", "B -> ( B ) | A S"],
  ["S -> A | B", "A -> a A b | a b", "B -> a B b b | a b b"],
  ["S -> a S b | A", "A -> a A b b | ε"],
  ["S -> A C | C B", "A -> a A | a", "B -> b B | b", "C -> a C b | ε"],
  ["S -> A | A a S", "A -> a A b A | ε"],
  ["S -> a A a | a B b | b A b | b B a", "A -> c", "B -> c"],
  ["S -> A a b | B a c", "A -> c A | ε", "B -> c B | ε"],
  ["S -> A c B", "A -> a A a | b A b | ε", "B -> a B b B | ε"],
].map((lines) => grammarOf(...lines));

const pick = <T>(random: Random, items: readonly T[]) => items[random(items.length)];
const several = <T>(count: number, make: () => T) => Array.from({ length: count }, make);
const letters = (random: Random, most: number) =>
  several(random(most + 1), () => pick(random, ["a", "b", "a", "b", "c"]));

function fromRules(rules: Rule[]): Grammar {
  const distinct = new Map(rules.map((rule) => [ruleKey(rule), rule]));
  return makeGrammar("S", [...distinct.values()], NONTERMINALS);
}

/** One to three rules for each nonterminal, and one more for the start. */
function withRightSides(random: Random, rightSide: (names: string[], lhs: number) => string[]) {
  const names = NONTERMINALS.slice(0, 1 + random(4));
  return fromRules(
    names.flatMap((lhs, index) =>
      several(1 + random(3) + Number(index === 0), () => ({ lhs, rhs: rightSide(names, index) }))
    ),
  );
}

export function regular(random: Random): Grammar {
  const leftLinear = random(2) === 0;
  return withRightSides(random, (names) => {
    const rhs = [...letters(random, 3), ...random(3) > 0 ? [pick(random, names)] : []];
    return leftLinear ? rhs.reverse() : rhs;
  });
}

export function finite(random: Random): Grammar {
  return withRightSides(random, (names, lhs) => {
    const symbols = ["a", "b", ...names.slice(lhs + 1)];
    return several(random(4), () => pick(random, symbols));
  });
}

function linear(random: Random): Grammar {
  return withRightSides(
    random,
    (names) =>
      random(3) === 0
        ? letters(random, 2)
        : [...letters(random, 2), pick(random, names), ...letters(random, 2)],
  );
}

function bracketed(random: Random): Grammar {
  return withRightSides(random, (names) => {
    const rhs = several(random(4), () => pick(random, ["a", "b", ...names]));
    for (let pairs = pick(random, [0, 0, 1, 1, 1, 2]); pairs > 0; pairs--) {
      const [open, close] = random(4) > 0 ? "()" : "[]";
      const from = random(rhs.length + 1);
      rhs.splice(from + random(rhs.length + 1 - from), 0, close);
      rhs.splice(from, 0, open);
    }
    return rhs;
  });
}

/** Unions and concatenations of languages like aⁿb²ⁿ. */
function counted(random: Random): Grammar {
  const [, ...names] = NONTERMINALS;
  const run = (letter: string, most: number) => several(random(most + 1), () => letter);
  const unions = several(2, () => ({
    lhs: "S",
    rhs: several(1 + random(2), () => pick(random, names)),
  }));
  const parts = names.flatMap((lhs, index) => {
    const [left, right] = random(5) > 0 ? "ab" : "ba";
    const middle = index < 2 && random(4) === 0 ? [names[index + 1]] : [];
    return [
      { lhs, rhs: [left, ...run(left, 1), lhs, ...run(right, 3)] },
      { lhs, rhs: [...run(left, 2), ...middle, ...run(right, 2)] },
    ];
  });
  return fromRules([...unions, ...parts]);
}

/** Two nonterminals that begin alike, told apart only by what follows them, if at all. */
function nearlyLr(random: Random): Grammar {
  const shared = letters(random, 1);
  const uses = several(2 + random(3), () => ({
    lhs: pick(random, ["S", "S", "S", "C"]),
    rhs: [...letters(random, 1), pick(random, ["A", "B", "A", "B", "C"]), ...letters(random, 3)],
  }));
  const twins = ["A", "B"].flatMap((lhs) => [
    { lhs, rhs: shared },
    ...several(random(2), () => ({
      lhs,
      rhs: several(1 + random(3), () => pick(random, ["a", "b", lhs, "S"])),
    })),
  ]);
  return fromRules([...uses, ...twins]);
}

/** An unambiguous grammar with one or two rules added or changed. */
function mutated(random: Random): Grammar {
  const { rules, nonterminals, terminals } = pick(random, UNAMBIGUOUS);
  const changed = rules.slice();
  for (let changes = 1 + random(2); changes > 0; changes--) {
    const at = random(rules.length);
    const { lhs, rhs } = changed[at];
    const inserted = several(random(3), () => pick(random, [...nonterminals, ...terminals]));
    const rule = { lhs, rhs: rhs.toSpliced(random(rhs.length + 1), random(2), ...inserted) };
    changed.splice(at, random(2), rule);
  }
  return fromRules(changed);
}

const FAMILIES = [
  regular,
  finite,
  linear,
  bracketed,
  bracketed,
  counted,
  nearlyLr,
  mutated,
  mutated,
];

/** Takes the families in turn, with the general `randomGrammar` for a quarter of the seeds. */
export function temptingGrammar(seed: number): Grammar {
  const family = FAMILIES[seed % (FAMILIES.length + 3)];
  return family ? family(seededRandom(seed)) : randomGrammar(seed);
}

export function forTemptingGrammars(count: number, check: (grammar: Grammar) => void) {
  for (let seed = 1; seed <= count; seed++) {
    try {
      check(temptingGrammar(seed));
    } catch (cause) {
      throw new Error(`Tempting seed ${seed}:\n${showGrammar(temptingGrammar(seed))}`, { cause });
    }
  }
}
