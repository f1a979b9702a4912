import type { ComponentChildren, VNode } from "preact";
import { Brand } from "../../ui/message_page.tsx";

interface SheetPageProps {
  title: string;
  /** What stands under the title. */
  lead: ComponentChildren;
  children: ComponentChildren;
}

/** The page around a `SheetEditor`. */
export function SheetPage({ title, lead, children }: SheetPageProps): VNode {
  return (
    <div class="sheet-page">
      <header>
        <Brand />
      </header>
      <main class="stack">
        <div>
          <h1>{title}</h1>
          <p class="muted">{lead}</p>
        </div>
        {children}
      </main>
    </div>
  );
}
