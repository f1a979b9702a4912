import type { VNode } from "preact";
import type { Rule } from "../../../core/grammar/grammar.ts";
import type { Origin, Removal, Step } from "../../../core/normal_forms/step.ts";
import type { WorkedStep } from "../../engine/answers/normal_forms/stage.ts";
import { useFolded } from "../../ui/folded.tsx";
import { Nonterminal, RuleView, Symbols } from "../../ui/symbols.tsx";
import type { Change } from "../../engine/answers/normal_forms/changes.ts";

const REPLACED: Partial<Record<Step["kind"], string>> = {
  "split-nullable": "It has too many nullable symbols.",
  "terminals": "It has a terminal where the form allows none.",
  "long": "It has more than two symbols.",
  "left-recursion": "Its left side is left-recursive, and the new rules do its work.",
  "substitute": "It begins with a nonterminal.",
};

/** Why a step removed or made a rule: a sentence for each way in which it did. */
export function ChangeReason({ change, step }: { change: Change; step: WorkedStep }): VNode {
  const [origins, more] = useFolded(change.kind === "removed" ? [] : change.origins, 3);
  if (change.kind === "removed") return removalText(change.removal, step);
  return (
    <>
      {origins.map((origin, i) => <div key={i}>{originText(origin, change.rule, step)}</div>)}
      {more}
    </>
  );
}

function removalText(removal: Removal, { kind, before, grammar }: WorkedStep): VNode {
  const lhs = <Nonterminal name={removal.rule.lhs} />;
  switch (removal.kind) {
    case "epsilon-rule":
      return <>An ε-rule.</>;
    case "unit-rule":
      return <>A unit rule.</>;
    case "non-generating":
      return (
        <>
          <Nonterminal name={removal.symbol} /> derives no string of terminals.
        </>
      );
    case "unreachable":
      return (
        <>
          {lhs} cannot be reached from <Nonterminal name={before.start} />.
        </>
      );
    case "replaced":
      return grammar.nonterminals.includes(removal.rule.lhs)
        ? <>{REPLACED[kind] ?? "It begins with a nonterminal, and the new rules do its work."}</>
        : <>No rule needs {lhs} any more.</>;
  }
}

function originText(origin: Origin, rule: Rule, step: WorkedStep): VNode {
  const { before, grammar } = step;
  const lhs = <Nonterminal name={rule.lhs} />;
  if (origin.kind === "fresh-start") return <>The new start derives all that the old one does.</>;
  if (origin.kind === "empty-string") {
    return (
      <>
        <Nonterminal name={before.start} /> is nullable, so ε is in the language.
      </>
    );
  }
  const source = <RuleView rule={origin.source} grammar={before} />;
  const owner = <Nonterminal name={origin.source.lhs} />;
  const first = <Symbols symbols={origin.source.rhs.slice(0, 1)} grammar={before} />;
  switch (origin.kind) {
    case "kept":
      return <>It stays as it was.</>;
    case "omitted":
      return (
        <>
          From <Omission rule={origin.source} omitted={origin.omitted} step={step} />.
        </>
      );
    case "inherited":
      return origin.source.lhs === rule.lhs
        ? <>Unit rules lead from {lhs} back to itself.</>
        : <>From {source}, as unit rules lead from {lhs} to {owner}.</>;
    case "abbreviated":
      return <>In place of {source}.</>;
    case "helper":
      return (
        <>
          {lhs} stands for{" "}
          <Symbols symbols={origin.source.rhs.slice(origin.from, origin.to)} grammar={before} /> in
          {" "}
          {source}.
        </>
      );
    case "corner":
      return (
        <>
          {lhs} can begin by {source}; <Nonterminal name={rule.rhs.at(-1)!} /> derives the rest.
        </>
      );
    case "remainder":
      return (
        <>
          What follows the first {first} in {source}
          {origin.continued ? ", with more to come" : ""}.
        </>
      );
    case "substituted":
      return (
        <>
          From {source}, by <RuleView rule={origin.by} grammar={grammar} />.
        </>
      );
  }
}

/** A rule with the symbols that are left out struck through. */
function Omission(
  { rule, omitted, step }: { rule: Rule; omitted: number[]; step: WorkedStep },
): VNode {
  const part = (from: number, to?: number) => {
    const symbols = rule.rhs.slice(from, to);
    return symbols.length > 0 &&
      [" ", <Symbols key={from} symbols={symbols} grammar={step.before} />];
  };
  return (
    <>
      <Nonterminal name={rule.lhs} />&nbsp;→{part(0, omitted[0])}
      {omitted.flatMap((at, i) => [
        " ",
        <del key={at}>
          <Nonterminal name={rule.rhs[at]} />
        </del>,
        part(at + 1, omitted[i + 1]),
      ])}, leaving out {omitted.length === 1 ? "a nullable symbol" : "nullable symbols"}
    </>
  );
}
