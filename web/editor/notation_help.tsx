import type { VNode } from "preact";
import {
  ARROWS,
  EMPTY_STRINGS,
  type Example,
  GRAMMAR_EXAMPLES,
  STRING_EXAMPLES,
} from "./notation_examples.ts";

export default function NotationHelp(): VNode {
  return (
    <>
      <p>
        Type a grammar as your course writes it, or paste it. An arrow is{" "}
        <Spellings of={ARROWS} />, and the empty string is <Spellings of={EMPTY_STRINGS} />.{" "}
        <strong>Grammar as read</strong> shows how it was understood.
      </p>
      <Examples title="Rules" examples={GRAMMAR_EXAMPLES} />
      <Examples title="Test strings" examples={STRING_EXAMPLES} />
    </>
  );
}

function Spellings({ of }: { of: string[] }): VNode {
  const before = (i: number) => i === 0 ? "" : i === of.length - 1 ? " or " : ", ";
  return <>{of.flatMap((text, i) => [before(i), <code key={text}>{text}</code>])}</>;
}

function Examples({ title, examples }: { title: string; examples: Example[] }): VNode {
  return (
    <section>
      <h3 class="eyebrow">{title}</h3>
      <dl>
        {examples.map(({ typed, means }) => (
          <div key={typed}>
            <dt>
              <code>{typed}</code>
            </dt>
            <dd>{means}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
