import { type ReadonlySignal, useComputed } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { GivenGrammar } from "../../../core/problems/form.ts";
import type { Answer, Check } from "../../../core/problems/problem.ts";
import type { Graded } from "../graded.ts";
import type { Workspace } from "../workspace.ts";

/** What every part of an editor shares. As signals, so that a keystroke redraws only its own cell. */
export interface Desk {
  workspace: Workspace;
  graded: ReadonlySignal<Graded | undefined>;
  marks: ReadonlySignal<Map<string, Check[]>>;
  /** The answer that the form on show was made from. It follows the workspace's by a moment. */
  drawn: ReadonlySignal<Answer>;
  grammar: ReadonlySignal<GivenGrammar | null>;
  hidesGiven: boolean;
}

export const DeskContext = createContext<Desk | null>(null);

export function useDesk(): Desk {
  return useContext(DeskContext)!;
}

/** A component that uses this must have its field as its key. */
export function useText(field: string): string {
  const { workspace } = useDesk();
  return useComputed(() => workspace.answer.value[field] ?? "").value;
}

/** The first mistake to mark in a field, if there is one. */
export function useMark(field: string): Check | undefined {
  const { marks } = useDesk();
  return useComputed(() => marks.value.get(field)?.[0]).value;
}

export function markName({ followsFromMistake }: Check): "wrong" | "follows" {
  return followsFromMistake ? "follows" : "wrong";
}
