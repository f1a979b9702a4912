import { abbreviate } from "../../../base/allowance.ts";
import { groupBy } from "../../../base/group_by.ts";
import { type Notes, quotingAll, replacing } from "../../notes.ts";
import {
  includes,
  isOneCharacter,
  runsOf,
  sizeOf,
  union,
  without,
} from "../expressions/code_points.ts";
import {
  type CharacterSet,
  type Expression,
  leavesOf,
  type Production,
  type Text,
} from "../expressions/expression.ts";

type Option = Text | CharacterSet;

/** For all the exceptions of a grammar together, so that reading stays linear. */
const MOST_STEPS = 200_000;
const DEEPEST = 400;

/**
 * Works out each `A - B` where both sides are lists of strings and sets of characters. Any other
 * need not be context-free, and is read as `A` with a warning. Rules that only exceptions used go.
 */
export function withoutExceptions(
  text: string,
  productions: Production[],
  start: string,
  notes: Notes,
): Production[] {
  const lists = new Lists(text, productions);
  let hasExceptions = false;
  const resolve = (expression: Expression): Expression => {
    if (!("items" in expression)) return expression;
    if (expression.kind !== "except") {
      return { ...expression, items: expression.items.map(resolve) };
    }
    hasExceptions = true;
    const { from, to, minus, items: [whole] } = expression;
    const options = lists.optionsOf(expression, 0);
    if (options?.length === 0) {
      notes.error("empty-exception", expression, "This exception leaves nothing to match.");
    }
    const before = lists.optionsOf(whole, 0);
    if (
      options && options.length === before?.length && options.every((it, at) => it === before[at])
    ) {
      const message = "This exception takes nothing away. If “-” is a terminal, it needs quotes.";
      notes.warn("idle-exception", minus, message, quotingAll([minus]));
    }
    if (options) {
      return { kind: "choice", items: options.map((it) => ({ ...it, from, to })), from, to };
    }
    notes.warn(
      "exception-ignored",
      { from: minus.from, to },
      "This exception is left out, since only one between lists of strings or characters can be " +
        "written as rules. The grammar as read also matches what it excludes.",
      replacing("Remove the exception", [{ from: whole.to, to }], ""),
    );
    return resolve(whole);
  };
  const resolved = productions.map((rule) => ({ ...rule, expression: resolve(rule.expression) }));
  if (!hasExceptions) return productions;
  const names = productions.map(nameOf);
  const used = new Set(productions.flatMap(namesIn));
  const tops = [start, ...names.filter((name) => !used.has(name))];
  const before = reached(tops, productions);
  const kept = reached([...tops, ...names.filter((name) => !before.has(name))], resolved);
  return resolved.filter((rule) => kept.has(nameOf(rule)));
}

function nameOf({ lhs }: Production): string {
  return lhs.text;
}

function namesIn({ expression }: Production): string[] {
  return leavesOf(expression).filter(({ kind }) => kind === "name").map(({ text }) => text);
}

function reached(roots: string[], productions: Production[]): Set<string> {
  const rulesOf = groupBy(productions, nameOf);
  const found = new Set(roots);
  for (const name of found) for (const next of rulesOf.get(name)!.flatMap(namesIn)) found.add(next);
  return found;
}

class Lists {
  readonly #rules: Map<string, Production[]>;
  readonly #known = new Map<string, Option[] | undefined>();
  #steps = 0;

  constructor(readonly text: string, productions: Production[]) {
    this.#rules = groupBy(productions, nameOf);
  }

  /** One option for each way to match, so that no ambiguity is lost; nothing if it is no list. */
  optionsOf(expression: Expression, depth: number): Option[] | undefined {
    if (depth > DEEPEST || this.#steps > MOST_STEPS) return;
    switch (expression.kind) {
      case "text":
      case "set":
        return [expression];
      case "name":
        return this.#named(expression.text, depth);
      case "choice":
        return this.#all(expression.items, depth);
      case "sequence":
        return expression.items.length === 1 ? this.#all(expression.items, depth) : undefined;
      case "except": {
        const [whole, ...others] = expression.items;
        const [options, excluded] = [this.#all([whole], depth), this.#all(others, depth)];
        const typed = this.text.slice(expression.minus.from, expression.to);
        return options && excluded && this.#subtract(options, excluded, abbreviate(typed));
      }
    }
  }

  #named(name: string, depth: number): Option[] | undefined {
    if (!this.#known.has(name)) {
      // A name that leads back to itself is no list.
      this.#known.set(name, undefined);
      const expressions = this.#rules.get(name)!.map(({ expression }) => expression);
      this.#known.set(name, this.#all(expressions, depth));
    }
    return this.#known.get(name);
  }

  #all(expressions: Expression[], depth: number): Option[] | undefined {
    const all: Option[] = [];
    for (const expression of expressions) {
      const options = this.optionsOf(expression, depth + 1);
      if (!options) return;
      for (const option of options) {
        this.#steps += option.kind === "set" ? option.runs.length : 1;
        all.push(option);
      }
    }
    return all;
  }

  #subtract(options: Option[], excluded: Option[], typed: string): Option[] | undefined {
    const texts = new Set(excluded.filter(({ kind }) => kind === "text").map(({ text }) => text));
    const runs = union([
      ...runsOf([...texts].filter(isOneCharacter)),
      ...excluded.flatMap((option) => option.kind === "set" ? option.runs : []),
    ]);
    this.#steps += options.filter(({ kind }) => kind === "set").length * runs.length;
    if (this.#steps > MOST_STEPS) return;
    return options.flatMap((option): Option[] => {
      const { text } = option;
      if (option.kind === "text") {
        const isOut = isOneCharacter(text) ? includes(runs, text.codePointAt(0)!) : texts.has(text);
        return isOut ? [] : [option];
      }
      const rest = without(option.runs, runs);
      if (sizeOf(rest) === sizeOf(option.runs)) return [option];
      return rest.length > 0
        ? [{ ...option, runs: rest, text: abbreviate(`${text} ${typed}`) }]
        : [];
    });
  }
}
