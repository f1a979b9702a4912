import { localFanout } from "../../server/fanout/local_fanout.ts";
import { type ServiceOptions, startService } from "../../server/http/service.ts";
import { openSqlStore } from "../../server/storage/sql_store.ts";
import { SqliteDatabase } from "../../server/storage/sqlite_database.ts";

const FAST = { tickMs: 100, heartbeatMs: 5000, idleMs: 200, versionPauseMs: 100, cardMs: 100 };

export type TestNode = Awaited<ReturnType<typeof startNode>>;

/** A service in this process, with short timers; on a store of its own unless given one. */
export async function startNode(options: Partial<ServiceOptions> = {}) {
  const store = options.store ?? await memoryStore();
  const service = await startService({
    host: "127.0.0.1",
    port: 0,
    fanout: localFanout(),
    pageFiles: new Map(),
    ...options,
    store,
    timing: { ...FAST, ...options.timing },
  });
  return {
    url: `http://127.0.0.1:${service.port}`,
    store,
    async [Symbol.asyncDispose]() {
      await service.close();
      if (!options.store) await store.close();
    },
  };
}

export function memoryStore() {
  return openSqlStore(new SqliteDatabase(":memory:"));
}

/** Starts one node for all the tests of a file. Its fields are set before the first test runs. */
export function sharedNode(options: Partial<ServiceOptions> = {}): TestNode {
  const node = {} as TestNode;
  Deno.test.beforeAll(async () => void Object.assign(node, await startNode(options)));
  Deno.test.afterAll(() => node[Symbol.asyncDispose]());
  return node;
}

/** Replaces a method until disposed. The replacement gets the original first. */
export function intercept<Target, Name extends keyof Target>(
  target: Target,
  name: Name,
  replace: (original: Target[Name]) => Target[Name],
): Disposable {
  const original = target[name];
  target[name] = replace(original);
  return { [Symbol.dispose]: () => void (target[name] = original) };
}
