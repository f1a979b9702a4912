import { newKey } from "../base/keys.ts";
import type { PlatformStorage } from "../lti_protocol.ts";
import type { Student } from "../storage/lti/store.ts";
import type { Store } from "../storage/store.ts";
import type { Launch, PickLaunch } from "./claims.ts";

interface Contents {
  /** The operator's leave to register one platform. */
  registration: { toolOrigin: string };
  /** Its secret is the state. */
  login: {
    platformId: string;
    deploymentId: string | null;
    nonce: string;
    proofDigest: string;
    storage: PlatformStorage | null;
  };
  /** A verified launch, until its browser has shown the proof. Its secret is that same state. */
  launch: { launch: Launch; proofDigest: string };
  author: Omit<PickLaunch, "returnUrl" | "userId">;
  student: Student & { name: string };
}

type Kind = keyof Contents;
export type Ticket<Of extends Kind> = Contents[Of];

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;

export const REGISTRATION_DAYS = 7;

const LIFETIMES_MS: Record<Kind, number> = {
  registration: REGISTRATION_DAYS * 24 * HOUR_MS,
  login: 10 * MINUTE_MS,
  launch: 2 * MINUTE_MS,
  author: 12 * HOUR_MS,
  student: 12 * HOUR_MS,
};

/** What stands in for cookies. They are in the store, so any node honours them, and only once. */
export class Tickets {
  constructor(private readonly store: Store) {}

  async issue<Of extends Kind>(kind: Of, content: Ticket<Of>, secret = newKey()): Promise<string> {
    const classId = "classId" in content ? content.classId : undefined;
    const expiresAt = Date.now() + LIFETIMES_MS[kind];
    await this.store.lti.tickets.put({ kind, secret, content, expiresAt, classId });
    return secret;
  }

  async read<Of extends Kind>(kind: Of, secret: string): Promise<Ticket<Of> | undefined> {
    return (await this.store.lti.tickets.read(kind, secret))?.content as Ticket<Of> | undefined;
  }

  async spend<Of extends Kind>(kind: Of, secret: string): Promise<Ticket<Of> | undefined> {
    return (await this.store.lti.tickets.spend(kind, secret))?.content as Ticket<Of> | undefined;
  }
}
