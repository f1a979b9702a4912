import { parseArgs, type ParseArgsOptionsConfig } from "node:util";
import type { SearchOptions } from "../../core/base/budget.ts";
import { LIMITS } from "../../core/base/limits.ts";
import { UsageError } from "./usage_error.ts";

type Parsed<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

export function parseFlags<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
): Parsed<Options> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(error instanceof Error ? error.message : String(error));
  }
}

/** A flag's value, or else that of its environment variable, such as TWINTREE_PUBLIC_URL. */
export function settingOf(
  flags: Record<string, string | boolean | undefined>,
  name: string,
): string | undefined {
  return flags[name]?.toString() ??
    (Deno.env.get(`TWINTREE_${name.toUpperCase().replaceAll("-", "_")}`) || undefined);
}

export function wholeNumber(flag: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && least <= Number(text) && Number(text) <= most) return Number(text);
  const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
  throw new UsageError(`--${flag} takes a whole number ${range}, not "${text}".`);
}

export function originOf(taker: string, text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new UsageError(`${taker} takes an http or https address with no path, not "${text}".`);
}

/** The flags of every command that reads grammar files. */
export const FILE_FLAGS = {
  encoding: { type: "string" },
  grammar: { type: "string", multiple: true },
} as const;

export const FILE_USAGE = "[--grammar N] [--encoding E]";

/** The flags of every command that searches. */
export const SEARCH_FLAGS = {
  budget: { type: "string" },
  "max-length": { type: "string" },
  json: { type: "boolean" },
} as const;

export function searchOptions(flags: { budget?: string; "max-length"?: string }): SearchOptions {
  const { budget, "max-length": length } = flags;
  const options: SearchOptions = {};
  if (budget !== undefined) {
    options.budgetMs = wholeNumber("budget", budget, 1, LIMITS.longestBudgetMs);
  }
  if (length !== undefined) options.maxLength = wholeNumber("max-length", length, 0, Infinity);
  return options;
}
