import css from "./post.css" with { type: "text" };
import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { PostProblem } from "../../engine/answers/post.ts";
import { ask } from "../../engine/ask.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { adoptStyle } from "../../ui/adopt_style.ts";
import { TextField } from "../../ui/fields.tsx";
import { GrammarView } from "../../ui/grammar_view.tsx";
import { Nonterminal } from "../../ui/symbols.tsx";
import { AdoptButton } from "../adopt_button.tsx";
import { Conclusion } from "../conclusion.tsx";
import { Section } from "../lesson.tsx";
import type { PanelProps } from "../panel_props.ts";
import { Evidence, Finding, type Search } from "./answer.tsx";
import { TileRow } from "./tile_row.tsx";

adoptStyle(css);

const EXAMPLES = [
  { label: "a short solution", tiles: "a/baa ab/aa bba/bb" },
  { label: "a long one", tiles: "100/1 0/100 1/0" },
  { label: "none", tiles: "ab/abb b/ba b/bb" },
];

const LONGEST_TEXT = 1000;
const FIRST_SEARCH_MS = 3000;

/** Kept while other panels are open. */
const typed = signal(EXAMPLES[0].tiles);
let lastRoomTiles: string | null = null;

export default function PostPanel({ session, grammar }: PanelProps): VNode {
  // When the room's grammar becomes one of tiles, everyone who looks here sees those tiles.
  const roomTiles = useAnswer("tilesOfGrammar", grammar, { lane: "typing" }).last?.value;
  useLayoutEffect(() => {
    if (roomTiles === undefined) return;
    if (roomTiles && roomTiles !== lastRoomTiles) typed.value = roomTiles;
    lastRoomTiles = roomTiles;
  }, [roomTiles]);
  const answer = useAnswer("postProblem", roomTiles === undefined ? null : typed.value, {
    lane: "typing",
  });
  const read = answer.last?.value;
  const tiles = read && "tiles" in read ? read.tiles : null;
  const search = useAnswer("postSolution", tiles, { budgetMs: FIRST_SEARCH_MS });

  return (
    <>
      <Conclusion>
        <Finding search={search} />
      </Conclusion>
      <p class="prose">
        A solution is a row of these tiles, each as often as you like, whose tops spell the same
        string as its bottoms.
      </p>
      <TextField
        label="Tiles"
        value={typed.value}
        maxLength={LONGEST_TEXT}
        onChange={(text) => typed.value = text}
        hint={
          <>
            Write each as top/bottom, with spaces between them. Or try tiles with{" "}
            {EXAMPLES.flatMap(({ label, tiles }, i) => [
              i > 0 && (i === EXAMPLES.length - 1 ? " or " : ", "),
              <button key={label} type="button" class="link" onClick={() => typed.value = tiles}>
                {label}
              </button>,
            ])}.
          </>
        }
      />
      <AnswerView answer={answer}>
        {(problem) =>
          problem &&
          ("error" in problem ? <p class="note bad" role="alert">{problem.error}</p> : (
            <Problem
              {...problem}
              {...{ session, search }}
              isInRoom={problem.printed === roomTiles}
            />
          ))}
      </AnswerView>
    </>
  );
}

function Problem(
  { session, tiles, grammar, search, isInRoom }: PanelProps & PostProblem & {
    search: Search;
    isInRoom: boolean;
  },
): VNode {
  const [, tops, bottoms] = grammar.nonterminals.map((name) => (
    <Nonterminal key={name} name={name} />
  ));
  return (
    <>
      <TileRow label="The tiles" tiles={tiles} order={tiles.map((_, at) => at + 1)} />
      <Evidence search={search} />
      <Section title="The tiles’ grammar">
        <GrammarView grammar={grammar} />
        <p class="muted small prose">
          {tops} spells the tops of a row and {bottoms}{" "}
          the bottoms, each followed by the numbers of its tiles, last first. A string that both
          derive has two trees, and is a solution. No method settles this question for all tiles, so
          none settles ambiguity for all grammars.
        </p>
      </Section>
      {isInRoom && !session.texts.unreadable.value
        ? <p class="muted">This is the room’s grammar.</p>
        : (
          <AdoptButton
            session={session}
            ruleCount={grammar.rules.length}
            print={() => ask("printGrammar", grammar)}
            done="The room holds the tiles’ grammar."
          />
        )}
    </>
  );
}
