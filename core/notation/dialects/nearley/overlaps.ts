import { groupBy } from "../../../base/group_by.ts";
import type { Expression, Production } from "../expressions/expression.ts";
import { listed } from "../expressions/open_sets.ts";

/**
 * `[a-z] | "a"` matches “a” in two ways, and two equal rules would count once. So a class that shares
 * a character with another alternative gets a nonterminal of its own.
 */
export function withClassesApart(productions: Production[]): Production[] {
  const helpers: Production[] = [];
  const apart = (expression: Expression): Expression => {
    if (!("items" in expression)) return expression;
    const items = expression.items.map(apart);
    if (expression.kind !== "choice") return { ...expression, items };
    const matches = items.map((item) =>
      item.kind === "set" ? listed(item) ?? [] : item.kind === "text" ? [item.text] : []
    );
    const uses = groupBy(matches.flat(), (text) => text);
    return {
      ...expression,
      items: items.map((item, index): Expression => {
        const shares = matches[index].some((text) => uses.get(text)!.length > 1);
        if (item.kind !== "set" || !shares) return item;
        const lhs = { text: `class#${helpers.length + 1}`, from: item.from, to: item.to };
        helpers.push({ lhs, arrow: lhs, expression: item, isHelper: true });
        return { ...lhs, kind: "name" };
      }),
    };
  };
  return productions.map((rule) => ({ ...rule, expression: apart(rule.expression) })).concat(
    helpers,
  );
}
