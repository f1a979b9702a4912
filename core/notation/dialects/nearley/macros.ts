import { LIMITS } from "../../../base/limits.ts";
import type { Named } from "../../draft.ts";
import { cite, type Notes } from "../../notes.ts";
import type { Span } from "../../reading.ts";
import type { Expression, Production } from "../expressions/expression.ts";
import { Cursor } from "../scanning/cursor.ts";
import type { Token } from "../scanning/scan.ts";
import { readRightSide } from "./right_side.ts";

/** A rule or a macro, with its right side still unread: a macro's is read anew for each call. */
export interface Statement {
  lhs: Named;
  parameters?: string[];
  arrow: Named;
  tokens: Token[];
  /** Set on a macro that nearley ships, which stands wherever it is called. */
  isBuiltIn?: boolean;
}

/** A macro that passes itself ever larger arguments soon reaches this. */
const LONGEST_NAME = 1000;

/** The rules, and after them one for each way in which a macro is called, named like the call. */
export function productionsOf(statements: Statement[], notes: Notes): Production[] {
  const macros = new Map(statements.filter((it) => it.parameters).map((it) => [it.lhs.text, it]));
  const waiting = statements.filter(({ parameters }) => !parameters)
    .map((statement) => ({ ...statement, args: [] as Expression[] }));
  const called = new Set<string>();
  const productions: Production[] = [];
  let copied = 0;
  for (const { lhs, parameters, arrow, tokens, args } of waiting) {
    if (parameters && (copied += 16 + tokens.length) > LIMITS.symbols) {
      refuse(lhs, "The macros are too large to write out.");
    }
    if (notes.failed) break;
    notes.spend(tokens.length);
    const parameter = (name: Token): Expression => {
      const given = args[parameters?.indexOf(name.text) ?? -1];
      if (!given) return refuse(name, `${cite(name.text)} is no parameter of a macro around it.`);
      return placed(given, name);
    };
    const cursor = new Cursor(tokens, "nearley", notes);
    const expression = readRightSide(cursor, arrow, { parameter, call });
    productions.push({ lhs, arrow, expression, isHelper: parameters !== undefined });
  }
  return productions;

  function call(name: Token, args: Expression[], to: number): Expression {
    const macro = macros.get(name.text);
    if (!macro) return refuse(name, `There is no macro ${cite(name.text)} here.`);
    const { length } = macro.parameters!;
    if (args.length !== length) {
      const takes = `${length} argument${length === 1 ? "" : "s"}`;
      return refuse(name, `${cite(name.text)} takes ${takes}, and has ${args.length} here.`);
    }
    const text = `${name.text}[${args.map(written).join(",")}]`;
    if (text.length > LONGEST_NAME) {
      return refuse(name, `The arguments of ${cite(name.text)} grow too large to write out.`);
    }
    const use = { text, from: name.from, to };
    if (!called.has(text)) {
      called.add(text);
      const at = { from: name.from, to: name.to };
      const rule = macro.isBuiltIn
        ? { arrow: name, tokens: macro.tokens.map((token) => ({ ...token, ...at })) }
        : {};
      waiting.push({ ...macro, ...rule, lhs: { text, ...at }, args });
    }
    return { ...use, kind: "name" };
  }

  function placed(expression: Expression, { from, to }: Span): Expression {
    if (++copied > LIMITS.symbols) {
      return refuse({ from, to }, "The macros are too large to write out.");
    }
    if (!("items" in expression)) return { ...expression, from, to };
    const items = expression.items.map((item) => placed(item, { from, to }));
    return { ...expression, items, from, to };
  }

  function refuse({ from, to }: Span, message: string): Expression {
    if (!notes.failed) notes.error("macro", { from, to }, message);
    return { kind: "text", text: "", from, to };
  }
}

function written(expression: Expression): string {
  if (expression.kind === "text") {
    return JSON.stringify(expression.text) + (expression.anyCase ? "i" : "");
  }
  if (!("items" in expression)) return (expression.kind === "token" ? "%" : "") + expression.text;
  const inside = expression.items.map(written).join(expression.kind === "choice" ? "|" : " ");
  if (expression.kind !== "repeat") return `(${inside})`;
  return `${inside}:${expression.most === 1 ? "?" : expression.least === 0 ? "*" : "+"}`;
}
