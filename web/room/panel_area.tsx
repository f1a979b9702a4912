import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { Waiting } from "../engine/answer_view.tsx";
import { type Panel, panelById, PANELS, WATCHERS_PANELS } from "../panels/panels.ts";
import { classes } from "../ui/classes.ts";
import type { Session } from "../session/session.ts";
import { Contents } from "./contents.tsx";

const NO_RULES: Grammar = { start: "S", nonterminals: ["S"], terminals: [], rules: [] };

/** The list of the panels that this person may open, and the open one. */
export function PanelArea({ session }: { session: Session }): VNode | null {
  const { view, watching } = session;
  const panels = (watching.value ? WATCHERS_PANELS : PANELS)
    .filter(({ id, notInClass }) => view.allows(id) && !(notInClass && session.info.value?.class));
  if (panels.length === 0) return null;
  const open = panelById(view.panel.value, panels);
  return (
    <div class="panel-area">
      <Contents panels={panels} open={open} onOpen={(id) => view.openPanel(id)} />
      <OpenPanel key={open.id} session={session} panel={open} />
    </div>
  );
}

/** So that a reload, or a link copied from the address bar, opens the same panel. */
function keepInAddress(id: string): void {
  const address = new URL(location.href);
  if (id === PANELS[0].id) address.searchParams.delete("panel");
  else address.searchParams.set("panel", id);
  try {
    history.replaceState(history.state, "", address);
  } catch {
    // Safari refuses in a sandboxed frame.
  }
}

function OpenPanel({ session, panel }: { session: Session; panel: Panel }): VNode {
  const { id, standsAlone, Content } = panel;
  // `Content` says so itself if it cannot be fetched.
  useEffect(() => void panel.load().catch(() => {}), [panel]);
  useEffect(() => keepInAddress(id), []);
  const grammar = session.texts.grammar.value ?? (standsAlone ? NO_RULES : null);
  const isStale = !standsAlone && grammar && session.texts.unreadable.value;
  return (
    <div
      id="panel"
      class="panel"
      role="tabpanel"
      aria-labelledby={`tab-${id}`}
      tabIndex={0}
      data-scrolls
    >
      <div class={classes("stack", isStale && "stale")}>
        {grammar
          ? <Content session={session} grammar={grammar} />
          : session.texts.isAwaited.value
          ? <Waiting />
          : <p class="empty">Trees and tables appear here once there is a grammar to read.</p>}
      </div>
    </div>
  );
}
