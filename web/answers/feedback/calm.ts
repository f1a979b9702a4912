import { useRef } from "preact/hooks";
import { nextCheck } from "../../../core/problems/problem.ts";
import { type Graded, isMistake } from "../graded.ts";
import type { Workspace } from "../workspace.ts";

/**
 * The grade to put into words. One that faults a half-typed word waits, and meanwhile the hint that
 * is being acted on stays. An earlier "solved" or "empty" does not, for it is known to be untrue.
 */
export function useCalm(graded: Graded | undefined, workspace?: Workspace): Graded | undefined {
  const told = useRef<{ graded?: Graded; workspace?: Workspace }>({});
  const next = graded && nextCheck(graded.grade);
  if (!next || !isMistake(next) || !workspace?.typing.bearsOn(next)) {
    return (told.current = { graded, workspace }).graded;
  }
  const earlier = told.current.workspace === workspace ? told.current.graded : undefined;
  return earlier?.grade.status === "wrong" ? earlier : undefined;
}
