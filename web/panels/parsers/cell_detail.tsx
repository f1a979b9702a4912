import type { ComponentChildren, VNode } from "preact";
import type { CellStory } from "../../engine/answers/parsers/cell.ts";
import { GrammarSymbol, Nonterminal } from "../../ui/symbols.tsx";
import { countText } from "../../ui/wording.ts";
import { useMarkedRules } from "../marked_rules.ts";
import { CellReasons } from "./cell_reasons.tsx";
import { ConflictStory } from "./conflict_story.tsx";
import type { ParserProps } from "./parser_props.ts";
import { StateDetail } from "./state_detail.tsx";
import { TowardLl1 } from "./toward_ll1.tsx";

const CAUSES = {
  "left-recursion": "Left recursion",
  "first/first": "FIRST/FIRST",
  "first/follow": "FIRST/FOLLOW",
};

interface CellDetailProps extends ParserProps {
  story: CellStory;
  /** Whether the automaton is so small that its LR(1) states are quickly found. */
  isSmall: boolean;
  /** What stands at the end of the heading's line. */
  children: ComponentChildren;
}

/** Why a cell holds what it does, and what follows from that. */
export function CellDetail({ session, parser, story, isSmall, children }: CellDetailProps): VNode {
  const { spot, nonterminal, endMark, moves, claims, advancing, conflicts, isSettled } = story;
  const { grammar } = parser;
  const claiming = claims.filter(({ grounds }) => grounds.length > 0).map(({ rule }) => rule);
  useMarkedRules(session, [...advancing, ...claiming]);
  const isConflict = moves.length > 1;
  const cell = {
    nonterminal: nonterminal!,
    lookahead: spot.column === endMark ? null : spot.column,
  };
  return (
    <section class="stack tight cell-detail" aria-label="Chosen cell">
      <div class="row">
        <h2 class="lesson-title">
          {nonterminal === null ? `State ${spot.row}` : <Nonterminal name={nonterminal} />} on{" "}
          <GrammarSymbol name={spot.column} grammar={grammar} />
        </h2>
        {isConflict && (
          <span class="badge bad">
            {kindOf(story)} conflict
            {conflicts!.total > 1 &&
              `, ${countText(conflicts!.number!)} of ${countText(conflicts!.total)}`}
          </span>
        )}
        {isSettled && !isConflict && <span class="badge accent">Settled by precedence</span>}
        <span class="end">{children}</span>
      </div>
      <div class="cell-columns">
        <div class="stack tight">
          <CellReasons {...{ story, grammar }} method={parser.method} />
          {isConflict && <ConflictStory {...{ session, parser, spot }} />}
        </div>
        {nonterminal === null && <StateDetail {...{ parser, story, isSmall }} />}
      </div>
      {isConflict && nonterminal !== null && session.view.allows("rewrites") && (
        <TowardLl1 {...{ session, grammar, cell }} />
      )}
    </section>
  );
}

function kindOf({ cause, moves: [first] }: CellStory): string {
  if (cause) return CAUSES[cause];
  return { shift: "Shift/reduce", accept: "Accept/reduce" }[first.kind as string] ??
    "Reduce/reduce";
}
