import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type {
  DottedRule,
  Ll1Conflict,
  Lookahead,
  Lr1Conflict,
  ParserClass,
} from "../../../core/determinism/summary.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { Session } from "../../session/session.ts";
import { Pager } from "../../ui/pager.tsx";
import { Nonterminal, RuleView, Symbols, Terminal } from "../../ui/symbols.tsx";
import { useMarkedRules } from "../marked_rules.ts";

interface ParserClassProps<Conflict> {
  name: string;
  found: ParserClass<Conflict>;
  children(conflict: Conflict): VNode;
}

/** Whether the grammar is in a class and, one at a time, the conflicts that keep it out. */
export function ParserClassView<Conflict>(
  { name, found: { holds, conflicts, complete }, children }: ParserClassProps<Conflict>,
): VNode {
  const wanted = useSignal(0);
  const index = Math.min(wanted.value, conflicts.length - 1);
  return (
    <section class="stack tight">
      <h2>
        {holds === null ? `Too large to test for ${name}` : holds ? `It is ${name}` : `Not ${name}`}
      </h2>
      {holds && <p>One token of lookahead settles every move, so the grammar is unambiguous.</p>}
      {holds === false && children(conflicts[index])}
      {conflicts.length > 1 && (
        <div class="row muted">
          <Pager
            label={`${name} conflict`}
            index={BigInt(index)}
            total={conflicts.length}
            onChange={(next) => wanted.value = Number(next)}
          />
          {!complete && <span class="small">There may be more.</span>}
        </div>
      )}
    </section>
  );
}

function Next({ lookahead }: { lookahead: Lookahead }): VNode {
  return lookahead === null ? <>the end of the input</> : (
    <mark>
      <Terminal name={lookahead} />
    </mark>
  );
}

export function Ll1Reason(
  { conflict, grammar, session }: { conflict: Ll1Conflict; grammar: Grammar; session: Session },
): VNode {
  const { nonterminal, lookahead, rules, cause } = conflict;
  useMarkedRules(session, rules);
  const name = <Nonterminal name={nonterminal} />;
  return (
    <>
      <p>
        To expand {name} with <Next lookahead={lookahead} />{" "}
        next, a parser has two rules to choose from:
      </p>
      <ul class="moves">
        {rules.map((rule, i) => (
          <li key={i}>
            <RuleView rule={rule} grammar={grammar} />
          </li>
        ))}
      </ul>
      <p class="muted">
        {cause === "left recursion"
          ? (
            <>
              Left recursion: {name} can begin with {name}, so the next token cannot tell how often.
            </>
          )
          : cause === "first/first"
          ? "FIRST/FIRST: both right sides can begin alike, or both derive ε."
          : (
            <>
              FIRST/FOLLOW: one can begin with that token; the other derives ε, and the token can
              follow {name}.
            </>
          )}
      </p>
    </>
  );
}

export function Lr1Reason(
  { conflict, grammar }: { conflict: Lr1Conflict; grammar: Grammar },
): VNode {
  const { kind, reduce, rival, lookahead, example, stack } = conflict;
  return (
    <>
      <p>
        {example?.length === 0 ? "At the start" : (
          <>
            After <Symbols symbols={example ?? stack} grammar={grammar} />
          </>
        )}
        , with <Next lookahead={lookahead} /> next, a parser has two moves to choose from:
      </p>
      <ul class="moves">
        <li>
          <span class="muted">reduce</span> <Item item={reduce} grammar={grammar} />
        </li>
        <li>
          <span class="muted">{kind.split("/")[0]}</span>{" "}
          {rival && <Item item={rival} grammar={grammar} />}
        </li>
      </ul>
      <p class="muted">
        This {kind} conflict arises with{" "}
        {stack.length > 0 ? <Symbols symbols={stack} grammar={grammar} /> : "nothing"} on the stack.
      </p>
    </>
  );
}

function Item(
  { item: { rule: { lhs, rhs }, dot }, grammar }: { item: DottedRule; grammar: Grammar },
): VNode {
  const side = (symbols: string[]) =>
    symbols.length > 0 && <Symbols symbols={symbols} grammar={grammar} />;
  return (
    <>
      <Nonterminal name={lhs} /> <span class="operator">→</span> {side(rhs.slice(0, dot))}{" "}
      <span class="item-dot">•</span> {side(rhs.slice(dot))}
    </>
  );
}
