// What a launch from Canvas or Moodle adds to the wire of protocol.ts. Only our own page reads it.

export const LTI_PATHS = {
  register: "/lti/register",
  login: "/lti/login",
  launch: "/lti/launch",
  keys: "/lti/jwks",
  /** Where a frame stands once its launch is over, so that reloading it posts nothing again. */
  work: "/lti/work",
  enter: "/lti/enter",
  seat: "/lti/seat",
  sheet: "/lti/sheet",
} as const;

/** The platform's frame that keeps values for us, and the origin that it must have. */
export interface PlatformStorage {
  target: string;
  origin: string;
}

export interface LoginStep {
  step: "login";
  state: string;
  /** Only the browser that began the login gets this, and it must show it to finish. */
  proof: string;
  storage: PlatformStorage | null;
  authUrl: string;
  /** Begins the same login in a window of its own. */
  windowUrl: string;
}

export interface LaunchStep extends Pick<LoginStep, "state" | "storage"> {
  step: "launch";
}

/** What the server tells a page under /lti/, in the element with the id `step`. */
export type Step =
  | LoginStep
  | LaunchStep
  | { step: "resume" }
  | { step: "registered"; platform: string }
  | { step: "refused"; title: string; message: string };

/** `POST /lti/enter` with `{state, proof}`. A ticket is sent as a key. */
export type Arrival =
  | { as: "author"; ticket: string; returnUrl: string }
  | { as: "teacher"; classId: string; staffKey: string }
  | { as: "student"; ticket: string };

/** `POST /lti/seat`, which answers as `GET` does. */
export type SeatChange =
  | { move: "start" }
  | { move: "join"; roomCode: string }
  | { move: "leave" };

export interface SeatInfo {
  title: string;
  name: string;
  room: { id: string; editKey: string } | null;
  partner: string | null;
  /** The student's own rooms that they have moved on from. */
  setAside: { roomCode: string; editedAt: number }[];
}

export interface Score {
  points: number;
  most: number;
}

/** Why a score has not arrived. `status` is that of the platform's answer. */
export interface Trouble {
  cause: "unreachable" | "busy" | "unauthorized" | "early" | "refused" | "address" | "column";
  status?: number;
  /** Where the cause is an address: the origin that the server may not call. */
  origin?: string;
}

/** `GET /api/classes/:id/gradebook`. `POST` tries all that waits again, and answers the same. */
export interface GradebookState {
  platform: string;
  /** What keeps every score of the class back, if anything does. */
  obstacle: Trouble | null;
  /** How many students' present points have arrived. */
  arrived: number;
  waiting: { name: string; score: Score; trouble: Trouble | null; isRetried: boolean }[];
  /** The classes of the sheets that this activity had before. */
  earlier: { id: string; staffKey: string; title: string }[];
}
