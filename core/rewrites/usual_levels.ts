import { groupBy } from "../base/group_by.ts";
import type { Level, Operator } from "./offer.ts";

interface UsualLevel {
  associativity: Level["associativity"];
  takes(operator: Operator): boolean;
}

const spelled = (position: Operator["position"], spellings: string) => {
  const known = new Set(spellings.split(" "));
  return (operator: Operator) =>
    operator.position === position && known.has(operator.symbols.join("").toLowerCase());
};
const infix = (spellings: string) => spelled("infix", spellings);

/** The order of mathematics and of most programming languages, loosest first. */
const BELOW_UNKNOWN_LEVELS: UsualLevel[] = [
  { associativity: "left", takes: infix("; ,") },
  // `if c then`, `let x = e in` and `λ x .` reach as far to the right as they can.
  { associativity: "right", takes: (it) => it.position === "prefix" && it.symbols.length > 2 },
  { associativity: "right", takes: infix(":= += -= *= /= <- ←") },
  { associativity: "right", takes: (it) => it.position === "infix" && it.symbols[0] === "?" },
  { associativity: "left", takes: infix("<-> <=> ↔ ⇔ iff") },
  { associativity: "right", takes: infix("-> => → ⇒ implies") },
  { associativity: "left", takes: infix("or || ∨ | ∪") },
  { associativity: "left", takes: infix("xor ⊕") },
  { associativity: "left", takes: infix("and && ∧ & ∩") },
  { associativity: "right", takes: spelled("prefix", "not") },
  { associativity: "left", takes: infix("= == != <> ≠ < <= ≤ > >= ≥") },
  { associativity: "left", takes: infix("<< >>") },
  { associativity: "left", takes: infix("+ - − – plus minus") },
  { associativity: "left", takes: infix("* / % × ÷ · ∗ div mod times") },
];
const ABOVE_UNKNOWN_LEVELS: UsualLevel[] = [
  { associativity: "left", takes: (it) => it.symbols.length === 0 },
  { associativity: "right", takes: (it) => it.position === "prefix" },
  { associativity: "right", takes: infix("^ ** ↑") },
  { associativity: "left", takes: (it) => it.position === "postfix" },
];

/** A dangling else among operators can be mended afterwards only if its two forms bind loosest. */
function isDangling(operators: Operator[]): UsualLevel["takes"] {
  const prefixes = operators.filter(({ position }) => position === "prefix");
  const byKeyword = groupBy(prefixes, ({ symbols }) => symbols[0]);
  return ({ position, symbols }) =>
    position === "prefix" &&
    byKeyword.get(symbols[0])!.some((other) => other.symbols.length !== symbols.length);
}

/** Operators of no usual meaning get a level each above `*`, later ones binding tighter. */
export function usualLevels(operators: Operator[]): Level[] {
  const unplaced = new Set(operators.keys());
  const fill = ({ associativity, takes }: UsualLevel): Level => ({
    operators: [...unplaced].filter((index) => takes(operators[index]) && unplaced.delete(index)),
    associativity,
  });
  const first = fill({ associativity: "right", takes: isDangling(operators) });
  const below = BELOW_UNKNOWN_LEVELS.map(fill);
  const above = ABOVE_UNKNOWN_LEVELS.map(fill);
  const unknown = [...unplaced].map((index): Level => ({
    operators: [index],
    associativity: "left",
  }));
  return [first, ...below, ...unknown, ...above].filter((level) => level.operators.length > 0);
}
