import { CLOSE } from "../protocol.ts";
import { RETRY_CLOSE } from "./refusal.ts";

export const LANES = ["quick", "heavy", "deep", "long", "requests"] as const;

function labelled(name: string, values: readonly (string | number)[]): string[] {
  return values.map((value) => `${name}="${value}"`);
}

const BY_LANE = labelled("lane", LANES);
const CAUSES = [...Object.values(CLOSE), ...Object.values(RETRY_CLOSE), "slow", "silent"];
const STATUSES = [200, 201, 204, 400, 401, 403, 404, 409, 413, 429, 500, 503];

/** Each with the samples that begin at 0: one that only appeared with its first count would not rise. */
const COUNTERS = {
  http_requests_total: ["HTTP requests answered, by status", labelled("status", STATUSES)],
  updates_total: ["Updates from clients that changed a room", [""]],
  save_failures_total: ["Appends that the store failed", [""]],
  sockets_dropped_total: [
    "Sockets that the server closed, by close code or cause",
    labelled("cause", CAUSES),
  ],
  analysis_jobs_total: ["Jobs run by analysis processes, by lane", BY_LANE],
  analysis_seconds_total: ["Time that analysis processes worked, by lane", BY_LANE],
  analysis_failures_total: ["Analysis processes that crashed or stuck, by lane", BY_LANE],
} satisfies Record<string, [help: string, labels: string[]]>;

const GAUGES = {
  rooms_loaded: "Rooms in memory",
  rooms_unsaved: "Rooms with edits that the store has not committed",
  sockets_open: "Open WebSockets",
  resident_memory_bytes: "Resident memory of the server's own process",
};

/** One node's figures, in Prometheus's text format. */
export class Metrics {
  readonly #counts = new Map(
    Object.entries(COUNTERS).map(([name, [, labels]]) => [
      name,
      new Map(labels.map((label) => [label, 0])),
    ]),
  );
  readonly #gauges = new Map<string, () => number>();

  /** A label is written as Prometheus has it, `lane="quick"`, and never holds users' text. */
  count(name: keyof typeof COUNTERS, label = "", amount = 1): void {
    const counts = this.#counts.get(name)!;
    counts.set(label, (counts.get(label) ?? 0) + amount);
  }

  gauge(name: keyof typeof GAUGES, read: () => number): void {
    this.#gauges.set(name, read);
  }

  render(): string {
    const heading = (name: string, help: string, type: string): string =>
      `# HELP twintree_${name} ${help}\n# TYPE twintree_${name} ${type}\n`;
    let text = "";
    for (const [name, [help]] of Object.entries(COUNTERS)) {
      text += heading(name, help, "counter");
      for (const [label, count] of this.#counts.get(name)!) {
        text += `twintree_${name}${label && `{${label}}`} ${count}\n`;
      }
    }
    for (const [name, help] of Object.entries(GAUGES)) {
      text += `${heading(name, help, "gauge")}twintree_${name} ${this.#gauges.get(name)?.()}\n`;
    }
    return text;
  }
}
