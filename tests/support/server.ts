// Imports only built-ins, so that tests under another deno.json can use it.
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export interface ServerOptions {
  /** Further flags for `serve`. */
  args?: string[];
  env?: Record<string, string>;
  /** A data folder to use and keep, in place of a temporary one. */
  data?: string;
  /** The checkout of another release, to run in place of this one. */
  root?: string;
}

export interface TestServer extends AsyncDisposable {
  /** Such as `http://127.0.0.1:41234`. */
  url: string;
  data: string;
  readonly pid: number;
  /** All that the server has printed and logged, over its restarts. */
  output(): string;
  /** Ends the process and keeps its data. Gives its exit status. */
  kill(signal?: "SIGKILL" | "SIGTERM"): Promise<number>;
  /** Starts it again on the same port and data, after a SIGTERM if it still runs. */
  restart(): Promise<void>;
  /** Ends it and deletes its temporary data. */
  stop(): Promise<void>;
}

/** Those of `deno task start`. A benchmark's baseline keeps its own flags for V8. */
function denoFlags(root: string): string[] {
  const { tasks } = JSON.parse(Deno.readTextFileSync(`${root}/deno.json`));
  return [
    ...tasks.start.command.match(/--v8-flags=\S+/) ?? [],
    "--no-prompt",
    "--allow-net",
    "--allow-read",
    "--allow-write",
    "--allow-env",
    "--allow-sys=setPriority,networkInterfaces",
    `--allow-run=${Deno.execPath()}`,
  ];
}

/** Runs the real `serve` command in a process of its own, on a free loopback port. */
export async function startServer(options: ServerOptions = {}): Promise<TestServer> {
  const data = options.data ?? await Deno.makeTempDir({ prefix: "twintree-test-" });
  const { root = ROOT } = options;
  let output = "";
  let child: Deno.ChildProcess;
  let ended: Promise<number>;
  let isRunning = false;

  function launch(port: string): Promise<string> {
    const flags = ["--host", "127.0.0.1", "--port", port, "--data", data, ...options.args ?? []];
    child = new Deno.Command(Deno.execPath(), {
      args: [
        "run",
        ...denoFlags(root),
        "--config",
        `${root}/deno.json`,
        `${root}/server/main.ts`,
        "serve",
        ...flags,
      ],
      env: { NO_COLOR: "1", ...options.env },
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    isRunning = true;
    const start = output.length;
    const { promise, resolve, reject } = Promise.withResolvers<string>();
    async function collect(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<void> {
      for await (const text of stream.pipeThrough(new TextDecoderStream())) {
        output += text;
        const url = output.slice(start).match(/listening on (http:\S+)\n/)?.[1];
        if (url) resolve(url);
      }
    }
    ended = Promise.all([child.status, collect(child.stdout), collect(child.stderr)])
      .then(([{ code }]) => {
        isRunning = false;
        reject(new Error(`The server exited with status ${code}:\n${output.slice(start)}`));
        return code;
      });
    return promise;
  }

  function kill(signal: "SIGKILL" | "SIGTERM" = "SIGKILL"): Promise<number> {
    try {
      if (isRunning) child.kill(signal);
    } catch {
      // It ended a moment ago.
    }
    return ended;
  }

  const killAtExit = (): void => void kill();

  async function stop(): Promise<void> {
    removeEventListener("unload", killAtExit);
    await kill();
    if (!options.data) await Deno.remove(data, { recursive: true }).catch(() => {});
  }

  addEventListener("unload", killAtExit);
  const url = await launch("0").catch(async (error) => {
    await stop();
    throw error;
  });
  return {
    url,
    data,
    get pid() {
      return child.pid;
    },
    output: () => output,
    kill,
    async restart() {
      await kill("SIGTERM");
      await launch(new URL(url).port);
    },
    stop,
    [Symbol.asyncDispose]: stop,
  };
}

/** The processor time of a server's main thread, to which waiting for a core adds nothing. 0 off Linux. */
export function threadMs({ pid }: TestServer): number {
  if (Deno.build.os !== "linux") return 0;
  const fields = Deno.readTextFileSync(`/proc/${pid}/task/${pid}/stat`).split(") ")[1].split(" ");
  return 10 * (Number(fields[11]) + Number(fields[12]));
}
