import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { RoomText, Version, VersionSummary } from "../../../server/protocol.ts";
import type { Session } from "../../session/session.ts";
import { request } from "../../ui/api.ts";
import type { Subject } from "./subject.ts";

const POLL_MS = 2000;

export function isSameText(a: RoomText, b: RoomText): boolean {
  return a.grammar === b.grammar && a.strings === b.strings;
}

/** A room's earlier versions, and the one that is being looked at. */
export class Versions {
  /** Oldest first; null until the server has answered. */
  readonly list = signal<VersionSummary[] | null>(null);
  readonly failure = signal("");
  /** The id of the version that this person went to, if any. */
  readonly picked = signal<number | null>(null);
  /** The chosen version's text, or the last that was shown while it is on its way. */
  readonly shown = signal<Version | null>(null);
  readonly #fetched = signal(new Map<number, Version>());
  readonly #asked = new Set<number>();

  /** The picked version, or else the newest that is not just the present text. */
  readonly chosen: ReadonlySignal<VersionSummary | undefined> = computed(() => {
    const list = this.list.value ?? [];
    const { value: picked } = this.picked;
    if (picked !== null) return list.find(({ id }) => id >= picked);
    const newest = this.#fetched.value.get(list.at(-1)?.id ?? -1);
    const isPresent = newest && isSameText(this.subject.textIn(newest), this.subject.now());
    return list.at(isPresent && list.length > 1 ? -2 : -1);
  });

  constructor(private readonly session: Session, private readonly subject: Subject) {}

  /** Keeps up with the server until the function that it gives is called. */
  follow(): () => void {
    this.#poll();
    const timer = setInterval(() => document.hidden || this.#poll(), POLL_MS);
    const stop = effect(() => {
      const id = this.chosen.value?.id;
      if (id === undefined) return;
      const version = this.#fetched.value.get(id);
      if (version) this.shown.value = version;
      else this.#fetch(id);
    });
    return () => {
      clearInterval(timer);
      stop();
    };
  }

  async #poll(): Promise<void> {
    const answer = await this.#get<{ versions: VersionSummary[] }>("");
    if (answer) this.list.value = answer.versions;
  }

  async #fetch(id: number): Promise<void> {
    if (this.#asked.has(id)) return;
    this.#asked.add(id);
    const version = await this.#get<Version>(`/${id}`);
    if (version) this.#fetched.value = new Map(this.#fetched.value).set(id, version);
    else this.#asked.delete(id);
  }

  async #get<Answer>(path: string): Promise<Answer | null> {
    const { id, key } = this.session;
    try {
      const answer = await request<Answer>("GET", `/api/rooms/${id}/versions${path}`, {
        key: key.peek(),
      });
      this.failure.value = "";
      return answer;
    } catch (error) {
      this.failure.value = (error as Error).message;
      return null;
    }
  }
}
