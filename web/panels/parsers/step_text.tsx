import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { RunPart } from "../../engine/answers/parsers/run.ts";
import { Button } from "../../ui/button.tsx";
import { GrammarSymbol, SymbolSet, Terminal } from "../../ui/symbols.tsx";
import { counted, countText } from "../../ui/wording.ts";
import { MoveView } from "./views/items.tsx";

interface StepTextProps {
  run: RunPart;
  grammar: Grammar;
  tokens: string[];
  isTopDown: boolean;
  onChoose(choice: number): void;
}

/** What the parser does in one step, or why it stops there. At a conflict, the person chooses. */
export function StepText(props: StepTextProps): VNode {
  const { run: { options, taken, step, last, end }, grammar, onChoose } = props;
  const box = useRef<HTMLDivElement>(null);
  const isOpen = options.length > 1 && (step < last || ["conflict", "accepted"].includes(end.kind));
  function choose(choice: number): void {
    // The buttons go when the parser moves on, and would take the focus with them.
    box.current!.focus({ preventScroll: true });
    onChoose(choice);
  }
  return (
    <div class="row step-text" ref={box} tabIndex={-1}>
      <p role="status">{sentence(props)}</p>
      {isOpen &&
        options.map((move, at) => (
          <Button
            key={at}
            aria-pressed={at === taken}
            onClick={() => choose(at)}
          >
            <span>
              <MoveView {...{ move, grammar }} />
            </span>
          </Button>
        ))}
    </div>
  );
}

function sentence({ run, grammar, tokens, isTopDown }: StepTextProps): VNode {
  const { step, last, end, endMark, position, spot, options, lines, passed } = run;
  const { stack: { entries }, move, target } = lines.find((line) => line.step === step)!;
  const next = <Terminal name={tokens[position] ?? endMark} />;
  const top = <GrammarSymbol name={entries.at(-1)?.symbol ?? endMark} grammar={grammar} />;
  const cell = <>{isTopDown ? top : `state ${spot?.row}`} on {next}</>;

  if (step < last || end.kind === "conflict") {
    if (options.length > 1) {
      return (
        <>
          <strong class="stop">A conflict</strong> in the cell of {cell}. Choose:
        </>
      );
    }
    if (!spot) return <>The top of the stack matches the next token, {next}.</>;
    return (
      <>
        The cell of {cell} says: <MoveView move={move!} grammar={grammar} />.
        {run.goto && <>{" "}That lays bare state {run.goto.row}, whose goto is {target}.</>}
      </>
    );
  }
  switch (end.kind) {
    case "accepted":
      return (
        <>
          <strong>Accepted</strong> in {counted(last + 1, "step")}.
        </>
      );
    case "too-long":
      return (
        <>
          <strong class="stop">Stopped</strong> after {countText(last)} steps.
        </>
      );
    case "loop":
      return (
        <>
          <strong class="stop">It would never end.</strong> The moves from step {end.since + 1}{" "}
          on repeat and read no token, because of{" "}
          {end.because === "cycle" ? "a cycle" : "left recursion"}.
        </>
      );
    case "rejected":
      return (
        <>
          <strong class="stop">Rejected</strong>{" "}
          {end.found === null ? "at the end of the input" : `at token ${position + 1}`}:{" "}
          {end.because === "mismatch"
            ? <>the stack has {top} on top, and the input has {next}.</>
            : (
              <>
                the cell of {cell} is {end.because === "nonassoc"
                  ? (
                    <>
                      an error by <code>%nonassoc</code>
                    </>
                  )
                  : "blank"}. The row has entries for{" "}
                <SymbolSet symbols={end.expected.map((it) => it ?? endMark)} limit={8} />.
              </>
            )}
          {passed > 0 && " Another choice might lead on."}
        </>
      );
  }
}
