import type { CaseKind } from "../../grammar/equality_proof.ts";
import type { Derivation } from "./derivations.ts";
import type { Form, Forms } from "./forms.ts";

/** A claim that the search has thought of. */
export interface Goal {
  form: Form;
  within: Form[];
  /** The way by which it is proved, or is being proved. Others may lean on it while it has one. */
  way: Way | null;
  /** Goals that have leaned on it. */
  users: Goal[];
}

export interface Part {
  at: number;
  goal: Goal;
}

export type Step =
  | { by: "derivation"; from: Form; derivations: Derivation[] }
  | { by: "cases"; at: number; on: CaseKind }
  | { by: "parts"; parts: Part[] };

/** What is known to be less where a premise is used: the string, the trees, or nothing. */
export type Descent = "length" | "nodes" | "none";

export interface Premise {
  goal: Goal;
  descent: Descent;
}

export interface Way {
  step: Step;
  /** The parts come first. */
  premises: Premise[];
}

/** Equal goals are one object. */
export class Goals {
  readonly #byForm = new Map<Form, Goal[]>();

  constructor(private readonly forms: Forms) {}

  about(form: Form): Goal[] {
    return this.#byForm.get(form) ?? [];
  }

  of(form: Form, within: Form[]): Goal {
    const known = this.about(form);
    this.forms.budget.spend(4 + known.length);
    let goal = known.find((it) =>
      it.within.length === within.length && it.within.every((one) => within.includes(one))
    );
    if (goal) return goal;
    known.push(goal = { form, within, way: null, users: [] });
    this.#byForm.set(form, known);
    return goal;
  }

  /** Uses other goals on parts of the form, and leaves `then`. */
  byParts(form: Form, parts: Part[], then: Goal[]): Way {
    const kept = parts.filter((part) => !isTrivial(part.goal));
    const premises = kept.map(({ goal }): Premise => {
      if (goal.form.shortest < form.shortest) return { goal, descent: "length" };
      return { goal, descent: goal.form === form ? "none" : "nodes" };
    });
    return {
      step: { by: "parts", parts: kept },
      premises: [...premises, ...premisesOf(then.filter((goal) => !isTrivial(goal)), "none")],
    };
  }
}

export function premisesOf(goals: Goal[], descent: Descent): Premise[] {
  return goals.map((goal) => ({ goal, descent }));
}

function isTrivial({ form, within }: Goal): boolean {
  return within.length === 1 && within[0] === form;
}
