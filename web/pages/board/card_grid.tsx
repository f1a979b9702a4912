import type { VNode } from "preact";
import { Button } from "../../ui/button.tsx";
import { Select } from "../../ui/fields.tsx";
import { counted } from "../../ui/wording.ts";
import { type Arrangement, FILTERS, ORDERS } from "./arrangement.ts";
import { Card } from "./card.tsx";
import type { Overview } from "./overview.ts";
import { FaultText } from "./sidebar.tsx";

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
      <div class="row">
        <Totals overview={overview} />
        {fault && (
          <Button icon="cross" aria-pressed onClick={() => chosenFault.value = null}>
            <FaultText kind={fault.kind} string={fault.string} />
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
  const { rooms, people, passing } = overview.totals.value;
  return (
    <h2 class="board-totals">
      {counted(rooms, "room")}{" "}
      <span class="muted">
        · {people} here{passing > 0 && ` · ${passing} passing`}
      </span>
    </h2>
  );
}

function Cards({ overview: { feed, shown } }: PartProps): VNode {
  if (shown.value.length === 0) return <p class="no-cards muted">No room fits this choice.</p>;
  return (
    <ul class="room-cards">
      {shown.value.map((card) => <Card key={card.peek().id} card={card} feed={feed} />)}
    </ul>
  );
}
