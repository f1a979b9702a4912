import type { VNode } from "preact";
import { Message } from "../../answers/feedback/message.tsx";
import { Button } from "../../ui/button.tsx";
import { Select } from "../../ui/fields.tsx";
import { counted } from "../../ui/wording.ts";
import { type Arrangement, FILTERS, ORDERS } from "./arrangement.ts";
import { Card } from "./card.tsx";
import type { Overview } from "./overview.ts";
import { MarkGrid } from "./mark_grid.tsx";
import { ProblemBar } from "./problem_bar.tsx";

interface PartProps {
  overview: Overview;
}

export function CardGrid({ overview }: PartProps): VNode {
  const { arrangement, chosenFault } = overview;
  const { order, filter, search } = arrangement.value;
  const fault = chosenFault.value;
  const set = (change: Partial<Arrangement>) =>
    arrangement.value = { ...arrangement.value, ...change };
  return (
    <section class="board-rooms" aria-label="Rooms">
      {overview.problem.value && <ProblemBar overview={overview} />}
      <div class="row">
        <Totals overview={overview} />
        {fault && (
          <Button icon="cross" aria-pressed onClick={() => chosenFault.value = null}>
            <span class="chosen-fault">
              <Message text={fault.message} />
            </span>
          </Button>
        )}
        <input
          type="search"
          class="input end"
          aria-label="Find a name or a room code"
          placeholder="Find a name"
          value={search}
          onInput={(event) => set({ search: event.currentTarget.value })}
        />
        <Select
          label="Show"
          value={filter}
          options={FILTERS}
          onChange={(filter) => set({ filter })}
        />
        <Select label="Sort" value={order} options={ORDERS} onChange={(order) => set({ order })} />
      </div>
      <Cards overview={overview} />
    </section>
  );
}

function Totals({ overview }: PartProps): VNode {
  const { rooms, people, done } = overview.totals.value;
  return (
    <h2 class="board-totals">
      {counted(rooms, "room")}{" "}
      <span class="muted">
        · {people} here{done > 0 && ` · ${done} done`}
      </span>
    </h2>
  );
}

function Cards({ overview }: PartProps): VNode {
  const { feed, shown, problem: { value: problem } } = overview;
  if (shown.value.length === 0) return <p class="no-cards muted">No room fits this choice.</p>;
  if (!problem) return <MarkGrid overview={overview} />;
  return (
    <ul class="room-cards">
      {shown.value.map((card) => <Card key={card.peek().id} {...{ card, problem, feed }} />)}
    </ul>
  );
}
