import { type Named, type Piece, pieceOf } from "./draft.ts";
import { cite, type Notes } from "./notes.ts";
import { unescape } from "./quoting.ts";

const MOST_CHARACTERS = 128;

/** The characters from one to another, both included; none if that is backwards or too many. */
export function charactersBetween(first: string, last: string): string {
  const [low, high] = [first.codePointAt(0)!, last.codePointAt(0)!];
  if (high - low >= MOST_CHARACTERS) return "";
  let characters = "";
  for (let point = low; point <= high; point++) characters += String.fromCodePoint(point);
  return characters;
}

/** Reads a class such as `[a-z0-9_]` as a choice of terminals. */
export function readCharacterClass(typed: Named, notes: Notes): Piece {
  const inside = unescape(typed.text.slice(1, -1).replaceAll("\\d", "0-9"));
  const characters = new Set<string>();
  let hasBadRange = false;
  for (const [, first, last] of inside.matchAll(/\\?(.)(?:-\\?(.))?/gsu)) {
    const part = charactersBetween(first, last ?? first);
    notes.spend(1 + part.length);
    hasBadRange ||= part === "";
    for (const character of part) if (characters.size <= MOST_CHARACTERS) characters.add(character);
  }
  const isOpenEnded = /^\[\^|\\[wWsSDp]/.test(typed.text) || characters.size > MOST_CHARACTERS;
  if (isOpenEnded || characters.size === 0 || hasBadRange) {
    const message = `${cite(typed.text)} is not a list of 1 to ${MOST_CHARACTERS} characters. ` +
      "List the terminals that it stands for.";
    notes.error("character-class", typed, message);
  }
  return pieceOf("choice", { ...typed, text: [...characters].join("") });
}
