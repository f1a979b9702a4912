import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { getRequestListener } from "@hono/node-server";
import { openLanes } from "../analysis/lanes.ts";
import { Boards } from "../classes/boards.ts";
import { Desks } from "../classes/desks.ts";
import type { Fanout } from "../fanout/fanout.ts";
import { Hints } from "../fanout/hints.ts";
import { Api } from "./api.ts";
import { createApp } from "./app.ts";
import type { Exposure } from "./caller.ts";
import type { PageFiles } from "./page_files.ts";
import { acceptSockets, asksForWebSocket } from "./upgrades.ts";
import { logFailure } from "../base/log.ts";
import { Tool } from "../lti/tool.ts";
import { Metrics } from "../base/metrics.ts";
import { DEFAULT_TIMING, type Node, type Timing } from "../rooms/node.ts";
import { coalesced, waitAtMost } from "../base/pacing.ts";
import { RESTARTING } from "../base/refusal.ts";
import { Rooms } from "../rooms/rooms.ts";
import type { Socket } from "../base/socket.ts";
import { Turns } from "../base/turns.ts";
import type { Store } from "../storage/store.ts";

const HOUR_MS = 3_600_000;
const GOODBYE_MS = 1000;

export interface ServiceOptions extends Exposure {
  /** The caller opens and closes these two, and may share them among services. */
  store: Store;
  fanout: Fanout;
  host: string;
  port: number;
  pageFiles: PageFiles;
  /** Rooms unused for this many days are deleted. */
  expireDays?: number;
  /** How many cores the analysis processes are numbered for. The default is all. */
  cores?: number;
  timing?: Partial<Timing>;
}

export interface Service {
  port: number;
  /** Saves what it holds, closes its sockets and stops. Gives whether all was saved. */
  close(): Promise<boolean>;
}

/** Starts one node. It resolves when the node is ready for a first keystroke. */
export async function startService(options: ServiceOptions): Promise<Service> {
  const { store, fanout, expireDays } = options;
  const timing = { ...DEFAULT_TIMING, ...options.timing };
  const metrics = new Metrics();
  const lanes = openLanes(metrics, timing.stuckMs, options.cores ?? navigator.hardwareConcurrency);
  const node: Node = {
    store,
    hints: new Hints(fanout),
    lanes,
    turns: new Turns(),
    metrics,
    timing,
  };
  const rooms: Rooms = new Rooms(node, (room, classId) => {
    tool.gradebook.follow(room);
    return boards.accompany(room, classId);
  });
  const boards = new Boards(node, new Desks(node, rooms));
  const tool = new Tool(node, rooms, boards.desks);
  const api = new Api(node, rooms, boards, tool);
  const app = createApp(api, options.pageFiles, options);
  const server = createServer(
    { shouldUpgradeCallback: asksForWebSocket },
    getRequestListener(app.fetch, { overrideGlobalObjects: false }),
  );
  const sockets = acceptSockets(server, api, options);
  metrics.gauge("sockets_open", () => sockets.size);
  metrics.gauge("resident_memory_bytes", () => Deno.memoryUsage().rss);

  async function expire(): Promise<void> {
    if (expireDays === undefined) return;
    await store.expiry.deleteUnusedSince(Date.now() - expireDays * 24 * HOUR_MS)
      .catch(logFailure("expiry_failed"));
  }

  try {
    await Promise.all([lanes.ready, expire()]);
    await once(server.listen(options.port, options.host), "listening");
  } catch (error) {
    await lanes.close();
    throw error;
  }

  const tick = coalesced(async () => {
    await rooms.tick();
    await boards.tick();
  });
  fanout.onReconnect(tick);
  tool.gradebook.tick();
  const timers = [
    setInterval(() => tool.gradebook.tick(), timing.tickMs),
    setInterval(tick, timing.tickMs),
    setInterval(() => sockets.forEach((socket) => socket.heartbeat()), timing.heartbeatMs),
    setInterval(expire, HOUR_MS),
  ];

  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      for (const timer of timers) clearInterval(timer);
      server.close();
      boards.close();
      const gradebookClosed = tool.gradebook.close();
      const isSaved = await rooms.close();
      await lanes.close();
      await waitAtMost(GOODBYE_MS, gradebookClosed);
      await hangUp(server, sockets);
      return isSaved;
    },
  };
}

/** Gives the last acknowledgements and answers a moment to leave. */
async function hangUp(server: Server, sockets: ReadonlySet<Socket>): Promise<void> {
  for (const socket of sockets) socket.fail(RESTARTING);
  const end = performance.now() + GOODBYE_MS;
  do await sleep(20); while (sockets.size > 0 && performance.now() < end);
  for (const socket of sockets) socket.terminate();
  server.closeAllConnections();
}
