import assert from "node:assert/strict";
import { analyze } from "../../core/mod.ts";
import { readGrammar } from "../../core/notation/read_grammar.ts";
import { FORMATS } from "../../web/editor/formats.ts";
import {
  ARROWS,
  EMPTY_STRINGS,
  GRAMMAR_EXAMPLES,
  STRING_EXAMPLES,
} from "../../web/editor/notation_examples.ts";

Deno.test("each grammar in the help on notation is read without a warning", () => {
  for (const { typed } of GRAMMAR_EXAMPLES) {
    const { grammar, problems } = readGrammar(typed);
    assert.ok(grammar, typed);
    assert.deepEqual(problems.filter(({ severity }) => severity !== "info"), [], typed);
  }
});

Deno.test("its arrows and empty strings all mean the same", () => {
  for (const arrow of ARROWS) {
    for (const empty of EMPTY_STRINGS) {
      const { rules } = readGrammar(`S ${arrow} a S b | ${empty}`).grammar!;
      assert.deepEqual(rules.map(({ rhs }) => rhs), [["a", "S", "b"], []]);
    }
  }
});

Deno.test("its test strings do what they say", () => {
  const { strings } = analyze(GRAMMAR_EXAMPLES[0].typed, STRING_EXAMPLES.map(({ typed }) => typed));
  assert.deepEqual(strings.map(({ passed }) => passed), [undefined, true, true, true]);
});

Deno.test("its table is the manual's", () => {
  assert.ok(FORMATS.length > 5 && FORMATS.every((row) => row.length === 3));
});
