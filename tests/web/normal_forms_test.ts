import assert from "node:assert/strict";
import { ruleKey } from "../../core/grammar/grammar.ts";
import { toChomsky } from "../../core/normal_forms/chomsky.ts";
import { toGreibach } from "../../core/normal_forms/greibach.ts";
import { changesOf, mergesOf } from "../../web/engine/answers/normal_forms/changes.ts";
import { stagesOf } from "../../web/engine/answers/normal_forms/stages.ts";
import { layoutUnitRules } from "../../web/panels/normal_forms/unit_layout.ts";
import { ample, forRandomGrammars, grammarOf } from "../support/grammars.ts";

Deno.test("a step's listed changes, each with a reason, turn its grammar into the next", () => {
  forRandomGrammars(150, (grammar, seed) => {
    const stages = stagesOf((seed % 2 ? toChomsky : toGreibach)(grammar, ample()));
    assert.equal(new Set(stages.map(({ id }) => id)).size, stages.length);
    for (const { steps } of stages.slice(0, -1)) {
      const step = steps.at(-1);
      const rules = new Map(step.before.rules.map((rule) => [ruleKey(rule), rule.weight]));
      for (const { kind, rule, origins } of changesOf(step)) {
        assert.equal(rules.has(ruleKey(rule)), kind !== "added");
        if (kind === "removed") rules.delete(ruleKey(rule));
        else rules.set(ruleKey(rule), rule.weight);
        assert.notEqual(origins?.length, 0);
      }
      assert.deepEqual(rules, new Map(step.grammar.rules.map((it) => [ruleKey(it), it.weight])));
    }
  });
});

Deno.test("a merge is shown in the step that causes it, and in no later one", () => {
  const merges = (...lines) =>
    toChomsky(grammarOf(...lines), ample()).steps.flatMap((step) =>
      mergesOf(step, ample()).map(({ lhs, rhs }) => `${step.kind}: ${lhs} ${rhs.join(" ")}`)
    );
  assert.deepEqual(merges("S -> A | B", "A -> a", "B -> a"), ["unit: S a"]);
  assert.deepEqual(merges("S -> a A", "A -> B | ε", "B -> ε"), ["epsilon: S a"]);
  assert.deepEqual(merges("S -> X X", "X -> d | ε"), ["epsilon: S X"]);
  assert.deepEqual(merges("S -> S | a"), ["unit: S a"]);
  assert.deepEqual(merges("S -> A | B", "A -> C", "B -> C", "C -> a"), ["unit: S a"]);
  assert.deepEqual(merges("S -> a S b | ε"), []);
});

Deno.test("the graph of unit rules keeps its nodes apart, whatever their names", () => {
  const { rules } = grammarOf(
    "S -> S | A | __proto__",
    "A -> S | constructor",
    "__proto__ -> A",
    "constructor -> S",
  );
  const { nodes, edges, width, height } = layoutUnitRules(rules);
  assert.deepEqual(nodes.map(({ name }) => name), ["S", "A", "__proto__", "constructor"]);
  assert.equal(edges.filter(({ path }) => !/NaN|undefined/.test(path)).length, rules.length);
  for (const a of nodes) {
    assert.ok(a.x + a.width / 2 <= width && a.y + a.height / 2 <= height);
    for (const b of nodes.filter((b) => b !== a)) {
      assert.ok(Math.abs(a.x - b.x) >= (a.width + b.width) / 2 || Math.abs(a.y - b.y) >= a.height);
    }
  }
});
