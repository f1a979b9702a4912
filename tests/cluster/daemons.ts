// A PostgreSQL and a Redis of the tests' own, on free loopback ports and in temporary folders.
import { execFileSync, spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import postgres from "postgres";
import { freePort } from "../support/command.ts";

/** Both servers ask for it. It must be percent-encoded in a URL, and must appear in no log. */
export const PASSWORD = "hushhush/@#quiet";

export interface Daemon extends AsyncDisposable {
  url: string;
  start(): Promise<void>;
  /** Ends it with no warning to its clients. */
  crash(): Promise<void>;
}

function findProgram(name: string, debianPackage: string): string {
  const debian = "/usr/lib/postgresql";
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => +b - +a) : [];
  const path = [
    ...Deno.env.get("PATH")?.split(delimiter) ?? [],
    "/usr/sbin",
    ...versions.map((version) => join(debian, version, "bin")),
  ].map((folder) => join(folder, name)).find(existsSync);
  if (!path) throw new Error(`There is no ${name}. Install the package ${debianPackage}.`);
  return path;
}

interface Recipe {
  url: string;
  folder: string;
  command: string[];
  options?: SpawnOptions;
  readyLine: RegExp;
  crashSignal: "SIGKILL" | "SIGQUIT";
}

async function startDaemon(recipe: Recipe): Promise<Daemon> {
  const { url, folder, command: [program, ...args], options, readyLine, crashSignal } = recipe;
  let crash = async (): Promise<void> => {};

  function start(): Promise<void> {
    const child = spawn(program, args, { cwd: folder, ...options });
    const ended = once(child, "close");
    crash = async () => {
      child.kill(crashSignal);
      await ended;
    };
    let output = "";
    return new Promise((resolve, reject) => {
      for (const stream of [child.stdout!, child.stderr!]) {
        stream.on("data", (chunk) => readyLine.test(output += chunk) && resolve());
      }
      ended.then(() => reject(new Error(`${program} ended:\n${output}`)), reject);
    });
  }

  addEventListener("unload", () => void crash());
  await start();
  return {
    url,
    start,
    crash: () => crash(),
    async [Symbol.asyncDispose]() {
      await crash();
      await Deno.remove(folder, { recursive: true });
    },
  };
}

export async function startRedis(): Promise<Daemon> {
  const port = freePort();
  const flags = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""];
  return startDaemon({
    url: `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`,
    folder: await Deno.makeTempDir({ prefix: "twintree-redis-" }),
    command: [findProgram("redis-server", "redis-server"), ...flags, "--requirepass", PASSWORD],
    readyLine: /Ready to accept connections/,
    crashSignal: "SIGKILL",
  });
}

/** PostgreSQL and PgBouncer refuse to run as root. */
function plainUser() {
  const idOf = (flag: string) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return Deno.uid() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
}

/** A pooler in front of one database, with its default settings but for the mode. */
export async function startPgBouncer(database: string, mode: string): Promise<Daemon> {
  const folder = await Deno.makeTempDir({ prefix: "twintree-pgbouncer-" });
  const url = new URL(database);
  const target = `host=${url.hostname} port=${url.port}`;
  url.port = `${freePort()}`;
  const settings = `[databases]\n* = ${target}\n[pgbouncer]\nlisten_addr = 127.0.0.1
listen_port = ${url.port}\nunix_socket_dir =\npool_mode = ${mode}
auth_type = scram-sha-256\nauth_file = users\n`;
  await Deno.writeTextFile(join(folder, "settings.ini"), settings);
  await Deno.writeTextFile(join(folder, "users"), `"${url.username}" "${PASSWORD}"\n`);
  await Deno.chmod(folder, 0o755);
  return startDaemon({
    url: url.href,
    folder,
    command: [findProgram("pgbouncer", "pgbouncer"), "settings.ini"],
    options: plainUser(),
    readyLine: /process up/,
    crashSignal: "SIGKILL",
  });
}

export interface Postgres extends Daemon {
  /** Gives the URL of a new, empty database. */
  createDatabase(options?: string): Promise<string>;
}

export async function startPostgres(): Promise<Postgres> {
  const folder = await Deno.makeTempDir({ prefix: "twintree-postgres-" });
  const [data, passwordFile] = [join(folder, "data"), join(folder, "password")];
  await Deno.writeTextFile(passwordFile, PASSWORD, { mode: 0o644 });
  const user = plainUser();
  if (user) {
    for (const path of [folder, passwordFile]) {
      await Deno.chown(path, user.uid, user.gid);
    }
  }
  execFileSync(findProgram("initdb", "postgresql"), [
    ...["-D", data, "-U", "twintree", "--pwfile", passwordFile, "-A", "scram-sha-256"],
    ...["-E", "UTF8", "--no-locale", "--no-sync"],
  ], { cwd: folder, ...user });

  const port = freePort();
  const server = `postgres://twintree:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`;
  const flags = ["-D", data, "-h", "127.0.0.1", "-p", `${port}`, "-k", ""];
  const daemon = await startDaemon({
    url: `${server}/postgres`,
    folder,
    command: [findProgram("postgres", "postgresql"), ...flags],
    options: user,
    readyLine: /ready to accept connections/,
    crashSignal: "SIGQUIT",
  });
  let databases = 0;
  return {
    ...daemon,
    async createDatabase(options = "") {
      const name = `test_${++databases}`;
      const sql = postgres(daemon.url);
      await sql.unsafe(`CREATE DATABASE ${name} ${options}`).finally(() => sql.end());
      return `${server}/${name}`;
    },
  };
}

/** Starts one for all the tests of a file. Its fields are set before the first test runs. */
export function shared<Kind extends Daemon>(start: () => Promise<Kind>): Kind {
  const daemon = {} as Kind;
  Deno.test.beforeAll(async () => void Object.assign(daemon, await start()));
  Deno.test.afterAll(() => daemon[Symbol.asyncDispose]());
  return daemon;
}
