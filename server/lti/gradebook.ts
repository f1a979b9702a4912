import { logFailure } from "../base/log.ts";
import { coalesced, giveWay } from "../base/pacing.ts";
import { Refusal } from "../base/refusal.ts";
import type { Desks } from "../classes/desks.ts";
import type { GradebookState } from "../lti_protocol.ts";
import type { Node } from "../rooms/node.ts";
import type { Room } from "../rooms/room.ts";
import type { Activity } from "../storage/lti/store.ts";
import { Counting } from "./counting.ts";
import { obstacleTo, ScorePost } from "./score_post.ts";
import { Sending } from "./sending.ts";
import type { ToolKey } from "./tool_key.ts";

/** All classes are looked over at the start and this often, for what no living node has seen to. */
const SWEEP_TICKS = 20;

const NO_COURSE = new Refusal("not_found", "This class belongs to no course.");

/** Keeps the platforms' gradebooks up with what is stored. All that it holds itself is where to look. */
export class Gradebook {
  readonly #stopping = new AbortController();
  readonly #counting: Counting;
  readonly #sending: Sending;
  readonly #rooms = new Set<Room>();
  readonly #classIds = new Set<string>();
  #ticks = 0;
  #wantsSweep = false;
  #isWaiting = false;

  constructor(private readonly node: Node, desks: Desks, key: ToolKey) {
    const { signal } = this.#stopping;
    this.#counting = new Counting(node, desks, signal);
    this.#sending = new Sending(node, new ScorePost(key, signal), signal);
  }

  /** Looks at a course's class on every tick, while this room of it is loaded. */
  follow(room: Room): void {
    if (room.records.class?.sheet.inCourse) this.#rooms.add(room);
  }

  /** It waits for nothing, so neither slow grading nor a slow platform holds up a room. */
  tick(): void {
    this.#wantsSweep ||= this.#ticks++ % SWEEP_TICKS === 0;
    for (const room of this.#rooms) {
      this.#classIds.add(room.records.room.classId!);
      if (room.isClosed) this.#rooms.delete(room);
    }
    if (this.#wantsSweep || this.#classIds.size > 0) this.#count();
    if (this.#isWaiting) this.#send();
  }

  async state(classId: string): Promise<GradebookState> {
    const { classes, lti } = this.node.store;
    const activity = await this.#activityOf(classId);
    const platform = await lti.platforms.get(activity.platformId);
    if (!platform) throw NO_COURSE;
    this.#classIds.add(classId);
    const deliveries = await lti.scores.deliveries(classId);
    const waiting = deliveries.filter(({ hasArrived }) => !hasArrived);
    const ofLink = (await lti.activities.ofLink(activity)).map((each) => each.classId);
    const earlier = await Promise.all(ofLink.slice(ofLink.indexOf(classId) + 1).map(classes.get));
    return {
      platform: platform.name,
      obstacle: obstacleTo(platform, activity.lineItem),
      arrived: deliveries.length - waiting.length,
      waiting: waiting.map(({ hasArrived: _, ...delivery }) => delivery),
      earlier: earlier.filter((record) => record !== null)
        .map(({ id, staffKey, sheet }) => ({ id, staffKey, title: sheet.title })),
    };
  }

  async hurry(classId: string): Promise<void> {
    await this.node.store.lti.scores.hurry(await this.#activityOf(classId));
    await this.#send();
  }

  /** What is cut short stays in the store, for the next node. */
  async close(): Promise<void> {
    this.#stopping.abort();
    await Promise.all([this.#count(), this.#send()]);
    await this.#sending.ended();
  }

  readonly #count = this.#job(async () => {
    const { activities, tickets } = this.node.store.lti;
    const classIds = new Set(this.#classIds);
    this.#classIds.clear();
    if (this.#wantsSweep) {
      this.#wantsSweep = false;
      await tickets.dropExpired();
      for (const classId of await activities.classIds()) classIds.add(classId);
    }
    // One query for the classes of several years would hold up every room.
    for (const classId of classIds) {
      if (this.#stopping.signal.aborted) return;
      if (await this.#counting.count(classId)) this.#classIds.add(classId);
      await giveWay();
    }
    await this.#send();
  });

  readonly #send = this.#job(async () => void (this.#isWaiting = await this.#sending.begin()));

  #job(work: () => Promise<void>): () => Promise<void> {
    return coalesced(async () => {
      if (!this.#stopping.signal.aborted) await work().catch(logFailure("gradebook_failed"));
    });
  }

  async #activityOf(classId: string): Promise<Activity> {
    const activity = await this.node.store.lti.activities.get(classId);
    if (!activity) throw NO_COURSE;
    return activity;
  }
}
