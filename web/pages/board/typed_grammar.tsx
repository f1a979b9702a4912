import { simpleDiffString } from "lib0/diff";
import type { ComponentChild, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { useAnswer } from "../../engine/use_answer.ts";

const LINES_ON_CARD = 5;

/** A grammar's first lines as typed. Only while they are in sight are they read, to colour them. */
export function TypedGrammar({ text, isInSight }: { text: string; isInSight: boolean }): VNode {
  const whole = text.replace(/\n\s*\n/g, "\n").trim();
  const reading = useAnswer("readGrammar", isInSight ? whole : null).last?.value;
  return useMemo(() => {
    // Until the new text is read, the colours of the last one hold as far as the two agree.
    const agreed = simpleDiffString(reading?.text ?? "", whole).index;
    const lines = whole.split("\n");
    const shown = lines.slice(0, lines.length > LINES_ON_CARD ? LINES_ON_CARD - 1 : undefined);
    const end = shown.join("\n").length;
    const pieces: ComponentChild[] = [];
    let at = 0;
    for (const { from, to, kind } of reading?.highlights ?? []) {
      if (kind !== "nonterminal" || to > Math.min(end, agreed)) continue;
      pieces.push(whole.slice(at, from), <i class="as-nonterminal">{whole.slice(from, to)}</i>);
      at = to;
    }
    const rest = lines.length - shown.length;
    // The server cuts a long grammar short, and then the count is not known.
    const count = whole.endsWith("…") ? "" : `${rest} `;
    return (
      <p class="typed-grammar">
        {pieces}
        {whole.slice(at, end)}
        {rest > 0 && <span class="as-comment">{`\nand ${count}more lines`}</span>}
      </p>
    );
  }, [whole, reading]);
}
