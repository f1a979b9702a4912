// An analysis process. It has no permissions, and it ends when its parent closes standard input.
import { examine } from "../../core/problems/examine.ts";
import { deepJson } from "../base/deep_json.ts";
import { beginGrading, drop, runSlice, runWhole } from "./deep_pass.ts";
import type { Answers, Job, Reply } from "./jobs.ts";
import { LineSplitter } from "./lines.ts";
import { processorMs } from "./processor_time.ts";
import { quickPass } from "./quick_pass.ts";

function run(job: Job): Answers[Job["type"]] {
  switch (job.type) {
    case "quick":
      return quickPass(job);
    case "grade":
      return beginGrading(job.search);
    case "examine":
      return examine(job.problem).filter(({ severity }) => severity === "error");
    case "whole":
      return runWhole(job.search);
    case "slice":
      return runSlice(job);
    case "drop":
      return drop(job.ids);
  }
}

/** Far above the largest Report. The server would stand still while it read a longer line. */
const LONGEST_REPLY = 2 ** 24;

function replyTo(line: string): string {
  const start = processorMs();
  try {
    const answer = run(JSON.parse(line));
    const milliseconds = processorMs() - start;
    const reply = deepJson({ answer, milliseconds } satisfies Reply);
    if (reply.length > LONGEST_REPLY) throw new RangeError("The answer is too large to send.");
    return reply;
  } catch (error) {
    const milliseconds = processorMs() - start;
    return JSON.stringify({ error: String(error), milliseconds } satisfies Reply);
  }
}

function writeLine(line: string): void {
  const bytes = new TextEncoder().encode(`${line}\n`);
  for (let sent = 0; sent < bytes.length;) sent += Deno.stdout.writeSync(bytes.subarray(sent));
}

/** Has the engine compiled before the first real job, which would otherwise seem heavy. */
function warmUp(): void {
  const reference = "S -> a S b | ε";
  for (const grammar of ["S -> S + S | a", "S -> a S a | b S b | ε", reference]) {
    const input = { grammar, strings: "a + a + a\na b b a\na a b b", reference };
    quickPass({ type: "quick", input, countMs: 100, decideMs: 20 });
  }
}

warmUp();
writeLine("ready");
// Blocking reads spare a hand-over between threads for each job.
const splitter = new LineSplitter();
const buffer = new Uint8Array(2 ** 16);
for (let size = Deno.stdin.readSync(buffer); size !== null; size = Deno.stdin.readSync(buffer)) {
  for (const line of splitter.take(buffer.subarray(0, size))) writeLine(replyTo(line));
}
