import * as v from "valibot";
import { newId } from "../base/keys.ts";
import { cleanName, WebUrl } from "../lti/claims.ts";
import { isLtiInUse, registrationLink } from "../lti/registration.ts";
import { REGISTRATION_DAYS } from "../lti/tickets.ts";
import { ToolKey } from "../lti/tool_key.ts";
import { LTI_PATHS } from "../lti_protocol.ts";
import type { Platform } from "../storage/lti/store.ts";
import type { Store } from "../storage/store.ts";
import { originOf, parseFlags, settingOf } from "./flags.ts";
import { openStore } from "./open_store.ts";
import { print, printError } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

export const usage = `twintree lti ACTION [--data DIR | --database URL]
  Registers Canvas or Moodle, in the data of a server that may be running.
  link --public-url URL       a link with which an administrator registers one platform
  add --public-url URL --issuer ISS --client-id ID --auth-url URL --token-url URL --keys-url URL
      [--deployment ID]... [--name NAME]
                              registers a platform by hand, or changes its registration
  allow PLATFORM ORIGIN       lets points go to one more address of the platform
  key                         our public key, for a platform that cannot fetch it
  list                        the platforms, each with its id
  remove PLATFORM [--with-classes]`;

const text = { type: "string" } as const;

const OPTIONS = {
  "data": text,
  "database": text,
  "public-url": text,
  "issuer": text,
  "client-id": text,
  "auth-url": text,
  "token-url": text,
  "keys-url": text,
  "name": text,
  "deployment": { type: "string", multiple: true },
  "with-classes": { type: "boolean" },
} as const;

type Flags = ReturnType<typeof parseFlags<typeof OPTIONS>>["values"];

interface Action {
  operands: number;
  run(store: Store, flags: Flags, operands: string[]): Promise<void>;
}

function toolOriginIn(flags: Flags): string {
  const url = settingOf({ "public-url": flags["public-url"] }, "public-url");
  if (url) return originOf("--public-url", url);
  throw new UsageError("Give --public-url: the address at which students reach this server.");
}

async function platformWith({ lti }: Store, id: string): Promise<Platform> {
  const platform = await lti.platforms.get(id);
  if (platform) return platform;
  throw new UsageError(`No platform has the id "${id}". See: twintree lti list`);
}

async function describe({ lti }: Store, platform: Platform): Promise<string> {
  const { id, name, toolOrigin, deployments, origins } = platform;
  const lines = Object.entries({
    "issuer": platform.issuer,
    "client id": platform.clientId,
    "deployments": deployments.join(", ") || "any",
    "its login": platform.authUrl,
    "its tokens": platform.tokenUrl,
    "its keys": platform.keysUrl,
    "also at": origins.join(", "),
    "our login": toolOrigin + LTI_PATHS.login,
    "our launch": toolOrigin + LTI_PATHS.launch,
    "our keys": toolOrigin + LTI_PATHS.keys,
    "classes": String(await lti.platforms.countClasses(id)),
  }).filter(([, value]) => value).map(([label, value]) => `  ${label.padEnd(12)} ${value}`);
  return [`${id}  ${name}`, ...lines].join("\n");
}

async function add(store: Store, flags: Flags): Promise<void> {
  function needed(flag: "issuer" | "client-id" | `${"auth" | "token" | "keys"}-url`): string {
    const value = flags[flag]?.trim();
    if (!value) throw new UsageError(`lti add needs --${flag}.\n\n${usage}`);
    if (!flag.endsWith("-url") || v.is(WebUrl, value)) return value;
    throw new UsageError(`--${flag} takes an http or https address, not "${value}".`);
  }

  const [issuer, clientId, authUrl] = [needed("issuer"), needed("client-id"), needed("auth-url")];
  const before = (await store.lti.platforms.list())
    .find((each) => each.issuer === issuer && each.clientId === clientId);
  const id = await store.lti.platforms.save({
    id: newId(),
    name: cleanName(flags.name ?? "") || (before?.name ?? new URL(authUrl).host),
    issuer,
    clientId,
    authUrl,
    tokenUrl: needed("token-url"),
    keysUrl: needed("keys-url"),
    deployments: flags.deployment ?? before?.deployments ?? [],
    origins: before?.origins ?? [],
    toolOrigin: toolOriginIn(flags),
  });
  print(await describe(store, await platformWith(store, id)));
}

async function link(store: Store, flags: Flags): Promise<void> {
  print(await registrationLink(store, toolOriginIn(flags)));
  printError(
    `Give this link to the administrator of Moodle or Canvas. It works once, within ${REGISTRATION_DAYS} days.`,
  );
}

async function allow(store: Store, _: Flags, [id, origin]: string[]): Promise<void> {
  const before = await platformWith(store, id);
  const origins = [...new Set([...before.origins, originOf("lti allow", origin)])];
  await store.lti.platforms.save({ ...before, origins });
  print(await describe(store, { ...before, origins }));
}

async function key({ lti }: Store): Promise<void> {
  print((await new ToolKey(lti.platforms).publicPem()).trimEnd());
}

async function list(store: Store): Promise<void> {
  const platforms = await store.lti.platforms.list();
  const descriptions = await Promise.all(platforms.map((each) => describe(store, each)));
  print(descriptions.join("\n\n") || "No platform is registered.");
}

async function remove(store: Store, flags: Flags, [id]: string[]): Promise<void> {
  const { name } = await platformWith(store, id);
  const classes = await store.lti.platforms.countClasses(id);
  if (classes > 0 && !flags["with-classes"]) {
    throw new UsageError(
      `Removing ${name} deletes its classes (${classes}) and all work in them. Add --with-classes.`,
    );
  }
  await store.lti.platforms.delete(id);
  print(`Removed ${name}, with its sheets and its classes (${classes}).`);
}

const ACTIONS = new Map<string, Action>([
  ["link", { operands: 0, run: link }],
  ["add", { operands: 0, run: add }],
  ["allow", { operands: 2, run: allow }],
  ["key", { operands: 0, run: key }],
  ["list", { operands: 0, run: list }],
  ["remove", { operands: 1, run: remove }],
]);

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals: [name, ...operands] } = parseFlags(args, OPTIONS);
  const action = ACTIONS.get(name);
  if (action?.operands !== operands.length) {
    throw new UsageError(`lti takes one of these actions.\n\n${usage}`);
  }
  const place = { data: flags.data, database: flags.database };
  const [data, database] = [settingOf(place, "data") || "data", settingOf(place, "database")];
  const store = await openStore({ data, database });
  try {
    const wasInUse = await isLtiInUse(store);
    await action.run(store, flags, operands);
    if (!database && !wasInUse && await isLtiInUse(store)) {
      printError(
        `If a server is running on ${data}, restart it now: until then it calls no other.`,
      );
    }
  } finally {
    await store.close();
  }
  return 0;
}
