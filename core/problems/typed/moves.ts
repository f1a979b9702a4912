import type { Action } from "../../determinism/tables/cells.ts";
import { code } from "../message.ts";
import { Misread } from "./pieces.ts";
import { readRule } from "./rules.ts";
import type { Symbols } from "./symbols.ts";

/** A shift or a match may name its token, and a shift its state. `shift 1` may be either. */
export type TypedMove =
  | { kind: "shift" | "match"; token?: string; state?: number }
  | { kind: "reduce" | "expand"; rule: number }
  | { kind: "accept" }
  | { kind: "error" };

const ACCEPT = /^(?:acc|accept(?:ed|s)?|a|done|success|r\s*0|reduce\s*0)[.!]?$/i;
const ERROR = /^(?:err|error|reject(?:ed|s)?|fail|stuck)[.!]?$/i;
const STATE = /^(?:(?:go ?to|g|s|i|q|state)\s*)?(\d{1,6})$/i;

export function readState(text: string): number | undefined {
  const digits = STATE.exec(text.trim().normalize("NFKC").replace("_", ""))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function readEnding(text: string): TypedMove | undefined {
  return ACCEPT.test(text) ? { kind: "accept" } : ERROR.test(text) ? { kind: "error" } : undefined;
}

function readToken(text: string, symbols: Symbols): string | undefined {
  const form = symbols.readForm(text);
  return form instanceof Misread || form.length !== 1 ? undefined : form[0];
}

function withRule(kind: "reduce" | "expand", text: string, symbols: Symbols): TypedMove | Misread {
  const rule = readRule(text, symbols);
  return rule instanceof Misread ? rule : { kind, rule };
}

const HAS_ARROW = /[-–=]>|[→⇒⟶]|::=|\\to|\\rightarrow/;

export function readLlMove(text: string, symbols: Symbols): TypedMove | Misread {
  const ending = readEnding(text);
  if (ending) return ending;
  const match = /^(?:match(?:ed)?|read|pop|consume|m)\b\s*(.*)$/is.exec(text);
  if (match && match[1] === "") return { kind: "match" };
  if (match?.[1] === symbols.endMark) return { kind: "accept" };
  const inner = /^\((.+)\)$/.exec(match?.[1] ?? "")?.[1];
  const token = match && (readToken(match[1], symbols) ?? (inner && readToken(inner, symbols)));
  if (token) return { kind: "match", token };

  const rule = text.replace(/^(?:expand|predict|output|apply|use)\b:?\s*(?:by\s|with\s)?/i, "");
  if (HAS_ARROW.test(rule) || /^(?:rule\s*)?\d+$/i.test(rule)) {
    return withRule("expand", rule, symbols);
  }
  if (match) return new Misread(`${code(match[1])} is not one terminal of the grammar.`);
  return new Misread(
    `${code(text)} is not a move. Write a rule, \`match\`, \`accept\` or \`error\`.`,
  );
}

export function readLrMove(text: string, symbols: Symbols): TypedMove | Misread {
  const ending = readEnding(text);
  if (ending) return ending;
  const glued = /^s(\d{1,6})$/i.exec(text);
  if (glued) return { kind: "shift", state: Number(glued[1]) };
  // `S -> a` is a rule, and not a shift.
  const shift = /^(?:shift|sh|s)(?:\s+(.*)|(\d*))$/is.exec(text);
  const argument = shift?.[1] ?? shift?.[2] ?? "";
  if (shift && argument === "") return { kind: "shift" };
  if (shift) {
    const [token, state] = [readToken(argument, symbols), readState(argument)];
    if (token !== undefined || state !== undefined) return { kind: "shift", token, state };
    const [, name, number] = /^(\S+?),?\s+(?:and\s+)?(\D*\d+)$/.exec(argument) ?? [];
    const both = name && { token: readToken(name, symbols), state: readState(number) };
    if (both && both.token && both.state !== undefined) return { kind: "shift", token: both.token };
  }

  const written = text.replace(/[,;]?\s+(?:and\s+)?go ?to\s*\d+$/i, "");
  const plain = withRule("reduce", written, symbols);
  if (!(plain instanceof Misread) && /\D/.test(written)) return plain;
  const rule = /^(?:reduce|red|r)(?:\s*(?=\d)|:?\s+)(?:by\s|with\s|using\s)?(.*)$/is.exec(written)
    ?.[1];
  if (rule !== undefined) return withRule("reduce", rule, symbols);
  if (HAS_ARROW.test(written)) return plain;
  if (/^(?:reduce|r)$/i.test(text)) return new Misread("Say by which rule to reduce, as in `r2`.");
  if (shift) return new Misread(`${code(argument)} is neither a terminal nor a state.`);
  return new Misread(
    `${code(text)} is not an action. Write \`shift\`, \`reduce\` with its rule, or \`accept\`.`,
  );
}

/** As a cell of an LR table has it. */
export function spellAction(action: Action): string {
  if (action.kind === "shift") return `s${action.state}`;
  return action.kind === "accept" ? "acc" : `r${action.rule + 1}`;
}
