import { useEffect, useState } from "preact/hooks";

const loaded = new Map<unknown, unknown>();

/** A module once it has been fetched, for a component that can do without it. Null fetches nothing. */
export function useModule<Module>(load: (() => Promise<Module>) | null): Module | undefined {
  const [, redraw] = useState({});
  const module = loaded.get(load) as Module | undefined;
  useEffect(() => {
    if (module) return;
    load?.().then((module) => {
      loaded.set(load, module);
      redraw({});
    }, () => {});
  }, [load]);
  return module;
}
