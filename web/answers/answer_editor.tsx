import type { VNode } from "preact";
import type { GivenProblem } from "../../core/problems/problem.ts";
import { Waiting } from "../engine/answer_view.tsx";
import type { Graded } from "./graded.ts";
import type { Workspace } from "./workspace.ts";

export interface AnswerEditorProps {
  problem: GivenProblem;
  workspace: Workspace;
  /** Its mistakes are marked, wherever the text is still what was graded. */
  graded?: Graded;
  /** Leaves out the problem's grammar and string, where the page shows them already. */
  hidesGiven?: boolean;
}

/** The editor of a problem's kind. It takes the width that it is given, and a height of its own. */
export function AnswerEditor(_: AnswerEditorProps): VNode {
  return <Waiting />;
}
