import "./problems.css";
import type { VNode } from "preact";
import type { Fix, Problem } from "../../core/notation/reading.ts";
import { Button } from "./button.tsx";
import { useFolded } from "./folded.tsx";

const SEVERITIES = { error: "Error", warning: "Warning", info: "Note" };
const ORDER = Object.keys(SEVERITIES);

interface ProblemsProps {
  label: string;
  text: string;
  problems: Problem[];
  onSelect(problem: Problem): void;
  /** Without it no fix is offered. */
  onFix?(fix: Fix): void;
}

/** The problems in words, gravest first, each with its place and its one-click fixes. */
export function Problems({ label, text, problems, onSelect, onFix }: ProblemsProps): VNode | null {
  const [shown, more] = useFolded(
    problems.toSorted((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity)),
    3,
  );
  if (shown.length === 0) return null;
  return (
    <ul class="problems" aria-label={label}>
      {shown.map((problem, i) => (
        <li
          key={i}
          class={problem.severity}
          data-count={problems.length > 1 ? `${i + 1} of ${problems.length}` : undefined}
        >
          <button type="button" class="place" onClick={() => onSelect(problem)}>
            {SEVERITIES[problem.severity]}, line {text.slice(0, problem.from).split("\n").length}.
          </button>{" "}
          {problem.message} {onFix &&
            problem.fixes?.map((fix) => (
              <Button key={fix.label} onClick={() => onFix(fix)}>{fix.label}</Button>
            ))}
        </li>
      ))}
      {more && <li>{more}</li>}
    </ul>
  );
}
