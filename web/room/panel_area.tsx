import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { Waiting } from "../engine/answer_view.tsx";
import { type Panel, PANELS, WATCHERS_PANELS } from "../panels/panels.ts";
import { classes } from "../ui/classes.ts";
import type { Session } from "../session/session.ts";
import { Contents, type Entry } from "./contents.tsx";

const NO_RULES: Grammar = { start: "S", nonterminals: ["S"], terminals: [], rules: [] };

interface PanelAreaProps {
  session: Session;
  /** A problem's own page, which comes before the panels. */
  first?: { title: string; content: VNode };
}

export const FIRST_PANEL = "problem";

/** The list of the panels that this person may open, and the open one. */
export function PanelArea({ session, first }: PanelAreaProps): VNode {
  const { view, watching, sheet } = session;
  const panels = (watching.value ? WATCHERS_PANELS : PANELS).filter(({ id }) => view.allows(id));
  const entries: Entry[] = first
    ? [{ id: FIRST_PANEL, group: "This problem", title: first.title }, ...panels]
    : panels;
  const open = entries.find(({ id }) => id === view.panel.value) ?? entries[0];
  const panel = panels.find(({ id }) => id === open.id);
  const problem = (sheet.told.value?.problems.length ?? 0) > 1 ? sheet.problem.value!.id : null;
  useEffect(() => keepInAddress({ problem, panel: open === entries[0] ? null : open.id }), [
    open.id,
    problem,
  ]);
  return (
    <div class="panel-area">
      <Contents panels={entries} open={open} onOpen={(id) => view.openPanel(id)} />
      <div
        key={open.id}
        id="panel"
        class="panel"
        role="tabpanel"
        aria-labelledby={`tab-${open.id}`}
        tabIndex={0}
        data-scrolls
      >
        {panel ? <OpenPanel session={session} panel={panel} /> : first!.content}
      </div>
    </div>
  );
}

/** So that a reload, or a link copied from the address bar, opens the same problem and panel. */
function keepInAddress(place: Record<string, string | null>): void {
  const address = new URL(location.href);
  for (const [name, id] of Object.entries(place)) {
    if (id === null) address.searchParams.delete(name);
    else address.searchParams.set(name, id);
  }
  if (address.href === location.href) return;
  try {
    history.replaceState(history.state, "", address);
  } catch {
    // Safari refuses in a sandboxed frame.
  }
}

function OpenPanel({ session, panel }: { session: Session; panel: Panel }): VNode {
  const { standsAlone, Content } = panel;
  // `Content` says so itself if it cannot be fetched.
  useEffect(() => void panel.load().catch(() => {}), [panel]);
  const grammar = session.texts.grammar.value ?? (standsAlone ? NO_RULES : null);
  const isStale = !standsAlone && grammar && session.texts.unreadable.value;
  return (
    <div class={classes("stack", isStale && "stale")}>
      {grammar
        ? <Content session={session} grammar={grammar} />
        : session.texts.isAwaited.value
        ? <Waiting />
        : <p class="empty">Trees and tables appear here once there is a grammar to read.</p>}
    </div>
  );
}
