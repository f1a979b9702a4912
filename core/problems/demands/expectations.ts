// The teacher's strings. No terminal that a student adds may change what they say.
import { attempt, Budget, OutOfBudget } from "../../base/budget.ts";
import { add, type Count, formatCount } from "../../base/count.ts";
import { type Clamp, EXACT, UP_TO_TWO } from "../../grammar/binary_form.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { readStrings } from "../../notation/read_strings.ts";
import type { Expectation, TestString } from "../../notation/reading.ts";
import { fillChart } from "../../parsing/chart.ts";
import { fitsCheck } from "../example.ts";
import { met, open, unmet } from "../exercise.ts";
import { code, counted, inert } from "../message.ts";
import type { Check } from "../problem.ts";
import type { Setting } from "../setting.ts";
import type { Demand, Finding, Work } from "./demand.ts";
import { splitsOf } from "./splits.ts";

const NAME = "strings";
const BUDGET_MS = { brief: 50, full: 1000 };

type Expecting = TestString & { expectation: Expectation };

/** Reads them with the reference's terminals, and never with the student's. */
export function readExpectations(setting: Setting, reference: Grammar | null): Expecting[] {
  const text = (setting.problem.strings ?? []).join("\n");
  const { strings, problems } = readStrings(text, reference);
  const rejected = strings.filter(({ expectation }) => expectation?.kind === "reject");
  const isMeant = ({ code, from }: { code: string; from: number }) =>
    code === "unknown-symbol" && rejected.some((string) => string.from <= from && from < string.to);
  setting.pass("strings", text, problems.filter((problem) => !isMeant(problem)));
  return strings.filter((string): string is Expecting => string.expectation !== undefined);
}

interface Trial {
  string: Expecting;
  status: Check["status"];
  trees?: Count;
  tokens?: string[];
}

/** `known` are the terminals that the teacher has used, and `lines` counts all of the strings. */
export function stringsDemand(strings: Expecting[], lines: number, known: string[]): Demand {
  const queue = strings.toSorted((a, b) => a.text.length - b.text.length);
  return {
    name: NAME,
    about: "language",
    *test({ spelled }, effort): Work<Finding> {
      const budget = new Budget(BUDGET_MS[effort]);
      const split = splitsOf(spelled, known);
      const trials: Trial[] = [];
      for (const string of queue) {
        const trial = attempt(() => tried(string, split(string, budget), spelled, budget));
        trials.push(trial instanceof OutOfBudget ? { string, status: "open" } : trial);
        yield;
      }
      const outcomes: Check["outcomes"] = Array(lines).fill(null);
      for (const { string, status } of trials) outcomes[string.line - 1] = status;
      return { ...findingOf(trials), outcomes };
    },
  };
}

function tried(string: Expecting, splits: string[][], grammar: Grammar, budget: Budget): Trial {
  const { expectation } = string;
  const charted = (clamp: Clamp) => splits.map((it) => fillChart(grammar, it, budget, clamp).total);
  // Acceptance needs no count, and a count too large to hold is at least two.
  const rough = charted(UP_TO_TWO);
  const tokens = splits[rough.findIndex((count) => count !== 0)] ?? splits[0];
  let trees = rough.reduce(add, 0);
  if (expectation.kind !== "trees") {
    const holds = (trees !== 0) === (expectation.kind === "accept");
    return { string, tokens, trees, status: holds ? "met" : "unmet" };
  }
  if (trees > 1 && !["0", "1"].includes(expectation.trees)) trees = charted(EXACT).reduce(add, 0);
  const status = formatCount(trees) === expectation.trees ? "met" : "unmet";
  return { string, tokens, trees, status };
}

function findingOf(trials: Trial[]): Finding {
  const passed = trials.filter(({ status }) => status === "met").length;
  const detail = `${passed} of the task's ${counted(trials.length, "string")} passed.`;
  const failed = trials.find(({ status }) => status === "unmet");
  const unknown = trials.find(({ status }) => status === "open");
  if (failed) return { ...failure(failed), detail };
  if (!unknown) {
    return met(NAME, "Your grammar does what the task expects with each of its strings.");
  }
  const message = `Your grammar is too large to be tried on ${code(unknown.string.text)}.`;
  return open(NAME, message, { detail });
}

function failure({ string: { text, expectation }, tokens, trees }: Trial): Finding {
  const wanted = expectation.kind === "trees" ? expectation.trees : "";
  const is = trees === 0 ? "missing" : wanted === "" || wanted === "0" ? "extra" : "miscounted";
  const treesText = (count: string) =>
    count === "infinite"
      ? "infinitely many trees"
      : `${inert(count, 20)} tree${count === "1" ? "" : "s"}`;
  const has = wanted === "1" ? "several trees" : treesText(formatCount(trees!));
  const message = {
    missing: `Your grammar misses ${code(text)}.`,
    extra: `Your grammar accepts ${code(text)} but should not.`,
    miscounted: `${code(text)} has ${has} in your grammar, and should have ${treesText(wanted)}.`,
  }[is];
  const shown = tokens ?? text.split(/\s+/);
  const fits = fitsCheck(shown) && fitsCheck([text]);
  return unmet(NAME, message, fits ? { example: { is, tokens: shown, text } } : {});
}
