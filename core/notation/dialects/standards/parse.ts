import { LIMITS } from "../../../base/limits.ts";
import { charactersBetween } from "../../character_class.ts";
import { cite, type Notes, spanning } from "../../notes.ts";
import type { Span } from "../../reading.ts";
import { isOneCharacter, runsOf } from "../expressions/code_points.ts";
import {
  type Expression,
  isText,
  type Production,
  repeated,
  startsOperand,
  type Token,
} from "../expressions/expression.ts";

const CLOSING = new Map([["(", ")"], ["[", "]"], ["{", "}"]]);

/** A rule runs from the name before its `=` to the next such name. Each has at most one error. */
export function parseProductions(tokens: Token[], notation: string, notes: Notes): Production[] {
  const heads = [...tokens.keys()].filter((at) =>
    tokens[at].kind === "name" && tokens[at + 1]?.kind === "defines"
  );
  return heads.map((head, index) => {
    const [lhs, arrow] = [tokens[head], tokens[head + 1]];
    const body = withRanges(tokens.slice(head + 2, heads[index + 1]));
    if (body.at(-1)?.kind === "end") body.pop();
    notes.spend(2 + body.length);
    return { lhs, arrow, expression: new Parser(body, notation, notes).read(arrow) };
  });
}

/** No standard has `"a" .. "z"`, `"a" - "z"` or `"a" | ... | "z"`, but many who follow one write them. */
function withRanges(body: Token[]): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < body.length; at++) {
    const width = body[at + 1]?.kind === "or" && body[at + 3]?.kind === "or" ? 4 : 2;
    const [first, last] = [body[at], body[at + width]];
    const isRange = /^(?:dots|minus)$/.test(body[at + width / 2]?.kind) && isText(first) &&
      isText(last) &&
      isOneCharacter(first.operand.text) && isOneCharacter(last.operand.text);
    const characters = isRange ? charactersBetween(first.operand.text, last.operand.text) : "";
    if (characters === "") {
      tokens.push(first);
      continue;
    }
    const typed = { ...spanning(first, last), text: `${first.text}..${last.text}` };
    const operand = { ...typed, kind: "set", runs: runsOf(characters) } as const;
    tokens.push({ ...typed, kind: "operand", operand });
    at += width;
  }
  return tokens;
}

/** From loosest to tightest: alternatives, a sequence, an exception, a count, a postfix mark. */
class Parser {
  #next = 0;
  #hasFailed = false;

  constructor(readonly tokens: Token[], readonly notation: string, readonly notes: Notes) {}

  read(arrow: Span): Expression {
    const expression = this.#choice(arrow, 0);
    if (this.#next < this.tokens.length) this.#refuse(this.tokens[this.#next]);
    return expression;
  }

  #choice(opener: Span, depth: number): Expression {
    const items = [this.#sequence(opener, depth)];
    for (let bar; (bar = this.#take("or"));) items.push(this.#sequence(bar, depth));
    return items.length > 1 ? { kind: "choice", items, ...around(items) } : items[0];
  }

  #sequence(before: Span, depth: number): Expression {
    const items: Expression[] = [];
    do while (startsOperand(this.tokens[this.#next])) items.push(this.#exception(depth)); while (
      this.#take("comma")
    );
    if (items.length === 1) return items[0];
    return { kind: "sequence", items, ...around(items.length > 0 ? items : [before]) };
  }

  #exception(depth: number): Expression {
    const items = [this.#counted(depth)];
    const minus = this.#take("minus");
    if (!minus) return items[0];
    const [item] = items;
    // `{ x } -` excepts the empty string, which is ISO's way to say "one or more".
    if (!startsOperand(this.tokens[this.#next]) && item.kind === "repeat") {
      return { ...item, least: Math.max(item.least, 1), to: minus.to };
    }
    do items.push(this.#counted(depth)); while (this.#take("minus"));
    return { kind: "except", items, minus, ...around(items) };
  }

  #counted(depth: number): Expression {
    const count = this.#take("count");
    let item = this.#primary(depth);
    const postfix = this.#take("postfix");
    if (postfix) {
      // As everywhere, `{ x }+` is one or more.
      const isBraced = this.tokens[this.#next - 2].text === "}" && postfix.text !== "?";
      const inner = isBraced && item.kind === "repeat" ? item.items[0] : item;
      item = repeated(inner, postfix.text, spanning(item, postfix));
    }
    if (count?.kind !== "count") return item;
    const { least, most } = count;
    return { kind: "repeat", items: [item], least, most, ...spanning(count, item) };
  }

  #primary(depth: number): Expression {
    const token = this.tokens[this.#next++] ?? this.tokens[this.tokens.length - 1];
    if (this.#next > this.tokens.length) {
      return this.#stop("stray-operator", token, `${cite(token.text)} has nothing after it.`);
    }
    if (token.kind === "operand") return token.operand;
    if (token.kind === "name") return { ...token, kind: "name" };
    if (token.kind !== "open") return this.#refuse(token);
    if (depth === LIMITS.ebnfDepth) {
      const message = `Brackets are nested deeper than the limit of ${LIMITS.ebnfDepth}.`;
      return this.#stop("nested-too-deep", token, message);
    }
    const inner = this.#choice(token, depth + 1);
    const closer: Token | undefined = this.tokens[this.#next++];
    if (closer && closer.kind !== "close" && closer.kind !== "end") return this.#refuse(closer);
    if (closer?.text !== CLOSING.get(token.text)) {
      return this.#stop("unmatched-bracket", token, `This ${cite(token.text)} is never closed.`);
    }
    const span = spanning(token, closer);
    return token.text === "("
      ? { kind: "sequence", items: [inner], ...span }
      : repeated(inner, token.text, span);
  }

  #take(kind: Token["kind"]): Token | undefined {
    return this.tokens[this.#next]?.kind === kind ? this.tokens[this.#next++] : undefined;
  }

  #refuse(token: Token): Expression {
    const shown = cite(token.text);
    if (token.kind === "close") {
      return this.#stop("unmatched-bracket", token, `This ${shown} closes nothing.`);
    }
    const reason = token.kind === "end"
      ? `This ${shown} ends the rule, and what follows it is not a new rule.`
      : token.kind === "foreign" && token.reason;
    const message = reason ||
      `${shown} cannot stand here in ${this.notation}. A terminal needs quotes.`;
    return this.#stop("unexpected-text", token, message);
  }

  #stop(code: string, span: Span, message: string): Expression {
    if (!this.#hasFailed) this.notes.error(code, span, message);
    this.#hasFailed = true;
    this.#next = this.tokens.length;
    return { kind: "sequence", items: [], from: span.from, to: span.to };
  }
}

function around(items: Span[]): Span {
  return spanning(items[0], items[items.length - 1]);
}
