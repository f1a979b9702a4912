import "./start.css";
import type { VNode } from "preact";
import { type Example, EXAMPLES } from "../../../core/grammar/examples.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { PAGES } from "../../../server/protocol.ts";
import type { Showcase } from "../../engine/answers/examples.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { GrammarView } from "../../ui/grammar_view.tsx";
import { Brand } from "../../ui/message_page.tsx";
import { TreeView } from "../../ui/tree/tree_view.tsx";
import { EntryBox } from "../join/entry_box.tsx";
import { Recent } from "./recent.tsx";
import { SheetGallery } from "./sheet_gallery.tsx";

const LINES_ON_CARD = 5;

export default function StartPage(): VNode {
  const showcase = useAnswer("showcase", EXAMPLES).last?.value;
  return (
    <div class="start">
      <header>
        <Brand />
      </header>
      <main>
        <div class="hero">
          <div>
            <h1>
              Write a context-free grammar together, and see at once whether it is{" "}
              <em>ambiguous</em>.
            </h1>
            <div class="row">
              <a class="button primary large" href="/new">New room</a>
              <a class="button large" href={PAGES.newClass()}>New class</a>
            </div>
            <p class="muted">No account needed. A room is a link that you share.</p>
            <EntryBox
              onClass={({ joinCode, roomCode = "" }) =>
                location.assign(PAGES.join(joinCode + roomCode))}
            />
          </div>
          <div class="frontispiece">{showcase && <Frontispiece {...showcase.frontispiece} />}</div>
        </div>
        <Recent />
        <SheetGallery />
        <h2>Or begin with a classic</h2>
        {showcase &&
          [...Map.groupBy(EXAMPLES, ({ group }) => group)].map(([group, examples]) => (
            <section key={group} class="gallery">
              <h3 class="eyebrow">{group}</h3>
              <ul>
                {examples.map((example) => (
                  <Card
                    key={example.id}
                    example={example}
                    grammar={showcase.grammars.get(example.id)!}
                  />
                ))}
              </ul>
            </section>
          ))}
      </main>
    </div>
  );
}

/** An example's first string with its two trees, as the engine finds them. */
function Frontispiece({ grammar, trees, fork }: Showcase["frontispiece"]): VNode {
  return (
    <>
      <GrammarView grammar={grammar} />
      {fork && (
        <TreeView
          figures={trees.map((tree, i) => ({ tree, label: `Tree ${i + 1}`, focus: fork.nodes[i] }))}
        />
      )}
    </>
  );
}

function Card(
  { example: { id, title, notice }, grammar }: { example: Example; grammar: Grammar },
): VNode {
  const names = new Set(grammar.nonterminals.slice(0, LINES_ON_CARD));
  const rules = grammar.rules.filter(({ lhs }) => names.has(lhs));
  return (
    <li class="card">
      <h4>
        <a href={`/new#example=${id}`}>{title}</a>
      </h4>
      <div class="card-grammar">
        <GrammarView grammar={{ ...grammar, rules }} />
        {rules.length < grammar.rules.length && <span class="muted">…</span>}
      </div>
      <p class="muted">{notice}</p>
    </li>
  );
}
