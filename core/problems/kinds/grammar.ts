import { finish } from "../../base/budget.ts";
import { type Grammar, makeGrammar } from "../../grammar/grammar.ts";
import { printGrammar } from "../../notation/print_grammar.ts";
import { readGrammar } from "../../notation/read_grammar.ts";
import type { TestString } from "../../notation/reading.ts";
import { isEpsilon } from "../../notation/spellings.ts";
import type { Demand } from "../demands/demand.ts";
import { demandsOf } from "../demands/demands.ts";
import { readExpectations, stringsDemand } from "../demands/expectations.ts";
import { markGrammar, type Task } from "../demands/marking.ts";
import { readAttempt, spelledPart } from "../demands/reading.ts";
import { rewritten } from "../demands/rewritten.ts";
import { holds, trial } from "../demands/trial.ts";
import { isAmbiguous, verdictOn } from "../demands/unambiguous.ts";
import type { Exercise } from "../exercise.ts";
import type { Setting } from "../setting.ts";

const REFERENCE_VERDICT_MS = 200;

export function setGrammar(setting: Setting): Exercise {
  const { grammar: starter = "", reference: text = "", strings = [], require = [] } =
    setting.problem;
  const reference = text.trim() === "" ? null : setting.read("reference");
  const spelled = reference && spelledPart(reference);
  const expecting = readExpectations(setting, spelled);
  const accepted = expecting.filter(({ expectation }) => expectation.kind !== "reject");
  // A starter may be wrong, unfinished or empty.
  const begun = readAttempt(starter);
  const known = [spelled, begun.attempt?.spelled].flatMap((grammar) => grammar?.terminals ?? []);
  const isGiven: Task["isGiven"] = ({ code, typed }) =>
    [begun.asRead, ...begun.doubts].some((it) => it?.code === code && it.typed === typed);
  const task: Task = {
    demands: [
      ...expecting.length > 0 ? [stringsDemand(expecting, strings.length, known)] : [],
      ...demandsOf(require, spelled),
    ],
    starter,
    reference: text,
    settles: (doubt) =>
      reference !== null || isGiven(doubt) ||
      accepted.some(({ text }) => text.includes(doubt.typed)),
    isGiven,
    mayBeEmpty: spelled?.rules.length === 0,
  };

  return {
    fields: ["grammar"],
    vet() {
      if (require.includes("same-grouping")) vetForGrouping(setting, reference);
      if (reference || accepted.length > 0) return;
      const consequence = task.demands.length > 0
        ? "a grammar of any language can solve it"
        : "no answer will count as solved";
      setting.warn("reference", `With no reference and no string to accept, ${consequence}.`);
    },
    form: () => ({ editor: "grammar", field: "grammar", starter, strings, require }),
    solution() {
      const sources = reference ? [reference] : [readGrammar(starter).grammar, listing(accepted)];
      return { grammar: firstSolution(task.demands, text, sources) ?? (text || starter) };
    },
    mark: ({ grammar }) => markGrammar(task, grammar),
  };
}

function vetForGrouping(setting: Setting, reference: Grammar | null): void {
  const need = "The requirement “same-grouping” needs an unambiguous reference";
  if (!reference) setting.refuse("require", `${need}.`);
  const verdict = finish(verdictOn(reference, REFERENCE_VERDICT_MS));
  if (verdict.kind === "unambiguous") return;
  const fault = isAmbiguous(verdict) ? "is ambiguous" : "could not be proved unambiguous";
  setting.refuse("reference", `${need}, and this one ${fault}.`);
}

function firstSolution(
  demands: Demand[],
  reference: string,
  sources: (Grammar | null)[],
): string | undefined {
  const solves = (text: string) => {
    const { attempt } = readAttempt(text);
    if (!attempt) return false;
    const findings = finish(trial(demands, attempt, ["brief"]));
    return findings.every((finding) =>
      holds(finding) || (text === reference && finding.status === "open")
    );
  };
  if (solves(reference)) return reference;
  for (const source of sources) {
    for (const grammar of source ? rewritten(source) : []) {
      const text = printGrammar(grammar);
      if (solves(text)) return text;
    }
  }
}

/** The grammar of just these strings. */
function listing(strings: TestString[]): Grammar {
  const texts = [...new Set(strings.map(({ text }) => isEpsilon(text) ? "" : text))];
  const sides = texts.map((text) => text.split(/\s+/).filter(Boolean));
  let start = "S";
  while (sides.some((rhs) => rhs.includes(start))) start += "'";
  return makeGrammar(start, sides.map((rhs) => ({ lhs: start, rhs })));
}
