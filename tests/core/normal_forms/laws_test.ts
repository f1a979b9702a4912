import assert from "node:assert/strict";
import { add } from "../../../core/base/count.ts";
import { makeGrammar, ruleKey } from "../../../core/grammar/grammar.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { isChomsky, toChomsky } from "../../../core/normal_forms/chomsky.ts";
import { toClean } from "../../../core/normal_forms/clean.ts";
import { continued } from "../../../core/normal_forms/conversion.ts";
import { removeEpsilonRules } from "../../../core/normal_forms/epsilon_rules.ts";
import { addFreshStart } from "../../../core/normal_forms/fresh_start.ts";
import { isGreibach, toGreibach } from "../../../core/normal_forms/greibach.ts";
import { turnAllCorners } from "../../../core/normal_forms/left_corners.ts";
import { splitLongRules } from "../../../core/normal_forms/long_rules.ts";
import { splitNullableRules } from "../../../core/normal_forms/nullable_rules.ts";
import { originalTrees } from "../../../core/normal_forms/original_trees.ts";
import { substituteLeaders } from "../../../core/normal_forms/substitution.ts";
import { nameTerminals } from "../../../core/normal_forms/terminals.ts";
import { removeUnitRules } from "../../../core/normal_forms/unit_rules.ts";
import { removeUselessSymbols } from "../../../core/normal_forms/useless_symbols.ts";
import { weightCauses } from "../../../core/normal_forms/weight_causes.ts";
import { printGrammar } from "../../../core/notation/print_grammar.ts";
import { readGrammar } from "../../../core/notation/read_grammar.ts";
import { ample, forRandomGrammars } from "../../support/grammars.ts";
import { allStrings, assertParseTree, naiveCount } from "../../support/naive.ts";

const byLeftCorners = (grammar) =>
  continued(
    toClean(grammar, ample()),
    (clean) => turnAllCorners(clean, ample()),
    (turned) => substituteLeaders(turned, ample()),
  );
const allSteps = (grammar) =>
  [toChomsky, toGreibach].flatMap((convert) => convert(grammar, ample()).steps);

/** The random grammars have short rules, too short to be split for their nullable symbols. */
const stretched = ({ start, rules: [first, ...others] }) =>
  makeGrammar(start, [
    { lhs: first.lhs, rhs: [...first.rhs, "O", start, "O", "O", "P", "O"] },
    ...others,
    ...[[], ["a"]].map((rhs) => ({ lhs: "O", rhs })),
    { lhs: "P", rhs: [] },
  ]);

function assertSameCounts(grammar, others) {
  for (const tokens of allStrings(grammar.terminals, grammar.terminals.length > 2 ? 2 : 3)) {
    const count = naiveCount(grammar, tokens);
    for (const other of others) {
      assert.equal(naiveCount(other.grammar, tokens), count, `${other.kind} on "${tokens}"`);
    }
  }
}

Deno.test("every step of every conversion keeps every count", () => {
  forRandomGrammars(60, (grammar) => assertSameCounts(grammar, allSteps(grammar)));
  forRandomGrammars(40, (grammar) => assertSameCounts(grammar, [byLeftCorners(grammar)]));
  forRandomGrammars(15, (grammar) => {
    const long = stretched(grammar);
    assertSameCounts(long, toClean(long, ample()).steps);
  });
});

Deno.test("each step towards CNF keeps every count by itself, on any grammar", () => {
  const moves = [
    addFreshStart,
    splitNullableRules,
    removeEpsilonRules,
    removeUnitRules,
    removeUselessSymbols,
    nameTerminals,
    splitLongRules,
  ];
  forRandomGrammars(80, (grammar) => {
    assertSameCounts(grammar, moves.map((move) => move(grammar, ample())));
  });
});

Deno.test("the results are in their form, and converting them again changes nothing", () => {
  forRandomGrammars(300, (grammar) => {
    const [clean, chomsky, greibach] = [toClean, toChomsky, toGreibach]
      .map((convert) => convert(grammar, ample()).grammar);
    const shapes = ({ start, rules, terminals }) =>
      rules.map(({ lhs, rhs }) => {
        if (rhs.length > 0) return rhs.map((it) => terminals.includes(it) ? "a" : "N").join("");
        return lhs === start && !rules.some((rule) => rule.rhs.includes(start)) ? "ε" : "stray";
      });
    for (const shape of shapes(clean)) assert.match(shape, /^(ε|a|[aN]{2,})$/);
    for (const shape of shapes(chomsky)) assert.match(shape, /^(ε|a|NN)$/);
    for (const shape of shapes(greibach)) assert.match(shape, /^(ε|aN*)$/);
    assert.deepEqual(usefulPart(clean).rules, clean.rules);
    assert.ok(isChomsky(chomsky) && isGreibach(greibach));
    assert.deepEqual(toChomsky(chomsky, ample()), { steps: [], grammar: chomsky });
    assert.deepEqual(toGreibach(greibach, ample()), { steps: [], grammar: greibach });
  });
});

Deno.test("a step's changes and origins account exactly for what it did", () => {
  forRandomGrammars(200, (grammar) => {
    for (const step of allSteps(grammar)) {
      const weights = new Map(step.before.rules.map((rule) => [ruleKey(rule), rule.weight]));
      for (const { rule } of step.removed) assert.ok(weights.delete(ruleKey(rule)));
      for (const rule of step.added) assert.ok(!weights.has(ruleKey(rule)));
      for (const rule of step.reweighted) assert.notEqual(weights.get(ruleKey(rule)), rule.weight);
      for (const rule of [...step.added, ...step.reweighted]) {
        weights.set(ruleKey(rule), rule.weight);
      }
      assert.equal(weights.size, step.grammar.rules.length);

      const sources = new Set(step.before.rules);
      for (const rule of step.grammar.rules) {
        const origins = step.origins.get(rule);
        assert.equal(weights.get(ruleKey(rule)), rule.weight);
        assert.equal(origins.map(({ weight }) => weight).reduce(add), rule.weight);
        assert.ok(origins.every((origin) => !origin.source || sources.has(origin.source)));
      }
    }
  });
});

Deno.test("a weight has causes exactly when it is not 1", () => {
  forRandomGrammars(200, (grammar) => {
    for (const conversion of [toChomsky(grammar, ample()), toGreibach(grammar, ample())]) {
      for (const rule of conversion.grammar.rules.slice(0, 50)) {
        assert.equal(weightCauses(conversion, rule, ample()).length > 0, rule.weight !== 1);
      }
    }
  });
});

Deno.test("every step's grammar prints and reads back", () => {
  const rulesAndTerminals = ({ start, rules, terminals }) => [
    start,
    rules.map(ruleKey).sort(),
    terminals.toSorted(),
  ];
  forRandomGrammars(100, (grammar) => {
    for (const step of allSteps(grammar)) {
      const text = printGrammar(step.grammar);
      const read = readGrammar(text).grammar;
      assert.ok(read, text);
      assert.deepEqual(rulesAndTerminals(read), rulesAndTerminals(step.grammar), text);
    }
  });
});

/** The first complete leftmost derivations with at most `length` tokens, breadth first. */
function derivationsOf({ start, rules, terminals }, length) {
  const forms = [{ form: [start], used: [] }];
  const complete = [];
  for (const { form, used } of forms) {
    const at = form.findIndex((symbol) => !terminals.includes(symbol));
    if (at < 0) complete.push({ tokens: form, used });
    if (at < 0 || forms.length > 2000) continue;
    for (const rule of rules.filter(({ lhs }) => lhs === form[at])) {
      const next = form.toSpliced(at, 1, ...rule.rhs);
      if (next.length <= length) forms.push({ form: next, used: [...used, rule] });
    }
  }
  return complete.slice(0, 25);
}

Deno.test("leftmost derivations map back to distinct trees over the original rules", () => {
  let mapped = 0;
  forRandomGrammars(120, (plain, seed) => {
    const grammar = seed % 8 === 0 ? stretched(plain) : plain;
    const conversions = [toGreibach(grammar, ample()), toChomsky(grammar, ample())];
    for (const conversion of [...conversions, byLeftCorners(grammar)]) {
      const seen = new Set();
      for (const { tokens, used } of derivationsOf(conversion.grammar, 5)) {
        const trees = originalTrees(conversion, used, ample());
        assert.equal(trees.length, used.every(({ weight }) => weight === 1) ? 1 : 2);
        for (const tree of trees) {
          assertParseTree(grammar, tree, tokens);
          assert.ok(!seen.has(JSON.stringify(tree)));
          seen.add(JSON.stringify(tree));
        }
      }
      mapped += seen.size;
    }
  });
  assert.ok(mapped > 1000);
});
