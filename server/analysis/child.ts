import { setPriority } from "node:os";
import { log, logFailure, messageOf } from "../base/log.ts";
import { coalesced } from "../base/pacing.ts";
import { ANALYSIS_PROGRAM } from "../base/paths.ts";
import { LineSplitter } from "./lines.ts";

/** Collecting on other threads costs more in all, and those would not share the low priority. */
const V8_FLAGS = "--max-old-space-size=400,--single-threaded-gc,--expose-gc";
/** Small jobs make much garbage, and have no loop hot enough to repay the optimising compiler. */
const V8_FLAGS_FOR = {
  smallJobs: "--max-semi-space-size=8,--no-turbofan",
  longJobs: "--max-semi-space-size=2",
};

/** What Deno needs to find its cache. Nothing else, such as a database's password, is passed on. */
const INHERITED = [
  "DENO_DIR",
  "HOME",
  "XDG_CACHE_HOME",
  "LOCALAPPDATA",
  "USERPROFILE",
  "SYSTEMROOT",
  "NPM_CONFIG_REGISTRY",
];

/** Reads the environment now, so that processes can be started after that right is given up. */
export function analysisCommand(work: keyof typeof V8_FLAGS_FOR): Deno.Command {
  const inherited = INHERITED.flatMap((name) => {
    const value = Deno.env.get(name);
    return value === undefined ? [] : [[name, value]];
  });
  return new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "--quiet",
      "--no-prompt",
      `--v8-flags=${V8_FLAGS},${V8_FLAGS_FOR[work]}`,
      ...ANALYSIS_PROGRAM,
    ],
    clearEnv: true,
    env: { ...Object.fromEntries(inherited), NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1" },
    stdin: "piped",
    stdout: "piped",
    stderr: "inherit",
  });
}

export interface ChildListener {
  ready(): void;
  replied(line: string): void;
  ended(): void;
}

/** One life of an analysis process. It writes a line when it is ready, then one for each job. */
export class Child {
  readonly #process: Deno.ChildProcess;
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;
  readonly #start = Promise.withResolvers<void>();
  readonly #reading: Promise<void>;
  #unsent = "";
  #isReady = false;

  constructor(command: Deno.Command, niceness: number, listener: ChildListener) {
    this.#process = command.spawn();
    this.#writer = this.#process.stdin.getWriter();
    this.#reading = this.#read(niceness, listener)
      .catch(logFailure("analysis_unreadable"))
      .finally(() => {
        this.#start.resolve();
        listener.ended();
      });
  }

  get pid(): number {
    return this.#process.pid;
  }

  get isReady(): boolean {
    return this.#isReady;
  }

  /** Resolves once the process takes jobs, or has died trying. */
  get started(): Promise<void> {
    return this.#start.promise;
  }

  send(line: string): void {
    this.#unsent += `${line}\n`;
    this.#flush();
  }

  /** Ends the process if it still runs, and frees its pipes. */
  async kill(): Promise<void> {
    try {
      this.#process.kill("SIGKILL");
    } catch {
      // It had ended already.
    }
    await Promise.allSettled([this.#process.status, this.#writer.abort(), this.#reading]);
  }

  readonly #flush = coalesced(async () => {
    const bytes = new TextEncoder().encode(this.#unsent);
    this.#unsent = "";
    // A broken pipe means that the process has ended, which reading reports.
    await this.#writer.write(bytes).catch(() => {});
  });

  async #read(niceness: number, listener: ChildListener): Promise<void> {
    const splitter = new LineSplitter();
    for await (const chunk of this.#process.stdout) {
      for (const line of splitter.take(chunk)) {
        if (this.#isReady) {
          listener.replied(line);
          continue;
        }
        this.#isReady = true;
        this.#lowerPriority(niceness);
        this.#start.resolve();
        listener.ready();
      }
    }
  }

  #lowerPriority(niceness: number): void {
    try {
      setPriority(this.pid, niceness);
    } catch (error) {
      log("warning", "priority_not_lowered", { error: messageOf(error) });
    }
  }
}
