import type { Step } from "../../core/normal_forms/step.ts";

export const STEP_NAMES: Record<Step["kind"], { short: string; title: string }> = {
  "start": { short: "New start", title: "Add a new start symbol" },
  "split-nullable": { short: "Nullable runs", title: "Split rules with many nullable symbols" },
  "epsilon": { short: "ε-rules", title: "Remove ε-rules" },
  "unit": { short: "Unit rules", title: "Remove unit rules" },
  "useless": { short: "Useless symbols", title: "Remove useless symbols" },
  "terminals": { short: "Terminals", title: "Give terminals their own nonterminals" },
  "long": { short: "Long rules", title: "Split long rules" },
  "left-recursion": { short: "Left recursion", title: "Remove left recursion" },
  "left-corner": { short: "Left corners", title: "Apply the left-corner construction" },
  "substitute": { short: "Substitution", title: "Substitute for leading nonterminals" },
};
