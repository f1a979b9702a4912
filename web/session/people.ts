import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Awareness } from "y-protocols/awareness";
import { WIRE_LIMITS } from "../../server/protocol.ts";
import { avoidNames, ownName } from "./own_name.ts";
import { COLORS, type Person, readPerson, type SharedView } from "./person.ts";
import type { SheetState } from "./sheet_state.ts";
import { stable } from "./stable.ts";
import type { View } from "./view.ts";

/** What is left of a presence for the string, after the name and the cursor. */
const TOKEN_BYTES = WIRE_LIMITS.presenceBytes - 1024;

/** Who is in the room, and what each is looking at. Watchers are only a number. */
export class People {
  readonly watchers = signal(0);
  readonly #states = signal<[number, unknown][]>([]);

  /** Everyone else who can edit. A moving cursor does not change it. */
  readonly others: ReadonlySignal<Person[]> = stable(() =>
    this.#states.value.flatMap(([id, state]) => readPerson(id, state) ?? [])
  );

  readonly ownColor = signal(COLORS[0]);

  constructor(
    private readonly awareness: Awareness,
    view: ReadonlySignal<View>,
    sheet: SheetState,
    shown: ReadonlySignal<boolean>,
  ) {
    const { following } = view.peek();
    awareness.on("change", () => {
      this.#states.value = [...awareness.getStates()].filter(([id]) => id !== awareness.clientID);
    });
    effect(() => this.#keepApart());
    effect(() => {
      if (shown.value) this.#announce(view.value, sheet.problem.value?.id);
      else awareness.setLocalState(null);
    });

    const followed = computed(() => this.others.value.find(({ id }) => id === following.value));
    effect(() => {
      if (following.value === null) return;
      if (!followed.value) following.value = null;
      if (!followed.value?.view) return;
      const { problem, panel, tokens, cell, candidate = -1 } = followed.value.view;
      if (problem !== undefined) sheet.wanted.value = problem;
      view.value.mirror(panel, tokens ?? view.value.candidates.value[candidate] ?? null, cell);
    });
    addEventListener("pagehide", ({ persisted }) => persisted || awareness.setLocalState(null));
  }

  /** Of two people with one colour or one made-up name, the one with the greater id gives way. */
  #keepApart(): void {
    const elders = this.others.value.filter(({ id }) => id < this.awareness.clientID);
    avoidNames(elders.map(({ name }) => name));
    const taken = new Set(elders.map(({ color }) => color));
    const own = this.ownColor.value;
    if (taken.has(own)) this.ownColor.value = COLORS.find((color) => !taken.has(color)) ?? own;
  }

  #announce({ panel, picked, cell, candidates }: View, problem?: string): void {
    const color = this.ownColor.value;
    const view: SharedView = {
      problem,
      panel: panel.value,
      tokens: picked.value,
      cell: cell.value,
    };
    const spelled = JSON.stringify(view.tokens);
    if (new TextEncoder().encode(spelled).length > TOKEN_BYTES) {
      view.tokens = null;
      view.candidate = candidates.value.findIndex((tokens) => JSON.stringify(tokens) === spelled);
    }
    this.awareness.setLocalState({
      ...this.awareness.getLocalState(),
      user: { name: ownName.value, color, colorLight: `${color}33` },
      view,
    });
  }
}
