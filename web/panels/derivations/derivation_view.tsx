import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { Derivation } from "../../../core/parsing/derivation.ts";
import { classes } from "../../ui/classes.ts";
import { Pager } from "../../ui/pager.tsx";
import { GrammarSymbol, RuleView, Symbols } from "../../ui/symbols.tsx";
import { counted } from "../../ui/wording.ts";
import { type Line, linesOf } from "../../ui/tree/derivation_lines.ts";

const LINES_PER_PAGE = 50;

/** A rule of more characters than this goes under its form, and so do its neighbours. */
const SHORT_RULE = 24;

interface DerivationViewProps {
  grammar: Grammar;
  derivation: Derivation;
  label: string;
  /** The line to mark and keep in sight. The later ones are not given away. */
  current: number | null;
}

/** A derivation, a step to a line, with the nonterminal that is rewritten next underlined. */
export function DerivationView(props: DerivationViewProps): VNode {
  const { grammar, derivation, label, current } = props;
  const last = current ?? derivation.steps.length;
  const pages = Math.floor(last / LINES_PER_PAGE) + 1;
  const turned = useSignal<{ page: number; derivation: Derivation; last: number } | null>(null);
  const isTurned = turned.value?.derivation === derivation && turned.value.last === last;
  const page = isTurned ? turned.value!.page : current === null ? 0 : pages - 1;
  const lines = useMemo(() => {
    const lines: Line[] = [];
    for (const line of linesOf(derivation, page * LINES_PER_PAGE)) {
      if (lines.push(line) === LINES_PER_PAGE) break;
    }
    return lines;
  }, [derivation, page]);

  const hasLongRules = lines.some(({ rule }) =>
    rule && rule.lhs.length + rule.rhs.join(" ").length > SHORT_RULE
  );

  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = scroller.current!;
    const row = box.querySelector<HTMLElement>("[aria-current]");
    box.scrollTop = row
      ? Math.min(row.offsetTop, row.offsetTop + 2 * row.offsetHeight - box.clientHeight)
      : 0;
  }, [current, page]);

  return (
    <div class="stack tight">
      <div class="derivation" ref={scroller} tabIndex={0} role="group" aria-label={label}>
        <ol class={classes("aligned", hasLongRules && "long-rules")}>
          {lines.map(({ number, rule, pieces }) => (
            <li
              key={number}
              class={classes(number > last && "later")}
              aria-current={number === current ? "step" : undefined}
            >
              <span class="step-number">{rule && number}</span>
              <span class="operator">{rule && "⇒"}</span>
              <Form grammar={grammar} pieces={pieces} isCurrent={number === current} />
              <span class="step-rule">{rule && <RuleView rule={rule} grammar={grammar} />}</span>
            </li>
          ))}
        </ol>
      </div>
      {pages > 1 && (
        <Pager
          label="Page"
          index={BigInt(page)}
          total={pages}
          onChange={(index) => turned.value = { page: Number(index), derivation, last }}
        />
      )}
    </div>
  );
}

function Form(
  { grammar, pieces, isCurrent }: { grammar: Grammar; pieces: Line["pieces"]; isCurrent: boolean },
): VNode {
  const drawn = pieces.map((piece, i) => {
    if (typeof piece === "number") {
      return <span key={i} class="left-out">[{counted(piece, "symbol")}]</span>;
    }
    const symbol = <GrammarSymbol key={i} name={piece.symbol} grammar={grammar} />;
    return piece.isNext ? <u key={i}>{symbol}</u> : symbol;
  });
  const isNew = (piece: Line["pieces"][number]): boolean =>
    isCurrent && typeof piece !== "number" && piece.isNew;
  const [from, to] = [pieces.findIndex(isNew), pieces.findLastIndex(isNew) + 1];
  const spaced = (nodes: VNode[]) => nodes.flatMap((node, i) => i > 0 ? [" ", node] : node);
  if (from >= 0) drawn.splice(from, to - from, <mark>{spaced(drawn.slice(from, to))}</mark>);
  return (
    <span class="symbols form">{pieces.length > 0 ? spaced(drawn) : <Symbols symbols={[]} />}</span>
  );
}
