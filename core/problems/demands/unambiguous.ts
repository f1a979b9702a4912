import { deciding } from "../../ambiguity/verdict.ts";
import { type Grammar, ruleKey } from "../../grammar/grammar.ts";
import { preorder, ruleAt, type Tree } from "../../grammar/tree.ts";
import type { Verdict } from "../../report.ts";
import { example } from "../example.ts";
import { met, open, unmet } from "../exercise.ts";
import { inert, ruleCode, symbolsCode } from "../message.ts";
import type { Attempt, Demand, Finding, Work } from "./demand.ts";

const BUDGET_MS = { brief: 30, full: 1800 };
/** A shorter witness than the first is worth a few more turns, but not the whole budget. */
const TURNS_FOR_A_SHORTER = 12;

export function* verdictOn(grammar: Grammar, budgetMs: number): Work<Verdict> {
  const steps = deciding(grammar, { budgetMs });
  for (let turns = 0;; yield) {
    const { done, value } = steps.next();
    if (done || (isAmbiguous(value) && ++turns > TURNS_FOR_A_SHORTER)) return value;
  }
}

export function isAmbiguous(verdict: Verdict): boolean {
  return verdict.kind === "ambiguous" || "oversizedWitness" in verdict;
}

const NAME = "unambiguous";

export const UNAMBIGUOUS: Demand = {
  name: NAME,
  about: "form",
  *test(attempt, effort): Work<Finding> {
    const verdict = yield* verdictOn(attempt.grammar, BUDGET_MS[effort]);
    if (verdict.kind === "ambiguous") return ambiguity(attempt, verdict.witness, verdict.trees);
    if (verdict.kind === "unambiguous") {
      const detail = `That is proved, because ${inert(verdict.explanation, 600)}`;
      return met(NAME, "Your grammar is unambiguous.", {
        basis: "proof",
        detail: detail.replace(/\.?$/, "."),
      });
    }
    if (isAmbiguous(verdict)) {
      return unmet(NAME, "Your grammar is ambiguous, on a very large tree.");
    }
    if (effort === "brief") {
      return open(NAME, "It is not known yet whether your grammar is unambiguous.");
    }
    return open(NAME, "No string with two trees was found, but no proof that there is none.", {
      detail: "Your grammar may be right. One that is LL(1) or LR(1) is easiest to prove.",
    });
  },
};

function ambiguity({ grammar, at }: Attempt, witness: string[], trees: [Tree, Tree]): Finding {
  const [first, second] = trees.map((tree) => [...preorder(tree)].filter((it) => it.children));
  const parting = first.findIndex((node, i) =>
    ruleKey(ruleAt(node)) !== ruleKey(ruleAt(second[i]))
  );
  const [one, other] = [first, second].map((nodes) => ruleAt(nodes[parting]));
  const key = ruleKey(one);
  return unmet(NAME, `Your grammar is ambiguous: ${symbolsCode(witness)} has two parse trees.`, {
    detail: `Their leftmost derivations part where one takes ${ruleCode(one)} and the other ` +
      `${ruleCode(other)}.`,
    ...at(grammar.rules.find((rule) => ruleKey(rule) === key)!),
    ...example("ambiguous", witness, grammar),
  });
}
