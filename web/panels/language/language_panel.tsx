import "./language.css";
import { type Signal, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { LIMITS } from "../../../core/base/limits.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { Listing } from "../../engine/answers/language/strings.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Button } from "../../ui/button.tsx";
import { Reach, useFolded } from "../../ui/folded.tsx";
import { Nonterminal } from "../../ui/symbols.tsx";
import { counted, countText } from "../../ui/wording.ts";
import type { PanelProps } from "../panel_props.ts";
import { SecondGrammar } from "./second_grammar.tsx";
import { StringButton } from "./string_button.tsx";

const SHORTEST = { atFirst: 10, most: 640 };
const LENGTHS_AT_FIRST = 50;

type Counted = PanelProps & { found: Listing };

export default function LanguagePanel({ session, grammar }: PanelProps): VNode {
  const further = useSignal<{ grammar: Grammar; than: number } | null>(null);
  const known = further.value?.grammar === grammar ? further.value.than : null;
  const [most, reach, seed] = [useSignal(SHORTEST.atFirst), useSignal(1), useSignal(Date.now())];
  const answer = useAnswer("languageStrings", {
    grammar,
    known,
    mostShortest: most.value,
    mostLengths: LENGTHS_AT_FIRST * reach.value,
    seed: seed.value,
  });
  return (
    <div class="language">
      <AnswerView answer={answer}>
        {(found) =>
          found.kind === "counted"
            ? (
              <Reach.Provider value={reach}>
                <ShortestStrings {...{ session, grammar, found, most }} />
                <ByLength
                  {...{ session, grammar, found }}
                  onFurther={() => further.value = { grammar, than: found.countedUpTo }}
                  onDraw={() => seed.value++}
                />
              </Reach.Provider>
            )
            : found.kind === "empty"
            ? (
              <p>
                <strong>The language is empty.</strong> No derivation from{" "}
                <Nonterminal name={grammar.start} /> ends in terminals alone.
              </p>
            )
            : <p>Even the shortest string has more than {LIMITS.stringTokens} tokens.</p>}
      </AnswerView>
      <SecondGrammar session={session} grammar={grammar} />
    </div>
  );
}

function ShortestStrings(
  { session, grammar, found, most }: Counted & { most: Signal<number> },
): VNode {
  const { shortest: strings, total, longest, countedUpTo } = found;
  const isAllCounted = countedUpTo === longest;
  const hasMore = strings.length < total;
  return (
    <section class="stack tight" aria-labelledby="shortest-heading">
      <h2 class="eyebrow" id="shortest-heading">Shortest strings</h2>
      <p class="language-set">
        <i>L</i> = {"{"} {strings.flatMap((tokens, i) => [
          <span key={i} class="member">
            <StringButton {...{ session, grammar, tokens }} />
            {(i < strings.length - 1 || hasMore || !isAllCounted) && ","}
          </span>,
          " ",
        ])}
        {(hasMore || !isAllCounted) && "…\u00a0"}
        {"}"}
      </p>
      <p class="muted small">
        The language is {longest === Infinity ? "infinite" : "finite"}
        {isAllCounted && `, with ${counted(total === 1n ? 1 : total, "string")}`}. Click a string to
        {session.editable.value ? " make it a test string." : " show it in the other panels."}{" "}
        {hasMore && most.value < SHORTEST.most && (
          <button
            type="button"
            class="link"
            onClick={() => most.value *= 4}
          >
            List more
          </button>
        )}
      </p>
    </section>
  );
}

function ByLength(
  { session, grammar, found, onFurther, onDraw }: Counted & { onFurther(): void; onDraw(): void },
): VNode {
  const { byLength, lengthCount, longest, countedUpTo } = found;
  const [rows, more] = useFolded(byLength, LENGTHS_AT_FIRST, lengthCount);
  return (
    <section class="stack tight" aria-labelledby="lengths-heading">
      <h2 class="eyebrow" id="lengths-heading">Strings of each length</h2>
      <table class="table census" aria-labelledby="lengths-heading">
        <thead>
          <tr>
            <th>Length</th>
            <th>Strings</th>
            <th>One at random</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ length, count, tokens }) => (
            <tr key={length}>
              <th scope="row">{length}</th>
              <td title={String(count)}>{countText(count)}</td>
              <td>
                <StringButton {...{ session, grammar, tokens }} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
      <p class="muted small">
        {countedUpTo === longest ? "No" : `Up to length ${countedUpTo}, no`}{" "}
        other length has a string. A string counts once, however many trees it has.
      </p>
      <div class="row">
        <Button onClick={onDraw}>Draw again</Button>
        {countedUpTo < Math.min(longest, LIMITS.stringTokens) && (
          <Button onClick={onFurther}>Count further</Button>
        )}
      </div>
    </section>
  );
}
