import css from "./language.css" with { type: "text" };
import { type Signal, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { LIMITS } from "../../../core/base/limits.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { Listing } from "../../engine/answers/language/strings.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { adoptStyle } from "../../ui/adopt_style.ts";
import { Reach } from "../../ui/folded.tsx";
import { Nonterminal } from "../../ui/symbols.tsx";
import { counted } from "../../ui/wording.ts";
import { ConclusionOf, Subject } from "../conclusion.tsx";
import type { PanelProps } from "../panel_props.ts";
import { ByLength, LENGTHS_AT_FIRST } from "./by_length.tsx";
import { SecondGrammar } from "./second_grammar.tsx";
import { secondText } from "./second_text.ts";
import { StringButton } from "./string_button.tsx";

adoptStyle(css);

const SHORTEST = { atFirst: 10, most: 640 };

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
  // Whoever comes with a second grammar comes for the comparison.
  const comparesFirst = useMemo(() => secondText(session.id).trim() !== "", []);
  const second = <SecondGrammar session={session} grammar={grammar} />;
  return (
    <>
      <ConclusionOf answer={answer}>
        {(found, { grammar }) =>
          found.kind === "counted" ? <Extent {...found} /> : found.kind === "empty"
            ? (
              <>
                <strong>The language is empty.</strong> No derivation from{" "}
                <Nonterminal name={grammar.start} /> ends in terminals alone.
              </>
            )
            : `Even the shortest string has more than ${LIMITS.stringTokens} tokens.`}
      </ConclusionOf>
      <div class="language">
        {comparesFirst && second}
        <AnswerView answer={answer}>
          {(found) =>
            found.kind === "counted" && (
              <Reach.Provider value={reach}>
                <ShortestStrings {...{ session, grammar, found, most }} />
                <ByLength
                  {...{ session, grammar, found }}
                  onFurther={() => further.value = { grammar, than: found.countedUpTo }}
                  onDraw={() => seed.value++}
                />
              </Reach.Provider>
            )}
        </AnswerView>
        {!comparesFirst && second}
      </div>
    </>
  );
}

function Extent({ shortest, total, longest, countedUpTo }: Listing): VNode {
  return (
    <>
      The language is <strong>{longest === Infinity ? "infinite" : "finite"}</strong>
      {countedUpTo === longest
        ? `, with ${counted(total === 1n ? 1 : total, "string")}`
        : shortest.length > 0 && (
          <>
            , and no string in it is shorter than <Subject tokens={shortest[0]} />
          </>
        )}.
    </>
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
        Click a string to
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
