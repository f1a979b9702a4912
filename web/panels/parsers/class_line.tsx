import css from "./class_line.css" with { type: "text" };
import type { VNode } from "preact";
import type { ClassSummary } from "../../../core/determinism/tables/classes.ts";
import type { Method } from "../../../core/determinism/tables/rows.ts";
import { METHOD_TITLES } from "../../../core/problems/problem.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { adoptStyle } from "../../ui/adopt_style.ts";
import { classes } from "../../ui/classes.ts";
import { Icon } from "../../ui/icon.tsx";
import { counted } from "../../ui/wording.ts";
import type { PanelProps } from "../panel_props.ts";
import { keepUseless, lrMethod, panelOf } from "./choices.ts";

adoptStyle(css);

/** For each class. The open table waits behind a count, and can be given longer itself. */
const CLASS_MS = 450;

interface ClassLineProps extends PanelProps {
  /** The one whose table is open, and what that table has shown. */
  method?: Method;
  known?: ClassSummary;
}

/** Which of the five classes the rules are in. Each leads to its table. */
export function ClassLine({ session: { view }, grammar, method, known }: ClassLineProps): VNode {
  const input = { grammar, keepUseless: keepUseless.value };
  const { last, isCurrent, state } = useAnswer("parserClasses", input, { budgetMs: CLASS_MS });

  function open(wanted: Method, from: HTMLElement): void {
    if (wanted !== "ll1") lrMethod.value = wanted;
    if (method && panelOf(method) === panelOf(wanted)) return;
    // This panel is about to go, and would take the focus with it.
    const area = from.closest(".panel-area")!;
    view.openPanel(panelOf(wanted));
    setTimeout(() => area.querySelector<HTMLElement>("[role=tabpanel]")?.focus());
  }

  const methods = (Object.keys(METHOD_TITLES) as Method[]).filter((it) => view.allows(panelOf(it)));
  return (
    <div class="class-line" role="group" aria-label="Classes" aria-busy={state === "working"}>
      {methods.map((own) => {
        const isKnown = known?.method === own;
        const summary = isKnown ? known : last?.value.find(({ method }) => method === own);
        const { holds = null, states = null, conflicts = null } = summary ?? {};
        const look = classes(summary && !isKnown && !isCurrent && "stale");
        return (
          <button
            key={own}
            type="button"
            class={classes(holds === true && "holds", holds === false && "fails")}
            aria-pressed={own === method}
            onClick={({ currentTarget }) => open(own, currentTarget)}
          >
            <span class={look}>
              <strong>
                {holds !== null && <Icon name={holds ? "check" : "cross"} />}
                {holds === false && <span class="visually-hidden">not&nbsp;</span>}
                {METHOD_TITLES[own]}
              </strong>{" "}
              <small>
                {own === "ll1" ? "top-down" : states !== null && counted(states, "state")}
              </small>{" "}
              <small>
                {conflicts === null ? summary && "not counted" : counted(conflicts, "conflict")}
              </small>
            </span>
          </button>
        );
      })}
    </div>
  );
}
