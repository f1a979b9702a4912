import assert from "node:assert/strict";
import { registrationLink } from "../../server/lti/registration.ts";
import { call, connect, until } from "../support/client.ts";
import { BARE_PAGE, Lesson } from "../support/lti.ts";
import { type Kind, startPlatform } from "../support/lti_platform/mod.ts";
import { sharedNode } from "../server/nodes.ts";

export const node = sharedNode({ pageFiles: BARE_PAGE, timing: { idleMs: 1000 } });

/** A platform that has registered itself, and a course of it that has an activity. */
export async function startLesson(kind: Kind, problems?: object[]) {
  const platform = await startPlatform(kind);
  const answer = await platform.registerByFetch(await registrationLink(node.store, node.url));
  assert.equal(answer.status, 200, answer.text);
  platform.activate();
  const { clientId } = platform.registrations[0];
  const registered = (await node.store.lti.platforms.list()).find((it) =>
    it.clientId === clientId
  )!;
  return Object.assign(await new Lesson(node.url, platform).set(problems), {
    registered,
    async [Symbol.asyncDispose]() {
      await node.store.lti.platforms.delete(registered.id);
      await platform.stop();
    },
  });
}

/** Types these fields, and gives the room's code once they are saved. */
export async function write(room, fields: Record<string, string> = {}, url = node.url) {
  using client = await connect(url, room);
  for (const [name, text] of Object.entries(fields)) client.setField(name, text);
  return await until(() => client.isSaved && client.room?.class?.roomCode);
}

export async function change({ id, key }: { id: string; key: string }, body: object) {
  const { status, text } = await call(node.url, `PATCH /api/classes/${id}`, { key, body });
  assert.equal(status, 200, text);
}

/** Waits until all that is stored has been counted, and nothing waits to be sent. */
export async function atRest(): Promise<void> {
  const { activities, scores } = node.store.lti;
  await until(async () => {
    const uncounted = await Promise.all((await activities.classIds()).map(scores.uncounted));
    return uncounted.flat().length === 0 && (await scores.turns()).length === 0;
  });
}

export const given = ({ scores }) => scores.map(({ scoreGiven }) => scoreGiven);
