// The page's one door to the engine. What it may ask is listed in questions.ts.
import { LIMITS } from "../../core/base/limits.ts";
import { Lane } from "./lane.ts";
import type { Failure, Reply } from "./messages.ts";
import type { AnswerTo, InputOf, QuestionName } from "./questions.ts";
import { fetchScript } from "./script.ts";

let fetching: Promise<void> | undefined;
let script: string | undefined;

function spawn(): Worker | undefined {
  fetching ??= fetchScript().then((address) => {
    script = address;
    for (const lane of wanted) lane.wake();
  });
  return script ? new Worker(script) : undefined;
}

/** Each has a worker of its own from its first question on, so that none waits for another. */
const LANES = {
  /** Only for what takes linear time or a few milliseconds: the room's results wait behind it. */
  typing: new Lane(spawn),
  /** For the room's counts and verdict, where they take longer. */
  verdict: new Lane(spawn),
  panels: new Lane(spawn),
};

const wanted = new Set<Lane>();

export interface AskOptions {
  /** "panels" by default. */
  lane?: keyof typeof LANES;
  /** 2,000 by default. */
  budgetMs?: number;
}

/** Starts a lane's worker ahead of its first question. */
export function prepare(lane: keyof typeof LANES): void {
  wanted.add(LANES[lane]);
  LANES[lane].wake();
}

/** Asks, and tells `listener` each reply. Gives a function that cancels the question. */
export function follow<Name extends QuestionName>(
  name: Name,
  input: InputOf<Name>,
  { lane = "panels", budgetMs = LIMITS.defaultBudgetMs }: AskOptions,
  listener: (reply: Reply<AnswerTo<Name>>) => void,
): () => void {
  prepare(lane);
  return LANES[lane].ask({ name, input, budgetMs }, (reply) => {
    if (reply.state === "fault") reportError(new Error(`Cannot answer ${name}: ${reply.message}`));
    listener(reply as Reply<AnswerTo<Name>>);
  });
}

export const FAILURES: Record<Failure["state"], string> = {
  outOfTime: "This takes too long to work out in the browser.",
  tooLarge: "This is too large to work out in the browser.",
  fault: "This could not be worked out, through a fault in Twintree. Your text is unharmed.",
};

/** Asks once, as for a click. It fails with an error whose message can be shown as it is. */
export function ask<Name extends QuestionName>(
  name: Name,
  input: InputOf<Name>,
  options: AskOptions = {},
): Promise<AnswerTo<Name>> {
  return new Promise((resolve, reject) =>
    follow(name, input, options, (reply) => {
      if (!("value" in reply)) reject(new Error(FAILURES[reply.state]));
      else if (reply.state === "done") resolve(reply.value);
    })
  );
}
