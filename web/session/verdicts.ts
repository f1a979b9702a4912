import { signal } from "@preact/signals";
import type { Count } from "../../core/base/count.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import type { PrecedenceReport, Verdict } from "../../core/report.ts";
import { isSame } from "../engine/plain_data.ts";

/** A verdict is often completed a moment later; for this long the one before stays in its place. */
const HOLD_MS = 450;

/** A verdict with the grammar that it is about, which may be older than the editor's. */
export interface Judged {
  verdict: Verdict;
  grammar: Grammar;
  key: string;
  /** The witness's number of trees, once it has been counted. */
  trees?: Count;
  /** What the declared precedence settles, once that is known. */
  precedence?: PrecedenceReport;
}

interface Finding extends Judged {
  isFromServer: boolean;
  /** The room's test strings. A witness that is one of them is preferred: its users chose it. */
  tested: (string[] | null)[];
}

/** What two findings on one grammar say together. It is `known` itself unless there is real news. */
export function better(known: Judged, found: Finding): Judged {
  const judged = betterVerdict(known, found);
  const precedence = known.precedence?.witness
    ? known.precedence
    : found.precedence ?? known.precedence;
  return isSame(judged.precedence, precedence) ? judged : { ...judged, precedence };
}

function betterVerdict(known: Judged, found: Finding): Judged {
  const [old, fresh] = [known.verdict, found.verdict];
  if (old.kind === "unknown" && fresh.kind === "unknown") {
    if (old.oversizedWitness) return known;
    return fresh.oversizedWitness || fresh.clearUpTo > old.clearUpTo ? found : known;
  }
  if (old.kind === "unknown") return clearedUpTo(old.clearUpTo, found);
  if (fresh.kind === "unknown") return clearedUpTo(fresh.clearUpTo, known);
  // Only another release of the engine could disagree.
  if (old.kind !== fresh.kind) return found.isFromServer ? found : known;
  if (old.kind === "unambiguous" || fresh.kind === "unambiguous") return known;

  const isTested = (witness: string[]) => found.tested.some((tokens) => isSame(tokens, witness));
  const saving = old.witness.length - fresh.witness.length;
  if (saving > 0 || (saving === 0 && isTested(fresh.witness) && !isTested(old.witness))) {
    return old.shortest ? clearedUpTo(old.witness.length - 1, found) : found;
  }
  const isNewCount = known.trees === undefined && found.trees !== undefined &&
    isSame(old.witness, fresh.witness);
  const kept = isNewCount ? { ...known, trees: found.trees } : known;
  return fresh.shortest ? clearedUpTo(fresh.witness.length - 1, kept) : kept;
}

/** A witness is a shortest one when all shorter strings are clear. */
function clearedUpTo(length: number, judged: Judged): Judged {
  const { verdict } = judged;
  if (verdict.kind !== "ambiguous" || verdict.shortest) return judged;
  if (length < verdict.witness.length - 1) return judged;
  return { ...judged, verdict: { ...verdict, shortest: true } };
}

/** Gathers the verdicts on the newest grammar, from whichever side, and shows the best. */
export class Verdicts {
  readonly best = signal<Judged | null>(null);
  readonly shown = signal<Judged | null>(null);
  #hold?: ReturnType<typeof setTimeout>;

  take(found: Finding, isSearching: boolean): void {
    const known = this.best.peek();
    const best = this.best.value = known?.key === found.key ? better(known, found) : found;
    const shown = this.shown.peek();
    if (best === shown) return;
    const isHalfDone = best.verdict.kind === "unknown"
      ? isSearching && shown?.verdict.kind !== "unknown"
      : best.verdict.kind === "ambiguous" && best.trees === undefined && shown?.trees !== undefined;
    const awaitsPrecedence = isSearching && best.grammar.precedence && !best.precedence;
    if (isHalfDone || awaitsPrecedence) this.#hold ??= setTimeout(() => this.#show(), HOLD_MS);
    else this.#show();
  }

  #show(): void {
    clearTimeout(this.#hold);
    this.#hold = undefined;
    this.shown.value = this.best.peek();
  }
}
