// One bound on precedence is not enough. With a prefix `-` looser than `*`, the textbook's layers
// lose `a * - b`. So a layer has two: the loosest level allowed among the operators down the left
// edge of its tree (infix and postfix), and among those down its right edge (infix and prefix).
// Where no prefix or postfix operator is looser than another kind, the two are one.
import type { Budget } from "../base/budget.ts";
import type { Rule } from "../grammar/grammar.ts";
import type { FreshNames } from "../normal_forms/fresh_names.ts";
import { rulesFor } from "./editing.ts";
import type { Level, Operator } from "./offer.ts";

interface Layer {
  left: number;
  right: number;
  applications: Application[];
}

/** An operator with the layers of its operands. Equal ones are one object. */
interface Application {
  before?: Layer;
  symbols: string[];
  after?: Layer;
}

const BYTES_PER_APPLICATION = 256;

/** Raises both bounds as far as changes nothing, so that equal layers have equal bounds. */
function tightener(levels: Operator[][]): (left: number, right: number) => [number, number] {
  const nextWith = (...positions: Operator["position"][]) => {
    const next = new Array<number>(levels.length + 1).fill(levels.length);
    for (let at = levels.length - 1; at >= 0; at--) {
      next[at] = levels[at].some(({ position }) => positions.includes(position))
        ? at
        : next[at + 1];
    }
    return next;
  };
  const [onLeftEdge, onRightEdge] = [nextWith("infix", "postfix"), nextWith("infix", "prefix")];
  const [postfix, prefix] = [nextWith("postfix"), nextWith("prefix")];
  return (left, right) => {
    for (let sum = -1; sum !== left + right;) {
      sum = left + right;
      left = Math.max(onLeftEdge[left], Math.min(right, postfix[left]));
      right = Math.max(onRightEdge[right], Math.min(left, prefix[right]));
    }
    return [left, right];
  };
}

/** The layers that the loosest one needs, loosest first. */
function findLayers(operators: Operator[], levels: Level[], budget: Budget): Layer[] {
  const tighten = tightener(levels.map((level) => level.operators.map((i) => operators[i])));
  const layers = new Map<string, Layer>();
  const applications = new Map<string, Application>();
  let size = 0;

  function layerFor(...bounds: [number, number]): Layer {
    const [left, right] = tighten(...bounds);
    const key = `${left} ${right}`;
    if (!layers.has(key)) layers.set(key, { left, right, applications: [] });
    return layers.get(key)!;
  }

  const top = layerFor(0, 0);
  for (const layer of layers.values()) {
    levels.forEach(({ operators: indices, associativity }, level) => {
      for (const index of indices) {
        budget.spend(4);
        const { position, symbols } = operators[index];
        const [hasBefore, hasAfter] = [position !== "prefix", position !== "postfix"];
        if ((hasBefore && level < layer.left) || (hasAfter && level < layer.right)) continue;
        const boundOn = (side: Level["associativity"]) =>
          side === associativity ? level : level + 1;
        const before = hasBefore ? layerFor(layer.left, boundOn("left")) : undefined;
        const after = hasAfter ? layerFor(boundOn("right"), layer.right) : undefined;
        const key = [index, before?.left, before?.right, after?.left, after?.right].join();
        if (!applications.has(key)) applications.set(key, { before, symbols, after });
        layer.applications.push(applications.get(key)!);
        budget.hold(BYTES_PER_APPLICATION * ++size);
      }
    });
  }
  const others = [...layers.values()].filter((layer) => layer !== top);
  return [top, ...others.sort((a, b) => b.applications.length - a.applications.length)];
}

/** The rules for `nonterminal` that give each expression the one tree that `levels` asks for. */
export function layeredRules(
  nonterminal: string,
  { operators, atoms }: { operators: Operator[]; atoms: string[][] },
  levels: Level[],
  names: FreshNames,
  budget: Budget,
): Rule[] {
  const layers = findLayers(operators, levels, budget);
  const classic = ["T", "F", "P"];
  const nameOf = new Map(layers.map((layer, at) => {
    if (at === 0) return [layer, nonterminal];
    if (layers.length <= classic.length + 1) return [layer, names.preferring(classic[at - 1])];
    return [layer, names.numbered(/^[A-Za-z]+$/.test(nonterminal) ? nonterminal : "E")];
  }));
  const operand = (layer?: Layer) => layer ? [nameOf.get(layer)!] : [];

  return layers.flatMap((layer) => {
    const own = new Set(layer.applications);
    // A layer that has all the rules of a tighter one names it instead: `E → E + T | T`.
    const tighter = layers.find(({ applications }) => {
      budget.spend();
      return applications.length < own.size && applications.every((it) => own.has(it));
    });
    for (const application of tighter?.applications ?? []) own.delete(application);
    return rulesFor(nameOf.get(layer)!, [
      ...[...own].map((it) => [...operand(it.before), ...it.symbols, ...operand(it.after)]),
      ...(tighter ? [operand(tighter)] : atoms),
    ]);
  });
}
