import { attempt, Budget, OutOfBudget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { preorder, type Tree } from "../../grammar/tree.ts";
import { example, fitsCheck } from "../example.ts";
import { unmet } from "../exercise.ts";
import { symbolsCode } from "../message.ts";
import type { Grouping } from "../problem.ts";
import { smallestTree } from "../../parsing/smallest_tree.ts";
import { type Agreement, agreement } from "./agreement.ts";
import type { Demand, Finding, Work } from "./demand.ts";
import { agreed, isRenaming, missingString } from "./language.ts";
import { markedRivals, MARKS } from "./marked.ts";

const NAME = "same-grouping";
const SIDE_WORK_MS = 100;
const BRACKETS = [["(", ")"], ["[", "]"], ["⟦", "⟧"]];

/** The reference is spelled and unambiguous. */
export function groupingDemand(reference: Grammar, fullMs: number): Demand {
  return {
    name: NAME,
    about: "trees",
    *test({ spelled: answer }, effort): Work<Finding> {
      let found: Agreement = { kind: "proved" };
      if (!isRenaming(answer, reference)) {
        const rivals = attempt(() => markedRivals(answer, reference, new Budget(SIDE_WORK_MS)));
        found = rivals instanceof OutOfBudget
          ? { kind: "searched", upTo: -1, isFarEnough: false }
          : yield* agreement(rivals, effort, fullMs);
      }
      if (found.kind === "different") return misgrouped(found.tokens, answer, reference);
      if (found.kind === "searched") found = { ...found, upTo: found.upTo - MARKS.length };
      return agreed(NAME, found, effort, {
        proved: "Your grammar groups every string as the task wants.",
        why: "whatever the task groups, your tree groups too",
        searched: "Your grammar groups every string that was tried as the task wants.",
        subject: "grouping",
      });
    },
  };
}

function misgrouped(marked: string[], answer: Grammar, reference: Grammar): Finding {
  const tokens = marked.filter((token) => !MARKS.includes(token));
  const [from, to] = MARKS.map((mark) => marked.indexOf(mark));
  const stretch = `${symbolsCode(marked.slice(from + 1, to))}, the tokens ${from + 1} to ${to - 1}`;
  const budget = new Budget(SIDE_WORK_MS);
  const trees = attempt(() => [answer, reference].map((it) => smallestTree(it, tokens, budget)));
  const shown = example("misgrouped", tokens, reference);
  if (trees instanceof OutOfBudget || !trees[1] || !fitsCheck(tokens)) {
    return unmet(NAME, `In ${symbolsCode(tokens)}, your tree does not group ${stretch}.`, shown);
  }
  if (!trees[0]) return missingString(NAME, tokens, answer, reference);

  const [yours, wanted] = [groupingOf(trees[0]), groupingOf(trees[1])];
  const [left, right] = BRACKETS.find((pair) => !pair.some((it) => tokens.includes(it))) ??
    BRACKETS.at(-1)!;
  const flat = (grouping: Grouping): string[] =>
    grouping.flatMap((part) => typeof part === "string" ? part : [left, ...flat(part), right]);
  const message = `You read ${symbolsCode(flat(yours))}; the task wants ${
    symbolsCode(flat(wanted))
  }.`;
  return unmet(NAME, message, {
    detail: `No node of your tree covers just ${stretch}.`,
    groupings: { yours, wanted },
    ...shown,
  });
}

function groupingOf(tree: Tree): Grouping {
  /** Nothing, a token, or one group. */
  const made = new Map<Tree, Grouping>();
  for (const node of [...preorder(tree)].reverse()) {
    const parts = node.children?.flatMap((child) => made.get(child)!) ?? [node.symbol];
    made.set(node, parts.length > 1 ? [parts] : parts);
  }
  return made.get(tree)![0] as Grouping;
}
