/** Beyond this a list of tokens or strings is of no use on a card, and a burden to every board. */
const LIST_CHARACTERS = 2000;

/** The text, cut short with an ellipsis if it is longer. */
export function excerpt(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).toWellFormed()}…` : text;
}

/** The list, of which the last entry ends in an ellipsis if anything was left out. */
export function listExcerpt(entries: string[]): string[] {
  let left = LIST_CHARACTERS;
  for (const [index, entry] of entries.entries()) {
    if (entry.length >= left) {
      return [...entries.slice(0, index), `${entry.slice(0, left).toWellFormed()}…`];
    }
    left -= entry.length + 1;
  }
  return entries;
}
