import { createClient } from "@redis/client";
import { log, messageOf } from "../base/log.ts";
import { waitAtMost } from "../base/pacing.ts";
import { checkServerUrl } from "../base/server_url.ts";
import type { Fanout } from "./fanout.ts";
import { Listeners } from "./listeners.ts";

const START_MS = 10_000;
const RETRY_MS = 500;
const GOODBYE_MS = 500;

/** Messages beyond these are dropped while Redis does not answer. */
const MOST_UNANSWERED = 5000;

/**
 * The fan-out over Redis. Each node subscribes once, to every channel, and picks out its own: so a
 * room that has just loaded misses nothing while a subscription of its own would be on its way.
 * Only nodes with the same `deployment`, a name without wildcards, hear one another.
 */
export async function openRedisFanout(url: string, deployment: string): Promise<Fanout> {
  checkServerUrl(url, ["redis", "rediss"]);
  if (!URL.canParse(url)) throw new Error("the URL must name one host.");
  // Pub/Sub itself ignores database numbers, though people rely on them to keep things apart.
  const prefix = `twintree:${Number(new URL(url).pathname.slice(1))}:${deployment}:`;
  const listeners = new Listeners<(message: string) => void>();
  const reconnectListeners: (() => void)[] = [];
  let state: "starting" | "up" | "down" = "starting";

  // A wrong address or password at the start is a mistake to report, and later a fault to outlast.
  const publisher = createClient({
    url,
    disableOfflineQueue: true,
    commandsQueueMaxLength: MOST_UNANSWERED,
    socket: { reconnectStrategy: () => state === "starting" ? false : RETRY_MS },
  });
  const subscriber = publisher.duplicate();
  const clients = [publisher, subscriber];
  for (const client of clients) {
    client.on("error", (error) => {
      if (state !== "up") return;
      state = "down";
      log("warning", "redis_lost", { error: messageOf(error) });
    });
    client.on("ready", () => {
      if (state !== "down" || !clients.every(({ isReady }) => isReady)) return;
      state = "up";
      log("info", "redis_back");
      for (const listener of reconnectListeners) listener();
    });
  }

  async function start(): Promise<void> {
    for (const client of clients) await client.connect();
    await subscriber.pSubscribe(`${prefix}*`, (message, channel) => {
      for (const listener of listeners.of(channel.slice(prefix.length))) listener(message);
    });
  }

  function hangUp(): void {
    for (const client of clients) if (client.isOpen) client.destroy();
  }

  try {
    if (!await waitAtMost(START_MS, start())) throw new Error("it does not answer.");
  } catch (error) {
    hangUp();
    throw error;
  }
  state = "up";

  return {
    publish: (channel, message) => void publisher.publish(prefix + channel, message).catch(drop),
    subscribe: (channel, listener) => listeners.add(channel, listener),
    onReconnect: (listener) => void reconnectListeners.push(listener),
    async close() {
      // The answer comes after the last messages have left, which say that our people are gone.
      await waitAtMost(GOODBYE_MS, publisher.ping().catch(drop));
      hangUp();
    },
  };
}

function drop(): void {}
