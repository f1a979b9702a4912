import type { Claim, EqualityProof, Move, ProofStep } from "../../grammar/equality_proof.ts";
import type { Derivation } from "./derivations.ts";
import type { Form, Forms, Sign } from "./forms.ts";
import type { Goal } from "./goals.ts";

/** The proof of goals that the search has proved, with nothing that they do not need. */
export function writeUp(
  forms: Forms,
  roots: Goal[],
  weights: Map<Sign, number> | null,
): EqualityProof {
  const goals = new Set(roots);
  for (const { way } of goals) way!.premises.forEach(({ goal }) => goals.add(goal));
  const places = new Map([...goals].map((goal, place) => [goal, place]));
  const used = new Set(
    [...goals].flatMap(({ form, within }) => [form, ...within].flatMap((it) => it.signs)),
  );
  const signs = forms.signs.filter((sign) => used.has(sign) || "name" in sign.meaning);
  const numbers = new Map(signs.map((sign, number) => [sign, number]));
  const numbered = (form: Form): number[] => form.signs.map((sign) => numbers.get(sign)!);
  const ranks = ranksOf(forms, [...goals]);

  const stepOf = ({ way, within }: Goal): ProofStep => {
    const { step, premises } = way!, cited = premises.map(({ goal }) => places.get(goal)!);
    const movesOf = (derivation: Derivation): Move[] => {
      if (!derivation) return [null];
      const { sign, rule, children } = derivation, own = sign.rules.indexOf(rule);
      const claim = premises.findIndex(({ goal }) =>
        goal.form === rule && goal.within[0].signs[0] === sign
      );
      return [own >= 0 ? own : { claim: cited[claim] }, ...children.flatMap(movesOf)];
    };
    if (step.by === "cases") return { ...step, then: cited };
    if (step.by === "derivation") {
      return {
        by: step.by,
        from: within.indexOf(step.from),
        moves: step.derivations.flatMap(movesOf),
      };
    }
    const parts = step.parts.map(({ at }, index) => ({ at, claim: cited[index] }));
    return { by: step.by, parts, then: cited.slice(parts.length) };
  };
  const claims = [...goals].map((goal): Claim => ({
    form: numbered(goal.form),
    within: goal.within.map(numbered),
    rank: ranks.get(goal)!,
    step: stepOf(goal),
  }));
  const symbols = signs.map(({ meaning, rules }) =>
    meaning.kind === "helper" ? { ...meaning, rules: rules.map(numbered) } : meaning
  );
  const isCounted = claims.some(({ step }) => step.by === "cases" && step.on !== "rule");
  if (!isCounted) return { symbols, claims };
  return { symbols, weights: signs.map((sign) => weights?.get(sign) ?? null), claims };
}

/** The least ranks that do. The search has closed no circle in which they would rise for ever. */
function ranksOf(forms: Forms, goals: Goal[]): Map<Goal, number> {
  const ranks = new Map(goals.map((goal) => [goal, 0]));
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const user of goals.toReversed()) {
      for (const { goal, descent } of user.way!.premises) {
        forms.budget.spend(2);
        const least = ranks.get(goal)! + (descent === "none" ? 1 : 0);
        if (descent === "length" || ranks.get(user)! >= least) continue;
        ranks.set(user, least);
        isChanged = true;
      }
    }
  }
  return ranks;
}
