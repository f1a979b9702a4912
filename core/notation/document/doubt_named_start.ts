import type { Grammar } from "../../grammar/grammar.ts";
import { startingFrom } from "../doubt_start.ts";
import { cite, type Notes } from "../notes.ts";
import type { Fix, Span } from "../reading.ts";
import type { Source } from "../source.ts";
import { foldName } from "../spellings.ts";

const REACH = 300;
const NAME = /[$`*<]{0,2}(\p{Lu}[\p{L}\d_']{0,20})[$`*>]{0,2}/u.source;
const NAMES_START = new RegExp(
  [
    `[Ss]tart(?:ing)?(?: (?:symbol|variable|nonterminal))?(?: is| ?[:=]) ?${NAME}`,
    `[Ss]tart(?:ing)? (?:symbol|variable|nonterminal) ${NAME}`,
    `${NAME} (?:is|as) the start`,
    `[PR}], ?${NAME} ?\\)`,
  ].join("|"),
  "gu",
);

/** Warns where the words around a grammar name another start than its first rule does. */
export function doubtNamedStart(
  text: string,
  blocks: Span[],
  source: Source,
  { start, nonterminals }: Grammar,
  notes: Notes,
): void {
  if (/^[ \t]*% ?start\b/m.test(source.text)) return;
  const [{ from }, { to }] = [blocks[0], blocks.at(-1)!];
  const mentions = [Math.max(0, from - REACH), to].flatMap((at) => {
    const words = text.slice(at, at === to ? to + REACH : from);
    return Array.from(words.matchAll(NAMES_START), (match) => ({
      name: foldName(match.slice(1).find(Boolean)!),
      from: at + match.index,
      to: at + match.index + match[0].length,
    }));
  }).filter(({ name }) => nonterminals.includes(name));
  if (mentions.length === 0 || mentions.some(({ name }) => name === start)) return;
  const fix = (name: string): Fix => {
    const { label, edits: [edit] } = startingFrom(name);
    return { label, edits: [{ ...source.typedSpan(edit), insert: edit.insert }] };
  };
  const [mention] = mentions;
  const message = `The start symbol is the first rule's, ${cite(start)}, ` +
    `though the text names ${cite(mention.name)}.`;
  notes.warn("start-in-title", mention, message, fix(mention.name), fix(start));
}
