import type { Budget } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { WeightedRule } from "../grammar/weights.ts";
import { FreshNames } from "./fresh_names.ts";
import type { Step } from "./step.ts";
import { StepBuilder } from "./step_builder.ts";

/** The end of one or more right sides. The tails form a trie that grows to the left. */
interface Tail {
  name?: string;
  longer: Map<string, Tail>;
}

const BYTES_PER_TAIL = 512;

/** Turns `A → B C D` into `A → B X1` and `X1 → C D`. Equal tails share one helper. */
export function splitLongRules(
  grammar: Grammar,
  budget: Budget,
  names = new FreshNames(grammar),
): Step {
  const builder = new StepBuilder(grammar, budget);
  const emptyTail: Tail = { longer: new Map() };
  const helpers: { source: WeightedRule; from: number; tails: Tail[] }[] = [];

  for (const source of builder.before.rules) {
    const { lhs, rhs, weight } = source;
    if (rhs.length <= 2) {
      builder.keep(source);
      continue;
    }
    budget.spend(rhs.length);
    budget.hold(BYTES_PER_TAIL * (helpers.length + rhs.length));
    const tails = new Array<Tail>(rhs.length);
    for (let from = rhs.length - 1, tail = emptyTail; from > 0; from--) {
      if (!tail.longer.has(rhs[from])) tail.longer.set(rhs[from], { longer: new Map() });
      tails[from] = tail = tail.longer.get(rhs[from])!;
    }
    for (let from = 1; from < rhs.length - 1 && tails[from].name === undefined; from++) {
      tails[from].name = names.numbered("X");
      helpers.push({ source, from, tails });
    }
    builder.make(lhs, [rhs[0], tails[1].name!], weight, { kind: "abbreviated", source });
  }
  for (const { source, from, tails } of helpers) {
    const rhs = [source.rhs[from], tails[from + 1].name ?? source.rhs[from + 1]];
    builder.make(tails[from].name!, rhs, 1, { kind: "helper", source, from, to: tails.length });
  }
  return { kind: "long", ...builder.finish() };
}
