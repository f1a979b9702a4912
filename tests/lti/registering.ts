import assert from "node:assert/strict";
import { registrationLink } from "../../server/lti/registration.ts";
import { call } from "../support/client.ts";
import { stepIn } from "../support/lti.ts";
import { startPlatform } from "../support/lti_platform/mod.ts";
import { node } from "./setting.ts";

Deno.test("with no platform there is no key, and nothing is fetched for a stranger", async () => {
  await using platform = await startPlatform("moodle");
  assert.deepEqual((await call(node.url, "GET /lti/jwks")).body, { keys: [] });
  assert.equal(await node.store.lti.platforms.key(), null);
  for (const path of ["/lti/register", "/lti/register/guess"]) {
    assert.equal((await platform.registerByFetch(node.url + path)).status, 403);
  }
  assert.deepEqual(platform.log, []);
  const login = await call(node.url, `GET /lti/login?iss=${platform.url}&login_hint=1`);
  assert.match(stepIn(login).message, /not registered/);
});

Deno.test("a link outlives failed registrations, and then works once", async () => {
  await using platform = await startPlatform("moodle");
  const link = await registrationLink(node.store, node.url);
  const tried = async () => stepIn(await platform.registerByFetch(link));
  assert.match(stepIn(await call(link, "GET ")).message, /not for opening/);
  for (
    const [service, failure, reason] of [
      ["configuration", "garbage", /configuration lacks a valid JSON/],
      ["configuration", "huge", /too long/],
      ["configuration", { redirectTo: `${platform.url}/return` }, /status 307/],
      ["registration", 500, /registration has status 500/],
    ] as const
  ) {
    platform.fail(service, failure, 1);
    assert.match((await tried()).message, reason);
  }
  assert.ok(!platform.log.some(({ path }) => path === "/return"));
  const steps = await Promise.all([tried(), tried()]);
  assert.deepEqual(steps.map(({ step }) => step).sort(), ["refused", "registered"]);
  assert.match((await tried()).message, /link is used/);

  const [registered, ...others] = await node.store.lti.platforms.list();
  assert.deepEqual([registered.name, registered.deployments, others], ["Moodle", ["1"], []]);
  const [key] = (await call(node.url, "GET /lti/jwks")).body.keys;
  assert.deepEqual(Object.keys(key).sort(), ["alg", "e", "kid", "kty", "n", "use"]);
  await node.store.lti.platforms.delete(registered.id);
});

Deno.test("a server behind TLS registers no platform without it", async () => {
  await using platform = await startPlatform("moodle");
  const { pathname } = new URL(await registrationLink(node.store, "https://twintree.invalid"));
  assert.match(stepIn(await platform.registerByFetch(node.url + pathname)).message, /https/);
  assert.deepEqual(platform.log, []);
});
