import { findFork } from "../../../../core/ambiguity/fork.ts";
import { countExpanded } from "../../../../core/ambiguity/pruned/count.ts";
import { prunedSearch } from "../../../../core/ambiguity/pruned/search.ts";
import type { PrunedSearch } from "../../../../core/ambiguity/pruned/search_tree.ts";
import { type Budget, OutOfBudget } from "../../../../core/base/budget.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import type { WeightedGrammar, WeightedRule } from "../../../../core/grammar/weights.ts";
import type { Excerpt } from "../../../ui/excerpt.ts";
import type { Exhibit } from "../exhibit.ts";
import { excerptOf } from "../portions.ts";
import { rememberLast } from "../remember_last.ts";
import { derivationTo } from "./derivations.ts";
import { layoutMap, type MapLayout } from "./map_layout.ts";

/** Patterns, cores and pairs: for the tree, and for each of the two searches that are only counted. */
const MAX_SIZE = { kept: 30_000, counted: 60_000 };

export interface SearchInput {
  grammar: Grammar;
  options: { pruning: boolean; stopAtAmbiguity: boolean; maxLevel: number };
}

export interface SearchOverview extends Pick<PrunedSearch, "outcome" | "ending"> {
  lastLevel: number;
  meetingCount: number;
  meeting: Meeting | null;
  searched: Excerpt<WeightedRule> & {
    ruleCount: number;
    isAsTyped: boolean;
    hasEmptyRule: boolean;
  };
  map: MapLayout;
}

/** The first place where two derivations meet. */
export interface Meeting {
  level: number;
  /** The sentential forms of up to two ways to it. */
  ways: string[][][];
  /** The last rule of the only way, whose weight makes several of it. */
  weighted: WeightedRule | null;
  exhibit: Exhibit | null;
}

const search = rememberLast(({ grammar, options }: SearchInput, budget: Budget) => {
  const found = prunedSearch(grammar, { ...options, maxSize: MAX_SIZE.kept }, budget);
  // A tree cut short by time would differ from run to run, so a longer attempt takes it over.
  const lacksTrees = found.meetings.length > 0 && !found.witness && budget.remainingMs === 0;
  if (found.ending === "time" || lacksTrees) throw new OutOfBudget("time");
  return found;
});

export function searchOf({ grammar, options }: SearchInput, budget: Budget): PrunedSearch {
  return search({ grammar, options }, budget);
}

export function searchOverview(
  input: SearchInput & { reach: number },
  budget: Budget,
): SearchOverview {
  const found = searchOf(input, budget);
  const { outcome, ending, levels, meetings, greibach: { grammar, steps } } = found;
  return {
    outcome,
    ending,
    lastLevel: levels.length - 1,
    meetingCount: meetings.length,
    meeting: meetings.length > 0 ? firstMeeting(found) : null,
    searched: {
      ...excerptOf(grammar, input.reach),
      ruleCount: grammar.rules.length,
      isAsTyped: steps.length === 0,
      hasEmptyRule: grammar.rules.some(({ rhs }) => rhs.length === 0),
    },
    map: layoutMap(levels),
  };
}

function firstMeeting(found: PrunedSearch): Meeting {
  const { levels, meetings: [place], witness } = found;
  const { arrivals } = levels[place.level][place.node].patterns[place.pattern];
  return {
    level: place.level,
    ways: arrivals.slice(0, 2).map((_, arrival) => derivationTo(found, place, arrival)),
    weighted: arrivals.length === 1 ? arrivals[0].rule : null,
    exhibit: witness && { ...witness, fork: findFork(...witness.trees) },
  };
}

/** The patterns expanded on each level, with pruning and without, as deep as both can be counted. */
export function searchCounts(
  input: SearchInput,
  budget: Budget,
): { pruned: number[]; unpruned: number[]; isCut: boolean } {
  const { grammar } = searchOf(input, budget).greibach;
  return count({ grammar, maxLevel: input.options.maxLevel }, budget);
}

const count = rememberLast(
  ({ grammar, maxLevel }: { grammar: WeightedGrammar; maxLevel: number }, budget: Budget) => {
    const both = [true, false].map((pruning) =>
      countExpanded(grammar, { pruning, maxLevel, maxSize: MAX_SIZE.counted }, budget)
    );
    const depth = Math.min(...both.map(({ length }) => length));
    const [pruned, unpruned] = both.map((counts) => counts.slice(0, depth));
    return { pruned, unpruned, isCut: depth < maxLevel };
  },
);
