type Fields = Record<string, string | number | undefined>;

/** Writes one line of JSON to standard error. Never pass it a key, a code, a URL or users' text. */
export function log(level: "info" | "warning" | "error", event: string, fields: Fields = {}): void {
  console.error(JSON.stringify({ time: new Date().toISOString(), level, event, ...fields }));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A rejection handler for work that nobody waits for. */
export function logFailure(event: string, fields: Fields = {}): (error: unknown) => void {
  return (error) => log("error", event, { ...fields, error: messageOf(error) });
}
