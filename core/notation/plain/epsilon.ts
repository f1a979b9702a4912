import { groupBy } from "../../base/group_by.ts";
import {
  alternativesOf,
  bareUses,
  type DraftRule,
  type Piece,
  standsAlone,
  type Use,
} from "../draft.ts";
import { cite, type Notes, quotingAll, replacing, spanning } from "../notes.ts";
import { isEpsilon, isPerhapsEpsilon } from "../spellings.ts";

const DESCRIBED_EPSILON = /^(?:\(?empty(?:string|word)?\)?|\((?:null|nothing)\)|\\e)$/i;

/** Marks the pieces that spell the empty string, and warns where one might not. */
export function markEpsilon(rules: DraftRule[], notes: Notes): void {
  for (const { body } of rules) {
    for (const alternative of alternativesOf(body)) markIn(alternative, notes);
  }
  // nearley writes ε as `null`: the only word without quotes or a rule.
  const pieces = rules.flatMap(({ body }) => body).filter(({ kind }) => kind === "terminal");
  if (pieces.every(({ bare }) => bare) || pieces.some((p) => p.bare && p.text !== "null")) return;
  for (const { body } of rules) {
    body.forEach((piece, index) => piece.bare && standsAlone(body, index) && makeEpsilon(piece));
  }
}

function makeEpsilon(piece: Piece): void {
  [piece.kind, piece.bare] = ["epsilon", false];
}

function markIn(alternative: Piece[], notes: Notes): void {
  const isOperand = (piece?: Piece) => piece && !(piece.bare && /^[/,;.()[\]{}]$/.test(piece.text));
  const bindsVariable = alternative.some(({ text }) => /^(?:\.|\(|->|→|:)$/.test(text));
  alternative.forEach((piece, index) => {
    if (!piece.bare || !isEpsilon(piece.text)) return;
    const [before, after] = [alternative[index - 1], alternative[index + 1]];
    const isLambda = /^(?:λ|lambda)$/i.test(piece.text) && bindsVariable && after !== undefined &&
      (isOperand(after) || after.text === "(");
    const isTerminal = isLambda ||
      (/[∈∊]/.test(piece.text) && isOperand(before) && isOperand(after));
    if (!isTerminal) makeEpsilon(piece);
    // In `a, ε` and `a or ε`, what stands before it is probably meant as a bar.
    const endsList = before?.bare && /^(?:,|\+|or)$/.test(before.text);
    const isPlain = !endsList &&
      (/^[εϵɛ%]/.test(piece.text) || (!isOperand(before) && !isOperand(after)));
    if (isPlain && !isTerminal) return;
    notes.warn(
      "epsilon-among-symbols",
      piece,
      `${cite(piece.text)} stands among other symbols, and is read as ` +
        (isTerminal ? "a terminal. Alone it would be the empty string." : "the empty string."),
      ...endsList
        ? [
          replacing("Make it an alternative", [before], " | "),
          replacing("Remove it", [piece], ""),
        ]
        : [quotingAll([piece]), replacing("Read it as the empty string", [piece], " ε ")],
    );
  });
}

/** Warns of a lone `e`, `#` or the like, unless its siblings show that it is one of a list. */
export function doubtPerhapsEpsilon(rules: DraftRule[], notes: Notes): void {
  const uses = bareUses(rules);
  const lone = new Map<string, string[]>();
  for (const { text, rule } of [...uses.values()].flat().filter(({ alone }) => alone)) {
    if (!lone.has(rule.lhs.text)) lone.set(rule.lhs.text, []);
    lone.get(rule.lhs.text)!.push(text);
  }
  // In Chomsky normal form each terminal has a nonterminal that only names it.
  const naming = [...groupBy(rules, ({ lhs }) => lhs.text).values()]
    .filter(([{ body }, second]) => !second && body.length === 1 && body[0].kind === "terminal");
  const namesTerminal = new Set(naming.length > 2 ? naming.flat() : []);
  for (const [text, all] of uses) {
    if (!isPerhapsEpsilon(text)) continue;
    const lists = new Set(
      [...lone].filter(([, texts]) => isOneOfList(text, texts)).map(([l]) => l),
    );
    const doubtful = all.filter(({ alone, rule }) =>
      alone && !lists.has(rule.lhs.text) && !namesTerminal.has(rule)
    );
    if (doubtful.length === 0) continue;
    const isEmpty = doubtful.length === all.length && endsRecursions(text, doubtful, rules);
    notes.warn(
      "perhaps-epsilon",
      doubtful[0],
      isEmpty
        ? `${cite(text)} is read as the empty string, though it could be a terminal.`
        : `${
          cite(text)
        } is read as a terminal, though some people write the empty string this way.`,
      replacing("Read it as the empty string, ε", doubtful, "ε"),
      quotingAll(doubtful),
    );
    if (!isEmpty) continue;
    for (const { body } of rules) {
      body.filter((p) => p.bare && p.text === text).forEach(makeEpsilon);
    }
  }
}

/**
 * Whether a grammar with no other ε has the mark where `E' → + T E' | ε` has that, and more than
 * once. For the marks that courses also use as terminals, the recursion must begin with an operator.
 */
function endsRecursions(text: string, uses: Use[], rules: DraftRule[]): boolean {
  const owners = new Set(uses.map(({ rule }) => rule.lhs.text));
  const tails = new Set<string>();
  for (const { lhs, body } of owners.size > 1 ? rules : []) {
    for (const pieces of alternativesOf(body)) {
      if (pieces.every(({ kind }) => kind === "epsilon")) return false;
      const isTail = owners.has(lhs.text) && pieces.length > 1 && pieces.at(-1)!.text === lhs.text;
      if (isTail && (/[\^~]/.test(text) || /^[-+*/,]$/.test(pieces[0].text))) tails.add(lhs.text);
    }
  }
  return tails.size > 1;
}

/** Warns of an alternative that describes ε, such as `(empty)` or `empty string`. */
export function doubtDescribedEpsilon(rules: DraftRule[], notes: Notes): void {
  for (const pieces of rules.flatMap(({ body }) => alternativesOf(body))) {
    const spelled = pieces.map(({ bare, text }) => bare ? text : "|").join("");
    if (pieces.length < 2 || !DESCRIBED_EPSILON.test(spelled)) continue;
    const span = spanning(pieces[0], pieces[pieces.length - 1]);
    notes.warn(
      "perhaps-epsilon",
      span,
      "This is read as terminals, though it seems to describe the empty string.",
      replacing("Read it as the empty string, ε", [span], "ε"),
    );
  }
}

function isOneOfList(text: string, siblings: string[]): boolean {
  if (text === "e") return siblings.includes("d") || siblings.includes("i");
  if (text.length > 1) return siblings.includes("true") || siblings.includes("false");
  return siblings.length > 8 || siblings.filter((other) => !/[\p{L}\p{N}]/u.test(other)).length > 2;
}
