import { explaining } from "../../equality/difference/explain.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import type { Surplus } from "../../report.ts";
import { listed, ruleCode, symbolsCode } from "../message.ts";
import type { Check } from "../problem.ts";
import type { Agreement } from "./agreement.ts";
import type { Attempt, Work } from "./demand.ts";

/** Most answers that are graded are wrong, so this is less than the brief comparison takes. */
const EXPLAINING_MS = 20;
const MOST_STRINGS = 3;

const EXTRA = {
  none: "all that it accepts is right",
  noOther: "it accepts no other wrong string",
  some: "It also wrongly accepts",
};
const MISSING = {
  none: "it misses nothing",
  noOther: "it misses nothing else",
  some: "It also misses",
};

/** To spread into the check that gives the shortest string. It names no rule of the reference. */
export function* whyWrong(
  attempt: Attempt,
  reference: Grammar,
  { tokens, onlyIn }: Extract<Agreement, { kind: "different" }>,
): Work<Pick<Check, "notes" | "value" | "range">> {
  const isExtra = onlyIn === "answer";
  const found = yield* explaining(
    attempt.grammar,
    reference,
    { kind: "different", string: tokens, onlyIn: isExtra ? "first" : "second" },
    { budgetMs: EXPLAINING_MS, isSecondSecret: true, skipsProofs: true },
  );
  if (found.kind !== "different" || !found.why) return {};
  const { upTo, first: extra, second: missing } = found.why, { cause } = extra;

  const ofExtra = [
    ...sideNotes(extra, upTo, isExtra ? tokens : null, EXTRA),
    ...cause
      ? [`${within(cause.upTo)}, every wrong string that it accepts uses ${ruleCode(cause.rule)}.`]
      : [],
  ];
  const ofMissing = sideNotes(missing, upTo, isExtra ? null : tokens, MISSING);
  return {
    notes: isExtra ? [...ofExtra, ...ofMissing] : [...ofMissing, ...ofExtra],
    ...cause && isExtra && attempt.at(cause.rule),
    // That the rule can simply go is the mend, which is for the teacher to allow.
    ...cause?.isSpare && missing.count === "0" && {
      value: `${within(cause.upTo)}, the language is right without ${ruleCode(cause.rule)}.`,
    },
  };
}

/** `told` is the one of these strings that the check's message already gives. */
function sideNotes(
  { count, strings }: Surplus,
  upTo: number,
  told: string[] | null,
  words: typeof EXTRA,
): string[] {
  const untold = Number(count) - (told ? 1 : 0);
  if (untold === 0) return [`${within(upTo)}, ${told ? words.noOther : words.none}.`];
  const shown = strings.filter((tokens) => tokens.join("\n") !== told?.join("\n")).slice(
    0,
    MOST_STRINGS,
  ).map(symbolsCode);
  if (shown.length === 0) return [];
  return [`${words.some} ${listed(untold > shown.length ? [...shown, "others"] : shown)}.`];
}

function within(length: number): string {
  return `Up to length ${length}`;
}
