// The rewrite forbids one thing: a head with a tail, whose last symbol ends in a head without one.
// No string is lost, as the inner head takes the same tails and so can be given the outer one's.
import type { Budget } from "../base/budget.ts";
import { type Grammar, type Rule, ruleKey, rulesByLhs } from "../grammar/grammar.ts";
import { groupBy } from "../base/group_by.ts";
import type { FreshNames } from "../normal_forms/fresh_names.ts";
import { replaceRules, rulesFor } from "./editing.ts";
import type { Mend } from "./offer.ts";
import { withEndingsWrittenOut, type WrittenOut } from "./optional_endings.ts";

type DanglingElse = Mend<"dangling-else">;
type RulesOf = Map<string, Rule[]>;

/** A right side that is an alternative both alone and with each of its tails. */
interface Head extends Rule {
  tails: string[][];
  /** The rules that say so. */
  rules: Rule[];
}

/** The heads, grouped so that those of a group take the same tails. */
function findHeads(rulesOf: RulesOf, budget: Budget): Iterable<Head[]> {
  const heads: Head[] = [];
  for (const [lhs, rules] of rulesOf) {
    for (const rule of rules) {
      const { rhs } = rule;
      if (rhs.length === 0 || (rhs.length === 1 && rhs[0] === lhs)) continue;
      budget.spend(rules.length);
      const longer = rules.filter((other) =>
        other.rhs.length > rhs.length && rhs.every((symbol, at) => symbol === other.rhs[at])
      );
      const tails = longer.map((other) => other.rhs.slice(rhs.length));
      if (tails.length > 0) heads.push({ lhs, rhs, tails, rules: [rule, ...longer] });
    }
  }
  const keyOf = ({ tails }: Head) => tails.map((tail) => JSON.stringify(tail)).sort().join();
  return groupBy(heads, keyOf).values();
}

/** The nonterminals that can stand at the end of a head, and can end in a head themselves. */
function openEnded(heads: Head[], rulesOf: RulesOf): Set<string> {
  const atEnd = new Set(heads.map(({ rhs }) => rhs.at(-1)!));
  const endingIn = new Map<string, string[]>();
  for (const symbol of atEnd) {
    for (const last of (rulesOf.get(symbol) ?? []).map(({ rhs }) => rhs.at(-1)!)) {
      if (!rulesOf.has(last)) continue;
      atEnd.add(last);
      if (!endingIn.has(last)) endingIn.set(last, []);
      endingIn.get(last)!.push(symbol);
    }
  }
  const open = new Set(heads.map(({ lhs }) => lhs).filter((lhs) => atEnd.has(lhs)));
  for (const symbol of open) for (const outer of endingIn.get(symbol) ?? []) open.add(outer);
  return open;
}

/** Splits each open-ended nonterminal in two: unmatched if it ends in a bare head, else matched. */
function matchedAndUnmatched(
  heads: Head[],
  rulesOf: RulesOf,
  open: Set<string>,
  names: FreshNames,
): Map<string, Rule[]> {
  const namesFrom = (stem: string) =>
    new Map(
      [...open].map((it) => [it, open.size > 1 ? names.numbered(stem) : names.preferring(stem)]),
    );
  const [matched, unmatched] = [namesFrom("M"), namesFrom("U")];
  const endingAs = (kind: Map<string, string>, rhs: string[]) =>
    open.has(rhs.at(-1)!) ? rhs.with(-1, kind.get(rhs.at(-1)!)!) : rhs;
  const bare = new Set(heads.map(ruleKey));
  const withTail = new Map(
    heads.flatMap(({ lhs, rhs, tails }) =>
      tails.map((
        tail,
      ) => [ruleKey({ lhs, rhs: rhs.concat(tail) }), endingAs(matched, rhs).concat(tail)])
    ),
  );

  const changed = new Set([...open, ...heads.map(({ lhs }) => lhs)]);
  return new Map([...changed].map((lhs) => {
    const rules = rulesOf.get(lhs)!.map(({ rhs }) => {
      const key = ruleKey({ lhs, rhs });
      return { isBare: bare.has(key), rhs: withTail.get(key) ?? rhs };
    });
    if (!open.has(lhs)) return [lhs, rulesFor(lhs, rules.map(({ rhs }) => rhs))];
    const closed = rules.filter(({ isBare }) => !isBare).map(({ rhs }) => endingAs(matched, rhs));
    const dangling = rules
      .filter(({ isBare, rhs }) => isBare || open.has(rhs.at(-1)!))
      .map(({ isBare, rhs }) => isBare ? rhs : endingAs(unmatched, rhs));
    return [lhs, [
      ...rulesFor(lhs, [[matched.get(lhs)!], [unmatched.get(lhs)!]]),
      ...rulesFor(matched.get(lhs)!, closed),
      ...rulesFor(unmatched.get(lhs)!, dangling),
    ]];
  }));
}

function* mendsOf({ grammar, typed }: WrittenOut, budget: Budget): Generator<DanglingElse> {
  const rulesOf = rulesByLhs(grammar);
  for (const heads of findHeads(rulesOf, budget)) {
    // What owes nothing to writing out is found in the grammar as typed.
    if (typed.size > 0 && !heads.some(({ rules }) => typed.has(rules[0]))) continue;
    budget.spend(grammar.rules.length);
    const open = openEnded(heads, rulesOf);
    const involved = heads.filter(({ lhs, rhs }) => open.has(lhs) || open.has(rhs.at(-1)!));
    if (involved.length === 0) continue;
    yield {
      offer: {
        kind: "dangling-else",
        nonterminal: involved[0].lhs,
        rules: [
          ...new Set(involved.flatMap(({ rules }) => rules.map((it) => typed.get(it) ?? it))),
        ],
        heads: involved.map(({ rhs }) => rhs),
        tails: involved[0].tails,
      },
      rewrite: (names) =>
        replaceRules(grammar, matchedAndUnmatched(involved, rulesOf, open, names)),
    };
  }
}

/** `S → i S | i S e S`: gives each `e` to the nearest `i` that has none. */
export function* danglingElseMends(grammar: Grammar, budget: Budget): Generator<DanglingElse> {
  yield* mendsOf({ grammar, typed: new Map() }, budget);
  for (const variant of withEndingsWrittenOut(grammar, budget)) {
    if (variant.typed.size > 0) yield* mendsOf(variant, budget);
  }
}
