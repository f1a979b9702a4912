import { alternativesOf, type Draft, type Piece } from "../draft.ts";
import { isCapitalName, isWordLike } from "../spellings.ts";

/** As much of some rules as shows whether they belong with others. */
export class Sketch {
  start?: string;
  readonly defined = new Set<string>();
  /** Every symbol that could be a name. */
  readonly used = new Set<string>();
  /** The used names that are surely nonterminals, and have no rule here. */
  readonly lacking = new Set<string>();
  /** Each rule, in a spelling that ignores how its symbols were split. */
  readonly rules = new Set<string>();
  /** Whether some rule of the start does without the start. */
  hasBaseCase = false;
  /** Whether some name has alternatives, or is both defined and used. */
  isGrammarLike = false;

  constructor({ rules }: Pick<Draft, "rules"> = { rules: [] }) {
    this.start = rules[0]?.lhs.text;
    for (const { lhs } of rules) this.defined.add(lhs.text);
    for (const { lhs, body } of rules) {
      for (const alternative of alternativesOf(body)) {
        const symbols = alternative.filter(({ kind }) => kind !== "epsilon");
        const names = symbols.flatMap(namesIn);
        for (const name of names) {
          this.used.add(name);
          if (this.defined.has(name)) this.isGrammarLike = true;
          else if (isCapitalName(name)) this.lacking.add(name);
        }
        this.hasBaseCase ||= lhs.text === this.start && !names.includes(lhs.text);
        this.rules.add(`${lhs.text} ${symbols.map(({ text }) => text).join("")}`);
      }
    }
    this.isGrammarLike ||= this.rules.size > this.defined.size;
  }

  /** Whether it could be all of a grammar that someone set or answered. */
  get standsAlone(): boolean {
    return this.lacking.size === 0 && this.hasBaseCase && this.needs(this);
  }

  /** Whether it has its own rules for each of these names that it uses. */
  isClosedAmong(names: Set<string>): boolean {
    return [...this.used].every((name) => this.defined.has(name) || !names.has(name));
  }

  redefines(other: Sketch): boolean {
    return overlap(this.defined, other.defined);
  }

  /** Whether it uses a name that the other defines. */
  needs(other: Sketch): boolean {
    return overlap(this.used, other.defined);
  }

  add(other: Sketch): void {
    this.start ??= other.start;
    this.isGrammarLike ||= other.isGrammarLike || this.needs(other) || other.needs(this);
    this.hasBaseCase ||= other.hasBaseCase && other.start === this.start;
    for (const name of other.defined) {
      this.defined.add(name);
      this.lacking.delete(name);
    }
    for (const name of other.used) this.used.add(name);
    for (const name of other.lacking) if (!this.defined.has(name)) this.lacking.add(name);
    for (const rule of other.rules) this.rules.add(rule);
  }
}

/** A run of letters may hold capitals that have no rule here, and so were not split off. */
function namesIn({ kind, text, bare }: Piece): string[] {
  if (kind === "nonterminal") return [text];
  if (kind !== "terminal" || (!bare && isCapitalName(text))) return [];
  const isRun = bare && !isWordLike(text) && !/^[A-Z_]{3,}$|\p{Ll}{3}/u.test(text);
  return [text.replace(/^<(.+)>$/, "$1"), ...isRun ? text.match(/\p{Lu}[\d']*/gu) ?? [] : []];
}

function overlap(one: Set<string>, other: Set<string>): boolean {
  return one.size > other.size ? overlap(other, one) : [...one].some((name) => other.has(name));
}
