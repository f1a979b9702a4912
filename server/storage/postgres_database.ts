import postgres from "postgres";
import { waitAtMost } from "../base/pacing.ts";
import type { Database, Query, SqlValue } from "./database.ts";

const BIGINT = 20;
const MOST_TRIES = 3;
const CLOSE_SECONDS = 2;
const CONNECT_SECONDS = 5;

/** A deadlock, or a row whose parent another node deleted meanwhile. A second try sees that. */
const RACES = new Set(["40P01", "23503"]);

/** Reads have connections of their own, so rooms still open while every write is blocked. */
const CONNECTIONS = { reading: 3, writing: 7 };

export class PostgresDatabase implements Database {
  readonly bytesType = "BYTEA";
  readonly read: Query;
  readonly #reading: postgres.Sql;
  readonly #writing: postgres.Sql;
  readonly #writes = new Set<Promise<unknown>>();

  /**
   * A read or a write fails after `timeoutSeconds`, all waiting included; 0 lets it take any time.
   * A write that has failed so may yet be committed.
   */
  constructor(url: string, private readonly timeoutSeconds: number) {
    this.#reading = openPool(url, CONNECTIONS.reading, timeoutSeconds);
    this.#writing = openPool(url, CONNECTIONS.writing, timeoutSeconds);
    this.read = queryOn(this.#reading);
  }

  async write<T>(work: (query: Query) => Promise<T>): Promise<T> {
    const writing = this.#transact(work).finally(() => this.#writes.delete(writing));
    this.#writes.add(writing);
    const { timeoutSeconds } = this;
    if (timeoutSeconds === 0 || await waitAtMost(timeoutSeconds * 1000, writing)) return writing;
    throw new Error(`PostgreSQL did not commit within ${timeoutSeconds} s.`);
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.#writes);
    const pools = [this.#reading, this.#writing];
    await Promise.all(pools.map((pool) => pool.end({ timeout: CLOSE_SECONDS })));
  }

  async #transact<T>(work: (query: Query) => Promise<T>): Promise<T> {
    // A node that vanishes in mid-write would otherwise keep its room locked for hours.
    const limit = `SET LOCAL idle_in_transaction_session_timeout = ${this.timeoutSeconds * 1000}`;
    for (let tries = 1;; tries++) {
      try {
        // The store's row locks rely on this level, whatever the server's default.
        const mode = "ISOLATION LEVEL READ COMMITTED";
        return await this.#writing.begin(mode, async (transaction) => {
          await transaction.unsafe(limit);
          return work(queryOn(transaction));
        }) as T;
      } catch (error) {
        const isRace = error instanceof postgres.PostgresError && RACES.has(error.code);
        if (!isRace || tries === MOST_TRIES) throw error;
      }
    }
  }
}

/** Nothing is kept in a session, neither a setting nor a named statement, so any pooler will do. */
function openPool(url: string, connections: number, timeoutSeconds: number): postgres.Sql {
  return postgres(url, {
    max: connections,
    prepare: false,
    // In transaction mode a pooler may give a query that is sent ahead to another session.
    max_pipeline: 1,
    connect_timeout: CONNECT_SECONDS,
    queue_timeout: timeoutSeconds,
    query_timeout: timeoutSeconds,
    backoff: (tries) => Math.min(tries / 10, 1),
    fetch_types: false,
    onnotice() {},
    types: { bigint: { to: BIGINT, from: [BIGINT], serialize: String, parse: Number } },
    connection: { application_name: "twintree" },
  });
}

function queryOn(connection: Pick<postgres.Sql, "unsafe">): Query {
  return async <Row>(sql: string, ...values: SqlValue[]) =>
    [...await connection.unsafe(sql, values)] as Row[];
}
