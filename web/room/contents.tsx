import "./contents.css";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Panel } from "../panels/panels.ts";
import { Icon } from "../ui/icon.tsx";
import { useUnfolded } from "../ui/menu.tsx";

export type Entry = Pick<Panel, "id" | "group" | "title">;

interface ContentsProps {
  panels: Entry[];
  open: Entry;
  onOpen(id: string): void;
}

/**
 * Every panel under its heading, as in a book's contents. On a wide page the list stands beside the
 * panel; on a narrow one it unfolds over it. Passing a tab does not open it, for that starts work.
 */
export function Contents({ panels, open, onOpen }: ContentsProps): VNode {
  const root = useRef<HTMLElement>(null);
  const unfolded = useUnfolded(root);
  const tabs = () => [...root.current!.querySelectorAll<HTMLElement>("[role=tab]")];

  useLayoutEffect(() => {
    if (!unfolded.value) return;
    root.current!.lastElementChild!.scrollIntoView({ block: "nearest" });
    tabs()[panels.indexOf(open)].focus();
  }, [unfolded.value]);

  function fold(): void {
    if (unfolded.value) root.current!.querySelector("button")!.focus();
    unfolded.value = false;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") return fold();
    const at = tabs().indexOf(event.target as HTMLElement);
    const [before, after] = [at - 1, (at + 1) % panels.length];
    const next = {
      ArrowUp: before,
      ArrowLeft: before,
      ArrowDown: after,
      ArrowRight: after,
      Home: 0,
      End: -1,
    }[event.key];
    if (at < 0 || next === undefined) return;
    event.preventDefault();
    tabs().at(next)!.focus();
  }

  return (
    <nav class="contents" aria-label="Panels" ref={root} onKeyDown={onKeyDown}>
      <button
        type="button"
        aria-expanded={unfolded.value}
        onClick={() => unfolded.value = !unfolded.value}
      >
        <strong>{open.title}</strong> All panels <Icon name="down" />
      </button>
      <div>
        {[...Map.groupBy(panels, ({ group }) => group)].map(([heading, members]) => (
          <div key={heading} role="tablist" aria-label={heading} aria-orientation="vertical">
            <div class="eyebrow" aria-hidden="true">{heading}</div>
            {members.map(({ id, title }) => (
              <button
                key={id}
                id={`tab-${id}`}
                type="button"
                role="tab"
                aria-selected={id === open.id}
                aria-controls="panel"
                tabIndex={id === open.id ? 0 : -1}
                onClick={() => {
                  fold();
                  onOpen(id);
                }}
              >
                {title}
              </button>
            ))}
          </div>
        ))}
      </div>
    </nav>
  );
}
