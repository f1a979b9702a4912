import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import type { Count } from "../../core/base/count.ts";
import { IconButton } from "./button.tsx";
import { PagedSubject } from "./paged_subject.ts";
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

  // While a result is on its way the pager still stands for the last, so that is the one to keep.
  const input = useRef<HTMLInputElement>(null);
  const noteSubject = useContext(PagedSubject);
  const keepSubject = useRef(() => {});
  useLayoutEffect(() => {
    if (!input.current!.closest("[aria-busy=true], .stale")) keepSubject.current = noteSubject();
  });

  function turnTo(next: bigint): void {
    keepSubject.current();
    draft.value = null;
    onChange(next);
  }

  function type(text: string): void {
    keepSubject.current();
    draft.value = text;
  }

  function jump(): void {
    if (draft.value === null) return;
    const typed = draft.value.replace(/[\s,]/g, "");
    let number = /^0*[1-9]\d*$/.test(typed) ? BigInt(typed) : index + 1n;
    if (number > total) number = BigInt(total);
    turnTo(number - 1n);
  }

  return (
    <span class="pager">
      <IconButton
        icon="previous"
        label={`Previous ${noun}`}
        disabled={index <= 0n}
        onClick={() => turnTo(index - 1n)}
      />
      {label}
      <input
        ref={input}
        class="input"
        aria-label={`${label} number`}
        inputMode="numeric"
        style={{ width: `calc(${Math.min(shown.length || 1, 24)}ch + 1.4rem)` }}
        value={shown}
        onInput={(event) => type(event.currentTarget.value)}
        onKeyDown={({ key }) => key === "Enter" && jump()}
        // Another window takes the focus too, but leaves this the active element.
        onBlur={() => document.activeElement === input.current || jump()}
      />
      of {countText(total)}
      <IconButton
        icon="next"
        label={`Next ${noun}`}
        disabled={index + 1n >= total}
        onClick={() => turnTo(index + 1n)}
      />
    </span>
  );
}
