import type { Method } from "../../core/determinism/tables/rows.ts";

export const METHOD_NAMES: Record<Method, string> = {
  ll1: "LL(1)",
  lr0: "LR(0)",
  slr1: "SLR(1)",
  lalr1: "LALR(1)",
  lr1: "LR(1)",
};
