import type { JSONWebKeySet } from "jose";
import type { Keys } from "./keys.ts";

export type Kind = "moodle" | "canvas";

export type Role =
  | "teacher"
  | "ta"
  | "designer"
  | "observer"
  | "student"
  | "student who teaches elsewhere"
  | "test student"
  /** Of a public Canvas course: has no `sub`. */
  | "visitor";

export interface Person {
  sub: string;
  name?: string;
  isSignedIn: boolean;
}

export interface Registration {
  clientId: string;
  deploymentId: string;
  domain: string;
  loginUrl: string;
  launchUrl: string;
  redirectUris: string[];
  /** Absent if the tool cannot be picked from. */
  deepLinkingUrl?: string;
  keysUrl: string;
  /** A pasted public key, used in place of `keysUrl`. */
  publicKeyPem?: string;
  cachedKeys?: JSONWebKeySet;
  scopes: string[];
  custom: Record<string, string>;
  sharesNames: boolean;
  isActive: boolean;
}

export interface Course {
  id: string;
  title: string;
  tool: Registration;
  deploymentId: string;
  roles: Map<Person, Role>;
  activities: Activity[];
  /** The ids of the courses that it was copied from, nearest first. */
  history: string[];
  /** Canvas then refuses its scores with this status. */
  concluded?: 404 | 422;
}

export interface Activity {
  id: string;
  course: Course;
  title: string;
  url?: string;
  custom: Record<string, string>;
  /** Absent if it has no column in the gradebook. */
  maximum?: number;
  columnId: number;
  grades: Map<Person, Grade>;
  /** A launch then names no `lineitem`. */
  hasTwoColumns?: boolean;
  /** Canvas only, as are the next two. */
  allowedAttempts?: number;
  isPassFail?: boolean;
  dueAt?: string;
}

export interface Grade {
  /** Out of the activity's maximum. */
  points: number | null;
  comments: string[];
  submissions: number;
  /** How often a score took the points away. */
  erasures: number;
  /** Each score that was accepted, as it was sent. */
  scores: Record<string, unknown>[];
  isTeachers: boolean;
  gradedAt?: number;
  submittedAt?: number;
}

export interface Visit {
  /**
   * Canvas's platform storage: in a frame of its own (the default), in the course page, absent as in
   * the mobile apps, announced but never answering, or refusing every value. Moodle has none.
   */
  storage?: "frame" | "parent" | "none" | "silent" | "full";
  /** In a window of its own, not in a frame. */
  isUnframed?: boolean;
  loginMethod?: "GET" | "POST";
  /** The login then has no `client_id`, and no deployment under either name. */
  isLoginBare?: boolean;
  /** For a course: a launch from its navigation, with no activity, in place of Deep Linking. */
  isNavigation?: boolean;
}

export interface Arrival {
  person: Person;
  place: Activity | Course;
  visit: Visit;
}

export const courseOf = (place: Activity | Course) => "course" in place ? place.course : place;

const PATHS = {
  moodle: {
    configuration: "/mod/lti/openid-configuration.php",
    registration: "/mod/lti/openid-registration.php",
    authorization: "/mod/lti/auth.php",
    keys: "/mod/lti/certs.php",
    token: "/mod/lti/token.php",
    deepLinking: "/mod/lti/contentitem_return.php",
  },
  canvas: {
    configuration: "/api/lti/security/openid-configuration",
    registration: "/api/lti/registrations",
    authorization: "/api/lti/authorize_redirect",
    keys: "/api/lti/security/jwks",
    token: "/login/oauth2/token",
    deepLinking: "/deep_linking_response",
  },
};

/** All that one platform knows. */
export class Site {
  readonly settings = {
    /** How far the platform's clock is ahead. */
    clockSkewSeconds: 0,
    accessTokenSeconds: 3600,
    /** Moodle by default calls no private address, and so cannot fetch a local tool's keys. */
    reachesToolKeys: true,
    /** Newer Moodles store a score's timestamp; 4.1 stores when a changed grade arrived. */
    keepsScoreTimestamp: false,
    /** Neither platform does this, but the specification allows it. */
    sendsAudienceAsArray: false,
  };
  readonly registrations: Registration[] = [];
  readonly courses: Course[] = [];
  readonly visits: Arrival[] = [];
  /** Unspent logins, by `lti_message_hint`. */
  readonly logins = new Map<string, Arrival & { at: number }>();
  /** Unanswered Deep Linking requests, by the secret in their return address. */
  readonly pickings = new Map<string, { course: Course; data?: string }>();
  /** When each was made. */
  readonly registrationTokens = new Map<string, number>();
  readonly accessTokens = new Map<string, { tool: Registration; scopes: string[]; ends: number }>();
  /** Such as Moodle's `sesskey`: it is in return addresses, and must be in no log of the tool's. */
  readonly sessionKey = "sesskey-kept-out-of-logs";
  readonly isCanvas: boolean;
  readonly paths: typeof PATHS.moodle;
  readonly endpoints: { issuer: string; authorization: string; keys: string; token: string };
  readonly #counts = new Map<string, number>();

  constructor(kind: Kind, readonly url: string, readonly signInUrl: string, readonly keys: Keys) {
    this.isCanvas = kind === "canvas";
    this.paths = PATHS[kind];
    this.endpoints = {
      // A name only, shared by all hosted Canvases: nothing is ever fetched from it.
      issuer: this.isCanvas ? "https://canvas.instructure.com" : url,
      authorization: signInUrl + this.paths.authorization,
      keys: signInUrl + this.paths.keys,
      token: signInUrl + this.paths.token,
    };
  }

  /** In milliseconds, by the platform's clock. */
  now(): number {
    return Date.now() + 1000 * this.settings.clockSkewSeconds;
  }

  count(what: string): number {
    this.#counts.set(what, (this.#counts.get(what) ?? 0) + 1);
    return this.#counts.get(what)!;
  }

  /** Moodle's ids are small numbers, so those of two sites collide. */
  newId(what: string): string {
    return this.isCanvas ? crypto.randomUUID() : String(this.count(what));
  }

  newDeploymentId(): string {
    const number = this.count("deployment");
    return this.isCanvas
      ? `${3400 + number}:${crypto.randomUUID().replaceAll("-", "")}`
      : `${number}`;
  }
}
