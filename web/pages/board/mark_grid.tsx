import "./mark_grid.css";
import { type ReadonlySignal, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { pointsFor } from "../../../core/problems/problem.ts";
import type { SheetProblem } from "../../../core/problems/sheet.ts";
import type { MarkedCard } from "../../../server/protocol.ts";
import { markFor, totalPoints } from "../../../server/sheet_protocol.ts";
import { classes } from "../../ui/classes.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Icon, type IconName } from "../../ui/icon.tsx";
import { problemTitle } from "../../ui/problem_title.ts";
import { ARROW_STEPS } from "../../ui/table/grid.ts";
import { Card } from "./card.tsx";
import { gridLayout } from "./grid_layout.ts";
import type { Overview } from "./overview.ts";
import { type Standing, standingOf, STANDINGS } from "./standing.ts";

type LiveCard = ReadonlySignal<MarkedCard>;
type Place = { card: LiveCard; problem: SheetProblem };

const SIGNS: Partial<Record<Standing, IconName>> = {
  solved: "check",
  wrong: "cross",
  open: "search",
  working: "next",
};

/** Pairs by problems, in as many tables side by side as there is room for. */
export function MarkGrid({ overview }: { overview: Overview }): VNode {
  const root = useRef<HTMLDivElement>(null);
  const width = useSignal(0);
  const opened = useSignal<Place | null>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => width.value = contentRect.width);
    observer.observe(root.current!);
    return () => observer.disconnect();
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    const rows = [...root.current!.querySelectorAll("tbody tr")];
    const cell = (event.target as HTMLElement).closest<HTMLTableCellElement>("tbody td");
    if (!cell || !ARROW_STEPS[event.key]) return;
    event.preventDefault();
    const [down, right] = ARROW_STEPS[event.key];
    rows[rows.indexOf(cell.parentElement!) + down]?.children[cell.cellIndex + right]?.querySelector(
      "button",
    )?.focus();
  }

  const [cards, problems] = [overview.shown.value, overview.problems.value];
  const { rowsEach, cellWidth } = gridLayout(width.value, cards.length, problems.length);
  const starts = Array.from(
    { length: Math.ceil(cards.length / rowsEach) },
    (_, at) => at * rowsEach,
  );
  const place = opened.value && cards.some((card) => card === opened.value!.card)
    ? opened.value
    : null;
  return (
    <div class="stack tight">
      <div
        class="mark-grid"
        ref={root}
        style={{ "--cell": `${cellWidth}px` }}
        onKeyDown={onKeyDown}
      >
        {starts.map((start) => (
          <table key={start} aria-label={`Marks, from room ${start + 1}`}>
            <thead>
              <tr>
                <th scope="col">Pair</th>
                {problems.map(({ id, open, ...name }, at) => (
                  <th key={id} scope="col" class={classes(!open && "unopened")}>
                    <button
                      type="button"
                      title={problemTitle(name)}
                      tabIndex={-1}
                      onClick={() =>
                        overview.turnTo(id)}
                    >
                      {at + 1}
                    </button>
                  </th>
                ))}
                <th scope="col">Points</th>
              </tr>
            </thead>
            <tbody>
              {cards.slice(start, start + rowsEach).map((card) => (
                <Row key={card.peek().id} {...{ card, problems, opened }} />
              ))}
            </tbody>
          </table>
        ))}
      </div>
      <p class="mark-key muted small">
        {Object.entries(SIGNS).map(([standing, sign]) => (
          <span key={standing} data-standing={standing}>
            <Icon name={sign} /> {STANDINGS[standing as Standing]}
          </span>
        ))}
      </p>
      {place && (
        <Dialog
          title={`${overview.numberOf(place.problem.id)}. ${problemTitle(place.problem)}`}
          onClose={() => opened.value = null}
        >
          <ul class="room-cards">
            <Card {...place} feed={overview.feed} />
          </ul>
        </Dialog>
      )}
    </div>
  );
}

function Row(
  { card, problems, opened }: {
    card: LiveCard;
    problems: SheetProblem[];
    opened: { value: Place | null };
  },
): VNode {
  const { id, name, present, marks, handRaisedAt } = card.value;
  return (
    <tr data-room={id} class={classes(handRaisedAt !== null && "hand-up")}>
      <th
        scope="row"
        title={name}
        class={classes("card-present", present.length > 0 && "occupied")}
      >
        <bdi>{name}</bdi>
        {handRaisedAt !== null && <span class="visually-hidden">, hand up</span>}
      </th>
      {problems.map((problem, at) => {
        const mark = markFor(marks, problem.id);
        const standing = standingOf(mark);
        const words = `${STANDINGS[standing]}${mark.doubtLine ? " as read" : ""}, ${
          pointsFor(mark, problem.points)
        } of ${problem.points}`;
        return (
          <td key={problem.id} class={classes(!problem.open && "unopened")}>
            <button
              type="button"
              class={classes(!mark.settled && "grading")}
              data-standing={standing}
              style={{ "--score": mark.score }}
              title={words}
              aria-label={`${name}, problem ${at + 1}: ${words}`}
              tabIndex={at === 0 ? 0 : -1}
              onClick={() => opened.value = { card, problem }}
            >
              {SIGNS[standing] && <Icon name={SIGNS[standing]} />}
              {mark.doubtLine && "?"}
            </button>
          </td>
        );
      })}
      <td>{totalPoints(problems, marks)}</td>
    </tr>
  );
}
