import type {
  Place,
  SearchNode,
  SearchPattern,
} from "../../../../core/ambiguity/pruned/search_tree.ts";
import type { Budget } from "../../../../core/base/budget.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import type { WeightedRule } from "../../../../core/grammar/weights.ts";
import { namesOf } from "../portions.ts";
import { type SearchInput, searchOf } from "./search.ts";

const PAGE = 16;

/** An earlier pattern that recorded a core or a pair. */
export type Recorded = Place & { prefix: string[] };

export interface PatternRow extends Pick<SearchPattern, "symbols" | "meeting" | "fate"> {
  place: Place;
  prefix: string[];
  /** The parent's patterns that it comes from; null at the root. */
  arrivals: { from: string[]; rule: WeightedRule | null }[] | null;
  core: { symbols: string[]; recordedAt: Recorded | null } | null;
  pairs: { partner: number; symbols: [string[], string[]]; recordedAt: Recorded | null }[];
}

export interface LevelPage {
  rows: PatternRow[];
  page: number;
  pages: number;
  patternCount: number;
  nodeCount: number;
  names: Grammar;
}

interface LevelInput extends SearchInput {
  level: number;
  /** Without it, the page that holds `sought`, or else the first meeting. */
  page?: number;
  sought?: Place;
}

export function searchLevel(input: LevelInput, budget: Budget): LevelPage {
  const { levels, meetings, greibach } = searchOf(input, budget);
  const { level, sought = meetings[0] } = input;
  const nodes = levels[level] ?? [];
  const places = nodes.flatMap(({ patterns }, node) =>
    patterns.map((_, pattern): Place => ({ level, node, pattern }))
  );
  const pages = Math.ceil(places.length / PAGE);
  const index = places.findIndex(({ node, pattern }) =>
    sought?.level === level && sought.node === node && sought.pattern === pattern
  );
  const page = Math.max(0, Math.min(input.page ?? Math.floor(index / PAGE), pages - 1));
  return {
    rows: places.slice(page * PAGE, (page + 1) * PAGE).map((place) => rowAt(place, levels)),
    page,
    pages,
    patternCount: places.length,
    nodeCount: nodes.length,
    names: namesOf(greibach.grammar),
  };
}

function rowAt(place: Place, levels: SearchNode[][]): PatternRow {
  const { prefix, parent, patterns } = levels[place.level][place.node];
  const { arrivals, core, pairs, ...pattern } = patterns[place.pattern];
  const located = (at: Place | null) => at && { ...at, prefix: levels[at.level][at.node].prefix };
  const above = parent === null ? null : levels[place.level - 1][parent].patterns;
  return {
    ...pattern,
    place,
    prefix,
    arrivals: above && arrivals.map(({ from, rule }) => ({ from: above[from].symbols, rule })),
    core: core && { ...core, recordedAt: located(core.recordedAt) },
    pairs: pairs.map((pair) => ({ ...pair, recordedAt: located(pair.recordedAt) })),
  };
}
