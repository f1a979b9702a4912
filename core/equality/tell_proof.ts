import { abbreviate } from "../base/allowance.ts";
import type {
  CaseKind,
  Claim,
  EqualityProof,
  ProofForm,
  ProofSymbol,
} from "../grammar/equality_proof.ts";
import { namesOf, signed } from "./proof_names.ts";

/** Words, and rows of symbols among them. */
export type Sentence = (string | string[])[];

/** A proof in a student's words. It shows the rules of both grammars. */
export interface ToldProof {
  idea: Sentence[];
  /** What each name means that is not as it was typed. */
  legend: Sentence[];
  /** They cite one another by their numbers, from 1. */
  claims: { claim: Sentence; reason: Sentence }[];
  /** The names that are no terminals. */
  nonterminals: string[];
}

const INDUCTION = "Each language lies within the other, by induction: a string is taken apart by " +
  "the rules of one grammar, the pieces are dealt with first, and the rules of the other grammar " +
  "put them together again.";

const CASES: Record<CaseKind, [string, string]> = {
  "rule": ["Take each rule of ", ": "],
  "weight": ["Every rule keeps the sum of ", ": "],
  "first-token": ["Take ", " by its first token: "],
  "last-token": ["Take ", " by its last token: "],
  "crossing": ["Cut ", " where its running sum first has the sign of its whole sum: "],
};

/** `second` is what the reader calls the second grammar. */
export function tellProof({ proof, second }: { proof: EqualityProof; second: string }): ToldProof {
  const { symbols, weights, claims } = proof, names = namesOf(symbols);
  const row = (form: ProofForm): string[] => form.map((symbol) => names[symbol]);
  const union = (forms: ProofForm[]): Sentence =>
    forms.length > 0 ? joined(forms.map((form) => [row(form)]), " ∪ ") : ["∅"];
  const statement = ({ form, within }: Claim): Sentence => [row(form), " ⊆ ", ...union(within)];
  // What a derivation shows is said where it is used.
  const told = claims.filter(({ step }) => step.by !== "derivation");
  const numbers = new Map(told.map((claim, at) => [claim, at + 1]));
  /** The told claims that a derivation takes for rules, also by way of other derivations. */
  const leanedOn = (claim: Claim): string => {
    const used = new Set([claim]);
    for (const { step } of used) {
      for (const move of step.by === "derivation" ? step.moves : []) {
        if (move && typeof move === "object") used.add(claims[move.claim]);
      }
    }
    const cited = [...used].flatMap((it) => numbers.get(it) ?? []);
    return cited.length > 0 ? `, with claim ${cited.join(" and ")} for a rule` : "";
  };
  const cite = (at: number): Sentence => {
    const { form, within, step } = claims[at];
    if (step.by !== "derivation") {
      return [row(form), ` is covered by claim ${numbers.get(claims[at])}`];
    }
    if (step.moves.every((move) => move === null)) return [row(form), " is as claimed"];
    return [row(form), " is derived from ", row(within[step.from]), leanedOn(claims[at])];
  };
  const reasonFor = ({ form, step }: Claim): Sentence => {
    if (step.by === "derivation") return [];
    const then = joined(step.then.map(cite), "; ");
    if (step.by === "cases") {
      const [before, after] = CASES[step.on];
      return [
        before,
        [names[form[step.at]]],
        after,
        ...then.length > 0 ? then : ["none gives a string"],
        ".",
      ];
    }
    const parts = [...new Set(step.parts.map(({ claim }) => claims[claim]))].map((part) => [
      ...statement(part),
      numbers.has(part) ? ` (claim ${numbers.get(part)})` : ` (by the rules${leanedOn(part)})`,
    ]);
    return ["Use ", ...joined(parts, " and "), ...then.length > 0 ? [". Then ", ...then] : [], "."];
  };

  const used = new Set(claims.flatMap(({ form, within }) => [form, ...within].flat()));
  const seconds = [...used].filter((at) => {
    const symbol = symbols[at];
    return symbol.kind === "nonterminal" && symbol.of === "second";
  });
  const renamings = seconds.flatMap((at): Sentence[] => {
    const typed = abbreviate((symbols[at] as { name: string }).name);
    // One prime more speaks for itself.
    if ([typed, `${typed}'`].includes(names[at])) return [];
    return [[[names[at]], ` is the ${typed} of ${second}.`]];
  });
  const legend = symbols.flatMap((symbol, at): Sentence[] => {
    if (symbol.kind === "helper") {
      return [[
        [names[at]],
        " is a repetition, with the rules ",
        ...joined(symbol.rules.map((rule) => [row(rule)]), " | "),
        ".",
      ]];
    }
    if (!("sum" in symbol) || symbols.findIndex(({ kind }) => kind === symbol.kind) < at) return [];
    const unless = symbol.kind === "crossing"
      ? ", and that has no shorter prefix with a sum of that sign"
      : "";
    return [[
      [names[at]],
      ` is any string whose sum is ${signed(symbol.sum)}${unless}; other numbers likewise.`,
    ]];
  });
  const owned = joined(seconds.map((at) => [[names[at]]]), ", ");
  return {
    idea: [[INDUCTION], ...weights ? [countingIdea(symbols, weights, names)] : []],
    legend: [
      [...owned, ` ${seconds.length === 1 ? "belongs" : "belong"} to ${second}.`],
      ...renamings,
      ...legend,
    ],
    claims: told.map((claim) => ({
      claim: statement(claim),
      reason: reasonFor(claim),
    })),
    nonterminals: names.filter((_, at) => symbols[at].kind !== "terminal"),
  };
}

function countingIdea(
  symbols: ProofSymbol[],
  weights: (number | null)[],
  names: string[],
): Sentence {
  const worths = symbols.flatMap(({ kind }, at): Sentence[] =>
    kind === "terminal" ? [["each ", [names[at]], ` adds ${signed(weights[at]!)}`]] : []
  );
  return [
    "The proof keeps a running sum, to which ",
    ...joined(worths, " and "),
    ". The rules give only strings with one sum, and strings with that sum are cut into pieces that fit the rules.",
  ];
}

function joined(sentences: Sentence[], between: string): Sentence {
  return sentences.flatMap((sentence, at) => at > 0 ? [between, ...sentence] : sentence);
}
