import assert from "node:assert/strict";
import { add, formatCount, multiply } from "../../../core/base/count.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { makeGrammar } from "../../../core/grammar/grammar.ts";
import { fillChart } from "../../../core/parsing/chart.ts";
import { explainCell } from "../../../core/parsing/explain_cell.ts";
import { rejectionFinder } from "../../../core/parsing/rejection.ts";
import { ample, forRandomGrammars } from "../../support/grammars.ts";
import { allStrings, naiveCount } from "../../support/naive.ts";

Deno.test("counts stay exact across the edge of safe integers", () => {
  const largest = Number.MAX_SAFE_INTEGER;
  assert.equal(add(largest, 2), 2n ** 53n + 1n);
  assert.equal(multiply(largest, 3), 3n * (2n ** 53n - 1n));
  assert.equal(multiply(0, Infinity), 0);
  assert.equal(multiply(2n ** 60n, 0), 0);
  assert.equal(add(2n ** 60n, Infinity), Infinity);
});

Deno.test("counts agree with the naive reference", () => {
  const kinds = new Set();
  forRandomGrammars(400, (grammar) => {
    for (const tokens of allStrings(grammar.terminals, 4)) {
      const expected = naiveCount(grammar, tokens);
      assert.equal(formatCount(fillChart(grammar, tokens, ample()).total), expected, `${tokens}`);
      kinds.add(expected);
    }
  });
  for (const kind of ["0", "1", "2", "5", "infinite"]) assert.ok(kinds.has(kind), kind);
});

Deno.test("a cell's reasons add up to its counts", () => {
  forRandomGrammars(300, (grammar) => {
    for (const tokens of allStrings(grammar.terminals, 3)) {
      const chart = fillChart(grammar, tokens, ample());
      const { reasons } = explainCell(chart, 0, tokens.length, ample());
      for (const { symbol, count } of chart.cell(0, tokens.length)) {
        const own = reasons.filter(({ rule }) => rule.lhs === symbol);
        assert.equal(own.map((reason) => reason.count).reduce(add, 0), count);
      }
    }
  });
});

/** The grammar of the beginnings of a grammar's strings. */
function prefixGrammar(grammar) {
  const { rules, nonterminals, start } = usefulPart(grammar);
  const begun = (symbol) => nonterminals.includes(symbol) ? `${symbol}…` : symbol;
  return makeGrammar(begun(start), [
    ...rules,
    ...rules.flatMap(({ lhs, rhs }) =>
      [[], ...rhs.map((symbol, at) => [...rhs.slice(0, at), begun(symbol)])]
        .map((prefix) => ({ lhs: begun(lhs), rhs: prefix }))
    ),
  ]);
}

Deno.test("a rejection names the longest beginning of a sentence, and all that may follow", () => {
  forRandomGrammars(200, (grammar) => {
    const prefixes = prefixGrammar(grammar);
    const begins = (tokens) => fillChart(prefixes, tokens, ample()).total !== 0;
    for (const tokens of allStrings(grammar.terminals, 3)) {
      const { matched, expected, couldEnd } = rejectionFinder(grammar)(tokens, ample());
      const prefix = tokens.slice(0, matched);
      assert.ok(matched === 0 || begins(prefix));
      assert.ok(matched === tokens.length || !begins(tokens.slice(0, matched + 1)));
      assert.deepEqual(
        expected.toSorted(),
        grammar.terminals.filter((next) => begins([...prefix, next])).sort(),
      );
      assert.equal(couldEnd, naiveCount(grammar, prefix) !== "0");
    }
  });
});
