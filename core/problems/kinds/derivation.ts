import type { Budget } from "../../base/budget.ts";
import { preorder, type Tree } from "../../grammar/tree.ts";
import { derivationOf, type Order } from "../../parsing/derivation.ts";
import { type Exercise, type Marking, met, rangeIn, unfilled, unmet } from "../exercise.ts";
import { code, counted, ruleCode, symbolsCode } from "../message.ts";
import type { Setting } from "../setting.ts";
import { smallestTree } from "../../parsing/smallest_tree.ts";
import { areSame, placeFor, readDerivation, treeBetween } from "../typed/derivation.ts";
import { derivationView, spellDerivation, vetDerivations } from "../typed/derivation_view.ts";
import { givenGrammar } from "../typed/rules.ts";
import { Symbols } from "../typed/symbols.ts";

const FIELD = "steps";
const fields = [FIELD];
const CREDIT_FOR_ANOTHER_ORDER = 1 / 2;

export function setDerivation(setting: Setting): Exercise {
  const grammar = setting.given();
  const tokens = setting.tokens(grammar);
  const { order } = setting.problem;
  const solution = (budget: Budget) => {
    const tree = smallestTree(grammar, tokens, budget) ??
      setting.refuse("string", "The string is not in the grammar's language.");
    return { [FIELD]: spellDerivation(tree, order ?? "leftmost", new Symbols(grammar, budget)) };
  };
  return {
    fields,
    vet: (budget) => vetDerivations(solution(budget), new Symbols(grammar, budget), setting),
    form(answer, budget) {
      const symbols = new Symbols(grammar, budget);
      const derivation = derivationView(FIELD, answer[FIELD] ?? "", symbols, order);
      return {
        editor: "derivation",
        grammar: givenGrammar(symbols),
        tokens,
        order: order ?? null,
        derivation,
      };
    },
    solution,
    mark: (answer, budget) => mark(answer[FIELD], tokens, order, new Symbols(grammar, budget)),
  };
}

function mark(text: string, tokens: string[], order: Order | undefined, symbols: Symbols): Marking {
  const { grammar, budget } = symbols;
  const { forms, stop } = readDerivation(text, symbols, order);
  const formAt = (at: number) => forms[at]?.symbols ?? [grammar.start];
  const restFrom = (at: number) => treeBetween(grammar, formAt(at), tokens, budget);
  const isComplete = areSame(forms.at(-1)?.symbols ?? [""], tokens);
  const outOfOrder = !order
    ? -1
    : forms.findIndex(({ step }, at) =>
      step && step.position !== placeFor(order, formAt(at - 1), symbols)
    );
  if (isComplete && outOfOrder < 0 && !stop) {
    const message = `This is a ${order ? `${order} ` : ""}derivation of ${symbolsCode(tokens)}.`;
    return { checks: [met("steps", message, { fields })], score: 1 };
  }

  // Once a form cannot lead to the string, no later one can.
  const inOrder = outOfOrder < 0 ? forms.length : outOfOrder;
  let [good, bad] = [0, inOrder];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (restFrom(middle)) good = middle;
    else bad = middle;
  }
  const rest = restFrom(good)!;
  const [, next] = derivationOf(rest, order ?? "leftmost").steps;
  const value = forms.length === 0
    ? `The first form is ${code(grammar.start)}.`
    : next && `From ${symbolsCode(formAt(good))}, a next step is by ${ruleCode(next.rule)}.`;
  const more = { fields, ...value && { value } };
  const wrongAt = (at: number, message: string) =>
    unmet("steps", message, { ...more, range: rangeIn(text, forms[at]) });

  const target = symbolsCode(tokens);
  const check = good + 1 < inOrder
    ? wrongAt(
      good + 1,
      `The step to ${
        symbolsCode(formAt(good + 1))
      } is allowed, but from there no steps lead to ${target}.`,
    )
    : outOfOrder >= 0
    ? wrongAt(
      outOfOrder,
      `The step to ${symbolsCode(formAt(outOfOrder))} is not ${order}: it rewrites ` +
        `${
          code(grammar.rules[forms[outOfOrder].step!.rule].lhs)
        } while a nonterminal stands to its ${order!.replace("most", "")}.`,
    )
    : stop
    ? unmet("steps", stop.message, { ...more, range: rangeIn(text, stop) })
    : unfilled("steps", `Go on until you come to ${target}.`, more);
  const checks = good === 0
    ? [check]
    : [check, met("so far", `${counted(good, "step is", "steps are")} right so far.`)];

  // Progress is what is left to do, so that no detour earns anything.
  const [all, left] = [stepsIn(restFrom(0)!), stepsIn(rest)];
  const progress = (all - left) / (all + 1);
  return { checks, score: isComplete ? Math.max(progress, CREDIT_FOR_ANOTHER_ORDER) : progress };
}

function stepsIn(tree: Tree): number {
  return [...preorder(tree)].filter(({ children }) => children).length - 1;
}
