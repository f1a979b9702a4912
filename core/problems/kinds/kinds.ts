import type { Budget } from "../../base/budget.ts";
import type { Exercise } from "../exercise.ts";
import type { Kind } from "../problem.ts";
import type { Setting } from "../setting.ts";
import { setClassify } from "./classify.ts";
import { setCyk } from "./cyk.ts";
import { setDerivation } from "./derivation.ts";
import { setGrammar } from "./grammar.ts";
import { setLlTable } from "./ll_table.ts";
import { setLrTable } from "./lr_table.ts";
import { setMembership } from "./membership.ts";
import { setSets } from "./sets.ts";
import { setSorting } from "./sorting.ts";
import { setTrace } from "./trace.ts";
import { setWitness } from "./witness.ts";

export const SETTERS: Record<Kind, (setting: Setting, budget: Budget) => Exercise> = {
  grammar: setGrammar,
  witness: setWitness,
  derivation: setDerivation,
  sets: setSets,
  cyk: setCyk,
  table: (setting, budget) =>
    (setting.method() === "ll1" ? setLlTable : setLrTable)(setting, budget),
  trace: setTrace,
  membership: (setting) =>
    (setting.problem.strings?.join("").trim() ? setSorting : setMembership)(setting),
  classify: setClassify,
};
