import type { View } from "../session/view.ts";

/**
 * Until a person picks a string, the panels show the most telling one, and that changes as counts
 * arrive and partners type. Paging through a string picks it, or the number would land on another.
 */
export function stringKeeper(view: View): () => () => void {
  return () => {
    const tokens = view.chosen.peek();
    return () => {
      const isOwnChoice = view.picked.peek() && view.following.peek() === null;
      const isAboutString = document.querySelector("#panel .string-picker");
      if (tokens && isAboutString && !isOwnChoice) view.choose(tokens);
    };
  };
}
