import type { Budget } from "../../base/budget.ts";
import { COMPLETE, isNonterminal, type Items } from "../../determinism/items.ts";
import { remembered } from "../../base/remembered.ts";
import { components } from "../../grammar/components.ts";
import { bracketsOf } from "./brackets.ts";

/** How much of the nesting a superset follows exactly before it starts to forget. */
export interface Unfolding {
  /** Levels of brackets. */
  brackets: number;
  /** Recursive uses of nonterminals, one inside the other. */
  recursions: number;
}

/** One copy of a group of mutually recursive nonterminals, made for one use of one of them. */
interface Copy {
  /** The state whose nonterminal this copy derives; none for the rules under test. */
  caller: State | null;
  depth: number;
  recursionsLeft: number;
  states: Map<number, State>;
}

export interface State {
  id: number;
  item: number;
  copy: Copy;
  /** The item of the rule under test whose next symbol is being read. */
  outerItem: number;
  callee: Copy | null;
  moves: Moves | null;
}

/** What a state can do after any number of ε-moves. */
export interface Moves {
  /** The states that are about to read a token, by its terminal and its depth among brackets. */
  reading: Map<number, State[]>;
  accepts: boolean;
}

/** Which nonterminals are mutually recursive, and the items at which each is used recursively. */
interface Recursion {
  group: number[];
  uses: number[][];
}

/**
 * A finite automaton for a superset of each right side's language, built as it is explored. It is
 * the approximation of Mohri and Nederhof, "Regular Approximation of Context-Free Grammars through
 * Transformation" (2001): within a group of mutually recursive nonterminals, a finished nonterminal
 * continues after any of its uses. Unlike theirs, a group is left only from the nonterminal by which
 * it was entered. It is exact where no nonterminal is recursive.
 */
export class Superset {
  readonly states: State[] = [];
  readonly #outermost: Copy;
  readonly #bracketDepth: number[] | null;
  #bytes = 0;

  constructor(
    private readonly items: Items,
    private readonly unfolding: Unfolding,
    private readonly budget: Budget,
  ) {
    const recursionsLeft = unfolding.recursions + 1;
    this.#outermost = { caller: null, depth: 0, recursionsLeft, states: new Map() };
    this.#bracketDepth = unfolding.brackets > 0 ? bracketsOf(items, budget).depth : null;
  }

  /** The state that accepts all that stands after an item's dot. */
  startAt(item: number): State {
    return this.#state(this.#outermost, item);
  }

  afterSymbol({ copy, item }: State): State {
    return this.#state(copy, item + 1);
  }

  movesOf(from: State): Moves {
    if (from.moves) return from.moves;
    const moves: Moves = { reading: new Map(), accepts: false };
    const reached = new Set([from]);
    for (const state of reached) {
      const symbol = this.items.next[state.item];
      if (this.movesSilently(state)) {
        for (const target of this.silentMoves(state)) reached.add(target);
      } else if (symbol === COMPLETE) moves.accepts = true;
      else {
        const token = symbol * (this.unfolding.brackets + 1) + this.#depthOf(state);
        if (moves.reading.has(token)) moves.reading.get(token)!.push(state);
        else moves.reading.set(token, [state]);
      }
    }
    this.#hold(200 + 100 * reached.size);
    return from.moves = moves;
  }

  /** False for a state that reads a token or accepts. */
  movesSilently({ item, copy }: State): boolean {
    const symbol = this.items.next[item];
    return symbol === COMPLETE ? copy.caller !== null : isNonterminal(this.items, symbol);
  }

  /** Where a state goes on entering the nonterminal after its dot, or on leaving its rule. */
  silentMoves(state: State): State[] {
    const { item, copy } = state;
    const { next, lhs, beginnings } = this.items;
    if (next[item] !== COMPLETE) {
      const callee = state.callee ??= this.#calleeOf(state);
      return beginnings[next[item]].map((beginning) => this.#state(callee, beginning));
    }
    const targets = copy.recursionsLeft > 0
      ? []
      : this.#recursionIn(copy).uses[lhs[item]].map((use) => this.#state(copy, use + 1));
    if (next[copy.caller!.item] === lhs[item]) targets.push(this.afterSymbol(copy.caller!));
    return targets;
  }

  #calleeOf(caller: State): Copy {
    const { copy, item } = caller;
    const { group } = this.#recursionIn(copy);
    const depth = this.#depthOf(caller);
    const recursive = depth === copy.depth &&
      group[this.items.next[item]] === group[this.items.lhs[item]];
    if (recursive && copy.recursionsLeft === 0) return copy;
    const recursionsLeft = copy.recursionsLeft - (recursive || !copy.caller ? 1 : 0);
    this.#hold(300);
    return { caller, depth, recursionsLeft, states: new Map() };
  }

  #recursionIn(copy: Copy): Recursion {
    return copy.depth < this.unfolding.brackets
      ? recursionOutsideBrackets(this.items, this.budget)
      : recursion(this.items);
  }

  #depthOf({ copy, item }: State): number {
    return Math.min(this.unfolding.brackets, copy.depth + (this.#bracketDepth?.[item] ?? 0));
  }

  #state(copy: Copy, item: number): State {
    this.budget.spend(2);
    let state = copy.states.get(item);
    if (!state) {
      const outerItem = copy.caller?.outerItem ?? item;
      state = { id: this.states.length, item, copy, outerItem, callee: null, moves: null };
      this.states.push(state);
      copy.states.set(item, state);
      this.#hold(150);
    }
    return state;
  }

  /** Half of the memory is left to the search. */
  #hold(bytes: number): void {
    this.budget.hold(2 * (this.#bytes += bytes));
  }
}

function recursionThrough(items: Items, counts: (item: number) => boolean): Recursion {
  const { next, lhs } = items;
  const calls = [...next.keys()]
    .filter((item) => lhs[item] >= 0 && isNonterminal(items, next[item]) && counts(item));
  const callees = items.beginnings.map((): number[] => []);
  for (const item of calls) callees[lhs[item]].push(next[item]);
  const group = callees.map(() => 0);
  components(callees).forEach(({ members }, number) => {
    for (const member of members) group[member] = number;
  });
  const uses = callees.map((): number[] => []);
  for (const item of calls) if (group[next[item]] === group[lhs[item]]) uses[next[item]].push(item);
  return { group, uses };
}

export const recursion = remembered((items: Items) => recursionThrough(items, () => true));

const recursionOutsideBrackets = remembered((items: Items, budget: Budget) => {
  const { depth } = bracketsOf(items, budget);
  return recursionThrough(items, (item) => depth[item] === 0);
});
