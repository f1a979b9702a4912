import "./proof.css";
import type { VNode } from "preact";
import type { Sentence, ToldProof } from "../../../core/equality/tell_proof.ts";
import type { EqualityProof } from "../../../core/grammar/equality_proof.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import { useAnswer } from "../../engine/use_answer.ts";
import { Disclosure, useFolded } from "../../ui/folded.tsx";
import { Symbols } from "../../ui/symbols.tsx";

const CLAIMS_AT_FIRST = 12;

interface ProofProps {
  proof: EqualityProof;
  /** What the panel calls the second grammar. */
  second: string;
}

/** A proof that two languages are equal, one click away. */
export function ProofView({ summary, ...props }: ProofProps & { summary: string }): VNode {
  return (
    <div class="equality-proof">
      <Disclosure summary={summary}>
        <Asked {...props} />
      </Disclosure>
    </div>
  );
}

function Asked({ proof, second }: ProofProps): VNode {
  const answer = useAnswer("tellProof", { proof, second });
  return <AnswerView answer={answer}>{(told) => <Told {...told} />}</AnswerView>;
}

function Told({ idea, legend, claims, nonterminals }: ToldProof): VNode {
  const [shown, more] = useFolded(claims, CLAIMS_AT_FIRST);
  const grammar: Grammar = { start: nonterminals[0], nonterminals, terminals: [], rules: [] };
  const set = (sentence: Sentence): (string | VNode)[] =>
    sentence.map((piece, at) =>
      typeof piece === "string" ? piece : <Symbols key={at} symbols={piece} grammar={grammar} />
    );
  return (
    <div class="stack tight prose">
      {idea.map((sentence, at) => <p key={at}>{set(sentence)}</p>)}
      <p class="muted small">
        Each claim says that every string of its left side is one of its right side. Where claims
        lead back to one another, they are used on a shorter string or a smaller tree.{" "}
        {legend.flatMap((sentence) => [set(sentence), " "])}
      </p>
      <ol>
        {shown.map(({ claim, reason }, at) => (
          <li key={at}>
            <div>{set(claim)}</div>
            <div class="muted">{set(reason)}</div>
          </li>
        ))}
      </ol>
      {more && <div>{more}</div>}
    </div>
  );
}
