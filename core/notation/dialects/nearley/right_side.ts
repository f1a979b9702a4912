import type { Named } from "../../draft.ts";
import { cite } from "../../notes.ts";
import { type Expression, repeated } from "../expressions/expression.ts";
import type { Cursor } from "../scanning/cursor.ts";
import type { Token } from "../scanning/scan.ts";
import { literalOf, runsOfClass } from "./scan.ts";

/** What `$name` and `name[a, b]` stand for. */
export interface Scope {
  parameter(name: Token): Expression;
  call(name: Token, args: Expression[], to: number): Expression;
}

const POSTFIXES = new Set([":?", ":*", ":+"]);

/** Reads all that is left of the cursor, as one right side. */
export function readRightSide(cursor: Cursor, arrow: Named, scope: Scope): Expression {
  const expression = choice(0);
  if (!cursor.isDone) cursor.fail("A terminal needs quotes.");
  return expression;

  function choice(depth: number): Expression {
    const items: Expression[] = [];
    do items.push(sequence(depth)); while (cursor.takeMark("|"));
    return { kind: "choice", items, from: items[0].from, to: items.at(-1)!.to };
  }

  function sequence(depth: number): Expression {
    const before = cursor.last ?? arrow;
    const items: Expression[] = [];
    for (let item: Expression | undefined; (item = operand(depth));) {
      for (
        let nested = depth;
        POSTFIXES.has(cursor.peek()?.text ?? "") && cursor.allows(nested++);
      ) {
        item = repeated(item, cursor.take().text[1], { from: item.from, to: cursor.last.to });
      }
      items.push(item);
    }
    cursor.takeKind("action");
    if (items.length === 1) return items[0];
    return {
      kind: "sequence",
      items,
      from: (items[0] ?? before).from,
      to: (items.at(-1) ?? before).to,
    };
  }

  function operand(depth: number): Expression | undefined {
    const { from, kind } = cursor.peek() ?? { from: 0 };
    if (kind === "string") {
      const text = literalOf(cursor.take());
      const anyCase = cursor.takeMark("i") && /[a-z]/i.test(text);
      return { kind: "text", text, anyCase, from, to: cursor.last.to };
    }
    if (kind === "class") return characterClass(cursor.take());
    if (kind === "name") return named(cursor.take(), depth);
    if ((cursor.sees("%") || cursor.sees("$")) && cursor.peek(1)?.kind === "name") {
      const [sign, name] = [cursor.take().text, { ...cursor.take(), from }];
      return sign === "%" ? { ...name, kind: "token" } : scope.parameter(name);
    }
    if (!cursor.takeMark("(") || !cursor.allows(depth)) return;
    const group = choice(depth + 1);
    return cursor.takeMark(")")
      ? { ...group, from, to: cursor.last.to }
      : cursor.fail("A “)” must close the group.");
  }

  function named(name: Token, depth: number): Expression | undefined {
    if (name.text === "null") return { ...name, kind: "text", text: "" };
    if (!cursor.takeMark("[")) return { ...name, kind: "name" };
    if (!cursor.allows(depth)) return;
    const args: Expression[] = [];
    do args.push(sequence(depth + 1)); while (cursor.takeMark(","));
    if (!cursor.takeMark("]")) return cursor.fail("A “]” must close the macro's arguments.");
    return scope.call(name, args, cursor.last.to);
  }

  function characterClass(typed: Token): Expression {
    const runs = runsOfClass(typed.text);
    if (runs) return { ...typed, kind: "set", runs };
    const message = `${cite(typed.text)} is not closed, has a backward range, or matches nothing.`;
    cursor.notes.error("character-class", typed, message);
    return { ...typed, kind: "token" };
  }
}
