import { type Dialect, type Draft, type DraftRule, type Named, pieceOf } from "../draft.ts";
import { cite, type Notes, spanning } from "../notes.ts";
import { isEpsilon } from "../spellings.ts";
import { charactersOf, type Element, scanElements } from "./xml.ts";

const MACHINES = new Map([
  ["fa", "a finite automaton"],
  ["fsa", "a finite automaton"],
  ["pda", "a pushdown automaton"],
  ["turing", "a Turing machine"],
  ["re", "a regular expression"],
]);

export const jflap: Dialect = {
  name: "JFLAP",
  recognises: (_, text) =>
    /^[ \t]*(?:<\?xml\s|<!--|<structure(?: \w+=["']|>(?:&#13;|\s){0,80}<))/m.test(text) &&
    /<\?xml\s|<\/structure>|<\/type>/.test(text),
  read: readJflap,
};

function readJflap(text: string, notes: Notes): Draft {
  const elements = scanElements(text, notes);
  const named = (...names: string[]) => elements.filter(({ name }) => names.includes(name));
  const contentOf = (element: Element) => joined(charactersOf(text, element, notes), element);
  const [root] = named("structure");
  if (notes.failed) return { rules: [] };
  if (!root) {
    notes.error("not-jflap", { from: 0, to: 1 }, "This XML has no <structure>: it is not JFLAP's.");
    return { rules: [] };
  }
  const typeElement = named("type").find(({ parent }) => parent === root);
  const type = typeElement ? contentOf(typeElement).text : root.type ?? "";
  if (type !== "grammar") {
    const held = MACHINES.get(type) ?? `a structure of the type ${cite(type)}`;
    const message = `This JFLAP file holds ${held}, not a grammar.`;
    notes.error("not-a-grammar", typeElement ?? root.tag, message);
    return { rules: [] };
  }

  // Version 8 lists its symbols, which may then be longer than a character.
  const listed = (type: string) =>
    named("symbol").filter(({ parent }) => parent?.type === type).map((s) => contentOf(s).text);
  const variables = new Set(listed("variable_alph"));
  const terminals = new Set(listed("terminal_alph"));
  const symbolsOf = (side: Element) => {
    const words = wordsOf(charactersOf(text, side, notes));
    return words.flatMap((characters) => {
      const word = joined(characters, side);
      return variables.has(word.text) || terminals.has(word.text) ? [word] : characters;
    });
  };

  const rights = new Map(named("right", "rhs").map((side) => [side.parent, side]));
  const lefts = new Map(named("left", "lhs").map((side) => [side.parent, side]));
  const sides = named("production").flatMap((production) => {
    const [left, right] = [lefts.get(production), rights.get(production)];
    const [lhs, rhs] = [left ? symbolsOf(left) : [], right ? symbolsOf(right) : []];
    if (lhs.length === 1 && right) return [{ lhs: lhs[0], rhs, tag: right.tag }];
    if (lhs.length > 1) {
      const { text: shown } = contentOf(left!);
      const message = `The left side ${cite(shown)} has several symbols: it is not context-free.`;
      notes.error("not-context-free", left!, message);
    } else if (lhs.length + rhs.length > 0) {
      notes.error("missing-side", production.tag, "This production lacks one of its sides.");
    }
    return [];
  });
  for (const { lhs } of sides) variables.add(lhs.text);
  const kindOf = ({ text }: Named, isAlone: boolean) => {
    if (variables.has(text)) return "nonterminal";
    if (terminals.has(text)) return "terminal";
    if (isEpsilon(text) && isAlone) return "epsilon";
    return /\p{Lu}/u.test(text) ? "nonterminal" : "terminal";
  };
  const rules = sides.map(({ lhs, rhs, tag }): DraftRule => ({
    lhs,
    arrow: { ...tag, text: "→" },
    body: rhs.map((symbol) => pieceOf(kindOf(symbol, rhs.length === 1), symbol)),
  }));
  const start =
    named("value", "symbol").find(({ parent }) =>
      parent?.type === "start_var" || parent?.name === "start_var"
    ) ?? named("start_var")[0] ?? elements.find(({ type }) => type === "start_var");
  return { rules, start: start && contentOf(start).text ? contentOf(start) : undefined };
}

function wordsOf(characters: Named[]): Named[][] {
  const words: Named[][] = [[]];
  for (const character of characters) {
    if (character.text.trim()) words[words.length - 1].push(character);
    else words.push([]);
  }
  return words.filter((word) => word.length > 0);
}

function joined(characters: Named[], within: Element): Named {
  const span = spanning(characters[0] ?? within, characters.at(-1) ?? within);
  return { ...span, text: characters.map(({ text }) => text).join("").trim() };
}
