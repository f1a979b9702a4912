import { attempt, Budget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { example } from "../example.ts";
import { met, open, unmet } from "../exercise.ts";
import { code, symbolsCode } from "../message.ts";
import { type Agreement, agreement } from "./agreement.ts";
import type { Demand, Effort, Finding, Work } from "./demand.ts";
import { haveSameRules } from "./same_rules.ts";
import { whyWrong } from "./why_wrong.ts";

const NAME = "language";
const SAME_RULES_MS = 20;

export function isRenaming(answer: Grammar, reference: Grammar): boolean {
  return attempt(() => haveSameRules(answer, reference, new Budget(SAME_RULES_MS))) === true;
}

/** The reference is spelled, as an attempt is. */
export function languageDemand(reference: Grammar, fullMs: number): Demand {
  return {
    name: NAME,
    about: "language",
    *test(typed, effort): Work<Finding> {
      const answer = typed.spelled;
      const found: Agreement = isRenaming(answer, reference)
        ? { kind: "proved" }
        : yield* agreement({ answer, reference, yardstick: reference }, effort, fullMs);
      if (found.kind === "different") {
        const finding = found.onlyIn === "answer"
          ? extraString(NAME, found.tokens, answer, reference)
          : missingString(NAME, found.tokens, answer, reference);
        return { ...finding, ...yield* whyWrong(typed, reference, found) };
      }
      return agreed(NAME, found, effort, {
        proved: "Your grammar generates exactly the right language.",
        why: "each string that your rules build is in the task's language, and each string of " +
          "that language can be built by your rules",
        searched: "Your grammar agrees with the task's language on every string that was tried.",
        subject: "language",
      });
    },
  };
}

export function missingString(
  name: string,
  tokens: string[],
  answer: Grammar,
  reference: Grammar,
): Finding {
  const lacking = tokens.find((token) => !answer.terminals.includes(token));
  return unmet(name, `Your grammar misses ${symbolsCode(tokens)}.`, {
    ...lacking && { detail: `None of its strings has the terminal ${code(lacking)}.` },
    ...example("missing", tokens, reference),
  });
}

function extraString(name: string, tokens: string[], answer: Grammar, reference: Grammar): Finding {
  const foreign = tokens.find((token) => !reference.terminals.includes(token));
  return unmet(name, `Your grammar accepts ${symbolsCode(tokens)} but should not.`, {
    ...foreign &&
      { detail: `${code(foreign)} is read as a terminal, and the task has no such one.` },
    ...example("extra", tokens, answer),
  });
}

/** The finding where no difference was found. */
export function agreed(
  name: string,
  found: Exclude<Agreement, { kind: "different" }>,
  effort: Effort,
  { proved, why, searched, subject }: Record<"proved" | "why" | "searched" | "subject", string>,
): Finding {
  if (found.kind === "proved") {
    // The words are the same for every proof, since its course would tell of the reference.
    const detail = `That is proved for strings of every length, by induction: ${why}.`;
    return met(name, proved, { basis: "proof", detail });
  }
  if (effort === "brief") {
    const detail = "Longer strings are compared once nothing else is wrong.";
    const message = `No mistake in the ${subject} has been found so far.`;
    return { ...open(name, message, { detail }), isLikely: found.isFarEnough };
  }
  if (!found.isFarEnough) {
    return open(name, `Your grammar is too large for its ${subject} to be checked. Simplify it.`, {
      detail: "No mistake was found, but the search did not get far enough to mean much.",
    });
  }
  const detail =
    `That is no proof: it agrees up to length ${found.upTo}, as far as the search got.`;
  return met(name, searched, { basis: "search", detail });
}
