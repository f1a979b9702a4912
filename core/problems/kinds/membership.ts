import type { Budget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { printTokens } from "../../notation/read_strings.ts";
import { Lexicon } from "../../notation/strings/lexicon.ts";
import { splitString } from "../../notation/strings/split_string.ts";
import { type Exercise, type Marking, met, rangeIn, unfilled, unmet } from "../exercise.ts";
import { membershipReason } from "../membership/reason.ts";
import { shortestStrings } from "../membership/shortest_strings.ts";
import { code, counted, symbolsCode } from "../message.ts";
import type { Answer, Check } from "../problem.ts";
import { MOST_TOKENS, type Setting } from "../setting.ts";
import { accepts } from "../../parsing/smallest_tree.ts";
import { readEntries } from "../typed/entries.ts";
import { Misread } from "../typed/pieces.ts";
import { givenGrammar } from "../typed/rules.ts";
import { Symbols } from "../typed/symbols.ts";

const SIDES = { in: "in the language", out: "outside the language" };
type Side = keyof typeof SIDES;
const DEFAULT_COUNT = 3;
const MOST_STRINGS = 40;

export function setMembership(setting: Setting): Exercise {
  const grammar = setting.given();
  const { count = DEFAULT_COUNT } = setting.problem;
  const solution = (budget: Budget): Answer => {
    const found = shortestStrings(grammar, count, budget);
    return Object.fromEntries(
      Object.entries(found).map(([side, strings]) => {
        if (strings.length < count) {
          setting.refuse(
            "count",
            `Fewer than ${counted(count, "short string is", "short strings are")} ${
              SIDES[side as Side]
            }.`,
          );
        }
        return [side, strings.map((tokens) => printTokens(tokens, grammar)).join("\n")];
      }),
    );
  };
  return {
    fields: Object.keys(SIDES),
    vet: solution,
    form: (_, budget) => ({
      editor: "membership",
      grammar: givenGrammar(new Symbols(grammar, budget)),
      fields: { in: "in", out: "out" },
      count,
    }),
    solution,
    mark(answer, budget): Marking {
      const sides = (["in", "out"] as const).map((side) =>
        markSide(side, answer[side] ?? "", count, grammar, budget)
      );
      // Strings outside most languages are easy to guess, so they earn nothing by themselves.
      const [inside, outside] = sides.map(({ score }) => score);
      return {
        checks: sides.flatMap(({ checks }) => checks),
        score: inside === 0 ? 0 : (inside + outside) / 2,
      };
    },
  };
}

function readString(text: string, grammar: Grammar, budget: Budget): string[] | Misread {
  if (text === '""' || text === "''") return [];
  const split = splitString(text, Lexicon.of(grammar), budget);
  if (split.kind === "unknown") {
    return new Misread(
      `${
        code(text.slice(split.span.from, split.span.to))
      } is not a terminal of the grammar, and only those count here.`,
    );
  }
  if (split.kind === "split" && split.tokens.length <= MOST_TOKENS) {
    return split.tokens.map((it) => it.text);
  }
  return new Misread(`A string may have at most ${MOST_TOKENS} tokens here.`);
}

function markSide(
  side: Side,
  text: string,
  count: number,
  grammar: Grammar,
  budget: Budget,
): Marking {
  const fields = [side];
  const checks: Check[] = [];
  const right = new Set<string>();
  const entries = readEntries(
    text,
    { orElse: [/[,;]/] },
    (part) => readString(part, grammar, budget),
  );
  let mistakes = 0;
  for (const [at, { value: tokens, ...span }] of entries.slice(0, MOST_STRINGS + 1).entries()) {
    const fault = (message: string) =>
      checks.push(unmet(side, message, { fields, range: rangeIn(text, span) }));
    if (at === MOST_STRINGS) fault(`${counted(count, "string is", "strings are")} enough.`);
    else if (tokens instanceof Misread) fault(tokens.message);
    else if (accepts(grammar, tokens, budget) !== (side === "in")) {
      mistakes++;
      fault(membershipReason(grammar, tokens, budget));
    } else if (right.has(tokens.join("\n")) && entries.length <= count) {
      fault(`You have ${symbolsCode(tokens)} twice.`);
    } else right.add(tokens.join("\n"));
  }
  const lacking = count - right.size;
  if (checks.length === 0) {
    checks.push(
      lacking > 0
        ? unfilled(
          side,
          `Give ${counted(lacking, right.size > 0 ? "more string" : "string")} ${SIDES[side]}.`,
          { fields },
        )
        : met(side, `Your strings ${SIDES[side]} are right.`, { fields }),
    );
  }
  // A wrong string that takes a right one's place costs that place. Any further one is a guess.
  const guesses = Math.max(0, mistakes - Math.max(0, lacking)) +
    Math.max(0, entries.length - MOST_STRINGS);
  return { checks, score: Math.max(0, Math.min(right.size, count) - guesses) / count };
}
