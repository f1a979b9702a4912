import { type Kind, type Method, METHOD_TITLES } from "../../../core/problems/problem.ts";
import type { Exercise } from "../../engine/answers/practice.ts";

export interface Offer {
  label: string;
  exercise: Exercise;
  /** No new grammar is drawn for it. */
  needsOwnGrammar?: boolean;
}

const offer = (label: string, kind: Kind, more?: Partial<Exercise>): Offer => (
  { label, exercise: { kind, ...more } }
);

const byMethod = (kind: Kind): Offer[] =>
  Object.entries(METHOD_TITLES).map(([method, title]) =>
    offer(title, kind, { method: method as Method })
  );

/** All that can be practised, in the order of a course. */
export const EXERCISES: { heading: string; offers: Offer[] }[] = [
  {
    heading: "Language",
    offers: [offer("Strings in and out", "membership"), offer("Show the ambiguity", "witness")],
  },
  {
    heading: "Derive a string",
    offers: [
      offer("Leftmost", "derivation", { order: "leftmost" }),
      offer("Rightmost", "derivation", { order: "rightmost" }),
    ],
  },
  {
    heading: "Rewrite the grammar",
    offers: [
      { ...offer("Unambiguous", "grammar", { require: ["unambiguous"] }), needsOwnGrammar: true },
      offer("No ε-rules or unit rules", "grammar", { require: ["no-epsilon", "no-unit"] }),
      offer("Chomsky normal form", "grammar", { require: ["cnf"] }),
      offer("No left recursion", "grammar", { require: ["no-left-recursion"] }),
      offer("LL(1)", "grammar", { require: ["ll1"] }),
    ],
  },
  { heading: "Fill in", offers: [offer("CYK table", "cyk"), offer("FIRST and FOLLOW", "sets")] },
  { heading: "Parsing table", offers: byMethod("table") },
  { heading: "Trace the parser", offers: byMethod("trace") },
  { heading: "Is it in the class?", offers: byMethod("classify") },
];

export function exerciseOf({ kind, method, order, require }: Exercise): Exercise {
  return { kind, method, order, require };
}

export function areAlike(first: Exercise, second: Exercise): boolean {
  return JSON.stringify(exerciseOf(first)) === JSON.stringify(exerciseOf(second));
}
