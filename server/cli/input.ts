import type { Budget } from "../../core/base/budget.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { LIMITS, sizeText } from "../../core/base/limits.ts";
import { decodeFile, encodingNamed } from "../../core/notation/decode_file.ts";
import { toDiagnostics } from "../../core/notation/diagnostics.ts";
import { readGrammar } from "../../core/notation/read_grammar.ts";
import type { Diagnostic, ListedGrammar } from "../../core/report.ts";
import { printError } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

/** Far above any limit of the engine's, which then refuses in its own words. */
const MOST_FILE_BYTES = 32 * LIMITS.grammarBytes;

interface FileFlags {
  encoding?: string;
  grammar?: string[];
}

export interface FileText {
  text: string;
  /** Present where its encoding had to be guessed. */
  guess?: { encoding: string; name: string; warning: Diagnostic };
}

/** A file's text; `-` is standard input. `label` names the encoding of one that is not in Unicode. */
export async function readFile(path: string, label?: string): Promise<FileText> {
  const encoding = label && encodingNamed(label);
  if (label !== undefined && !encoding) {
    const examples = "windows-1252, windows-1253, gbk, shift_jis, big5 or euc-kr";
    throw new UsageError(`--encoding takes a name such as ${examples}, not "${label}".`);
  }
  const { text, guesses } = decodeFile(await readBytes(path), encoding);
  if (!guesses) return { text };
  const at = (from: number, message: string) =>
    toDiagnostics(
      [{ severity: "warning", code: "encoding", message, from, to: from }],
      text,
      "grammar",
    )[0];
  if (encoding) {
    if (!text.includes("\ufffd")) return { text };
    const { line } = at(text.indexOf("\ufffd"), "");
    throw new UsageError(
      `Cannot read ${fileName(path)}: line ${line} is not in ${encoding}. ` +
        `The likeliest encoding is ${guesses[0].encoding}.`,
    );
  }
  const [{ name, sample }, second] = guesses;
  const message = `The file is not in Unicode, and is read as ${name}: “${sample}”. ` +
    `If that is wrong, name another, as in --encoding ${second.encoding}.`;
  const warning = at(Math.max(0, text.search(/[^\p{ASCII}]/u)), message);
  return { text, guess: { ...guesses[0], warning } };
}

/** `readFile`, which says at once what it has guessed. */
export async function readText(path: string, encoding?: string): Promise<string> {
  const { text, guess } = await readFile(path, encoding);
  if (guess) printDiagnostic(fileName(path), guess.warning);
  return text;
}

/** The text with the line that `--grammar` stands for. It comes last, so that no other line moves. */
export function withPick(path: string, text: string, pick?: string): string {
  if (pick === undefined) return text;
  if (!/^(?:\d{1,9}|all)$/.test(pick)) {
    throw new UsageError(`--grammar takes a number from 1, or all, not "${pick}".`);
  }
  const picked = `${text}\n%grammar ${pick}`;
  const { problems, choices } = readGrammar(picked);
  const refusal = problems.find(({ code }) => code === "no-such-grammar");
  if (!refusal) return picked;
  const list = choices ? `\n${listText(choices.list)}` : "";
  throw new UsageError(`Cannot read ${fileName(path)}. ${refusal.message}${list}`);
}

function listText(grammars: ListedGrammar[]): string {
  return grammars.map(({ line, title, beginning }, index) =>
    `  --grammar ${index + 1}: line ${line}${title ? ` (${title})` : ""}: ${beginning}`
  ).join("\n");
}

/** Prints what the reader has to say of a grammar file, with its grammars where none is picked. */
export function printReading(
  path: string,
  diagnostic: Diagnostic,
  grammars?: ListedGrammar[],
): void {
  const isChoice = diagnostic.code === "several-grammars" && grammars;
  const message = isChoice
    ? `${diagnostic.message.replace(/;[^;]*$/, "")}. Pick one:\n${listText(grammars)}`
    : diagnostic.message;
  printDiagnostic(fileName(path), { ...diagnostic, message });
}

async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === "-" ? Deno.stdin : await Deno.open(path)).readable) {
      chunks.push(chunk);
      if ((size += chunk.length) > MOST_FILE_BYTES) {
        throw new Error(`it is far over the limit of ${sizeText(LIMITS.grammarBytes)}`);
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
  const { grammar, problems, choices } = readGrammar(text, budget);
  for (const diagnostic of toDiagnostics(problems, text, "grammar")) {
    printReading(path, diagnostic, choices?.list);
  }
  if (!grammar) throw new UsageError(`The grammar in ${fileName(path)} cannot be read.`);
  return grammar;
}

/** The text of a grammar file, as the flags have it read. Each file takes its own `--grammar`. */
export async function grammarText(path: string, flags: FileFlags, index = 0): Promise<string> {
  return withPick(path, await readText(path, flags.encoding), flags.grammar?.[index]);
}
