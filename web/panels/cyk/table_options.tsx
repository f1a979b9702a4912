import { computed, effect, type ReadonlySignal, signal, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Button } from "../../ui/button.tsx";
import { Checkbox, Segmented, Select } from "../../ui/fields.tsx";
import { Icon } from "../../ui/icon.tsx";
import { recall, remember } from "../../ui/storage.ts";
import type { CountStyle } from "../../ui/table/cell_text.ts";
import type { LayoutName } from "../../ui/table/geometry.ts";

// A course keeps to one book's way of drawing the table, so the browser remembers it.
export const layoutName = signal(recall<LayoutName>("cyk-layout") ?? "triangle");
export const notation = signal(recall<CountStyle>("cyk-counts") ?? "powers");
effect(() => void remember("cyk-layout", layoutName.value));
effect(() => void remember("cyk-counts", notation.value));
export const asTyped = signal(false);
/** Null until this person has said whether to count. */
export const counting = signal<boolean | null>(null);

/** For an export, which counts unless it is told not to. */
export const countStyle: ReadonlySignal<CountStyle> = computed(() =>
  counting.value === false ? "sets" : notation.value
);

const E = <i>E</i>;

/** How the table is drawn, in its panel and in an export alike. It goes at the end of a row. */
export function TableOptions({ countsUnasked = true }: { countsUnasked?: boolean }): VNode {
  const unfolded = useSignal(false);
  return (
    <>
      <Checkbox
        label="Count the trees"
        value={counting.value ?? countsUnasked}
        onChange={(on) => counting.value = on}
      />
      <Button
        kind="quiet"
        aria-expanded={unfolded.value}
        onClick={() => unfolded.value = !unfolded.value}
      >
        Options <Icon name="down" />
      </Button>
      {unfolded.value && <FurtherOptions />}
    </>
  );
}

function FurtherOptions(): VNode {
  return (
    <div class="row table-options">
      <span class="row">
        <span class="eyebrow" aria-hidden="true">Layout</span>
        <Select<LayoutName>
          label="Layout"
          value={layoutName.value}
          options={[
            { value: "triangle", label: "Triangle, from 1" },
            { value: "lower", label: "Lower, from 0" },
            { value: "upper", label: "Upper, from 0" },
          ]}
          onChange={(value) => layoutName.value = value}
        />
      </span>
      <span class="row">
        <span class="eyebrow" aria-hidden="true">Two trees as</span>
        <Segmented<CountStyle>
          label="Two trees as"
          value={notation.value}
          options={[
            { value: "powers", label: [E, "²"] },
            { value: "repeats", label: ["{", E, ", ", E, "}"] },
          ]}
          onChange={(value) => notation.value = value}
        />
      </span>
      <Checkbox
        label="Use the grammar as typed, not its normal form"
        value={asTyped.value}
        onChange={(on) => asTyped.value = on}
      />
    </div>
  );
}
