import assert from "node:assert/strict";
import { type Random, seededRandom } from "../../core/base/random.ts";
import { call, connect, createClass, createRoom, joinClass, until } from "../support/client.ts";
import type { TestServer } from "../support/server.ts";
import { damage } from "./messages.ts";

const GRAMMAR = "S -> a S b | ε";
const DOCUMENT =
  "# One\nTake $S \\to aS \\mid b$.\n```\nE -> E+E | n\n```\n\\[ A \\to a \\]\n%grammar 2";
const GENERATORS = [
  'm[X] -> $X [^a]:* {% id %}\ns -> m[("a"i | s)] _',
  "%token A \"a\"\n%left A\n%start <unit> s\n%%\ns: x = o(A)* { 'a' } (* *)\n%inline o(X): X s? {}",
  "terminal A;\nnon terminal s;\nprecedence left A;\ns ::= s:x A {: f(); :} %prec A | ;",
  "%lex\n%%\n. return 'A'\n/lex\n%ebnf\n%left A\n%%\ns : (A | s 'B')+ -> $1\n;",
];
const ODD_TEXTS = ["", " ", "\0", "\ud800", "%", "%00", "%ff", "'", "__proto__", "a\r\nb", "-1"];
const ODD_VALUES = [
  ...ODD_TEXTS,
  ...[null, true, 0, -1, 0.5, 1e308, [], [[]], [null], {}, { length: 1e9 }],
  ...["(".repeat(5000), "\n".repeat(600), "ε".repeat(200_000)],
];

interface Request {
  method: string;
  path: string;
  key?: string;
  body?: Record<string, unknown>;
}

/** One sound request for each route, on a room and a class that the fuzzing may ruin. */
async function soundRequests(url: string): Promise<Request[]> {
  const links = await createClass(url, { grammar: GRAMMAR });
  const { id, editKey: key, roomCode } = await joinClass(url, links, "Student");
  const { joinCode, staffKey } = links;
  const [room, klass] = [`/api/rooms/${id}`, `/api/classes/${links.id}`];
  const text = { title: "Title", grammar: GRAMMAR, strings: ["ab", "a // reject"] };
  return [
    { method: "POST", path: "/api/analyze", body: { ...text, budgetMs: 5, maxLength: 4 } },
    { method: "POST", path: "/api/analyze", body: { grammar: DOCUMENT, budgetMs: 5 } },
    ...GENERATORS.map((grammar) => (
      { method: "POST", path: "/api/analyze", body: { grammar, budgetMs: 5 } }
    )),
    { method: "POST", path: "/api/rooms", body: text },
    { method: "GET", path: room, key },
    { method: "POST", path: `${room}/keys`, key, body: { key: "view" } },
    { method: "PUT", path: `${room}/hand`, key, body: { raised: true } },
    { method: "GET", path: `${room}/versions`, key },
    { method: "GET", path: `${room}/versions/1`, key },
    { method: "POST", path: "/api/classes", body: { ...text, task: "Task", reference: GRAMMAR } },
    { method: "GET", path: klass, key: staffKey },
    { method: "PATCH", path: klass, key: staffKey, body: { frozen: false, announcement: "Hi" } },
    { method: "POST", path: `${klass}/keys`, key: staffKey, body: { key: "none" } },
    { method: "GET", path: `${klass}/export.csv`, key: staffKey },
    { method: "POST", path: "/api/join", body: { joinCode } },
    { method: "POST", path: `${klass}/rooms`, body: { joinCode, name: "Name", roomCode } },
  ];
}

function sendDamaged(url: string, sound: Request, random: Random): Promise<Response> {
  const pick = <T>(list: T[]): T => list[random(list.length)];
  const encode = (value: unknown) => new TextEncoder().encode(JSON.stringify(value));
  let { method, path, key } = sound;
  let body = encode(sound.body ?? {});
  const field = pick(Object.keys(sound.body ?? { none: 0 }));
  const blows = [
    () => body = damage(body, random),
    () => body = encode({ ...sound.body, [field]: pick(ODD_VALUES) }),
    () => body = encode({ ...sound.body, [field]: pick(ODD_VALUES), [pick(ODD_TEXTS)]: 1 }),
    () => body = encode(pick(ODD_VALUES)),
    () => body = new TextEncoder().encode(`{"${field}":${"[".repeat(9999)}${"]".repeat(9999)}}`),
    () => method = pick(["GET", "POST", "PUT", "PATCH", "OPTIONS"]),
    () => key = encodeURI(new TextDecoder().decode(damage(encode(key ?? ""), random))),
    () => {
      const parts = path.split("/");
      path = parts.with(2 + random(parts.length - 2), pick(ODD_TEXTS)).join("/");
    },
  ];
  pick(blows)();
  const headers = key ? { Authorization: `Bearer ${key}` } : undefined;
  return fetch(url + path, { method, headers, body: method === "GET" ? undefined : body });
}

/** Sends damaged requests to every route. Gives how many were answered with each status. */
export async function fuzzApi(server: TestServer, seed: number, requests: number) {
  const random = seededRandom(seed);
  const { url } = server;
  const room = await createRoom(url, { grammar: GRAMMAR });
  using bystander = await connect(url, room);
  const socket = bystander.provider.ws;
  const sounds = await soundRequests(url);
  const statuses = new Map<number, number>();

  for (let sent = 0; sent < requests; sent++) {
    const sound = sounds[random(sounds.length)];
    const response = await sendDamaged(url, sound, random);
    const { status } = response;
    const text = await response.text();
    const which = `Request ${sent}, after ${sound.method} ${sound.path}, got ${status}: ${text}`;
    assert.ok(status < 500, `${which}\n${server.output()}`);
    if (status >= 400) assert.ok(JSON.parse(text).error.message, which);
    statuses.set(status, (statuses.get(status) ?? 0) + 1);
  }

  bystander.strings.insert(0, "ab");
  await until(() => bystander.isSaved);
  assert.equal(bystander.provider.ws, socket);
  const { body } = await call(url, `GET /api/rooms/${room.id}`, { key: room.viewKey });
  assert.deepEqual([body.grammar, body.strings], [GRAMMAR, ["ab"]]);
  assert.doesNotMatch(server.output(), /"level":"error"/);
  return statuses;
}
