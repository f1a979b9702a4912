const PROGRESS_EVERY_MS = 200;
const ERASE_LINE = "\r\x1b[K";

/** Users' text must not steer the terminal. The escapes are JSON's, so JSON stays valid. */
function escaped(text: string): string {
  return text.replace(
    /(?![\n\t])\p{Cc}/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function write(stream: typeof Deno.stdout, text: string): void {
  try {
    let bytes = new TextEncoder().encode(text);
    while (bytes.length > 0) bytes = bytes.subarray(stream.writeSync(bytes));
  } catch (error) {
    // A reader such as `head` has seen enough.
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
  }
}

export function print(text: string): void {
  write(Deno.stdout, `${escaped(text)}\n`);
}

export function printError(text: string): void {
  write(Deno.stderr, `${escaped(text)}\n`);
}

/** Runs a pausable computation to its end; on a terminal, one line shows how far it has got. */
export function withProgress<Step, Result>(
  steps: Generator<Step, Result>,
  describe: (step: Step) => string,
): Result {
  const visible = Deno.stderr.isTerminal();
  let shownAt = Date.now();
  let step = steps.next();
  for (; !step.done; step = steps.next()) {
    if (!visible || Date.now() - shownAt < PROGRESS_EVERY_MS) continue;
    shownAt = Date.now();
    write(Deno.stderr, `${ERASE_LINE}${describe(step.value)}…`);
  }
  if (visible) write(Deno.stderr, ERASE_LINE);
  return step.value;
}
