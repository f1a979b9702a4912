import { ADDED, type Lookahead } from "../../determinism/items.ts";
import type { DottedItem } from "../../determinism/tables/automaton.ts";
import type { Rule } from "../../grammar/grammar.ts";
import type { Choice } from "../form.ts";
import { code, ruleCode } from "../message.ts";
import { Misread } from "./pieces.ts";
import { findRule, readNonterminal, sidesOf } from "./rules.ts";
import { EPSILON, readSet, spellSet } from "./sets.ts";
import type { Symbols } from "./symbols.ts";

export interface TypedItem extends DottedItem {
  lookaheads?: Lookahead[];
}

const DOT = /[•·∙⋅●◦]|\\bullet|\\cdot/g;
/** A dot or a comma may be a terminal too, so each is tried in turn, up to this many. */
const MOST_TRIED = 8;

/** Reads and spells the items of a grammar with S′ → S added. */
export class ItemNotation {
  constructor(readonly symbols: Symbols, readonly addedRule: Rule) {}

  ruleOf({ rule }: DottedItem): Rule {
    return rule === ADDED ? this.addedRule : this.symbols.grammar.rules[rule];
  }

  code(item: DottedItem): string {
    const { lhs, rhs } = this.ruleOf(item);
    return ruleCode({ lhs, rhs: rhs.toSpliced(item.dot, 0, "•") });
  }

  spell(item: TypedItem): string {
    const { lhs, rhs } = this.ruleOf(item);
    const dotted = rhs.map((name) => this.symbols.spell(name)).toSpliced(item.dot, 0, "•");
    const after = item.lookaheads ? `, ${spellSet(item.lookaheads, this.symbols, " / ")}` : "";
    return `${this.symbols.spell(lhs)} → ${dotted.join(" ")}${after}`;
  }

  choices(): Choice[] {
    return [this.addedRule, ...this.symbols.grammar.rules].flatMap(({ rhs }, index) =>
      Array.from({ length: rhs.length + 1 }, (_, dot) => {
        const text = this.spell({ rule: index - 1, dot });
        return { label: text, text };
      })
    );
  }

  /** After a bar, an item may leave out the left side that it shares with the `previous` one. */
  read(typed: string, expectsLookaheads: boolean, previous?: DottedItem): TypedItem | Misread {
    const text = /^\[(.*)\]$/s.exec(typed.trim())?.[1] ?? typed;
    const [left, right] = sidesOf(text) ?? (previous ? [null, text] : []);
    if (right === undefined) return new Misread(`${code(typed)} is not an item: it has no arrow.`);
    const lhs = left === null ? this.ruleOf(previous!).lhs : readNonterminal(left!, this.symbols);

    const commas = [...right.matchAll(/,/g)].map(({ index }) => index).reverse();
    const cuts = commas.length > MOST_TRIED
      ? [...commas.slice(0, MOST_TRIED), ...commas.slice(-MOST_TRIED)]
      : commas;
    let fault: Misread | undefined;
    for (const cut of expectsLookaheads ? [...cuts, right.length] : [right.length, ...cuts]) {
      const item = this.#dotted(lhs, right.slice(0, cut));
      if (item instanceof Misread) {
        if (cut === (commas.at(-1) ?? right.length)) fault ??= item;
        continue;
      }
      if (cut === right.length) return item;
      const lookaheads = this.#lookaheads(right.slice(cut + 1));
      if (!(lookaheads instanceof Misread)) return { ...item, lookaheads };
      fault = lookaheads;
    }
    return fault!;
  }

  #dotted(lhs: string | Misread, text: string): DottedItem | Misread {
    const bullets = [...text.matchAll(DOT)];
    const dots = [...bullets, ...text.matchAll(/\./g)].slice(0, MOST_TRIED);
    let fault: Misread | undefined;
    for (const { 0: dot, index } of dots) {
      const item = this.#withDot(lhs, text.slice(0, index), text.slice(index + dot.length));
      if (!(item instanceof Misread)) return item;
      fault ??= item;
    }
    return fault ?? new Misread("An item needs a dot: `.` or `•`.");
  }

  #withDot(lhs: string | Misread, left: string, right: string): DottedItem | Misread {
    const { symbols } = this;
    const isAdded = lhs instanceof Misread || lhs === this.addedRule.lhs;
    // Some books write the end of input into the added rule.
    const rest = isAdded ? right.trimEnd().replace(/[$#⊣]$/, "") : right;
    const [before, after] = [symbols.readForm(left), symbols.readForm(rest)];
    if (before instanceof Misread) return before;
    if (after instanceof Misread) return after;
    const rhs = [...before, ...after];
    if (isAdded && rhs.length === 1 && rhs[0] === symbols.grammar.start) {
      return { rule: ADDED, dot: before.length };
    }
    const rule = lhs instanceof Misread ? lhs : findRule({ lhs, rhs }, symbols);
    return rule instanceof Misread ? rule : { rule, dot: before.length };
  }

  #lookaheads(text: string): Lookahead[] | Misread {
    const members = readSet(text, this.symbols, ",/|");
    if (members instanceof Misread) return members;
    const isWrong = [...members].some((it) =>
      it === EPSILON || this.symbols.isNonterminal(it ?? "")
    );
    if (members.size > 0 && !isWrong) return [...members];
    return new Misread(`Lookaheads are terminals, or ${code(this.symbols.endMark)}.`);
  }
}
