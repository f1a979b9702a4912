// The wire between the server and the page: what travels beside y-websocket's own messages, the
// HTTP API's bodies, and the pages' addresses. It imports nothing of the server's.
import type { Answer } from "../core/problems/problem.ts";
import type { DraftProblem, SheetProblem } from "../core/problems/sheet.ts";
import type { Comparison, Report, Verdict } from "../core/report.ts";
import { fingerprintOf, type Mark, type SheetMessage } from "./sheet_protocol.ts";

/** The room's Y.Doc holds two Y.Text fields by these names, and those of `ANSWER_FIELD`. */
export const GRAMMAR_FIELD = "grammar";
export const STRINGS_FIELD = "strings";

/** Our y-websocket message type: this varuint, then one varstring of JSON. */
export const TWINTREE_MESSAGE = 100;

/** y-websocket does not reconnect after these. The close reason says why, in words. */
export const CLOSE = {
  badMessage: 4400,
  noKey: 4401,
  wrongKey: 4403,
  notFound: 4404,
  overLimit: 4413,
} as const;

export const WIRE_LIMITS = {
  httpBodyBytes: 2 ** 20,
  messageBytes: 4 * 2 ** 20,
  roomBytes: 4 * 2 ** 20,
  /** Yjs clients that have inserted text, and runs of text, over a room's whole life. */
  roomClients: 20_000,
  roomPieces: 200_000,
  roomFields: 6000,
  /** Of fitting one update in among the pieces that a room has. */
  updateSteps: 3_000_000,
  presenceBytes: 4096,
  presenceEntries: 10_000,
  socketsInRoom: 1000,
  roomsInClass: 1000,
  nameLength: 60,
  titleLength: 120,
  noteLength: 4000,
  taskLength: 20_000,
} as const;

/** Staff hold their class's key: they edit any of its rooms, even while it is frozen. */
export type Role = "editor" | "viewer" | "staff";

export type RoomText = {
  grammar: string;
  strings: string;
};

/** A short name for a room's text, by which a result says what it belongs to. */
export function fingerprint({ grammar, strings }: RoomText): string {
  return fingerprintOf(`${grammar.length}:${grammar}${strings}`);
}

export type ClientMessage =
  /** Asks for `ServerMessage`s. A socket that never sends it gets plain y-websocket. */
  | { type: "subscribe"; sheet?: boolean }
  /** Hands in the answer as it stands, for a problem whose feedback comes on Check. */
  | { type: "check"; problem: string }
  /** Asks for the long budget on the present grammar. */
  | { type: "searchLonger" };

export type ServerMessage =
  /** Sent on subscribing, and whenever it changes. */
  | { type: "room"; room: RoomInfo }
  /**
   * This socket's first `count` messages that carry an update (sync step 2 or update) are
   * committed. It counts, because a deletion leaves the state vector unchanged.
   */
  | { type: "saved"; count: number }
  /** The store is failing. The server holds the edits, and `saved` follows once it recovers. */
  | { type: "notSaved"; reason: string }
  | { type: "analysis"; analysis: Analysis }
  /** The deep pass has news for the last `analysis`; the fields given replace its own. */
  | { type: "progress"; progress: Progress }
  | { type: "analysisFailed"; fingerprint: string; reason: string }
  | { type: "watchers"; count: number }
  | SheetMessage;

export interface RoomInfo {
  title: string;
  role: Role;
  /** Everyone may pass on the right to watch. */
  viewKey: string;
  class?: RoomClassInfo;
}

/** What a class shows in one of its rooms. It never holds the reference grammar. */
export interface RoomClassInfo {
  title: string;
  /** The names of those who joined the room. Viewers do not get them. */
  members?: string[];
  /** This and the next two are the main problem's, once that is open. */
  task: string;
  /** The teacher's test strings as typed, one a line. */
  strings: string[];
  mustBeUnambiguous: boolean;
  /** Also true once the class has closed. */
  frozen: boolean;
  announcement: Announcement | null;
  handRaised: boolean;
  /** The code by which a partner joins. It gives the right to edit, so viewers do not get it. */
  roomCode?: string;
}

export interface Announcement {
  text: string;
  /** Times are milliseconds since 1970. */
  at: number;
}

export interface Analysis {
  fingerprint: string;
  report: Report;
  /** Whether a deep pass is queued or running. */
  searching: boolean;
  /** Results for the class's own strings, which live outside the Y.Doc. */
  classStrings?: Report["strings"];
  /** The room's grammar first, the class's reference second. */
  comparison?: Comparison;
}

export interface Progress {
  fingerprint: string;
  searching: boolean;
  verdict?: Verdict;
  comparison?: Comparison;
}

/** A verdict without its trees or explanation. A very long witness is cut short with "…". */
export type VerdictSummary =
  | { kind: "ambiguous"; witness: string[]; shortest: boolean }
  | { kind: "unambiguous"; proof: string }
  | { kind: "unknown"; clearUpTo: number; oversizedWitness?: number };

/** One person's y-protocols awareness state. Any client can send anything: check before use. */
export interface Presence {
  user: { name: string; color: string; colorLight: string };
  /** What they are looking at, for those who follow them. */
  view?: {
    problem?: string;
    panel: string;
    tokens: string[] | null;
    cell: [from: number, to: number] | null;
  };
}

/** `POST /api/rooms`; and `POST /api/rooms/:id/keys` with `{key: "edit" | "view"}`. */
export interface RoomLinks {
  id: string;
  editKey: string;
  viewKey: string;
  editUrl: string;
  viewUrl: string;
  embedUrl: string;
}

/** `POST /api/classes/:id/rooms` with `{joinCode, name, roomCode?}`; a room code joins a partner. */
export interface JoinedRoom extends RoomLinks {
  roomCode: string;
}

/** `GET /api/rooms/:id/versions` gives `{versions: VersionSummary[]}`, oldest first. */
export interface VersionSummary {
  id: number;
  at: number;
  verdict: VerdictSummary | null;
}

/** `GET /api/rooms/:id/versions/:version`. Restoring one is an ordinary edit. */
export interface Version extends VersionSummary, RoomContent {}

export interface RoomContent extends RoomText {
  /** The other fields, by problem. Absent where there are none. */
  answers?: Record<string, Answer>;
}

/** A sheet's main problem, as it is given where there is no other. */
export interface Exercise {
  task?: string;
  grammar?: string;
  strings?: string[];
  reference?: string;
  mustBeUnambiguous?: boolean;
}

/** `POST /api/classes`, with either `problems` or the fields of an exercise. */
export interface NewClass extends Exercise {
  title: string;
  intro?: string;
  problems?: DraftProblem[];
  closesAt?: number | null;
  practice?: boolean;
}

/** `POST /api/classes`; and `POST /api/classes/:id/keys` with `{key: "staff" | "join"}`. */
export interface ClassLinks {
  id: string;
  staffKey: string;
  joinCode: string;
  boardUrl: string;
  joinUrl: string;
}

/** `POST /api/join` with `{joinCode}`. */
export interface ClassInvitation {
  id: string;
  title: string;
  task: string;
}

/** `PATCH /api/classes/:id`. An empty announcement takes the last one down. */
export interface ClassChange extends Omit<Partial<NewClass>, "practice"> {
  /** The revision that was edited. If the sheet has changed since, the answer is 409. */
  revision?: number;
  frozen?: boolean;
  announcement?: string;
}

/** What staff see of their class. `GET /api/classes/:id` adds `rooms: MarkedCard[]`. */
export interface ClassInfo extends Required<Omit<Exercise, "reference">> {
  title: string;
  intro: string;
  problems: SheetProblem[];
  /** Rises with each change of the title, the introduction or a problem. */
  revision: number;
  closesAt: number | null;
  reference: string | null;
  joinCode: string;
  joinUrl: string;
  frozen: boolean;
  announcement: Announcement | null;
  /** Its students come from Canvas or Moodle, and its join code opens nothing. */
  inCourse?: true;
}

/** One room on the board. */
export interface RoomCard {
  id: string;
  /** The names of those who joined it. */
  name: string;
  roomCode: string;
  /** Who is there now. */
  present: string[];
  /** Cut short when long. This and the next three are about the main problem. */
  grammar: string;
  /** Null when the grammar cannot be read. */
  verdict: VerdictSummary | null;
  comparison?: Comparison;
  /** Of the class's strings that state an expectation. */
  tests: { passed: number; total: number; failing: string[] };
  editedAt: number;
  /** `PUT /api/rooms/:id/hand` with `{raised, problem?}` sets and clears these. */
  handRaisedAt: number | null;
  handProblem: string | null;
}

export interface MarkedCard extends RoomCard {
  /** In the order of the sheet. */
  marks: Mark[];
}

/** JSON text frames on the WebSocket `/feed/:classId?key=`. */
export type BoardMessage =
  /** Sent first, and whenever it changes. `now` lets the board correct for its own clock. */
  | { type: "class"; class: ClassInfo; now: number }
  /** Every card at first; after that, those that changed, and the ids of rooms that are gone. */
  | { type: "cards"; cards: RoomCard[]; removed?: string[] };

export interface ApiError {
  error: { code: string; message: string };
}

/** The pages' addresses. Keys and codes sit in the fragment; only `/embed/` may be framed. */
export const PAGES = {
  room: (id: string, key: string): string => `/room/${id}#${key}`,
  embeddedRoom: (id: string, key: string, panel?: string): string =>
    `/embed/room/${id}${panel ? `?panel=${encodeURIComponent(panel)}` : ""}#${key}`,
  newRoom: (text: RoomText): string => `/new#${new URLSearchParams({ ...text })}`,
  newClass: (): string => "/class",
  board: (id: string, staffKey: string): string => `/board/${id}#${staffKey}`,
  join: (joinCode: string): string => `/join#${joinCode}`,
  embeddedJoin: (joinCode: string): string => `/embed/join#${joinCode}`,
} as const;
