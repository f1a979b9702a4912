import { effect, signal } from "@preact/signals";
import type { VNode } from "preact";
import { Checkbox, Segmented, Select } from "../../ui/fields.tsx";
import { recall, remember } from "../../ui/storage.ts";
import type { CountStyle } from "../../ui/table/cell_text.ts";
import type { LayoutName } from "../../ui/table/geometry.ts";

// A course keeps to one book's way of drawing the table, so the browser remembers it.
export const layoutName = signal(recall<LayoutName>("cyk-layout") ?? "triangle");
export const countStyle = signal(recall<CountStyle>("cyk-counts") ?? "powers");
effect(() => void remember("cyk-layout", layoutName.value));
effect(() => void remember("cyk-counts", countStyle.value));
export const asTyped = signal(false);

const E = <i>E</i>;

/** How the table is drawn, in its panel and in an export alike. */
export function TableOptions(): VNode {
  return (
    <>
      <Checkbox
        label="Grammar as typed"
        value={asTyped.value}
        onChange={(on) => asTyped.value = on}
      />
      <Segmented<CountStyle>
        label="Counts"
        value={countStyle.value}
        options={[
          { value: "powers", label: [E, "²"] },
          { value: "repeats", label: ["{", E, ", ", E, "}"] },
        ]}
        onChange={(value) => countStyle.value = value}
      />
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
    </>
  );
}
