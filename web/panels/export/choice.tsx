import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { Segmented } from "../../ui/fields.tsx";

const FORMATS = { SVG: "svg", PNG: "png", LaTeX: "tex" } as const;

const format = signal<keyof typeof FORMATS>("SVG");

export const chosenFormat = (): typeof FORMATS[keyof typeof FORMATS] => FORMATS[format.value];

/** Chooses among the keys of a table, which are also their labels. */
export function Choice<Key extends string>(
  { label, among, chosen }: { label: string; among: Record<Key, unknown>; chosen: { value: Key } },
): VNode {
  return (
    <Segmented<Key>
      label={label}
      value={chosen.value}
      options={(Object.keys(among) as Key[]).map((value) => ({ value, label: value }))}
      onChange={(value) => chosen.value = value}
    />
  );
}

export function FormatChoice(): VNode {
  return <Choice label="Format" among={FORMATS} chosen={format} />;
}
