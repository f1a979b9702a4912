// Drawing and grading a problem that anyone may have written.
import { BadProblem } from "../../../core/problems/examine.ts";
import type { Form, LrTableForm } from "../../../core/problems/form.ts";
import { formOf } from "../../../core/problems/form_of.ts";
import { grading } from "../../../core/problems/grading.ts";
import { lrFieldsOf } from "../../../core/problems/lr/fields.ts";
import type { Answer, Fault, GivenProblem, Grade } from "../../../core/problems/problem.ts";

/** So many states are on show before any is typed. */
const FIRST_STATES = 6;

interface Attempted {
  problem: GivenProblem;
  answer: Answer;
}

/** Why a problem cannot be set. */
interface Unset {
  faults: Fault[];
}

function unset(error: unknown): Unset {
  if (!(error instanceof BadProblem)) throw error;
  return { faults: error.faults.filter(({ severity }) => severity === "error") };
}

export function problemForm({ problem, answer }: Attempted): Form | Unset {
  try {
    const form = formOf(problem, answer);
    return form.editor === "lr-table" ? withoutGaps(form) : form;
  } catch (error) {
    return unset(error);
  }
}

/** With a row for every number up to the highest, a new state never pushes another aside. */
function withoutGaps(form: LrTableForm): LrTableForm {
  const { terminals, nonterminals } = form.grammar;
  const fields = lrFieldsOf(form.grammar);
  const length = Math.max(FIRST_STATES, ...form.states.map(({ number }) => number + 1));
  const states = Array.from({ length }, (_, number) => ({
    number,
    items: fields.items(number),
    actions: [...terminals, null].map((lookahead) => fields.action(number, lookahead)),
    gotos: nonterminals.map((nonterminal) => fields.goto(number, nonterminal)),
  }));
  return { ...form, states };
}

export function* problemGrade({ problem, answer }: Attempted): Generator<Grade, Grade | Unset> {
  try {
    return yield* grading(problem, answer);
  } catch (error) {
    return unset(error);
  }
}
