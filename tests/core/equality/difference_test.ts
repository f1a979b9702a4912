import assert from "node:assert/strict";
import { finish } from "../../../core/base/budget.ts";
import { StepClock } from "../../../core/base/clock.ts";
import { REPORT_BYTES } from "../../../core/base/limits.ts";
import { seededRandom } from "../../../core/base/random.ts";
import { explaining } from "../../../core/equality/difference/explain.ts";
import { makeGrammar, ruleKey } from "../../../core/grammar/grammar.ts";
import { compareLanguages } from "../../../core/language/compare.ts";
import { forRandomGrammars, grammarOf, randomGrammar } from "../../support/grammars.ts";
import { graded } from "../problems/grades.ts";

const NESTED = "S -> a S b | ε";
const LONGEST = 5;

const explained = (first, second, options = {}) =>
  new StepClock().drive(() => {
    const found = compareLanguages(first, second, { maxLength: options.maxLength });
    return finish(explaining(first, second, found, options));
  });

const whyOf = (first, second) => explained(grammarOf(...first), grammarOf(...second)).why;

/** The sentences of up to `longest` one-letter tokens, by applying rules until nothing is new. */
function naiveLanguage({ start, nonterminals, rules }, longest): Set<string> {
  const sets = new Map(nonterminals.map((name) => [name, new Set<string>()]));
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const { lhs, rhs } of rules) {
      let made = new Set([""]);
      for (const symbol of rhs) {
        const ends = [...sets.get(symbol) ?? [symbol]];
        made = new Set(
          [...made].flatMap((begun) =>
            ends.filter((end) => begun.length + end.length <= longest).map((end) => begun + end)
          ),
        );
      }
      hasGrown ||= !made.isSubsetOf(sets.get(lhs));
      sets.set(lhs, sets.get(lhs).union(made));
    }
  }
  return sets.get(start);
}

const lacking = (grammar, rule) => ({
  ...grammar,
  rules: grammar.rules.filter((it) => ruleKey(it) !== ruleKey(rule)),
});

/** Another grammar, or this one with a rule dropped or replaced by another's. */
function rivalOf(grammar, seed) {
  const other = randomGrammar(seed + 1000), random = seededRandom(seed);
  if (seed % 3 === 0) return other;
  const [dropped, added] = [grammar, other].map(({ rules }) => rules[random(rules.length)]);
  const rest = lacking(lacking(grammar, dropped), added).rules;
  return makeGrammar("S", seed % 3 === 1 ? rest : [...rest, added], ["A", "B", "C", "D"]);
}

Deno.test("strings, counts and rules are those of a naive enumeration", () => {
  const seen = { held: 0, blamed: 0, needed: 0, blameless: 0 };
  forRandomGrammars(150, (grammar, seed) => {
    const grammars = [grammar, rivalOf(grammar, seed)];
    const languages = grammars.map((it) => naiveLanguage(it, LONGEST));
    if (languages[0].symmetricDifference(languages[1]).size === 0) return;
    const { why, string, onlyIn } = explained(...grammars, {
      maxLength: LONGEST,
      skipsProofs: true,
    });
    assert.equal(why.upTo, LONGEST);
    assert.deepEqual(why[onlyIn].strings[0], string);

    [why.first, why.second].forEach(({ count, strings, cause }, side) => {
      const [own, other] = side ? languages.toReversed() : languages;
      const only = own.difference(other), shared = own.intersection(other);
      const listed = strings.map((tokens) => tokens.join(""));
      assert.equal(count, String(only.size));
      assert.ok(new Set(listed).size === listed.length && listed.every((it) => only.has(it)));
      assert.deepEqual(
        listed.map((it) => it.length),
        [...only].map((it) => it.length).sort().slice(0, 5),
      );
      if (only.size === 0) return assert.equal(cause, undefined, `${seen.held++}`);

      const rest = (rule) => naiveLanguage(lacking(grammars[side], rule), LONGEST);
      const rests = grammars[side].rules.map(rest).filter((it) => it.isSubsetOf(other));
      if (!cause) {
        seen.blameless++;
        return assert.ok(rests.every((it) => it.isSubsetOf(new Set([""]))));
      }
      const kept = rest(cause.rule);
      assert.ok(kept.isSubsetOf(other) && rests.every((it) => it.size <= kept.size));
      assert.deepEqual([cause.upTo, cause.isSpare], [LONGEST, kept.size === shared.size]);
      seen[cause.isSpare ? "blamed" : "needed"]++;
    });
  });
  assert.ok(Object.values(seen).every((count) => count >= 3), JSON.stringify(seen));
});

Deno.test("what is proved holds past the lengths that were compared", () => {
  const seen = { proved: 0, falseBeyond: 0 };
  forRandomGrammars(100, (grammar, seed) => {
    const grammars = [grammar, rivalOf(grammar, seed)];
    const { why } = explained(...grammars, { maxLength: 2, budgetMs: 20 });
    if (!why) return;
    [why.first, why.second].forEach(({ count, proved, cause }, side) => {
      if (count !== "0" && !cause) return assert.equal(proved, undefined);
      const inner = cause ? lacking(grammars[side], cause.rule) : grammars[side];
      const holds = naiveLanguage(inner, 6).isSubsetOf(naiveLanguage(grammars[1 - side], 6));
      const isProved = (cause ? cause.proved : proved) === true;
      assert.ok(holds || !isProved);
      seen.proved += Number(isProved);
      seen.falseBeyond += Number(!holds);
    });
  });
  assert.ok(seen.proved > 20 && seen.falseBeyond > 10, JSON.stringify(seen));
});

Deno.test("a second mistake past every search leaves the claims at a length", () => {
  const claims = (
    { first, second },
  ) => [first.cause.rule.rhs, first.cause.proved, second.count, second.proved];
  const answer = "S -> a S b | S S | ε", far = "c ".repeat(20);
  assert.deepEqual(claims(whyOf([answer], [NESTED])), [["S", "S"], true, "0", true]);
  assert.deepEqual(
    claims(whyOf([`${answer} | ${far} a`], [`${NESTED} | ${far} b`])),
    [["S", "S"], undefined, "0", undefined],
  );
});

Deno.test("the rule named is the one that right strings need least, or none", () => {
  for (
    const [answer, reference, rhs] of [
      [["S -> a S b | S S | ε"], NESTED, "S S"],
      [["S -> a S b | a"], NESTED, "a"],
      [["S -> a S | S b | ε"], "S -> a S b | a S | ε", "S b"],
      [["S -> a S b | a S | S b | ε"], NESTED, undefined],
      [["S -> A | ε", "A -> a A b | a b | b a | a a"], NESTED, undefined],
      [["S -> A B", "A -> a", "B -> a"], NESTED, undefined],
    ]
  ) assert.equal(whyOf(answer, [reference]).first.cause?.rule.rhs.join(" "), rhs, answer[0]);
});

Deno.test("whatever the budget, what is said is true, and the comparison stays as it was", () => {
  const grammars = ["a S b", "c"].map((last) =>
    grammarOf(`S -> a S a | b S b | c S c | ε | ${last}`)
  );
  const languages = grammars.map((it) => naiveLanguage(it, 12));
  const reached = new Set();
  for (let budgetMs = 0; budgetMs < 30; budgetMs += 2) {
    const { why, ...found } = explained(...grammars, { budgetMs, skipsProofs: true });
    assert.deepEqual(found, { kind: "different", string: ["c"], onlyIn: "second" });
    reached.add(why?.upTo);
    if (!why) continue;
    const only = [...languages[0].difference(languages[1])].filter((it) => it.length <= why.upTo);
    assert.equal(why.first.count, String(only.length));
    assert.deepEqual(why.first.cause?.rule.rhs ?? ["a", "S", "b"], ["a", "S", "b"]);
  }
  assert.ok(reached.size > 1 && reached.has(12), [...reached].join());
});

Deno.test("long terminals leave strings out, and the count whole", () => {
  const long = "x".repeat(30_000);
  const found = explained(grammarOf(`S -> ${long} S | ${long}`), grammarOf("S -> a"));
  assert.deepEqual([found.why.first.count, found.why.first.strings.length], ["12", 3]);
  assert.ok(JSON.stringify(found).length <= REPORT_BYTES.comparison);
});

Deno.test("a grade names the student's rule and its place, and no rule of the reference", () => {
  const reference = "Hidden -> a Hidden b | ε";
  const check = (grammar) => graded({ kind: "grammar", reference }, { grammar }).checks[0];
  const text = "S -> a S b | ε\nS -> S S";
  const { notes, range, value } = check(text);
  assert.match(
    notes.join(" "),
    /also wrongly accepts `a a b a b b`.* uses `S → S S`.* misses nothing/,
  );
  assert.deepEqual([text.slice(range.from, range.to), range.line], ["S S", 2]);
  assert.match(value, /right without `S → S S`/);

  assert.match(check("S -> a S b | a b").notes[0], /misses nothing else/);

  const few = check("S -> a b | ε");
  assert.match(
    few.notes.join(" "),
    /also misses `a a a b b b`.* and others\..* all that it accepts is right/i,
  );
  assert.doesNotMatch(JSON.stringify(few), /Hidden|→/);
  assert.deepEqual([few.range, few.value], [undefined, undefined]);
});
