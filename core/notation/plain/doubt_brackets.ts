import { groupBy } from "../../base/group_by.ts";
import { alternativesOf, bareUses, type DraftRule, type Named, type Piece } from "../draft.ts";
import { cite, type Notes, quotingAll, spanning } from "../notes.ts";

/**
 * Warns of `sq)` and `*)`, which look like one bracket each: they have a partner such as `(*`, or
 * the grammar spaces that bracket elsewhere and has no other use for what is glued to it.
 */
export function doubtLongBrackets(rules: DraftRule[], notes: Notes): void {
  const uses = bareUses(rules);
  const runs = rules.flatMap(({ body }) => alternativesOf(body)).flatMap(runsOf)
    .filter((run) => run.length <= 2 && run.every(({ bare }) => bare))
    .map((run): Named => (
      { ...spanning(run[0], run[run.length - 1]), text: run.map(({ text }) => text).join("") }
    ));
  const runsByText = groupBy(runs, ({ text }) => text);
  for (const [text, closers] of runsByText) {
    const [, stem, bracket] = /^([^()[\]{}]+)([)\]}])$/.exec(text) ?? [];
    if (!stem) continue;
    const opener = "([{"[")]}".indexOf(bracket)];
    const openers = runsByText.get(/[\p{L}\p{N}]/u.test(stem) ? stem + opener : opener + stem) ??
      [];
    const isOnlyUse = runsByText.has(bracket) && uses.get(stem)?.length === closers.length;
    if (openers.length === 0 && !isOnlyUse) continue;
    const all = [...openers, ...closers];
    notes.warn(
      "long-bracket",
      closers[0],
      `${cite(text)} is read as two terminals, since a bracket always stands alone.`,
      { ...quotingAll(closers), edits: all.flatMap((run) => quotingAll([run]).edits) },
      {
        label: "Keep it as two",
        edits: all.map(({ from, to, text }) => (
          { from, to, insert: text.replace(/(?<=.)(?=[()[\]{}])|(?<=[([{])(?=.)/, " ") }
        )),
      },
    );
  }
}

/** An alternative's symbols, grouped where no space parts them. */
function runsOf(pieces: Piece[]): Piece[][] {
  const runs: Piece[][] = [];
  for (const [at, piece] of pieces.entries()) {
    if (pieces[at - 1]?.to === piece.from) runs[runs.length - 1].push(piece);
    else runs.push([piece]);
  }
  return runs;
}
