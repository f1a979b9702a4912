import type { Fanout } from "../fanout/fanout.ts";
import { localFanout } from "../fanout/local_fanout.ts";
import { readPageFiles } from "../http/page_files.ts";
import { NOT_BUILT } from "../http/page_routes.ts";
import { log, logFailure } from "../base/log.ts";
import { waitAtMost } from "../base/pacing.ts";
import { PAGE_FOLDER } from "../base/paths.ts";
import { type Service, startService } from "../http/service.ts";
import { isLtiInUse } from "../lti/registration.ts";
import { originOf, parseFlags, settingOf, wholeNumber } from "./flags.ts";
import { openStore } from "./open_store.ts";
import { print } from "./terminal.ts";
import { explain, UsageError } from "./usage_error.ts";

export const usage: string = `twintree serve [options]
  Runs the service. Each option is also an environment variable, such as TWINTREE_PUBLIC_URL.
  --port N          the port; 0 picks a free one (8000)
  --host H          the address to listen on; 0.0.0.0 opens it to the network (127.0.0.1)
  --data DIR        the folder for the SQLite database (data)
  --database URL    store in PostgreSQL instead
  --redis URL       with --database, run as one node of several
  --public-url URL  the address in links, when behind a proxy
  --trust-proxy     count rate limits by the address that a proxy puts in X-Forwarded-For
  --expire-days N   delete rooms and classes that nobody has opened for N days (never)
  --cores N         start analysis processes for N cores (all that the machine has)`;

const OPTIONS = {
  "port": { type: "string" },
  "host": { type: "string" },
  "data": { type: "string" },
  "database": { type: "string" },
  "redis": { type: "string" },
  "public-url": { type: "string" },
  "trust-proxy": { type: "boolean" },
  "expire-days": { type: "string" },
  "cores": { type: "string" },
} as const;

const CLOSE_MS = 3000;
/** A board on another node sees a card only once it is stored. */
const CLUSTER_CARD_MS = 300;

interface Settings {
  port: number;
  host: string;
  data: string;
  database?: string;
  redis?: string;
  publicUrl?: string;
  trustProxy: boolean;
  expireDays?: number;
  cores?: number;
}

function readSettings(args: string[]): Settings {
  const { values, positionals } = parseFlags(args, OPTIONS);
  if (positionals.length > 0) throw new UsageError(`serve takes only options.\n\n${usage}`);
  const setting = (name: keyof typeof OPTIONS): string | undefined => settingOf(values, name);

  const [expireDays, cores] = [setting("expire-days"), setting("cores")];
  const [database, redis, publicUrl] = [
    setting("database"),
    setting("redis"),
    setting("public-url"),
  ];
  if (redis && !database) throw new UsageError("--redis needs --database: nodes share one store.");
  return {
    port: wholeNumber("port", setting("port") ?? "8000", 0, 65535),
    host: setting("host") || "127.0.0.1",
    data: setting("data") || "data",
    database,
    redis,
    publicUrl: publicUrl === undefined ? undefined : originOf("--public-url", publicUrl),
    trustProxy: /^(1|true|yes)$/i.test(setting("trust-proxy") ?? ""),
    expireDays: expireDays ? wholeNumber("expire-days", expireDays, 1, 36_500) : undefined,
    cores: cores ? wholeNumber("cores", cores, 1, 1024) : undefined,
  };
}

async function openFanout({ redis, database }: Settings): Promise<Fanout> {
  if (!redis || !database) return localFanout();
  const { postgresIdentity } = await import("../storage/postgres_identity.ts");
  const deployment = await postgresIdentity(database)
    .catch(explain("Cannot open the PostgreSQL database"));
  const { openRedisFanout } = await import("../fanout/redis_fanout.ts");
  return openRedisFanout(redis, deployment).catch(explain("Cannot reach Redis"));
}

/** Open files and the listening port stay usable. Starting analysis processes is all that is left. */
function giveUpPermissions({ database }: Settings, callsPlatforms: boolean): void {
  const names = database ? ["write"] as const : ["read", "write", "env", "net"] as const;
  for (const name of [...names, "ffi"] as const) {
    if (name !== "net" || !callsPlatforms) Deno.permissions.revokeSync({ name });
  }
}

function greet({ host, publicUrl }: Settings, { port }: Service): void {
  const isEverywhere = host === "0.0.0.0" || host === "::";
  const name = isEverywhere ? "127.0.0.1" : host.includes(":") ? `[${host}]` : host;
  print(`Twintree is listening on http://${name}:${port}`);
  if (publicUrl) print(`Links begin with ${publicUrl}`);
  else if (isEverywhere) {
    const addresses = Deno.networkInterfaces()
      .filter(({ family, address }) => family === "IPv4" && !address.startsWith("127."));
    for (const { address } of addresses) print(`For a classroom, open http://${address}:${port}`);
  } else if (/^(127\.|localhost$|::1$)/.test(host)) {
    print("Only this machine can reach it. To open it to a classroom, add --host 0.0.0.0");
  }
}

/** Runs the service until SIGTERM or SIGINT. The status is 1 if some edit could not be saved. */
export async function run(args: string[]): Promise<number> {
  const settings = readSettings(args);
  const store = await openStore(settings);
  const fanout = await openFanout(settings);
  const callsPlatforms = await isLtiInUse(store);
  const pageFiles = await readPageFiles(PAGE_FOLDER);
  const timing = settings.redis ? { cardMs: CLUSTER_CARD_MS } : {};
  const service = await startService({ ...settings, store, fanout, pageFiles, timing })
    .catch(explain(`Cannot serve on ${settings.host}, port ${settings.port}`));

  const stopped = new Promise<void>((resolve) => {
    for (const signal of ["SIGTERM", "SIGINT"] as const) Deno.addSignalListener(signal, resolve);
  });
  // A fault in one room's background work must not end the lecture in all the others.
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    logFailure("unhandled_rejection")(event.reason);
  });
  giveUpPermissions(settings, callsPlatforms);
  greet(settings, service);
  if (pageFiles.size === 0) print(NOT_BUILT);
  log("info", "started", { port: service.port });

  await stopped;
  const isSaved = await service.close();
  await waitAtMost(CLOSE_MS, Promise.all([fanout.close(), store.close()]));
  log(isSaved ? "info" : "error", isSaved ? "stopped" : "stopped_with_unsaved_edits");
  return isSaved ? 0 : 1;
}
