import type { Sheet } from "../../../core/problems/sheet.ts";
import type { Score, Trouble } from "../../lti_protocol.ts";

/** All that is kept for Canvas and Moodle. What names a person goes with their class. */
export interface LtiStore {
  platforms: PlatformStore;
  tickets: TicketStore;
  activities: ActivityStore;
  seats: SeatStore;
  scores: ScoreStore;
}

/** One registration. An issuer may have many, and all ids of people and courses are within one. */
export interface Platform {
  id: string;
  name: string;
  issuer: string;
  clientId: string;
  authUrl: string;
  tokenUrl: string;
  keysUrl: string;
  /** Empty where the platform makes a deployment for each install, and so any is taken. */
  deployments: string[];
  /** Where scores may go, beside the origins of the issuer and the three addresses. */
  origins: string[];
  /** Our own origin, as the platform knows it. */
  toolOrigin: string;
}

export interface PlatformStore {
  /** Replaces the one with this issuer and client id, whose id stays. Gives that id. */
  save(platform: Platform): Promise<string>;
  list(): Promise<Platform[]>;
  get(id: string): Promise<Platform | null>;
  countClasses(id: string): Promise<number>;
  /** Deletes it with its sheets and its classes. */
  delete(id: string): Promise<void>;
  /** Our private key, if one has been made. */
  key(): Promise<string | null>;
  /** Stores the key unless there is one, and gives the one that is stored. */
  keepKey(key: string): Promise<string>;
}

export interface Ticket {
  kind: string;
  /** Only its digest is stored. */
  secret: string;
  content: unknown;
  expiresAt: number;
  /** The class that it goes with. */
  classId?: string;
}

/** Short-lived secrets. One that has expired is as good as gone. */
export interface TicketStore {
  put(ticket: Ticket): Promise<void>;
  read(kind: string, secret: string): Promise<Ticket | null>;
  /** Deletes it. Of all who try, on any node, one gets it. */
  spend(kind: string, secret: string): Promise<Ticket | null>;
  hasAny(kind: string): Promise<boolean>;
  dropExpired(): Promise<void>;
}

/** A sheet as a teacher picked it. Its id travels in the activity, into every copy of the course. */
export interface PickedSheet {
  id: string;
  platformId: string;
  courseId: string;
  sheet: Sheet;
}

/** One link in one course, while it names one sheet, and the class that was made for it. */
export interface Activity {
  classId: string;
  platformId: string;
  courseId: string;
  linkId: string;
  sheetId: string;
  /** The address of its column in the gradebook. */
  lineItem: string | null;
}

export interface ActivityStore {
  addSheet(picked: PickedSheet): Promise<void>;
  sheet(id: string): Promise<PickedSheet | null>;
  /** False when the link has a class for this sheet already. */
  add(activity: Activity): Promise<boolean>;
  get(classId: string): Promise<Activity | null>;
  classIds(): Promise<string[]>;
  /** This and the next give the newest first. */
  ofSheet(sheetId: string): Promise<Activity[]>;
  ofLink(link: Pick<Activity, "platformId" | "courseId" | "linkId">): Promise<Activity[]>;
  /** Gives the column to this class alone of its link's, and queues all its scores for it. */
  setLineItem(activity: Activity, lineItem: string): Promise<void>;
  addTeacher(classId: string, userId: string): Promise<void>;
  /** The courses in which a teacher has opened a board of the sheet. */
  coursesTeaching(sheetId: string): Promise<string[]>;
  /** Whether this person has opened the board of any class of the sheet. */
  isTeacherOf(sheetId: string, userId: string): Promise<boolean>;
  /** Whether they are a student of the sheet in some course other than this one. */
  studiesElsewhere(sheetId: string, userId: string, courseId: string): Promise<boolean>;
}

export interface Student {
  classId: string;
  userId: string;
}

export interface Seat {
  roomId: string;
  userId: string;
  name: string;
  /** False for a room that its student has set aside. Nobody else has a seat in such a room. */
  isCurrent: boolean;
}

export type SeatRefusal = "seated" | "paired" | "full" | "vacant" | "too_many";

export type RoomKeys = Record<"editKey" | "viewKey" | "roomCode", string>;

/** Who works in which room. Each change also rewrites the rooms' `members`. */
export interface SeatStore {
  /** Adds the student, or takes their new name. */
  enrol(student: Student, name: string): Promise<void>;
  /** Every seat in the rooms where this student has one. */
  around(student: Student): Promise<Seat[]>;
  /** Seats a student who has no current room in a new one. */
  start(student: Student, roomId: string): Promise<SeatRefusal | null>;
  /**
   * Moves a student who has no partner to a room that they set aside, or to one where another works
   * alone. The room that they were in is set aside, or deleted if nobody ever typed in it.
   */
  join(student: Student, roomId: string): Promise<SeatRefusal | null>;
  /**
   * Moves a student who has a partner to a new copy of their room, with its history and its checks,
   * and gives the room that they leave new keys. Gives whether they had a partner.
   */
  leave(student: Student, copy: RoomKeys & { id: string }, renewed: RoomKeys): Promise<boolean>;
}

export interface Tally extends Student {
  /** Changes with anything stored that the student's points rest on. */
  stamp: string;
  /** The stamp for which `due` was worked out. */
  counted: string;
  due: Score | null;
  /** The last edit in any of their rooms. */
  editedAt: number;
}

export interface Outgoing extends Student {
  lineItem: string;
  score: Score;
  /** How often sending has failed since it last worked. */
  failures: number;
}

export interface Delivery {
  name: string;
  score: Score;
  hasArrived: boolean;
  trouble: Trouble | null;
  isRetried: boolean;
}

/** The queue. It holds one score for each student, the latest, beside the one that has arrived. */
export interface ScoreStore {
  /** The students whose stamp has moved since they were counted. */
  uncounted(classId: string): Promise<Tally[]>;
  /** Queues the score if it is a change. Does nothing if another has counted since the tally. */
  count(tally: Tally, due: Score | null): Promise<void>;
  /** When each platform for which something waits may next be sent to. */
  turns(): Promise<{ platformId: string; at: number }[]>;
  /** Makes this the platform's only sender until then. False while another is, or in a pause. */
  lease(platformId: string, sender: string, until: number): Promise<boolean>;
  /** Ends the lease, and lets nobody send before `pauseUntil`. */
  release(
    platformId: string,
    sender: string,
    pauseUntil: number,
    trouble: Trouble | null,
  ): Promise<void>;
  /** A score to send now. Until it has `arrived`, what the platform holds counts as unknown. */
  next(platformId: string, sender: string): Promise<Outgoing | null>;
  arrived(outgoing: Outgoing): Promise<void>;
  /** With no time to try again, the score waits for a change or for `hurry`. */
  failed(outgoing: Outgoing, trouble: Trouble, retryAt: number | null): Promise<void>;
  /** Makes all that waits in the class due now, and ends its platform's pause. */
  hurry(activity: Activity): Promise<void>;
  deliveries(classId: string): Promise<Delivery[]>;
}
