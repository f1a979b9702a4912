// The one way to run the engine in the page. It shares the thread with the editor, so a long
// computation waits for a pause in the typing, and a very long one waits to be asked for.
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { attempt, type Budget, OutOfBudget } from "../../core/base/budget.ts";
import { Button } from "./button.tsx";
import { classes } from "./classes.ts";
import { CAN_GIVE_WAY, PoliteBudget } from "./polite_budget.ts";
import { afterTypingPauses, noteTyping } from "./typing.ts";

const AT_ONCE_MS = 16;
/** Well above `AT_ONCE_MS`, so that one hiccup does not put off all work until the typing ends. */
const SLOW_MS = 100;
const AFTER_PAUSE_MS = CAN_GIVE_WAY ? 1500 : 400;
const ON_REQUEST_MS = [4000, 15_000];

export interface Work<Value> {
  /** Until `state` is "done" this is the result for earlier inputs, if there was one. */
  value: Value | undefined;
  state: "done" | "working" | "outOfTime" | "tooLarge";
  workLonger(): void;
}

/**
 * Runs `compute` whenever one of `inputs` changes identity. The last result outlives its inputs,
 * so let it carry whichever of them are needed to draw it.
 */
export function useWork<Value>(
  compute: (budget: Budget) => Value,
  inputs: unknown[],
): Work<Value> {
  const last = useRef<{ value?: Value; wasSlow: boolean }>({ wasSlow: false }).current;
  const [, redraw] = useState({});

  function run(milliseconds: number): Work<Value>["state"] {
    const started = performance.now();
    const budget = new PoliteBudget(milliseconds);
    const result = attempt(() => compute(budget));
    if (budget.gaveWay) return "working";
    const failed = result instanceof OutOfBudget;
    if (milliseconds > AT_ONCE_MS) last.wasSlow = performance.now() - started > SLOW_MS;
    if (failed) return result.resource === "time" ? "outOfTime" : "tooLarge";
    last.value = result;
    return "done";
  }

  const job = useMemo(() => {
    // What was slow a keystroke ago is slow now, and trying it would only delay the next one.
    const state = last.wasSlow ? "working" : run(AT_ONCE_MS);
    return { state: state === "outOfTime" ? "working" : state, requests: 0 } as {
      state: Work<Value>["state"];
      requests: number;
    };
  }, inputs);

  useEffect(() => {
    if (job.state !== "working") return;
    function resume(): void {
      const { requests } = job;
      job.state = run(requests === 0 ? AFTER_PAUSE_MS : ON_REQUEST_MS[requests - 1]);
      if (job.state === "outOfTime" && requests === ON_REQUEST_MS.length) job.state = "tooLarge";
      if (job.state !== "working") return redraw({});
      noteTyping();
      cancel = afterTypingPauses(resume);
    }
    let cancel = afterTypingPauses(resume);
    return () => cancel();
  }, [job, job.requests]);

  function workLonger(): void {
    if (job.state !== "outOfTime") return;
    job.state = "working";
    job.requests++;
    redraw({});
  }

  return { value: last.value, state: job.state, workLonger };
}

interface WorkViewProps<Value> {
  work: Work<Value>;
  children(value: Value): ComponentChildren;
}

/** Draws a result, dimmed while it is out of date, and says so when there will be no new one. */
export function WorkView<Value>({ work, children }: WorkViewProps<Value>): VNode {
  const { value, state } = work;
  return (
    <div class="stack" aria-busy={state === "working"}>
      {state === "working" && value === undefined && <p class="muted">Working…</p>}
      {state === "outOfTime" && (
        <p class="note row">
          This takes a while, and the page stands still meanwhile.
          <Button onClick={work.workLonger}>Work longer</Button>
        </p>
      )}
      {state === "tooLarge" && <p class="note">This is too large to work out in the browser.</p>}
      {value !== undefined && (
        <div class={classes("stack", state !== "done" && "stale")}>{children(value)}</div>
      )}
    </div>
  );
}
