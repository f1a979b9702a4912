import { signal } from "@preact/signals";
import { recall, remember } from "../../ui/storage.ts";

/** It outlasts the panel even where the browser stores nothing. */
const typed = signal<string | null>(null);

/** The grammar that this person compares a room's with. */
export function secondText(roomId: string): string {
  return typed.value ?? recall<string>(`second-grammar:${roomId}`) ?? "";
}

export function setSecondText(roomId: string, text: string): void {
  typed.value = text;
  remember(`second-grammar:${roomId}`, text);
}
