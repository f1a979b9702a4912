import { quote } from "../../notation/quoting.ts";
import { foldMarks } from "../../notation/spellings.ts";
import type { Choice } from "../form.ts";
import { code, listed } from "../message.ts";
import { saysEmpty } from "./entries.ts";
import { Misread, unknown } from "./pieces.ts";
import type { Symbols } from "./symbols.ts";

/** A symbol, `EPSILON`, or null for the end of input. */
export type Member = string | null;
export const EPSILON = "";

/**
 * Members are parted by spaces or by `separators`, in braces or not. Where a separator is also a
 * terminal, it parts only when it is glued to the member before it, and something follows.
 */
export function readSet(text: string, symbols: Symbols, separators = ",;"): Set<Member> | Misread {
  const { terminals } = symbols.grammar;
  let body = text.trim();
  const inner = /^\\?\{([^]*?)\\?\}$/.exec(body)?.[1];
  const areTerminals = terminals.includes("{") && terminals.includes("}");
  const areMembers = areTerminals && /^(?:,\s.*|,|\s[^,]*)$/s.test(inner ?? "");
  if (inner !== undefined && !areMembers) body = inner.trim();
  if (
    saysEmpty(body) && ![...terminals, ...symbols.grammar.nonterminals].includes(foldMarks(body))
  ) {
    return new Set();
  }

  const pieces = symbols.pieces(body);
  if (pieces instanceof Misread) return pieces;
  const members = new Set<Member>();
  let isAfterMember = false;
  pieces.forEach(({ kind, name, isGlued }, at) => {
    const mayPart = name.length === 1 && separators.includes(name);
    const parts = mayPart &&
      (kind === "separator" || (isGlued && isAfterMember && at + 1 < pieces.length));
    if (!parts) members.add(kind === "end" ? null : name);
    isAfterMember = !parts;
  });
  const stray = pieces.find(({ kind, name }) => kind === "separator" && members.has(name));
  return stray ? unknown(stray.name) : members;
}

export function memberChoice(member: Member, symbols: Symbols): Choice {
  if (member === null) return { label: symbols.endMark, text: symbols.endMark };
  if (member === EPSILON) return { label: "ε", text: "ε" };
  const needsQuotes = /^[,;/{}]$/.test(member) && !symbols.isNonterminal(member);
  return { label: member, text: needsQuotes ? quote(member) : symbols.spell(member) };
}

export function spellSet(members: Iterable<Member>, symbols: Symbols, joint = " "): string {
  return [...members].map((member) => memberChoice(member, symbols).text).join(joint) || "∅";
}

export function memberCode(member: Member, symbols: Symbols): string {
  return code(memberChoice(member, symbols).label);
}

/** To follow "holds". */
export function membersCode(members: Iterable<Member>, symbols: Symbols): string {
  return listed([...members].map((member) => memberCode(member, symbols)), "and", 20) || "nothing";
}

export function areEqual<Item>(a: Set<Item>, b: Set<Item>): boolean {
  return a.size === b.size && [...a].every((item) => b.has(item));
}

/**
 * What to say is wrong with a set that is not the right one: if possible a difference that the
 * student's `own` earlier work does not account for.
 */
export function differenceOf<Item>(
  typed: Set<Item>,
  right: Set<Item>,
  own: Set<Item>,
): { member: Item; isExtra: boolean } {
  const all = [
    ...[...typed].filter((it) => !right.has(it)).map((member) => ({ member, isExtra: true })),
    ...[...right].filter((it) => !typed.has(it)).map((member) => ({ member, isExtra: false })),
  ];
  return all.find(({ member, isExtra }) => own.has(member) !== isExtra) ?? all[0];
}
