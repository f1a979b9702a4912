import type { Grammar } from "../../grammar/grammar.ts";
import { type Method, METHOD_TITLES, type Requirement } from "../problem.ts";
import type { Demand } from "./demand.ts";
import { groupingDemand } from "./grouping.ts";
import { languageDemand } from "./language.ts";
import { parserClassDemand } from "./parser_class.ts";
import { ruleFormDemand } from "./rule_forms.ts";
import { UNAMBIGUOUS } from "./unambiguous.ts";

/** For all that is compared with the reference. */
const COMPARING_MS = 1000;

/** In the order in which a student should meet them. The reference is spelled. */
export function demandsOf(required: Requirement[], reference: Grammar | null): Demand[] {
  const groups = required.includes("same-grouping");
  const fullMs = groups ? COMPARING_MS / 2 : COMPARING_MS;
  // "The" tree of a string presupposes that it has only one.
  const all = new Set<Requirement>(groups ? ["unambiguous", ...required] : required);
  return [
    ...reference ? [languageDemand(reference, fullMs)] : [],
    ...[...all].flatMap((name) => {
      if (name === "unambiguous") return UNAMBIGUOUS;
      if (name === "same-grouping") return reference ? groupingDemand(reference, fullMs) : [];
      return isMethod(name) ? parserClassDemand(name) : ruleFormDemand(name);
    }),
  ];
}

function isMethod(name: string): name is Method {
  return name in METHOD_TITLES;
}
