import { type DraftRule, type Piece, standsAlone } from "../draft.ts";
import { isCapitalName } from "../spellings.ts";
import { isInfix, isOperatorMark } from "./operator_signs.ts";
import { isTokenName, Surroundings } from "./surroundings.ts";

/** What the marks `? * + ( ) [ ] { }` seem to be in a grammar that quotes no terminal. */
export interface Marks {
  /** Those that would be operators if the grammar is in EBNF. The others are terminals anyway. */
  operators: Piece[];
  /** One that suggests EBNF, and whether EBNF is the likelier reading. */
  sign?: Piece;
  isLikely: boolean;
}

/** A postfix mark, or a pair of brackets. */
interface Use {
  marks: Piece[];
  /** `( … )*` is sure, `NAME?` strong and `{ item }` weak; `E + E` and `( E )` are terminals. */
  weight: "sure" | "strong" | "weak" | "none" | "terminal";
}

const POINTED_TO = /^(?:char|int|void|float|double)$/;

export function weighMarks(rules: DraftRule[]): Marks {
  const pieces = rules.flatMap(({ body }) => body);
  if (!pieces.some((piece) => isOperatorMark(piece))) return { operators: [], isLikely: false };
  const surroundings = new Surroundings(rules);
  const uses = rules.flatMap((rule) => usesIn(rule, surroundings));
  const first = (weight: Use["weight"]) => uses.find((use) => use.weight === weight)?.marks[0];
  const signs = uses.filter(({ weight }) => weight !== "none" && weight !== "terminal");
  // Who repeats with `*` has no need of braces for it.
  const hasPostfix = signs.some(({ marks }) => marks.length === 1 || marks[0].text === "(") &&
    !signs.some(({ marks, weight }) => marks[0].text === "{" && weight !== "weak");
  const hasPunctuation = pieces.some((piece) =>
    piece.bare && !isOperatorMark(piece) && !/[\p{L}\p{N}]/u.test(piece.text)
  );
  const operators = uses.filter(({ marks, weight }) =>
    weight !== "terminal" &&
    !(hasPostfix && /[[{]/.test(marks[0].text) &&
      (weight === "none" || (weight === "weak" && hasPunctuation)))
  ).flatMap(({ marks }) => marks);

  const isTextbook = rules.every(({ lhs }) => isCapitalName(lhs.text)) &&
    !surroundings.hasTokenNames;
  const isTidy = !hasPunctuation && first("terminal") === undefined;
  const strong = first("strong");
  const isLikely = isTextbook
    ? isTidy && strong !== undefined && operators.every(({ text }) => text === "?")
    : first("sure") !== undefined || (isTidy && strong !== undefined);
  const sign = first("sure") ?? strong ?? first("weak");
  return { operators, sign, isLikely };
}

function usesIn(rule: DraftRule, surroundings: Surroundings): Use[] {
  const { body } = rule;
  const uses: Use[] = [];
  const open: { index: number; hasBar: boolean }[] = [];
  for (const [index, piece] of body.entries()) {
    const group = open.at(-1);
    if (piece.kind === "or" && group) group.hasBar = true;
    else if (isOperatorMark(piece, "([{")) open.push({ index, hasBar: false });
    else if (isOperatorMark(piece, "?*+")) {
      uses.push({ marks: [piece], weight: weighPostfix(rule, index, surroundings) });
    } else if (isOperatorMark(piece, ")]}")) {
      if (group && /\(\)|\[\]|\{\}/.test(body[group.index].text + piece.text)) {
        const weight = weighGroup(rule, open.pop()!.index, index, group.hasBar, surroundings);
        uses.push({ marks: [body[group.index], piece], weight });
      } else uses.push({ marks: [piece], weight: "terminal" });
    }
  }
  return uses.concat(open.map(({ index }) => ({ marks: [body[index]], weight: "terminal" })));
}

function isPostfix(body: Piece[], index: number): boolean {
  const [before, piece, after] = [body[index - 1], body[index], body[index + 1]];
  if (!isOperatorMark(piece, "?*+") || !before || before.kind === "or") return false;
  const isDoubled = [before, after].some((other) => isOperatorMark(other, "?*+"));
  if (isDoubled || isOperatorMark(before, "([{") || POINTED_TO.test(before.text)) return false;
  // `(a b)*c` and `a*b*` leave out the spaces, while `E*E` and `id*id` multiply.
  return !isInfix(body, index) ||
    (before.to === piece.from && before.bare === true && /^[a-d01)]$/.test(before.text));
}

function weighPostfix({ lhs, body }: DraftRule, index: number, surroundings: Surroundings) {
  const [before, piece] = [body[index - 1], body[index]];
  if (!isPostfix(body, index)) return "terminal";
  if (isOperatorMark(before) || before.text === lhs.text || isInfix(body, index)) return "none";
  if (before.to !== piece.from) return isTokenName(before) ? "weak" : "none";
  if (isCapitalName(before.text) && surroundings.leadsBack(before, lhs.text)) return "none";
  // `Aux NP VP?` may be a question.
  const endsSentence = piece.text === "?" && (body[index + 1]?.kind ?? "or") === "or" &&
    (body[index - 2]?.kind ?? "or") !== "or" && !surroundings.hasTokenNames;
  return endsSentence ? "weak" : "strong";
}

function weighGroup(
  { lhs, body }: DraftRule,
  first: number,
  last: number,
  hasBar: boolean,
  surroundings: Surroundings,
): Use["weight"] {
  const [before, opener, head, inner] = [
    body[first - 1],
    body[first],
    body[first + 1],
    body[last - 1],
  ];
  const size = last - first - 1;
  // `( | )` and `(A | A)` are alternatives with a bracket each.
  const isWhole = first === 0 && last === body.length - 1 && opener.text === "(";
  const isRepeated = isPostfix(body, last + 1);
  if (size === 0 || standsAlone(body, first) || standsAlone(body, last)) return "terminal";
  if (opener.text === "(") {
    const isOwn = size <= 3 && head.text === inner.text && surroundings.leadsBack(head, lhs.text);
    if (isRepeated) return isOwn ? "none" : "sure";
    return hasBar && !isWhole && !isOwn ? "strong" : "terminal";
  }
  const startsWithSeparator = head.bare && /^[,;+]$|^else$/.test(head.text) && size > 1;
  const repeatsLast = opener.text === "{" && inner.kind !== "or" && !isOperatorMark(inner) &&
    inner.text !== lhs.text && inner.text === before?.text;
  const startsWithChoice = isOperatorMark(head, "(") && body[first + 3]?.kind === "or";
  if (opener.text === "{" && (startsWithChoice || repeatsLast)) return "sure";
  if (hasBar || startsWithSeparator || (opener.text === "[" && size === 1 && head.text === "-")) {
    return "strong";
  }
  if (isOperatorMark(inner) || inner.text === lhs.text) return "none";
  const isAngled = inner.kind === "nonterminal" && inner.to - inner.from === inner.text.length + 2;
  if (isAngled && opener.to === head.from && before?.to !== opener.from) return "weak";
  const isNamed = inner.kind === "nonterminal" || isTokenName(inner);
  if (!isNamed || surroundings.leadsBack(inner, lhs.text) || surroundings.isList(inner)) {
    return "none";
  }
  const isIndex = opener.text === "[" && size === 1 && before && before.kind !== "or" &&
    !isOperatorMark(before);
  if (surroundings.hasOnlyTokenNames) return isIndex ? "weak" : "strong";
  return isIndex ? "none" : "weak";
}
