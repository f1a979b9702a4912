import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import {
  type Analysis,
  type BoardMessage,
  type ClassInfo,
  type ClassLinks,
  type ClientMessage,
  fingerprint,
  GRAMMAR_FIELD,
  type JoinedRoom,
  type NewClass,
  type RoomCard,
  type RoomInfo,
  type RoomLinks,
  type RoomText,
  type ServerMessage,
  STRINGS_FIELD,
  TWINTREE_MESSAGE,
} from "../../server/protocol.ts";
import type { Mark, MarksMessage, RoomGrade, RoomSheet } from "../../server/sheet_protocol.ts";

/** Long enough for a loaded machine. Only a failing test waits it out. */
const PATIENCE_MS = 40_000;

/** Polls until the condition gives something truthy, and gives that. */
export async function until<T>(
  condition: () => T | Promise<T>,
  patienceMs = PATIENCE_MS,
): Promise<Exclude<NonNullable<T>, false>> {
  const error = new Error(`Waited in vain for ${condition}`);
  for (const end = Date.now() + patienceMs; Date.now() < end; await sleep(5)) {
    const value = await condition();
    if (value) return value as Exclude<NonNullable<T>, false>;
  }
  throw error;
}

/** Calls a route such as `"POST /api/rooms"`. The body comes back parsed if it is JSON. */
export async function call(
  url: string,
  route: string,
  { key, body, headers }: { key?: string; body?: unknown; headers?: Record<string, string> } = {},
) {
  const [method, path] = route.split(" ");
  const response = await fetch(url + path, {
    method,
    headers: { ...key ? { Authorization: `Bearer ${key}` } : {}, ...headers },
    body: body === undefined || typeof body === "string" ? body : JSON.stringify(body),
  });
  const text = await response.text();
  const isJson = response.headers.get("Content-Type")?.includes("json");
  return {
    status: response.status,
    headers: response.headers,
    text,
    body: isJson && JSON.parse(text),
  };
}

async function create<T>(url: string, path: string, body: unknown): Promise<T> {
  const answer = await call(url, `POST ${path}`, { body });
  assert.equal(answer.status, 201, answer.text);
  return answer.body;
}

export function createRoom(
  url: string,
  room: { title?: string; grammar?: string; strings?: string[] } = {},
): Promise<RoomLinks> {
  return create(url, "/api/rooms", room);
}

export function createClass(url: string, fields: Partial<NewClass> = {}): Promise<ClassLinks> {
  return create(url, "/api/classes", { title: "Automata", ...fields });
}

export function joinClass(
  url: string,
  { id, joinCode }: ClassLinks,
  name: string,
  roomCode?: string,
): Promise<JoinedRoom> {
  return create(url, `/api/classes/${id}/rooms`, { joinCode, name, roomCode });
}

/** The sum of a metric's samples whose name and labels begin so. */
export async function metric(url: string, name: string): Promise<number> {
  const lines = (await call(url, "GET /metrics")).text.split("\n");
  return lines.filter((line) => line.startsWith(`twintree_${name}`))
    .reduce((sum, line) => sum + Number(line.split(" ").at(-1)), 0);
}

export function socketUrl(url: string, path: string): string {
  return url.replace(/^http/, "ws") + path;
}

export function clientMessage(message: ClientMessage): Uint8Array<ArrayBuffer> {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, TWINTREE_MESSAGE);
    encoding.writeVarString(encoder, JSON.stringify(message));
  });
}

export interface ClientOptions {
  /** False makes it a stock client that knows nothing of our messages. */
  subscribe?: boolean;
  /** Whether it asks for the sheet and its grades. */
  sheet?: boolean;
  name?: string;
  doc?: Y.Doc;
}

/** A stock y-websocket provider, and what it has heard of our messages. */
export class Client implements Disposable {
  readonly doc: Y.Doc;
  readonly provider: WebsocketProvider;
  readonly messages: ServerMessage[] = [];
  /** The last analysis, with all progress since. */
  analysis?: Analysis;
  room?: RoomInfo;
  watchers?: number;
  /** Set when the server has closed the socket for good. */
  refusal?: { code: number; reason: string };
  #updatesSent = 0;
  #updatesSaved = 0;

  constructor(url: string, id: string, key: string, options: ClientOptions = {}) {
    this.doc = options.doc ?? new Y.Doc();
    this.provider = new WebsocketProvider(socketUrl(url, "/sync"), id, this.doc, {
      params: { key },
      disableBc: true,
      maxBackoffTime: 200,
    });
    if (options.name) this.provider.awareness.setLocalStateField("user", { name: options.name });
    this.provider.on("closed", (refusal) => this.refusal = refusal);
    if (options.subscribe === false) return;
    this.provider.messageHandlers[TWINTREE_MESSAGE] = (_encoder, decoder) =>
      this.#hear(JSON.parse(decoding.readVarString(decoder)));
    this.provider.on(
      "status",
      ({ status }) => status === "connected" && this.#subscribe(options.sheet),
    );
  }

  get grammar(): Y.Text {
    return this.doc.getText(GRAMMAR_FIELD);
  }

  get strings(): Y.Text {
    return this.doc.getText(STRINGS_FIELD);
  }

  get text(): RoomText {
    return { grammar: this.grammar.toString(), strings: this.strings.toString() };
  }

  /** Whether the server has acknowledged all that this copy holds. */
  get isSaved(): boolean {
    return this.provider.synced && this.#updatesSent > 0 &&
      this.#updatesSaved === this.#updatesSent;
  }

  /** The names of the others who are present, sorted. */
  get others(): string[] {
    return [...this.provider.awareness.getStates()]
      .filter(([client]) => client !== this.doc.clientID)
      .map(([, state]) => state.user?.name ?? "").sort();
  }

  get sheet(): RoomSheet | undefined {
    return this.heard("sheet").at(-1)?.sheet;
  }

  gradeOf(problem: string): RoomGrade | undefined {
    return this.heard("grade").findLast(({ grade }) => grade.problem === problem)?.grade;
  }

  setGrammar(text: string): void {
    this.setField(GRAMMAR_FIELD, text);
  }

  setField(name: string, text: string): void {
    const field = this.doc.getText(name);
    this.doc.transact(() => {
      field.delete(0, field.length);
      field.insert(0, text);
    });
  }

  send(message: ClientMessage): void {
    this.provider.ws?.send(clientMessage(message));
  }

  heard<Type extends ServerMessage["type"]>(type: Type): Extract<ServerMessage, { type: Type }>[] {
    return this.messages.filter((message) => message.type === type) as never;
  }

  /** Waits for an analysis of the present text; by default, for the end of its searches too. */
  analysed(pass: "quick" | "deep" = "deep"): Promise<Analysis> {
    return until(() =>
      this.analysis?.fingerprint === fingerprint(this.text) &&
      (pass === "quick" || !this.analysis.searching) && this.analysis
    );
  }

  [Symbol.dispose](): void {
    this.provider.destroy();
    this.provider.awareness.destroy();
  }

  #subscribe(sheet?: boolean): void {
    const socket = this.provider.ws!;
    const send = socket.send.bind(socket);
    this.#updatesSent = this.#updatesSaved = 0;
    socket.send = (bytes: Uint8Array<ArrayBuffer>) => {
      if (bytes[0] === 0 && bytes[1] > 0) this.#updatesSent++;
      send(bytes);
    };
    this.send({ type: "subscribe", sheet });
  }

  #hear(message: ServerMessage): void {
    this.messages.push(message);
    if (message.type === "saved") this.#updatesSaved = message.count;
    if (message.type === "room") this.room = message.room;
    if (message.type === "watchers") this.watchers = message.count;
    if (message.type === "analysis") this.analysis = message.analysis;
    if (message.type === "progress" && this.analysis) {
      const { verdict, ...rest } = message.progress;
      const report = { ...this.analysis.report, ...verdict && { verdict } };
      this.analysis = { ...this.analysis, ...rest, report };
    }
  }
}

/** Opens a room, by default with its edit key, and waits until the client has its text. */
export async function connect(
  url: string,
  room: { id: string; editKey: string },
  options: ClientOptions & { key?: string } = {},
): Promise<Client> {
  const client = new Client(url, room.id, options.key ?? room.editKey, options);
  await until(() => client.provider.synced || client.refusal);
  return client;
}

/** A socket that sends only what it is told to, and keeps all that it gets. */
export class RawSocket implements Disposable {
  readonly received: (Uint8Array | string)[] = [];
  closed?: { code: number; reason: string };
  readonly #socket: WebSocket;
  readonly #opened: Promise<unknown>;

  constructor(url: string, path: string) {
    this.#socket = new WebSocket(socketUrl(url, path));
    this.#socket.binaryType = "arraybuffer";
    this.#socket.onmessage = ({ data }) =>
      this.received.push(typeof data === "string" ? data : new Uint8Array(data));
    this.#socket.onclose = ({ code, reason }) => this.closed = { code, reason };
    this.#opened = new Promise((resolve) => this.#socket.onopen = resolve);
  }

  async send(...messages: (Uint8Array | number[] | string)[]): Promise<void> {
    await this.#opened;
    for (const each of messages) {
      this.#socket.send(typeof each === "string" ? each : new Uint8Array(each));
    }
  }

  [Symbol.dispose](): void {
    this.#socket.close();
  }
}

/** A class's feed, and the board that it describes. */
export class Feed extends RawSocket {
  constructor(url: string, { id, staffKey }: { id: string; staffKey: string }, marks = false) {
    super(url, `/feed/${id}?key=${staffKey}${marks ? "&marks=1" : ""}`);
  }

  get messages(): (BoardMessage | MarksMessage)[] {
    return this.received.map((text) => JSON.parse(text as string));
  }

  get class(): ClassInfo | undefined {
    return this.messages.findLast((message) => message.type === "class")?.class;
  }

  mark(room: string, problem: string): Mark | undefined {
    return this.messages.flatMap((message) => message.type === "marks" ? message.rooms : [])
      .flatMap(({ id, marks }) => id === room ? marks : [])
      .findLast((mark) => mark.problem === problem);
  }

  card(id: string): RoomCard | undefined {
    return this.messages.flatMap((message) => message.type === "cards" ? message.cards : [])
      .findLast((card) => card.id === id);
  }
}
