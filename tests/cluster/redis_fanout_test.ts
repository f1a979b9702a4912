import assert from "node:assert/strict";
import { openRedisFanout } from "../../server/fanout/redis_fanout.ts";
import { until } from "../support/client.ts";
import { startRedis } from "./daemons.ts";

Deno.test("subscriptions get their own channel only, and outlive a restart of Redis", async () => {
  await using redis = await startRedis();
  const open = () => openRedisFanout(redis.url, "one");
  const [sender, receiver] = [await open(), await open()];
  const heard: string[] = [];
  let reconnections = 0;
  for (const fanout of [sender, receiver]) fanout.onReconnect(() => reconnections++);
  receiver.subscribe("room:1", (message) => heard.push(message));
  const stop = receiver.subscribe("room:2", (message) => heard.push(message));
  stop();
  sender.publish("room:2", "unheard");
  sender.publish("room:1", "S → ε");
  await until(() => heard.length > 0);

  await redis.crash();
  sender.publish("room:1", "dropped");
  receiver.subscribe("room:3", (message) => heard.push(message));
  await redis.start();
  await until(() => reconnections === 2);
  sender.publish("room:1", "old subscription");
  sender.publish("room:3", "new subscription");
  await sender.close();
  await until(() => heard.length >= 3);
  assert.deepEqual(heard, ["S → ε", "old subscription", "new subscription"]);
  await receiver.close();
});

Deno.test("another deployment, or another database number, is not heard", async () => {
  await using redis = await startRedis();
  const receiver = await openRedisFanout(redis.url, "one");
  const heard: string[] = [];
  receiver.subscribe("room:1", (message) => heard.push(message));
  for (const [path, deployment] of [["/1", "one"], ["", "two"], ["/0", "one"]]) {
    const sender = await openRedisFanout(redis.url + path, deployment);
    sender.publish("room:1", `${path} ${deployment}`);
    await sender.close();
  }
  await until(() => heard.includes("/0 one"));
  await receiver.close();
  assert.deepEqual(heard, ["/0 one"]);
});
