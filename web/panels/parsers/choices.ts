// What this person has chosen. It outlives a panel, and the Export panel starts from it.
import { signal } from "@preact/signals";
import type { Method } from "../../../core/determinism/tables/rows.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { WantedSpot } from "../../engine/answers/parsers/cell.ts";
import type { ParserInput } from "../../engine/answers/parsers/parser.ts";
import type { RunInput } from "../../engine/answers/parsers/run.ts";
import { isSame } from "../../engine/plain_data.ts";

export const lrMethod = signal<Method | null>(null);
export const lastPanel = signal<"ll" | "lr">("lr");
export const keepUseless = signal(false);
export const ignorePrecedence = signal(false);
/** By themselves, FIRST and FOLLOW are those of all the rules. */
export const setsKeepUseless = signal(true);
export const takesFirst = signal(false);

export type Aspect = "table" | "automaton" | "trace";

export const PANEL_CHOICES = {
  ll: { aspect: signal<Aspect>("table"), spot: signal<WantedSpot>(null) },
  lr: { aspect: signal<Aspect>("table"), spot: signal<WantedSpot>(null) },
};

export const panelOf = (method: Method): "ll" | "lr" => method === "ll1" ? "ll" : "lr";

/** Courses begin with SLR(1), and declared precedence is meant for yacc's LALR(1). */
export function lrMethodFor({ precedence }: Grammar): Method {
  return lrMethod.value ?? (precedence ? "lalr1" : "slr1");
}

export function parserInput(grammar: Grammar, method: Method): ParserInput {
  return {
    grammar,
    method,
    keepUseless: keepUseless.value,
    ignorePrecedence: ignorePrecedence.value,
  };
}

interface Course {
  choices: number[];
  /** Null shows the whole. */
  step: number | null;
}

const course = signal<Course & { of: [ParserInput, string[]] } | null>(null);

/** Choices at conflicts mean nothing to another table or another string. */
export function courseOf(parser: ParserInput, tokens: string[]): Course {
  const { of, choices, step } = course.value ?? { choices: [], step: null, of: null };
  return isSame(of, [parser, tokens]) ? { choices, step } : { choices: [], step: null };
}

export function setCourse(parser: ParserInput, tokens: string[], next: Course): void {
  course.value = { ...next, of: [parser, tokens] };
}

export function runInput(parser: ParserInput, tokens: string[]): RunInput {
  const { choices } = courseOf(parser, tokens);
  return { ...parser, tokens, choices, takesFirst: takesFirst.value };
}
