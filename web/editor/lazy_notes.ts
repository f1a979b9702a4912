import { lazy } from "../ui/lazy.tsx";

/** There is nothing to note until the engine has come, so the first paint need not wait for this. */
export const Notes = lazy(() => import("./notes.tsx"));
