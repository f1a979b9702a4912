import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Count } from "../../core/base/count.ts";
import { IconButton } from "./button.tsx";
import { countText } from "./wording.ts";

interface PagerProps {
  /** What is paged through, as in "Tree". */
  label: string;
  /** From 0; shown from 1. */
  index: bigint;
  total: Count;
  onChange(index: bigint): void;
}

/** Steps or jumps through any number of things, even infinitely many. */
export function Pager({ label, index, total, onChange }: PagerProps): VNode {
  // A number that is still being typed outlasts a redrawing, which a partner's edit may bring.
  const draft = useSignal<string | null>(null);
  const shown = draft.value ?? String(index + 1n);
  const noun = label.replace(/^\p{Lu}(?=\p{Ll})/u, (initial) => initial.toLowerCase());

  function jump(text: string): void {
    const typed = text.replace(/[\s,]/g, "");
    let number = /^0*[1-9]\d*$/.test(typed) ? BigInt(typed) : index + 1n;
    if (number > total) number = BigInt(total);
    draft.value = null;
    onChange(number - 1n);
  }

  return (
    <span class="pager">
      <IconButton
        icon="previous"
        label={`Previous ${noun}`}
        disabled={index <= 0n}
        onClick={() => onChange(index - 1n)}
      />
      {label}
      <input
        class="input"
        aria-label={`${label} number`}
        inputMode="numeric"
        style={{ width: `calc(${Math.min(shown.length || 1, 24)}ch + 1.4rem)` }}
        value={shown}
        onInput={(event) => draft.value = event.currentTarget.value}
        onChange={(event) => jump(event.currentTarget.value)}
        onBlur={() => draft.value = null}
      />
      of {countText(total)}
      <IconButton
        icon="next"
        label={`Next ${noun}`}
        disabled={index + 1n >= total}
        onClick={() => onChange(index + 1n)}
      />
    </span>
  );
}
