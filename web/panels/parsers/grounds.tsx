import type { VNode } from "preact";
import type { Ruling } from "../../../core/determinism/tables/settle.ts";
import type { Grammar, Rule } from "../../../core/grammar/grammar.ts";
import type { ShownGround } from "../../engine/answers/parsers/cell.ts";
import { useFolded } from "../../ui/folded.tsx";
import { Nonterminal, Terminal } from "../../ui/symbols.tsx";
import { Gain, SetTitle } from "../determinism/gain.tsx";
import { ItemView } from "./views/items.tsx";

interface GroundsProps {
  rule: Rule;
  grounds: ShownGround[];
  column: string;
  endMark: string;
  isTopDown: boolean;
  grammar: Grammar;
}

/** Why a rule asks for a column: a sentence, and under it the way that the lookahead has come. */
export function Grounds(
  { rule, grounds, column, endMark, grammar, isTopDown }: GroundsProps,
): VNode {
  const token = <Terminal name={column} />;
  const links = grounds.flatMap((ground) => {
    if ("chain" in ground) {
      return ground.chain.map((addition, at) => (
        <Gain key={at} {...{ addition, grammar, endMark }} />
      ));
    }
    return (ground.kind === "always" ? [] : ground.path).map((item, at, { length }) => {
      const awaited = <Nonterminal name={item.rhs[item.dot]} />;
      return (
        <>
          In state {item.state}, <ItemView {...{ item, grammar }} />{" "}
          {at === length - 1 ? <>lets {token} follow {awaited}</> : <>passes it on to {awaited}</>}.
        </>
      );
    });
  });
  const [shown, more] = useFolded(links, 3);

  function sentence({ kind }: ShownGround): VNode {
    switch (kind) {
      case "always":
        return <>Its item is complete, and LR(0) reduces whatever comes next.</>;
      case "lookahead":
        return <>Its item is complete, and has the lookahead {token}.</>;
      case "first":
        return <>Its right side can begin with {token}.</>;
      case "follow":
        return (
          <>
            {isTopDown ? "Its right side can vanish" : "Its item is complete"}, and {token} is in
            {" "}
            <SetTitle set="follow" nonterminal={rule.lhs} />.
          </>
        );
    }
  }

  return (
    <>
      {grounds.flatMap((ground) => [sentence(ground), " "])}
      {links.length > 0 && (
        <ul class="ground-chain small">
          {shown.map((link, at) => <li key={at}>{link}</li>)}
          {more && <li>{more}</li>}
        </ul>
      )}
    </>
  );
}

const OUTCOMES = {
  shift: "the shift wins",
  reduce: "the reduction wins",
  error: "neither stays",
  open: "the conflict stays",
};

/** What declared precedence has made of a rule's meeting with a shift. */
export function RulingText({ ruling, column }: { ruling: Ruling; column: string }): VNode {
  const { like, ruleLevel, lookaheadLevel, associativity, outcome } = ruling;
  const token = <Terminal name={column} />;
  const lender = like !== null && <Terminal name={like} />;
  const facts = like === null
    ? "The rule has no terminal to take a precedence from"
    : ruleLevel === null
    ? <>The rule would take its precedence from {lender}, which has none</>
    : lookaheadLevel === null
    ? <>No precedence is declared for {token}</>
    : associativity
    ? (
      <>
        The rule and {token} have one level, which is <code>%{associativity}</code>
      </>
    )
    : (
      <>
        The rule has the level of {lender}, which binds{" "}
        {ruleLevel > lookaheadLevel ? "more" : "less"} tightly than {token}
      </>
    );
  return <p class="ruling">{facts}, so {OUTCOMES[outcome]}.</p>;
}
