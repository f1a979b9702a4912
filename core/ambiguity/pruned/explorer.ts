// The search of Cheung and Uzgalis (1995), one node at a time.
//
// Why closing proves unambiguity: of all recorded cores with an ambiguous string, and recorded pairs
// with a common string, take one whose string is shortest. It was recorded as a rule was applied, so
// below it lies a meeting, or a core or pair with a shorter such string. That one cannot have been
// recorded, so its patterns are never terminated and the search does not close.
import { type Budget, OutOfBudget } from "../../base/budget.ts";
import type { WeightedRule } from "../../grammar/weights.ts";
import type { Pattern, Patterns } from "./patterns.ts";

export interface Node {
  prefix: string[];
  /** Nodes are numbered as they are made. */
  number: number;
  entries: Map<Pattern, Entry>;
}

/** A pattern in a node. */
export interface Entry {
  pattern: Pattern;
  node: Node;
  /** The entries of the parent node that lead here. Only the root's entry has none. */
  arrivals: { from: Entry; rule: WeightedRule | null }[];
  terminated: boolean;
}

/** Has this core two trees for a string? Has this pair a string in common? */
export interface Question {
  patterns: Pattern[];
  /** The other half of a pair. A core has none. */
  partner?: Entry;
  /** The entry, of an earlier node, whose expansion has taken the question up. */
  recordedBy?: Entry;
}

const BYTES_PER_ENTRY = 400;
const BYTES_PER_SYMBOL = 16;

/** Whether two leftmost derivations over the original rules come together at this entry. */
export function isMeeting({ arrivals }: Entry): boolean {
  return arrivals.length > 1 || arrivals.some(({ rule }) => rule !== null && rule.weight !== 1);
}

export class Explorer {
  readonly root: Node = { prefix: [], number: 0, entries: new Map() };
  /**
   * The entries to which rules are applied, by core and oldest first. They stand for their pairs
   * too, which are not stored: a node of n patterns has up to n² of them.
   */
  readonly #recorded = new Map<Pattern, Entry[]>();
  #nodes = 1;
  #bytes = 0;
  #size = 0;

  /** Throws `OutOfBudget` once it has made `maxSize` patterns, cores and pairs. */
  constructor(
    private readonly patterns: Patterns,
    private readonly pruning: boolean,
    private readonly budget: Budget,
    private readonly maxSize = Infinity,
  ) {
    this.#enter(this.root, patterns.start);
    this.#judge(this.root);
  }

  /** Expands the patterns that are not terminated. It must be called on every node once. */
  children(node: Node): Node[] {
    const children = new Map<string, Node>();
    for (const from of node.entries.values()) {
      if (from.terminated) continue;
      for (const { terminal, rule, rest } of this.patterns.moves(from.pattern)) {
        const pattern = rest + from.pattern.slice(1);
        const symbols = pattern.length + node.prefix.length;
        this.#account(symbols);
        this.budget.hold(this.#bytes += BYTES_PER_ENTRY + BYTES_PER_SYMBOL * symbols);
        if (!children.has(terminal)) {
          const prefix = [...node.prefix, terminal];
          children.set(terminal, { prefix, number: this.#nodes++, entries: new Map() });
        }
        const child = children.get(terminal)!;
        (child.entries.get(pattern) ?? this.#enter(child, pattern)).arrivals.push({ from, rule });
      }
    }
    for (const child of children.values()) this.#judge(child);
    return [...children.values()];
  }

  /** The entry's core, if it has one, and then its pairs. With pruning off there are none. */
  *questions(entry: Entry): Generator<Question, void> {
    if (!this.pruning) return;
    const { pattern, node } = entry;
    const core = this.patterns.core(pattern);
    if (core !== "") {
      this.#account(core.length);
      const [first] = this.#recorded.get(core) ?? [];
      yield { patterns: [core], recordedBy: first?.node.number < node.number ? first : undefined };
    }
    for (const partner of node.entries.values()) {
      this.budget.spend(1 + (pattern.length >> 2));
      const pair = partner !== entry && this.patterns.primitivePair(pattern, partner.pattern);
      if (!pair) continue;
      const [own, other] = pair;
      this.#account(own.length + other.length);
      const recordedBy = this.#recorderOf(own, other, node) ?? this.#recorderOf(other, own, node);
      yield { patterns: pair, partner, recordedBy };
    }
  }

  #enter(node: Node, pattern: Pattern): Entry {
    const entry = { pattern, node, arrivals: [], terminated: pattern === "" };
    node.entries.set(pattern, entry);
    return entry;
  }

  #judge({ entries }: Node): void {
    if (!this.pruning) return;
    for (const entry of entries.values()) {
      entry.terminated = this.#isAllRecorded(entry);
      // Moving past a terminal leaves the core as it is: recorded now, it would never be expanded.
      if (entry.terminated || this.patterns.isTerminalAt(entry.pattern, 0)) continue;
      const core = this.patterns.core(entry.pattern);
      if (!this.#recorded.has(core)) this.#recorded.set(core, []);
      this.#recorded.get(core)!.push(entry);
    }
  }

  #isAllRecorded(entry: Entry): boolean {
    for (const { recordedBy } of this.questions(entry)) if (!recordedBy) return false;
    return true;
  }

  /**
   * An entry before `node` that had this primitive pair and was its `half`. A recorded pattern
   * begins with a nonterminal, so it can share terminals with its partner only at the back.
   */
  #recorderOf(half: Pattern, other: Pattern, node: Node): Entry | undefined {
    for (const entry of this.#recorded.get(this.patterns.core(half)) ?? []) {
      if (entry.node.number >= node.number) return;
      this.budget.spend(1 + (half.length >> 2));
      const { pattern, node: { entries } } = entry;
      if (pattern.startsWith(half) && entries.has(other + pattern.slice(half.length))) return entry;
    }
  }

  #account(symbols: number): void {
    if (this.#size++ > this.maxSize) throw new OutOfBudget("memory");
    this.budget.spend(8 + (symbols >> 2));
  }
}
