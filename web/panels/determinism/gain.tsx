import type { VNode } from "preact";
import type { Addition } from "../../../core/determinism/set_rounds.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { SetName } from "../../engine/answers/parsers/sets.ts";
import { isNonterminal } from "../../ui/symbol_name.ts";
import { Nonterminal, RuleView, Symbols, SymbolSet } from "../../ui/symbols.tsx";

export function SetTitle({ set, nonterminal }: SetName): VNode {
  return (
    <span>
      <span style={{ fontSize: "0.82em" }}>{set.toUpperCase()}</span>(<Nonterminal
        name={nonterminal}
      />)
    </span>
  );
}

interface GainProps {
  addition: Addition;
  grammar: Grammar;
  endMark: string;
  /** Makes a link of the set that the members come from. */
  onChoose?(name: SetName): void;
}

/** What one rule adds to one set, and why, in a sentence. */
export function Gain({ addition, grammar, endMark, onChoose }: GainProps): VNode {
  const { set, nonterminal, added, because } = addition;
  const own = <Nonterminal name={nonterminal} />;
  const names = added.map((it) => it ?? endMark);
  const gets = (
    <>
      <SetTitle {...{ set, nonterminal }} /> gets{" "}
      {names.length > 1 ? <SymbolSet symbols={names} limit={8} /> : <Symbols symbols={names} />}
    </>
  );
  if (because.kind === "start") return <>{gets} because {own} is the start symbol.</>;

  const { lhs, rhs } = grammar.rules[because.rule];
  const rule = <RuleView rule={{ lhs, rhs }} grammar={grammar} />;
  if (because.kind === "empty") {
    return <>{gets} {rhs.length === 0 ? <>by {rule}</> : <>because all of {rule} can vanish</>}.</>;
  }

  const from = (source: SetName) => (
    <>
      {" from "}
      {onChoose
        ? (
          <button type="button" class="link" onClick={() => onChoose(source)}>
            <SetTitle {...source} />
          </button>
        )
        : <SetTitle {...source} />}
    </>
  );
  const between = rhs.slice((because.at ?? -1) + 1, "from" in because ? because.from : undefined);
  const once = between.length > 0 && (
    <>
      , once <Symbols symbols={between} grammar={grammar} /> vanishes
    </>
  );
  if (because.kind === "follow") {
    return <>{gets}{from({ set, nonterminal: lhs })} because {own} ends {rule}{once}.</>;
  }
  const source = rhs[because.from];
  const hasSet = isNonterminal(grammar, source);
  const it = hasSet ? <Nonterminal name={source} /> : "it";
  return (
    <>
      {gets}
      {hasSet && from({ set: "first", nonterminal: source })} because {it}{" "}
      {set === "first" ? "begins" : <>follows {own} in</>} {rule}
      {once}.
    </>
  );
}
