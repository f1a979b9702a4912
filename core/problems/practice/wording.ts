import { listed } from "../message.ts";
import {
  type Kind,
  KIND_TITLES,
  METHOD_TITLES,
  type Problem,
  REQUIREMENT_TITLES,
} from "../problem.ts";

type Wording = (problem: Problem, method: string) => { title?: string; task: string };

/** No task quotes the grammar or the string: the form shows both. */
const WORDINGS: Record<Kind, Wording> = {
  grammar({ require = [] }) {
    const wanted = listed(require.map((name) => REQUIREMENT_TITLES[name]));
    return {
      title: require.includes("cnf") ? "Convert to Chomsky normal form" : `Make it ${wanted}`,
      task: `Rewrite the grammar so that it is ${wanted} and still has the same language.`,
    };
  },
  witness: () => ({
    task: "Find a string with two parse trees, and give a derivation for each of them.",
  }),
  derivation: ({ order }) => ({
    title: `A ${order} derivation`,
    task: `Give a ${order} derivation of the string, one step at a time.`,
  }),
  sets: () => ({
    task:
      "Give FIRST and FOLLOW of each nonterminal. Put ε into FIRST where it can vanish, and the " +
      "end of input into FOLLOW where it can stand last.",
  }),
  cyk: () => ({
    task: "The grammar is in Chomsky normal form. Fill each cell of the CYK table with the " +
      "nonterminals that derive its stretch of the string.",
  }),
  table: (problem, method) => ({
    title: `${method} table`,
    task: problem.method === "ll1"
      ? "Fill in the LL(1) table. Where several rules claim one cell, write them all."
      : `Build the item sets of the ${method} automaton, and fill in its actions and gotos. ` +
        "Number the states as you like. Where a cell has several entries, write them all.",
  }),
  trace: (_, method) => ({
    title: `Trace the ${method} parser`,
    task: `List the moves that the ${method} parser makes on the string, until it stops.`,
  }),
  membership: () => ({
    task:
      "Give three strings that are in the language, and three of the same terminals that are not.",
  }),
  classify: (_, method) => ({
    title: `Is it ${method}?`,
    task: `Decide whether the grammar is ${method}. If it is not, name a conflict.`,
  }),
};

export function worded(problem: Problem): Problem {
  const method = problem.method ? METHOD_TITLES[problem.method] : "";
  return {
    ...problem,
    title: KIND_TITLES[problem.kind],
    ...WORDINGS[problem.kind](problem, method),
  };
}
