import type { VNode } from "preact";
import { FORMATS } from "./formats.ts";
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
      <Formats />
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

function Formats(): VNode {
  const [headings, ...rows] = FORMATS;
  const withCode = (cell: string) =>
    cell.split("`").map((part, i) => i % 2 ? <code key={i}>{part}</code> : part);
  return (
    <section>
      <h3 class="eyebrow">Documents and other tools' files</h3>
      <table>
        <thead>
          <tr>{headings.map((heading) => <th key={heading} scope="col">{heading}</th>)}</tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells]) => (
            <tr key={name}>
              <th scope="row">{withCode(name)}</th>
              {cells.map((cell, i) => <td key={i}>{withCode(cell)}</td>)}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
