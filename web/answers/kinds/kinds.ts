import type { ComponentType } from "preact";
import type { Form } from "../../../core/problems/form.ts";
import { Classify } from "./classify.tsx";
import { Cyk } from "./cyk.tsx";
import { Derivation } from "./derivation.tsx";
import { Grammar } from "./grammar.tsx";
import { LlTable } from "./ll_table.tsx";
import { LrTable } from "./lr_table.tsx";
import { Membership } from "./membership.tsx";
import { Sets } from "./sets.tsx";
import { Sorting } from "./sorting.tsx";
import { Trace } from "./trace.tsx";
import { Witness } from "./witness.tsx";

type Editors = { [Each in Form as Each["editor"]]: ComponentType<{ form: Each }> };

export const EDITORS: Editors = {
  "grammar": Grammar,
  "witness": Witness,
  "derivation": Derivation,
  "sets": Sets,
  "cyk": Cyk,
  "ll-table": LlTable,
  "lr-table": LrTable,
  "trace": Trace,
  "membership": Membership,
  "sorting": Sorting,
  "classify": Classify,
};
