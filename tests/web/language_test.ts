import assert from "node:assert/strict";
import { Census } from "../../core/language/census.ts";
import { lengthsOf } from "../../web/engine/answers/language/lengths.ts";
import { survey } from "../../web/engine/answers/language/survey.ts";
import { ample, forRandomGrammars, grammarOf } from "../support/grammars.ts";

const doubling = (levels: number) =>
  grammarOf(...Array.from({ length: levels }, (_, i) => `A${i} -> A${i + 1} A${i + 1}`));

Deno.test("a cycle makes a language infinite only if it adds tokens", () => {
  const lengths = (...lines: string[]) => lengthsOf(grammarOf(...lines), ample());
  assert.deepEqual(lengths("S -> S | S N | a b | c", "N -> N N | ε"), { shortest: 1, longest: 2 });
  assert.deepEqual(lengths("S -> S S | a"), { shortest: 1, longest: Infinity });
  assert.deepEqual(lengths("S -> ε | a B", "B -> b B"), { shortest: 0, longest: 0 });
  assert.equal(lengths("S -> a S"), null);
  assert.ok(lengthsOf(doubling(1100), ample())!.longest < Infinity);
});

Deno.test("the lengths agree with the census", () => {
  const seen = new Set<string>();
  forRandomGrammars(300, (grammar) => {
    const lengths = lengthsOf(grammar, ample());
    const { counts } = new Census(grammar, 9, ample());
    const found = [...counts.keys()].filter((length) => counts[length] > 0n);
    assert.equal(found[0], lengths && lengths.shortest <= 9 ? lengths.shortest : undefined);
    if (lengths && found.length > 0) assert.ok(found.at(-1)! <= lengths.longest);
    if (lengths && lengths.longest <= 9) assert.equal(found.at(-1), lengths.longest);
    seen.add(!lengths ? "empty" : lengths.longest < Infinity ? "finite" : "infinite");
  });
  assert.equal(seen.size, 3);
});

Deno.test("a survey starts at the shortest string, and goes further on request", () => {
  const reach = (...[grammar, known]: [ReturnType<typeof grammarOf>, number | null]) => {
    const found = survey(grammar, known, ample());
    return found.kind === "counted" ? found.countedUpTo : found.kind;
  };
  const letters = grammarOf("S -> a S | ε");
  assert.deepEqual([reach(letters, null), reach(letters, 12), reach(letters, 400)], [12, 24, 500]);
  assert.deepEqual([reach(doubling(6), null), reach(doubling(40), null)], [64, "too-long"]);
  assert.equal(reach(grammarOf("S -> S"), null), "empty");
});
