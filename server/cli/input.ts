import type { Budget } from "../../core/base/budget.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { LIMITS } from "../../core/base/limits.ts";
import { decodeFile } from "../../core/notation/decode_file.ts";
import { toDiagnostics } from "../../core/notation/diagnostics.ts";
import { readGrammar } from "../../core/notation/read_grammar.ts";
import type { Diagnostic } from "../../core/report.ts";
import { printError } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

/** Far above any limit of the engine's, which then refuses in its own words. */
const MOST_FILE_BYTES = 32 * LIMITS.grammarBytes;

/** A file's text in whatever encoding it was saved; `-` is standard input. */
export async function readText(path: string): Promise<string> {
  return decodeFile(await readBytes(path));
}

export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === "-" ? Deno.stdin : await Deno.open(path)).readable) {
      chunks.push(chunk);
      if ((size += chunk.length) > MOST_FILE_BYTES) {
        throw new Error(`it is far over the limit of ${LIMITS.grammarBytes / 1024} KiB`);
      }
    }
  } catch (error) {
    const cause = error instanceof Error ? error.message.replace(/ \(os error.*/s, "") : error;
    throw new UsageError(`Cannot read ${fileName(path)}: ${cause}.`);
  }
  return await new Blob(chunks).bytes();
}

export function fileName(path: string): string {
  return path === "-" ? "standard input" : path;
}

export function printDiagnostic(
  place: string,
  diagnostic: Omit<Diagnostic, "code" | "source">,
): void {
  const { line, column, severity, message } = diagnostic;
  printError(`${place}:${line}:${column}: ${severity}: ${message}`);
}

/** Reads the text of a grammar file, and prints what the reader has to say of it. */
export function grammarIn(path: string, text: string, budget?: Budget): Grammar {
  const { grammar, problems } = readGrammar(text, budget);
  for (const diagnostic of toDiagnostics(problems, text, "grammar")) {
    printDiagnostic(fileName(path), diagnostic);
  }
  if (!grammar) throw new UsageError(`The grammar in ${fileName(path)} cannot be read.`);
  return grammar;
}
