import { messageOf } from "../base/log.ts";

/** Bad input or usage. The command line prints its message, and exits with status 2. */
export class UsageError extends Error {}

/** A rejection handler that blames the input, and says what was being tried. */
export function explain(context: string): (error: unknown) => never {
  return (error) => {
    throw new UsageError(`${context}: ${messageOf(error)}`);
  };
}
