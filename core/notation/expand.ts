import { LIMITS } from "../base/limits.ts";
import type { DraftRule, Named, Piece } from "./draft.ts";
import { cite, type Notes } from "./notes.ts";
import type { Span } from "./reading.ts";

/** A right side of terminals and nonterminals only. */
interface Sequence extends Span {
  rhs: Piece[];
}

export interface PlainRule extends Sequence {
  lhs: Named;
  /** Whether its left side was made up to stand for an EBNF operator. */
  isHelper: boolean;
  like?: Named;
}

const TOO_MANY_RULES = `The grammar has more rules than the limit of ${
  LIMITS.rules.toLocaleString("en")
}. Each alternative counts as a rule.`;
const CLOSING = new Map([["(", ")"], ["[", "]"], ["{", "}"]]);
const IMPLIED = new Map([["[", "?"], ["{", "*"]]);

/**
 * Turns each alternative into a rule, and each EBNF operator into a helper nonterminal: `X?` is
 * `H → X | ε`, `X*` is `H → X H | ε`, and `X+` is `X X*`. Each way to match the expression is
 * exactly one tree, so the helpers add no ambiguity. Stops at the first error.
 */
export function expand(drafted: DraftRule[], notes: Notes): PlainRule[] {
  const helpers = new Helpers(drafted);
  const rules: PlainRule[] = [];
  for (const rule of drafted) {
    for (const { rhs, from, to } of new RightSide(rule, helpers, notes).read()) {
      rules.push({
        lhs: rule.lhs,
        rhs,
        from,
        to,
        isHelper: rule.isHelper ?? false,
        like: rule.like,
      });
    }
    if (rules.length + helpers.rules.length > LIMITS.rules && !notes.failed) {
      notes.error("too-many-rules", rule.lhs, TOO_MANY_RULES);
    }
    if (notes.failed) break;
  }
  return rules.concat(helpers.rules);
}

class Helpers {
  readonly rules: PlainRule[] = [];
  readonly #nameOfExpression = new Map<string, string>();
  readonly #taken = new Set<string>();
  readonly #lastNumber = new Map<string, number>();

  constructor(drafted: DraftRule[]) {
    for (const { lhs, body } of drafted) {
      this.#taken.add(lhs.text);
      for (const { text } of body) this.#taken.add(text);
    }
  }

  /** The nonterminal for a choice, an option or a repetition. Equal expressions share one. */
  symbolFor(role: "group" | "opt" | "rep", choices: Sequence[], owner: string, span: Span): Piece {
    const key = JSON.stringify([role, choices.map(({ rhs }) => rhs.map((s) => s.kind + s.text))]);
    const known = this.#nameOfExpression.get(key);
    const text = known ?? this.#freshName(`${owner.slice(0, 24).toWellFormed()}_${role}`);
    const lhs: Piece = { kind: "nonterminal", text, ...span };
    if (known !== undefined) return lhs;
    this.#nameOfExpression.set(key, text);
    for (const { rhs, from, to } of choices) {
      this.rules.push({ lhs, rhs: role === "rep" ? [...rhs, lhs] : rhs, from, to, isHelper: true });
    }
    const hasEmpty = role === "opt" && choices.some(({ rhs }) => rhs.length === 0);
    if (role !== "group" && !hasEmpty) this.rules.push({ lhs, rhs: [], ...span, isHelper: true });
    return lhs;
  }

  #freshName(stem: string): string {
    let number = this.#lastNumber.get(stem) ?? 0;
    let name: string;
    do name = ++number === 1 ? stem : `${stem}${number}`; while (this.#taken.has(name));
    this.#lastNumber.set(stem, number);
    this.#taken.add(name);
    return name;
  }
}

/** Recursive descent over one right side; the limit on nesting bounds the recursion. */
class RightSide {
  #next = 0;

  constructor(readonly rule: DraftRule, readonly helpers: Helpers, readonly notes: Notes) {}

  read(): Sequence[] {
    const choices = this.#choices(this.rule.arrow, 0);
    const stray = this.rule.body[this.#next];
    if (stray) this.#stop("unmatched-bracket", stray, `This ${cite(stray.text)} closes nothing.`);
    return choices;
  }

  #choices(opener: Span, depth: number): Sequence[] {
    const choices: Sequence[] = [];
    for (let before = opener;; before = this.rule.body[this.#next++]) {
      for (const sequence of this.#alternative(before, depth)) choices.push(sequence);
      if (choices.length > LIMITS.rules) this.#stop("too-many-rules", before, TOO_MANY_RULES);
      if (this.rule.body[this.#next]?.kind !== "or") return choices;
    }
  }

  /** One sequence, or several where the alternative is nothing but a choice. */
  #alternative(before: Span, depth: number): Sequence[] {
    const first = this.#next;
    const rhs: Piece[] = [];
    while (!this.#atEndOfAlternative()) {
      const begin = this.#next;
      const piece = this.rule.body[begin];
      const choices = this.#operand(depth);
      for (const { rhs } of choices) this.notes.spend(1 + rhs.length);
      const operator = this.#postfix() ?? (piece.kind === "operator" && IMPLIED.get(piece.text));
      if (!operator && begin === first && this.#atEndOfAlternative()) return choices;
      for (const symbol of this.#apply(operator || "", choices, this.#spanFrom(begin))) {
        rhs.push(symbol);
      }
    }
    // An alternative with nothing in it is marked by the arrow or bar before it.
    const { from, to } = this.#next === first ? before : this.#spanFrom(first);
    return [{ rhs, from, to }];
  }

  #operand(depth: number): Sequence[] {
    const piece = this.rule.body[this.#next++];
    const { kind, text, from, to } = piece;
    if (kind === "choice") {
      return Array.from(
        text,
        (text) => ({ rhs: [{ kind: "terminal", text, from, to }], from, to }),
      );
    }
    if (kind !== "operator") return [{ rhs: kind === "epsilon" ? [] : [piece], from, to }];
    if (!CLOSING.has(text)) {
      const message = `${
        cite(text)
      } has nothing before it to apply to. Quote it if it is a terminal.`;
      return this.#stop("stray-operator", piece, message);
    }
    if (depth === LIMITS.ebnfDepth) {
      const message = `Brackets are nested deeper than the limit of ${LIMITS.ebnfDepth}.`;
      return this.#stop("nested-too-deep", piece, message);
    }
    const choices = this.#choices(piece, depth + 1);
    if (this.rule.body[this.#next]?.text !== CLOSING.get(text)) {
      const message = `This ${cite(text)} is never closed. Quote it if it is a terminal.`;
      return this.#stop("unmatched-bracket", piece, message);
    }
    this.#next++;
    return choices;
  }

  /** A run of operators as one: `X+?` and `X**` mean `X*`. One after `{ }` says how often. */
  #postfix(): string | undefined {
    const last = this.rule.body[this.#next - 1];
    let operator: string | undefined;
    for (; this.#atOperator("?*+"); this.#next++) {
      const { text } = this.rule.body[this.#next];
      operator = operator === undefined || operator === text ? text : "*";
    }
    if (!operator || last.kind !== "operator") return operator;
    return last.text + operator === "]+" || last.text + operator === "}?" ? "*" : operator;
  }

  #apply(operator: string, choices: Sequence[], span: Span): Piece[] {
    const helper = (role: "group" | "opt" | "rep") =>
      this.helpers.symbolFor(role, choices, this.rule.lhs.text, span);
    if (this.helpers.rules.length > LIMITS.rules) {
      return this.#stop("too-many-rules", span, TOO_MANY_RULES);
    }
    if (operator === "?") return [helper("opt")];
    if (operator === "*") return [helper("rep")];
    if (operator === "") return choices.length === 1 ? choices[0].rhs : [helper("group")];
    const isOneSymbol = choices.length === 1 && choices[0].rhs.length === 1;
    return [isOneSymbol ? choices[0].rhs[0] : helper("group"), helper("rep")];
  }

  #atOperator(among: string): boolean {
    const piece = this.rule.body[this.#next];
    return piece?.kind === "operator" && among.includes(piece.text);
  }

  #atEndOfAlternative(): boolean {
    return (this.rule.body[this.#next]?.kind ?? "or") === "or" || this.#atOperator(")]}");
  }

  #spanFrom(index: number): Span {
    return { from: this.rule.body[index].from, to: this.rule.body[this.#next - 1].to };
  }

  #stop(code: string, span: Span, message: string): [] {
    if (!this.notes.failed) this.notes.error(code, span, message);
    this.#next = this.rule.body.length;
    return [];
  }
}
