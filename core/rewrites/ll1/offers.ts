import { attempt, type Budget, OutOfBudget } from "../../base/budget.ts";
import { commonPrefixes } from "../../determinism/common_prefixes.ts";
import { leftRecursionOf } from "../../determinism/left_recursion.ts";
import { conflictsOf, type Place } from "../../determinism/tables/cells.ts";
import { type Table, tabledPart, tableOf } from "../../determinism/tables/table.ts";
import { type Grammar, type Rule, ruleKey } from "../../grammar/grammar.ts";
import { FreshNames } from "../../normal_forms/fresh_names.ts";
import { tidied, usualBudget } from "../editing.ts";
import { Editor } from "./editor.ts";
import { factor } from "./factoring.ts";
import { removeGroupRecursion } from "./left_recursion.ts";
import type { Ll1Cell, Ll1Offer, Ll1Remedy, Ll1Step } from "./offer.ts";
import { remediesFor } from "./remedies.ts";

/** In the order in which they are best applied. */
const KINDS: Ll1Remedy["kind"][] = ["left-recursion", "left-factoring", "substitution"];

/** Substituting and factoring can go on for ever, and do where the grammar is ambiguous. */
const MOST_TRIED_REWRITES = 12;
const MOST_ADDED_SYMBOLS = 200;

/**
 * The rewrites for one conflict of the LL(1) table, or for all. No offer does not mean that the
 * language has no LL(1) grammar. The list is not `complete` if the budget ran out first.
 */
export function findLl1Offers(
  grammar: Grammar,
  conflict: Ll1Cell | null = null,
  budget = usualBudget(),
): { offers: Ll1Offer[]; complete: boolean } {
  const offers = new Map<string, Ll1Offer>();
  const offer = (remedy: Ll1Remedy, cell: Ll1Cell) => {
    const { kind, rules } = remedy;
    const key = `${kind} ${ruleKey(rules[0])} ${kind === "substitution" && remedy.at}`;
    if (!offers.has(key)) offers.set(key, { ...remedy, conflicts: [] });
    offers.get(key)!.conflicts.push(cell);
  };
  const ending = attempt(() => {
    const table = tableOf(grammar, "ll1", budget);
    const doubtful: [Ll1Remedy, Ll1Cell][] = [];
    const known = new Set<string>();
    for (const place of conflictsOf(table, budget)) {
      const cell = cellOf(table, place);
      budget.hold(200 * known.add(cellKey(cell)).size);
      if (conflict && cellKey(conflict) !== cellKey(cell)) continue;
      for (const remedy of remediesFor(table, place, budget)) {
        if (remedy.kind === "substitution") doubtful.push([remedy, cell]);
        else offer(remedy, cell);
      }
    }
    for (const [remedy, cell] of doubtful) {
      if (leadsAway(grammar, remedy, cell, known, budget)) offer(remedy, cell);
    }
  });
  return {
    offers: [...offers.values()].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind)),
    complete: !(ending instanceof OutOfBudget),
  };
}

function cellOf({ items }: Table, { row, lookahead }: Place): Ll1Cell {
  return { nonterminal: items.names[row], lookahead };
}

function cellKey({ nonterminal, lookahead }: Ll1Cell): string {
  return JSON.stringify([nonterminal, lookahead]);
}

/**
 * Whether a substitution and the rewrites that it calls for end a conflict. They must make none that
 * was not `known`, nor hide it in a known one by moving it to a row that they rewrite.
 */
function leadsAway(
  grammar: Grammar,
  first: Ll1Remedy,
  conflict: Ll1Cell,
  known: Set<string>,
  budget: Budget,
): boolean {
  const sizeOf = ({ rules }: Grammar) => rules.reduce((sum, { rhs }) => sum + 1 + rhs.length, 0);
  const rows = new Set([conflict.nonterminal]);
  const isOpen = (cell: Ll1Cell) =>
    !known.has(cellKey(cell)) ||
    (rows.has(cell.nonterminal) && cell.lookahead === conflict.lookahead);
  const largest = sizeOf(grammar) + MOST_ADDED_SYMBOLS;
  let remedy: Ll1Remedy | undefined = first;
  for (let tried = 0; tried < MOST_TRIED_REWRITES && sizeOf(grammar) <= largest; tried++) {
    if (!remedy || remedy.kind === "left-recursion") return false;
    rows.add(remedy.nonterminal);
    grammar = applyLl1Offer(grammar, remedy, budget).grammar;
    const table = tableOf(grammar, "ll1", budget);
    const open = [...conflictsOf(table, budget)].find((it) => isOpen(cellOf(table, it)));
    if (!open) return true;
    [remedy] = remediesFor(table, open, budget);
  }
  return false;
}

/**
 * The grammar with one of its offers carried out, and the steps that did it; the language is the
 * same. Rules that the steps have left useless are dropped. Throws `OutOfBudget` if it is too large.
 */
export function applyLl1Offer(
  grammar: Grammar,
  offer: Ll1Remedy,
  budget = usualBudget(),
): { grammar: Grammar; steps: Ll1Step[] } {
  for (const { rhs } of grammar.rules) budget.spend(32 + 8 * rhs.length);
  const useful = tabledPart(grammar);
  const editor = edited(
    useful,
    offer,
    () => new Editor(useful, new FreshNames(grammar), budget),
    budget,
  );
  if (!editor) {
    throw new Error(`Cannot rewrite ${offer.nonterminal}: the offer was made for other rules`);
  }
  return { grammar: tidied(editor.result(), grammar, useful), steps: editor.steps };
}

function edited(
  useful: Grammar,
  offer: Ll1Remedy,
  newEditor: () => Editor,
  budget: Budget,
): Editor | undefined {
  const wanted = offer.rules.map(ruleKey).join();
  const isWanted = ({ rules }: { rules: Rule[] }) => rules.map(ruleKey).join() === wanted;
  if (offer.kind === "left-recursion") {
    const group = leftRecursionOf(useful, budget).groups.find(isWanted);
    return group && removeGroupRecursion(group, newEditor);
  }

  const editor = newEditor();
  const own = useful.rules.filter(({ lhs }) => lhs === offer.nonterminal);
  if (offer.kind === "left-factoring") {
    const shared = [...commonPrefixes(own, budget)].find(isWanted);
    if (shared) factor(editor, shared);
    return shared && editor;
  }
  const host = own.find((rule) => isWanted({ rules: [rule] }));
  if (!host || !useful.nonterminals.includes(host.rhs[offer.at])) return undefined;
  editor.substitute(host.lhs, host.rhs[offer.at], (rule) => rule === host ? offer.at : null);
  return editor;
}
