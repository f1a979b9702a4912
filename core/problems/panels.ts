import type { Kind, Problem, Requirement } from "./problem.ts";

export const PANEL_IDS = [
  "ambiguity",
  "trees",
  "cyk",
  "normal-forms",
  "language",
  "rewrites",
  "determinism",
  "ll",
  "lr",
  "search-tree",
  "post",
  "history",
  "export",
] as const;
export type PanelId = typeof PANEL_IDS[number];

// Panels by what they can show, their own subject or not.
const PARSERS: PanelId[] = ["ll", "lr", "export"];
const TREES: PanelId[] = ["trees", "ambiguity", "cyk", "normal-forms", "search-tree", ...PARSERS];
const NORMAL_FORMS: PanelId[] = ["normal-forms", "cyk", "search-tree", "export"];
/** In Greibach form each rule begins with a member of FIRST. */
const SETS: PanelId[] = ["determinism", "rewrites", "normal-forms", "search-tree", ...PARSERS];

/** For a grammar to write, panels show the student's own; for other kinds, the given one. */
const GIVING_AWAY: Record<Exclude<Kind, "grammar">, PanelId[]> = {
  witness: [...TREES, "rewrites"],
  derivation: TREES,
  sets: SETS,
  cyk: TREES,
  table: SETS,
  trace: TREES,
  membership: [...TREES, "language", "determinism", "rewrites"],
  classify: [...SETS, "ambiguity"],
};

/** A conversion to some normal form can bring about any other requirement, or much of it. */
const NOT_MET_BY_CONVERSION: Requirement[] = ["unambiguous", "same-grouping"];

/** The teacher's choice, or else all panels but those that would give the answer away. */
export function openPanels(
  { kind, require = [], panels }: Pick<Problem, "kind" | "require"> & { panels?: string[] },
): PanelId[] {
  if (panels) return PANEL_IDS.filter((id) => panels.includes(id));
  const closed: PanelId[] = kind !== "grammar" ? GIVING_AWAY[kind] : [
    ...require.length > 0 ? ["rewrites"] as const : [],
    ...require.some((it) => !NOT_MET_BY_CONVERSION.includes(it)) ? NORMAL_FORMS : [],
  ];
  return PANEL_IDS.filter((id) => !closed.includes(id));
}
