import type { Lanes } from "../analysis/lanes.ts";
import type { Hints } from "../fanout/hints.ts";
import type { Metrics } from "../base/metrics.ts";
import type { Turns } from "../base/turns.ts";
import type { Store } from "../storage/store.ts";

export interface Timing {
  /** How often loaded rooms and boards catch up from the store and repeat who is present. */
  tickMs: number;
  /** How often each socket is pinged and sent a message. y-websocket gives up after 30 s. */
  heartbeatMs: number;
  /** How long a room stays loaded with nobody in it. */
  idleMs: number;
  /** A pause in typing this long makes a version. */
  versionPauseMs: number;
  /** An analysis process that overruns a job's budget by this much is replaced. */
  stuckMs: number;
  /** How often a changing card is stored. A board on the room's own node does not wait for that. */
  cardMs: number;
}

export const DEFAULT_TIMING: Timing = {
  tickMs: 3000,
  heartbeatMs: 12_000,
  idleMs: 30_000,
  versionPauseMs: 10_000,
  stuckMs: 10_000,
  cardMs: 2000,
};

/** Another node's word on who is present lapses after this many ticks unless it is repeated. */
export const PRESENCE_TICKS = 4;

/** What the rooms, boards and routes of one node share. */
export interface Node {
  store: Store;
  hints: Hints;
  lanes: Lanes;
  turns: Turns;
  metrics: Metrics;
  timing: Timing;
}
