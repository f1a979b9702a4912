import { findFork } from "../../core/ambiguity/fork.ts";
import type { Rule } from "../../core/grammar/grammar.ts";
import type { Tree } from "../../core/grammar/tree.ts";
import type { Rejection, Report, StringResult, Verdict } from "../../core/report.ts";

/** Past this depth a tree is drawn flush, or a long chain's drawing would grow with its square. */
const DEEPEST_INDENT = 240;
const MOST_TREE_LINES = 2000;

export function tokensText(tokens: string[]): string {
  return tokens.join(" ") || "ε";
}

export function progressText(verdict: Verdict): string {
  return verdict.kind === "ambiguous"
    ? `Found a witness of ${verdict.witness.length} tokens; looking for a shorter one`
    : verdictText(verdict).replace(/\.$/, "");
}

/** The verdict, with what it rests on where the reading is in doubt or the language is empty. */
export function findingText(verdict: Verdict, { doubt, emptyLanguage }: Report): string {
  const [headline, ...rest] =
    (emptyLanguage
      ? "Empty language: the grammar derives no string, so it has no tree to compare."
      : verdictText(verdict)).split("\n");
  if (!doubt) return [headline, ...rest].join("\n");
  const cause = doubt.code === "unreachable"
    ? "Most rules are unreachable"
    : "The reading is in doubt";
  return [
    headline.replace(/[:,]/, " as read$&"),
    `${cause}: see the warning on line ${doubt.line}.`,
    ...rest,
  ].join("\n");
}

export function verdictText(verdict: Verdict): string {
  if (verdict.kind === "unambiguous") return `Unambiguous, because ${verdict.explanation}`;
  if (verdict.kind === "unknown") {
    if (verdict.oversizedWitness !== undefined) {
      return `Ambiguous: a string of length ${verdict.oversizedWitness} has more than one parse ` +
        "tree, but its trees are too large to show.";
    }
    return verdict.clearUpTo < 0
      ? "Unknown: the budget ran out before any string was checked."
      : `Unknown: no ambiguous string up to length ${verdict.clearUpTo}.`;
  }
  const { witness, shortest, trees, form } = verdict;
  const { symbol, kind, rules, from, to } = findFork(...trees)!;
  const ways = kind === "rules"
    ? `by ${ruleText(rules[0])} and by ${ruleText(rules[1])}`
    : `by ${ruleText(rules[0])}, split in two ways`;
  return [
    `Ambiguous: ${tokensText(witness)} has more than one parse tree.`,
    shortest ? "No shorter string has." : "A shorter such string may exist.",
    `The trees part where ${symbol} derives ${tokensText(witness.slice(from, to))}: ${ways}.`,
    ...form
      ? [`In short, ${form.nonterminal} derives ${tokensText(form.symbols)} in two ways.`]
      : [],
    ...trees.map((tree) => `\n${treeText(tree)}`),
  ].join("\n");
}

export function stringText(result: StringResult): string {
  const { text, tokens, trees, accepted, rejection } = result;
  const count = trees === null
    ? `${accepted ? "accepted, but " : ""}not counted`
    : trees === "0"
    ? `rejected${rejection && tokens ? ` (${rejectionText(tokens, rejection)})` : ""}`
    : `${trees === "infinite" ? "infinitely many" : trees} ${trees === "1" ? "tree" : "trees"}`;
  return `${text}: ${count}${outcomeText(result)}`;
}

function outcomeText({ passed, unchecked }: StringResult): string {
  if (unchecked) return " [NOT CHECKED]";
  return passed === undefined ? "" : passed ? " [passed]" : " [FAILED]";
}

function rejectionText(tokens: string[], { matched, expected, couldEnd }: Rejection): string {
  const options = [...expected, ...couldEnd ? ["the end"] : []];
  if (options.length === 0) return "the language is empty";
  const place = matched === 0 ? "at the start" : `after ${tokensText(tokens.slice(0, matched))}`;
  return `${place}, expected ${options.join(" or ")} but found ${tokens[matched] ?? "the end"}`;
}

export function ruleText({ lhs, rhs }: Rule): string {
  return `${lhs} → ${tokensText(rhs)}`;
}

function treeText(tree: Tree): string {
  const lines: string[] = [];
  const pending = [{ node: tree, branch: "", indent: "" }];
  while (pending.length > 0) {
    if (lines.length === MOST_TREE_LINES) {
      lines.push(`… A drawing ends after ${MOST_TREE_LINES} lines; --json has the whole tree.`);
      break;
    }
    const { node, branch, indent } = pending.pop()!;
    lines.push(branch + node.symbol);
    const children = node.children?.length === 0 ? [{ symbol: "ε" }] : node.children ?? [];
    children.toReversed().forEach((child, fromLast) => {
      const deeper = indent + (fromLast === 0 ? "   " : "│  ");
      pending.push({
        node: child,
        branch: indent + (fromLast === 0 ? "└─ " : "├─ "),
        indent: deeper.slice(-DEEPEST_INDENT),
      });
    });
  }
  return lines.join("\n");
}
