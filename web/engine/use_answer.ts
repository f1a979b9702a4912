import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { LIMITS } from "../../core/base/limits.ts";
import { type AskOptions, follow } from "./ask.ts";
import type { Reply } from "./messages.ts";
import { isSame } from "./plain_data.ts";
import type { AnswerTo, InputOf, QuestionName } from "./questions.ts";

export interface Answer<Value, Input> {
  /** The newest that has come, with what it answers. It outlives that input until the next comes. */
  last?: { value: Value; input: Input };
  /** Whether `last` answers the present input, if only in part. */
  isCurrent: boolean;
  state: Reply<Value>["state"];
  /** Asks again with the longest budget. Null once it has. */
  workLonger: (() => void) | null;
}

/**
 * Asks whenever the data in `input` changes, which cancels the question before. An answer that is the
 * same as the last stays the same object. With a null input nothing is asked.
 */
export function useAnswer<Name extends QuestionName>(
  name: Name,
  given: InputOf<Name> | null,
  options: AskOptions = {},
): Answer<AnswerTo<Name>, InputOf<Name>> {
  type Result = Answer<AnswerTo<Name>, InputOf<Name>>;
  const held = useRef<{ input: typeof given; last?: Result["last"] }>({ input: given }).current;
  if (!isSame(held.input, given)) held.input = given;
  const { input } = held;
  const job = useMemo<{ state: Result["state"]; budgetMs?: number }>(
    () => ({ state: input === null ? "done" : "working", budgetMs: options.budgetMs }),
    [input],
  );
  const [, redraw] = useState({});

  useLayoutEffect(() => {
    if (input === null) return;
    return follow(name, input, { ...options, budgetMs: job.budgetMs }, (reply) => {
      job.state = reply.state;
      if ("value" in reply) {
        const value = held.last && isSame(held.last.value, reply.value)
          ? held.last.value
          : reply.value;
        held.last = { value, input };
      }
      redraw({});
    });
  }, [job, job.budgetMs]);

  function workLonger(): void {
    Object.assign(job, { state: "working", budgetMs: LIMITS.longestBudgetMs });
    redraw({});
  }

  if (input === null) held.last = undefined;
  return {
    last: held.last,
    isCurrent: held.last?.input === input,
    state: job.state,
    workLonger: job.budgetMs === LIMITS.longestBudgetMs ? null : workLonger,
  };
}
