import type { VNode } from "preact";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { Waiting } from "../engine/answer_view.tsx";
import { type Panel, panelById, PANELS, WATCHERS_PANELS } from "../panels/panels.ts";
import { classes } from "../ui/classes.ts";
import type { Session } from "../session/session.ts";
import { TabStrip } from "./tab_strip.tsx";

const NO_RULES: Grammar = { start: "S", nonterminals: ["S"], terminals: [], rules: [] };

/** The tabs, and the open panel under them. */
export function PanelArea({ session }: { session: Session }): VNode {
  const panels = session.watching.value ? WATCHERS_PANELS : PANELS;
  const open = panelById(session.view.panel.value, panels);
  return (
    <div class="panel-area">
      <TabStrip panels={panels} open={open} onOpen={(id) => session.view.openPanel(id)} />
      <OpenPanel key={open.id} session={session} panel={open} />
    </div>
  );
}

function OpenPanel({ session, panel }: { session: Session; panel: Panel }): VNode {
  const { id, standsAlone, Content } = panel;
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
