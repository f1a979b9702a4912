import "./new_class.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { PAGES } from "../../../../server/protocol.ts";
import { Button } from "../../../ui/button.tsx";
import { useFolded } from "../../../ui/folded.tsx";
import { Brand, useTitle } from "../../../ui/message_page.tsx";
import { toast } from "../../../ui/toast.tsx";
import { forgetClass, keepClass, type KnownClass, knownClasses } from "../known_classes.ts";
import { ClassForm } from "./class_form.tsx";

export default function NewClassPage(): VNode {
  useTitle("New class");
  return (
    <div class="new-class">
      <header>
        <Brand />
      </header>
      <main class="stack">
        <div>
          <h1>New class</h1>
          <p class="muted">
            Set a task, and watch every pair work on it live. Only the title is needed. Students go
            to <a href="/join">the join page</a>.
          </p>
        </div>
        <KnownClasses />
        <ClassForm />
      </main>
    </div>
  );
}

function KnownClasses(): VNode | null {
  const all = useSignal(knownClasses());
  const [shown, more] = useFolded(all.value, 3);

  function forget(known: KnownClass): void {
    forgetClass(known.id);
    all.value = knownClasses();
    toast("This browser has forgotten the class. Its staff link still opens it.", {
      label: "Undo",
      run() {
        keepClass(known);
        all.value = knownClasses();
      },
    });
  }

  if (shown.length === 0) return null;
  return (
    <section class="note known-classes" aria-labelledby="known-heading">
      <h2 class="eyebrow" id="known-heading">Your classes in this browser</h2>
      {shown.map((known) => (
        <p key={known.id} class="row">
          <a href={PAGES.board(known.id, known.staffKey)}>{known.title}</a>
          <span class="muted small">
            opened {new Date(known.openedAt).toLocaleDateString([], { dateStyle: "medium" })}
          </span>
          <Button kind="quiet" aria-label={`Forget ${known.title}`} onClick={() => forget(known)}>
            Forget
          </Button>
        </p>
      ))}
      {more}
    </section>
  );
}
