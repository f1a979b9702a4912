import type { Budget } from "../../../../core/base/budget.ts";
import { groupBy } from "../../../../core/base/group_by.ts";
import { type Addition, setRounds } from "../../../../core/determinism/set_rounds.ts";
import { endMarkOf } from "../../../../core/determinism/tables/outline.ts";
import { tabledPart } from "../../../../core/determinism/tables/table.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import { portion } from "../portions.ts";
import { keptGrammar } from "./parser.ts";

export type SetName = Pick<Addition, "set" | "nonterminal">;

export interface SetsInput {
  grammar: Grammar;
  keepUseless: boolean;
  /** How many rounds are done, counting those of FIRST and then those of FOLLOW; null for all. */
  done: number | null;
}

/** Null stands for ε. A member is fresh if the last round that is done has added it. */
export type Member = { symbol: string | null; isFresh: boolean };

export type SetsRow = { nonterminal: string } & Record<Addition["set"], Member[]>;

/** With the number of its round, from 1 for each kind of set. */
type DatedAddition = Addition & { round: number };

export interface SetsPart {
  rounds: Record<Addition["set"], number>;
  endMark: string;
  rows: SetsRow[];
  rowCount: number;
  nullable: string[];
  uselessRules: number;
  /** The set that was chosen, if the grammar has it. */
  chosen: SetName & { members: Member[] } | null;
  /** All that the chosen set has gained so far; or else what the last round has added. */
  additions: DatedAddition[];
  additionCount: number;
}

export function firstAndFollow(
  input: SetsInput & { chosen: SetName | null; reach: number },
  budget: Budget,
): SetsPart {
  const { keepUseless, done, chosen, reach } = input;
  const grammar = keptGrammar(input.grammar);
  const { first, follow } = setRounds(grammar, budget, { keepUseless });
  const { nonterminals, terminals } = tabledPart(grammar, { keepUseless });
  const endMark = endMarkOf(grammar);
  const rounds = [first, follow]
    .flatMap((all) => all.map((round, at) => round.map((it) => ({ ...it, round: at + 1 }))))
    .slice(0, done ?? Infinity);
  const fresh = new Set(done === null ? [] : rounds.at(-1));
  const gains = groupBy(rounds.flat(), ({ set, nonterminal }) => `${set} ${nonterminal}`);
  const gainsOf = ({ set, nonterminal }: SetName) => gains.get(`${set} ${nonterminal}`) ?? [];
  const order = new Map([...terminals, endMark, null].map((symbol, at) => [symbol, at]));

  function membersOf(name: SetName): Member[] {
    const members = gainsOf(name).flatMap((addition) =>
      (addition.added.length > 0 ? addition.added.map((it) => it ?? endMark) : [null])
        .map((symbol) => ({ symbol, isFresh: fresh.has(addition) }))
    );
    budget.spend(1 + 8 * members.length);
    return members.sort((a, b) => order.get(a.symbol)! - order.get(b.symbol)!);
  }

  const known = chosen && nonterminals.includes(chosen.nonterminal) ? chosen : null;
  const additions = known ? gainsOf(known) : [...fresh];
  const vanishing = new Set(first.flat().flatMap((it) => it.added.length ? [] : it.nonterminal));
  return {
    rounds: { first: first.length, follow: follow.length },
    endMark,
    rows: portion(nonterminals, reach).map((nonterminal) => ({
      nonterminal,
      first: membersOf({ set: "first", nonterminal }),
      follow: membersOf({ set: "follow", nonterminal }),
    })),
    rowCount: nonterminals.length,
    nullable: nonterminals.filter((name) => vanishing.has(name)),
    uselessRules: grammar.rules.length - tabledPart(grammar).rules.length,
    chosen: known && { ...known, members: membersOf(known) },
    additions: portion(additions, reach),
    additionCount: additions.length,
  };
}
