import { recall, remember } from "../ui/storage.ts";

/** A class whose board this browser has opened. */
export interface KnownClass {
  id: string;
  title: string;
  staffKey: string;
  openedAt: number;
  /** Whether its teacher has said that the link with this key is kept somewhere else too. */
  isLinkSaved: boolean;
}

/** The last opened first. */
export function knownClasses(): KnownClass[] {
  return recall<KnownClass[]>("classes") ?? [];
}

export function knownClass(id: string): KnownClass | undefined {
  return knownClasses().find((known) => known.id === id);
}

/** Says whether this browser could keep it. */
export function keepClass(known: KnownClass): boolean {
  return remember("classes", [known, ...knownClasses().filter(({ id }) => id !== known.id)]);
}

export function forgetClass(id: string): void {
  remember("classes", knownClasses().filter((known) => known.id !== id));
}
