import { createContext } from "preact";

/**
 * What a pager's number counts in, where the page could change that by itself. Calling it notes the
 * present subject, and gives a function that makes that one the person's own choice.
 */
export const PagedSubject = createContext<() => () => void>(() => () => {});
