import { LIMITS } from "../../../base/limits.ts";
import type { Named } from "../../draft.ts";
import { cite, type Notes } from "../../notes.ts";
import type { Span } from "../../reading.ts";
import { SpellingTrie } from "../../strings/spelling_trie.ts";
import { charactersOf, includes, isOneCharacter, type Runs, union } from "./code_points.ts";
import {
  type CharacterSet,
  type Expression,
  leavesOf,
  type Production,
  type Text,
  withLeaves,
} from "./expression.ts";
import { listed, MOST_OPEN_SETS, partition } from "./open_sets.ts";

const PRINTABLE = charactersOf([[0x21, 0x7e]]);
/** With more open sets than this, listing ASCII in each would use up the limit on rules. */
const MOST_SETS_WITH_ASCII = 20;

/**
 * Chooses the terminals. A string is one, unless the notation matches `byCharacter` and some text
 * could be cut into the strings in two ways: then each is a nonterminal that derives its characters.
 */
export function withTerminals(
  productions: Production[],
  byCharacter: boolean,
  notes: Notes,
): Production[] {
  const leaves = productions.flatMap(({ expression }) => leavesOf(expression));
  const texts = leaves.filter((leaf): leaf is Text => leaf.kind === "text" && leaf.text !== "");
  const keys = new Map<Runs, string>();
  const sets = new Map<string, CharacterSet>();
  for (const leaf of leaves) {
    if (leaf.kind !== "set" || keys.has(leaf.runs)) continue;
    const key = leaf.runs.join();
    keys.set(leaf.runs, key);
    if (!sets.has(key)) sets.set(key, leaf);
  }
  const lists = new Map<string, string[] | undefined>();
  let count = 0;
  for (const [key, set] of sets) {
    lists.set(key, listed(set));
    count += lists.get(key)?.length ?? LIMITS.rules / MOST_OPEN_SETS;
    if (count <= LIMITS.rules * 2) continue;
    notes.error("too-many-rules", set, "The sets of characters stand for too many terminals.");
    return [];
  }
  const open = [...sets].filter(([key]) => !lists.get(key));
  const inOpen = union(open.flatMap(([, { runs }]) => runs));
  const singled = new Set([...lists.values()].flatMap((list) => list ?? []));
  const overlap = byCharacter ? findOverlap(texts, singled, inOpen) : undefined;
  if (overlap) {
    const message = `Each character is a terminal, since ${cite(overlap.text)} overlaps others.`;
    notes.inform("by-character", overlap, message);
  }

  const helpers = new Map<string, Production>();
  const helper = ({ text, from, to }: Named, make: () => Expression): Expression => {
    const lhs = { text, from, to };
    if (!helpers.has(text)) {
      helpers.set(text, { lhs, arrow: lhs, expression: make(), isHelper: true });
    }
    return { ...lhs, kind: "name" };
  };
  const spellings = new Map<string, string>();
  const readText = (leaf: Text): Expression => {
    const { text, anyCase } = leaf;
    const key = anyCase ? text.toLowerCase() : text;
    if (anyCase && !spellings.has(key)) spellings.set(key, text);
    const isSingle = isOneCharacter(text);
    if (text === "" || !overlap || (isSingle && !anyCase)) {
      if (isSingle) singled.add(anyCase ? spellings.get(key)! : text);
      return anyCase ? { ...leaf, text: spellings.get(key)! } : leaf;
    }
    return helper({ ...leaf, text: anyCase ? `'${spellings.get(key)}'i` : `'${text}'` }, () => {
      if (isSingle) {
        return choiceOf(
          [...casesOf(text)].map((one) => readText({ ...leaf, text: one, anyCase: false })),
          leaf,
        );
      }
      const items = Array.from(
        text,
        (one) => readText({ ...leaf, text: one, anyCase: anyCase && casesOf(one).size > 1 }),
      );
      return { kind: "sequence", items, from: leaf.from, to: leaf.to };
    });
  };
  const spelled = withLeaves(productions, (leaf) => leaf.kind === "text" ? readText(leaf) : leaf);
  const folded = !overlap && texts.find(({ anyCase }) => anyCase);
  if (folded) {
    const message =
      "A string matches in either case, and is read as one terminal, as first spelled.";
    notes.inform("case-ignored", folded, message);
  }

  // Once a set is cut up anyway, test strings may as well use what a keyboard has.
  const isOpen = (one: string) => includes(inOpen, one.codePointAt(0)!);
  if (byCharacter && open.length <= MOST_SETS_WITH_ASCII && [...singled].some(isOpen)) {
    for (const one of PRINTABLE.filter(isOpen)) singled.add(one);
  }
  const parts = partition(open.map(([, set]) => set), singled);
  const members = new Map(open.map(([key], index) => [key, parts[index]]));
  const result = withLeaves(spelled, (leaf) => {
    if (leaf.kind !== "set") return leaf;
    const key = keys.get(leaf.runs)!;
    if (lists.get(key)) return leaf;
    const { characters, tokens } = members.get(key)!;
    const options = () => [
      ...characters.map((text): Expression => ({ ...leaf, kind: "text", text })),
      ...tokens.map((text): Expression => ({ ...leaf, kind: "token", text })),
    ];
    if (characters.length + tokens.length === 1) return options()[0];
    return helper({ ...leaf, text: `any ${sets.get(key)!.text}` }, () => choiceOf(options(), leaf));
  });
  const token = parts.findIndex(({ tokens }) => tokens.length > 0);
  if (token >= 0) {
    const message = `${cite(parts[token].tokens[0])} is one terminal, which stands for each ` +
      "character of this set that is not a terminal itself. So it is with every large set.";
    notes.inform("open-class", open[token][1], message);
  }
  return [...result, ...helpers.values()];
}

function choiceOf(items: Expression[], { from, to }: Span): Expression {
  return { kind: "choice", items, from, to };
}

function casesOf(letter: string): Set<string> {
  return new Set(/^[a-z]$/i.test(letter) ? [letter.toLowerCase(), letter.toUpperCase()] : [letter]);
}

/**
 * A string that other terminals could begin to spell. Where there is none, a text splits into
 * terminals in at most one way, and so whole strings give the same trees as characters would.
 */
function findOverlap(texts: Text[], singled: Set<string>, inOpen: Runs): Text | undefined {
  const foldsCase = texts.some(({ anyCase }) => anyCase);
  const fold = (text: string) => foldsCase ? text.toLowerCase() : text;
  const exact = new Map<string, Set<string>>();
  for (const text of [...singled, ...texts.filter((it) => !it.anyCase).map((it) => it.text)]) {
    exact.set(fold(text), (exact.get(fold(text)) ?? new Set()).add(text));
  }
  const all = new Set([...exact.keys(), ...texts.map(({ text }) => fold(text))]);
  const trie = new SpellingTrie();
  for (const text of all) trie.add(text, text);
  const firstOf = (text: string) => String.fromCodePoint(text.codePointAt(0)!);
  const openers = new Set(Array.from(all, firstOf));
  const isOpen = (one: string) =>
    [...foldsCase ? casesOf(one) : [one]].some((it) => includes(inOpen, it.codePointAt(0)!));
  const seen = new Set<string>();

  return texts.find(({ text: typed, anyCase }) => {
    const text = fold(typed);
    const first = firstOf(text);
    const others = exact.get(text);
    if (anyCase && others && (others.size > 1 || !others.has(typed))) return true;
    if (first === text) return anyCase && isOpen(first);
    if (seen.has(text)) return false;
    seen.add(text);
    const ends = isOpen(first) ? [first.length] : [];
    trie.find(text, 0, (_, to) => to < text.length && ends.push(to));
    return ends.map((end) => firstOf(text.slice(end, end + 2)))
      .some((next) => openers.has(next) || isOpen(next));
  });
}
