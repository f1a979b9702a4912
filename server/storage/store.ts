import type { Answer } from "../../core/problems/problem.ts";
import type { Sheet } from "../../core/problems/sheet.ts";
import type { Announcement, RoomCard, RoomContent, Version, VersionSummary } from "../protocol.ts";
import type { Mark } from "../sheet_protocol.ts";
import type { LtiStore } from "./lti/store.ts";

/**
 * The truth about every room and class, shared by all nodes. A write has reached the disk when its
 * promise resolves. Writing to a room or class that is gone does nothing.
 */
export interface Store {
  rooms: RoomStore;
  log: LogStore;
  versions: VersionStore;
  classes: ClassStore;
  cards: CardStore;
  checks: CheckStore;
  expiry: ExpiryStore;
  lti: LtiStore;
  /** Finishes the writes already asked for. */
  close(): Promise<void>;
}

export interface ExpiryStore {
  /** Notes that somebody has it open now. The note may be put off, but by less than an hour. */
  markUsed(table: "rooms" | "classes" | "lti_sheets", id: string): void;
  /**
   * Deletes what has not been used since then. A class and its rooms go together or not at all, and
   * a course's sheet only after its classes.
   */
  deleteUnusedSince(time: number): Promise<void>;
}

export interface RoomRecord {
  id: string;
  title: string;
  editKey: string;
  viewKey: string;
  classId: string | null;
  /** Unique within the class. */
  roomCode: string | null;
  /** The names of those who joined it through its class. */
  members: string[];
  handRaisedAt: number | null;
  handProblem: string | null;
  editedAt: number;
  /** The sequence number of the log's newest entry. */
  sequence: number;
}

export type RoomChange = Partial<
  Pick<RoomRecord, "title" | "editKey" | "viewKey" | "roomCode" | "handRaisedAt" | "handProblem">
>;

export interface RoomStore {
  /** Makes `seed` the log's entry 1. False when the room code is taken or the class is gone. */
  create(room: Omit<RoomRecord, "sequence">, seed: Uint8Array): Promise<boolean>;
  get(id: string): Promise<RoomRecord | null>;
  findByCode(classId: string, roomCode: string): Promise<RoomRecord | null>;
  change(id: string, change: RoomChange): Promise<void>;
  /** Adds the name unless it is there already or the list is full. */
  addMember(id: string, name: string): Promise<void>;
  countIn(classId: string): Promise<number>;
  /** Deletes the room with its log, versions and card. */
  delete(id: string): Promise<void>;
}

export interface LogEntry {
  sequence: number;
  /** A Yjs update. It depends on nothing that comes later in the log. */
  update: Uint8Array;
}

export interface LogStore {
  /** Gives the entry's sequence number, one above the last; null when the room is gone. */
  append(roomId: string, update: Uint8Array, at: number): Promise<number | null>;
  /** Appends what no person typed, but only right after this entry. Gives whether it did. */
  appendAfter(roomId: string, sequence: number, update: Uint8Array): Promise<boolean>;
  /** The entries after this one, in order. The first may be a snapshot that stands for many. */
  read(roomId: string, after: number): Promise<LogEntry[]>;
  /**
   * Replaces the entries up to `snapshot.sequence` by the snapshot, which must hold them all and
   * nothing uncommitted. Later entries stay. A snapshot older than the log's own is ignored.
   */
  compact(roomId: string, snapshot: LogEntry): Promise<void>;
}

export interface NewVersion extends RoomContent {
  at: number;
  /** The text just before a large deletion. Ordinary versions never crowd one of these out. */
  beforeDeletion: boolean;
}

export interface VersionStore {
  /** Gives the version's id; that of the newest one if its text is the same. Drops old versions. */
  add(roomId: string, version: NewVersion): Promise<number | null>;
  setVerdict(roomId: string, id: number, verdict: VersionSummary["verdict"]): Promise<void>;
  /** Oldest first. */
  list(roomId: string): Promise<VersionSummary[]>;
  get(roomId: string, id: number): Promise<Version | null>;
}

export interface ClassSheet extends Sheet {
  /** The problem that has the rooms' two plain fields. It stays the same if that is taken out. */
  mainId: string | null;
  /** Digests of the starters that were corrected, by which an untouched answer is known. */
  formerStarters: string[];
  practice: boolean;
  /** Whether its students come from Canvas or Moodle, and not by the join code. */
  inCourse?: true;
}

export interface ClassRecord {
  id: string;
  staffKey: string;
  joinCode: string;
  createdAt: number;
  frozen: boolean;
  announcement: Announcement | null;
  closesAt: number | null;
  /** Shared by all who read this revision, so never changed in place. */
  sheet: ClassSheet;
  revision: number;
}

export type ClassRecordChange = Partial<
  Pick<ClassRecord, "staffKey" | "joinCode" | "frozen" | "announcement" | "closesAt">
>;

export interface ClassStore {
  /** False when the join code is taken. */
  create(record: ClassRecord): Promise<boolean>;
  get(id: string): Promise<ClassRecord | null>;
  findByCode(joinCode: string): Promise<ClassRecord | null>;
  change(id: string, change: ClassRecordChange): Promise<void>;
  /** Stores the revision after this one. False when another has come meanwhile. */
  revise(id: string, revision: number, sheet: ClassSheet): Promise<boolean>;
  /** Deletes the class with its rooms, their logs, versions and cards. */
  delete(id: string): Promise<void>;
}

/** What analysis found in a class's room, kept so that a board opens without loading rooms. */
export interface StoredCard {
  findings: Pick<RoomCard, "grammar" | "verdict" | "comparison" | "tests">;
  marks: StoredMark[];
  /** The state of the class for which it was made. */
  basis: string;
  /** How far the room's log had come. */
  sequence: number;
  /** Whether the analysis and all the grading of that text had finished. */
  settled: boolean;
}

export interface StoredMark {
  mark: Mark;
  /** Digests of what was graded. */
  problemKey: string;
  answerKey: string;
}

export interface CardedRoom {
  room: RoomRecord;
  card: StoredCard | null;
}

export interface CardStore {
  /** Does nothing when the stored card has a higher sequence number. */
  save(roomId: string, card: StoredCard): Promise<void>;
  get(roomId: string): Promise<CardedRoom | null>;
  /** Every room of the class, oldest first. */
  list(classId: string): Promise<CardedRoom[]>;
}

/** A pair's presses of Check on one problem. */
export interface Checked {
  problem: string;
  attempts: number;
}

export interface CheckStore {
  /** Keeps the answer in place of the last, and counts an attempt unless the two are the same. */
  add(roomId: string, problem: string, answer: Answer): Promise<void>;
  list(roomId: string): Promise<Checked[]>;
  lastAnswer(roomId: string, problem: string): Promise<Answer | null>;
}
