import { LIMITS } from "../../../base/limits.ts";
import { charactersBetween } from "../../character_class.ts";
import type { Named } from "../../draft.ts";
import { cite, type Notes, spanning } from "../../notes.ts";
import { unescape } from "../../quoting.ts";
import type { Span } from "../../reading.ts";
import { runsOf } from "../expressions/code_points.ts";
import {
  type Expression,
  type Leaf,
  type Production,
  repeated,
} from "../expressions/expression.ts";
import { warnOfUndefined } from "../scanning/caveats.ts";
import { Cursor } from "../scanning/cursor.ts";
import type { Token } from "../scanning/scan.ts";
import type { Terminals } from "../scanning/terminals.ts";

export interface LarkRule {
  lhs: Token;
  arrow: Token;
  /** Of a template. */
  parameters: string[];
  body: Token[];
}

interface Instance {
  rule: LarkRule;
  lhs: Named;
  values: Leaf[];
}

const LONGEST_INSTANCE_NAME = 200;

/** Reads the rules' right sides. Each use of a template is a nonterminal such as `list{item}`. */
export class Expansions {
  readonly #instances: Instance[];
  /** The templates' uses, and the undefined names, that have been met. */
  readonly #seen = new Set<string>();
  #tokensRead = 0;
  #cursor!: Cursor;
  #instance!: Instance;

  constructor(
    private readonly rules: Map<string, LarkRule[]>,
    private readonly terminals: Terminals,
    private readonly notes: Notes,
  ) {
    this.#instances = [...rules.values()].flat().filter(({ parameters }) => parameters.length === 0)
      .map((rule) => ({ rule, lhs: rule.lhs, values: [] }));
  }

  all(): Production[] {
    const productions: Production[] = [];
    for (this.#instance of this.#instances) {
      const { rule: { arrow, body }, lhs } = this.#instance;
      this.notes.spend(4 + body.length);
      this.#tokensRead += 4 + body.length;
      if (this.#tokensRead > 4 * LIMITS.symbols) this.#tooMany(lhs);
      if (this.notes.failed) break;
      this.#cursor = new Cursor(body, "Lark", this.notes);
      productions.push({ lhs, arrow, expression: this.#choice(arrow, 0) });
      if (!this.#cursor.isDone) this.#cursor.fail("A terminal needs double quotes.");
    }
    return productions;
  }

  #choice(opener: Span, depth: number): Expression {
    const items = [this.#sequence(opener, depth)];
    for (let bar; (bar = this.#cursor.takeMark("|"));) items.push(this.#sequence(bar, depth));
    if (items.length === 1) return items[0];
    return { kind: "choice", items, ...spanning(items[0], items[items.length - 1]) };
  }

  #sequence(before: Span, depth: number): Expression {
    const cursor = this.#cursor;
    const items: Expression[] = [];
    for (let item; (item = this.#atom(depth));) items.push(this.#repeated(item));
    if (cursor.takeMark("->") && cursor.takeKind("name")) {
      this.notes.highlight("comment", cursor.last);
    }
    return { kind: "sequence", items, ...spanning(items[0] ?? before, items.at(-1) ?? before) };
  }

  #repeated(item: Expression): Expression {
    const cursor = this.#cursor;
    const count = (): number =>
      Number((cursor.takeKind("number") ?? cursor.fail("A count must follow “~”."))?.text ?? 0);
    const mark = cursor.takeMark("?") ?? cursor.takeMark("*") ?? cursor.takeMark("+");
    if (mark) return repeated(item, mark.text, spanning(item, mark));
    if (!cursor.takeMark("~")) return item;
    const least = Math.max(0, count());
    const most = cursor.takeMark("..") ? count() : least;
    return { kind: "repeat", items: [item], least, most, ...spanning(item, cursor.last) };
  }

  #atom(depth: number): Expression | undefined {
    const cursor = this.#cursor;
    if (!cursor.sees("(") && !cursor.sees("[")) return this.#value(depth);
    if (!cursor.allows(depth)) return;
    const opener = cursor.take();
    const items = [this.#choice(opener, depth + 1)];
    const closer = opener.text === "(" ? ")" : "]";
    if (!cursor.takeMark(closer)) return cursor.fail(`A “${closer}” is missing.`);
    const span = spanning(opener, cursor.last);
    return closer === ")" ? { kind: "sequence", items, ...span } : repeated(items[0], "[", span);
  }

  #value(depth: number): Leaf | undefined {
    const cursor = this.#cursor;
    const pattern = cursor.takeKind("code");
    if (pattern) return { ...pattern, kind: "token", text: this.terminals.ofPattern(pattern.text) };
    const quoted = cursor.takeKind("string") ?? cursor.takeKind("character");
    if (quoted) return this.#quoted(quoted);
    const name = cursor.takeKind("name");
    if (!name) return;
    if (cursor.sees("{")) return this.#use(name, depth);
    const { rule: { parameters }, values } = this.#instance;
    const value = values[parameters.indexOf(name.text)];
    if (value) return { ...value, from: name.from, to: name.to };
    if (this.rules.has(name.text)) return { ...name, kind: "name" };
    if (!/^_*\p{Lu}/u.test(name.text) && !this.#seen.has(name.text)) {
      warnOfUndefined(name, this.notes);
    }
    this.#seen.add(name.text);
    return { ...name, kind: "token", text: this.terminals.ofToken(name.text) };
  }

  /** One that the scanner calls a character has an `i` after it, for any case. */
  #quoted(quoted: Token): Leaf | undefined {
    const cursor = this.#cursor;
    if (quoted.kind === "character") cursor.take();
    if (!cursor.takeMark("..")) {
      return { ...quoted, kind: "token", text: this.terminals.ofQuoted(quoted) };
    }
    const last = cursor.takeKind("string");
    const ends = [quoted, last].map((it) => unescape(it?.text.slice(1, -1) ?? ""));
    if (!last || ends.includes("")) return cursor.fail('A range is written “"a".."z"”.');
    const range = { ...spanning(quoted, last), text: `${quoted.text}..${last.text}` };
    const characters = charactersBetween(ends[0], ends[1]);
    return characters
      ? { ...range, kind: "set", runs: runsOf(characters) }
      : { ...range, kind: "token" };
  }

  #use(name: Token, depth: number): Leaf | undefined {
    const cursor = this.#cursor;
    if (!cursor.allows(depth)) return;
    const values: Leaf[] = [];
    do {
      cursor.take();
      const value = this.#value(depth + 1);
      if (!value) return cursor.fail("A template takes names and terminals.");
      values.push(value);
    } while (cursor.sees(","));
    if (!cursor.takeMark("}")) return cursor.fail("A “}” is missing.");
    const names = values.map(({ kind, text }) =>
      kind !== "name" && (this.rules.has(text) || /[,{}]/.test(text)) ? `"${text}"` : text
    );
    const use = { ...spanning(name, cursor.last), text: `${name.text}{${names.join(",")}}` };
    const templates = this.rules.get(name.text) ?? [];
    if (templates[0]?.parameters.length !== values.length) {
      const message = `${cite(name.text)} is not a template here with that many parameters.`;
      this.notes.error("unknown-template", use, message);
    } else if (use.text.length > LONGEST_INSTANCE_NAME) this.#tooMany(use);
    else if (!this.#seen.has(use.text)) {
      this.#seen.add(use.text);
      for (const rule of templates) {
        this.#instances.push({ rule, lhs: { ...rule.lhs, text: use.text }, values });
      }
    }
    return { ...use, kind: "name" };
  }

  #tooMany(at: Span): void {
    if (this.notes.failed) return;
    this.notes.error("too-many-rules", at, "Written out, the templates make too many rules.");
  }
}
