import "./class_bar.css";
import "./class_notes.css";
import "./class_strings.css";
import "./problem_room.css";
import type { VNode } from "preact";
import type { Session } from "../../session/session.ts";
import { SaveTrouble } from "../save_trouble.tsx";
import { ClassBar } from "./class_bar.tsx";
import { ClassNotes } from "./class_notes.tsx";
import { ProblemRoom } from "./problem_room.tsx";

/** A class's room below its bar: the sheet's problems, one at a time. */
export default function ClassRoom({ session }: { session: Session }): VNode {
  const problem = session.sheet.problem.value;
  return (
    <>
      <ClassBar session={session} />
      <main class="room-main problem-room">
        {problem
          ? (
            <ProblemRoom
              key={`${problem.id} ${problem.kind} ${
                problem.id === session.sheet.told.value!.mainId
              }`}
              {...{ session, problem }}
            />
          )
          : (
            <p class="no-problem muted">
              Your teacher has not opened a problem yet. It will appear here.
            </p>
          )}
        <div class="room-notes">
          <ClassNotes session={session} />
          <SaveTrouble session={session} />
        </div>
      </main>
    </>
  );
}
