import "./class_bar.css";
import "./class_notes.css";
import "./class_strings.css";
import "./problem_room.css";
import type { VNode } from "preact";
import type { Session } from "../../session/session.ts";
import { ClassBar } from "./class_bar.tsx";
import { ProblemRoom } from "./problem_room.tsx";

/** A class's room below its bar: the sheet's problems, one at a time. */
export default function ClassRoom({ session }: { session: Session }): VNode {
  const problem = session.sheet.problem.value;
  return (
    <>
      <ClassBar session={session} />
      {problem
        ? (
          <ProblemRoom
            key={`${problem.id} ${problem.kind} ${problem.id === session.sheet.told.value!.mainId}`}
            {...{ session, problem }}
          />
        )
        : (
          <main class="no-problem muted">
            Your teacher has not opened a problem yet. It will appear here.
          </main>
        )}
    </>
  );
}
