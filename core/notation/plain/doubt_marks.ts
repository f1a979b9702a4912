import { groupBy } from "../../base/group_by.ts";
import { alternativesOf, type DraftRule, type Piece } from "../draft.ts";
import { type Notes, quotingAll, replacing } from "../notes.ts";

/** Warns of `/` where a grammar seems to part its alternatives with it. */
export function doubtSlashes(rules: DraftRule[], notes: Notes): void {
  const isSlash = (piece: Piece) => piece.bare && piece.text === "/";
  const hasBars = rules.some(({ body }) => body.some(({ kind }) => kind === "or"));
  const ruleCounts = groupBy(rules, ({ lhs }) => lhs.text);
  const slashes = rules.flatMap(({ lhs, body }) =>
    alternativesOf(body).flatMap((pieces) => {
      const inner = pieces.slice(1, -1).filter(isSlash);
      const isOnlyRule = ruleCounts.get(lhs.text)!.length === 1;
      const meansOr = pieces.some(({ kind }) => kind === "epsilon") ||
        (!hasBars && (isOnlyRule || pieces.length > 3) &&
          !pieces.some(({ text }) => text === "<")) ||
        (inner.length > 0 && isOnlyRule && pieces.length === body.length &&
          pieces.some(({ text }) => text === lhs.text));
      return meansOr ? inner : [];
    })
  );
  if (slashes.length === 0) return;
  notes.warn(
    "slash-for-or",
    slashes[0],
    "“/” is read as a terminal, though it seems to mean “or” here.",
    replacing("Part the alternatives with |", slashes, "|"),
    quotingAll(slashes),
  );
}
