import { LIMITS } from "../../../base/limits.ts";
import { type DraftRule, type Named, pieceOf } from "../../draft.ts";
import { cite, type Notes } from "../../notes.ts";
import type { Instance, Instances, Production } from "./menhir_instances.ts";
import type { Token } from "../scanning/scan.ts";

export interface InlinedRule extends DraftRule {
  prec?: Token;
}

interface Flat extends Production {
  isInlined?: boolean;
}

/** Of symbols copied and rules made, in all. */
const MOST_WORK = 4 * LIMITS.symbols;
const WORK_PER_RULE = 32;

/**
 * Writes out the instances that some roots lead to. As in Menhir, an `%inline` rule is copied into
 * its users before any rule gets its level, so that `e op e` has the level of each operator.
 */
export class Inliner {
  readonly #flat = new Map<Instance, Flat[]>();
  readonly #open = new Set<Instance>();
  #work = 0;

  constructor(private readonly instances: Instances, private readonly notes: Notes) {}

  rulesFrom(roots: Instance[]): InlinedRule[] {
    const rules: InlinedRule[] = [];
    const wanted = new Set(roots);
    for (const instance of wanted) {
      const productions = this.#flatten(instance);
      if (this.notes.failed) return [];
      for (const { uses } of productions) {
        for (const { instance } of uses) if (instance.definition) wanted.add(instance);
      }
      for (const rule of this.#draft(instance, productions)) rules.push(rule);
    }
    return rules;
  }

  /** Inlining or equal arguments can give a right side twice. A twin keeps the second tree. */
  #draft(instance: Instance, productions: Flat[]): InlinedRule[] {
    const { from, to } = instance.isStandard ? instance : instance.definition!.lhs;
    const lhs = { text: instance.text, from, to };
    const isHelper = instance.args.length > 0;
    const seen = new Map<string, Flat>();
    return productions.flatMap((production, index): InlinedRule[] => {
      const { opener: arrow, uses, prec, isInlined } = production;
      const body = uses.map(({ instance: { kind, text }, from, to }) =>
        pieceOf(kind, { text, from, to })
      );
      const key = JSON.stringify(body.map(({ kind, text }) => kind + text));
      const earlier = seen.get(key);
      seen.set(key, production);
      if (!earlier || !(isHelper || isInlined || earlier.isInlined)) {
        return [{ lhs, arrow, body, prec, isHelper }];
      }
      const twin = { text: `${lhs.text}#${index + 1}`, from: arrow.from, to: arrow.to };
      return [
        { lhs, arrow, body: [pieceOf("nonterminal", twin)], isHelper },
        { lhs: twin, arrow, body, prec, isHelper: true },
      ];
    });
  }

  #flatten(instance: Instance): Flat[] {
    if (this.#flat.has(instance)) return this.#flat.get(instance)!;
    if (this.#open.has(instance)) {
      return this.#stop("macro", instance, "is inlined into itself, which never ends.");
    }
    if (this.#open.size > LIMITS.ebnfDepth) {
      const cause = `is inlined deeper than the limit of ${LIMITS.ebnfDepth}.`;
      return this.#stop("nested-too-deep", instance, cause);
    }
    this.#open.add(instance);
    const flat = this.instances.productionsOf(instance).flatMap((production) =>
      this.#copies(production, instance)
    );
    this.#open.delete(instance);
    this.#flat.set(instance, flat);
    return flat;
  }

  #copies({ opener, uses, prec }: Production, owner: Instance): Flat[] {
    let copies: Flat[] = [{ opener, uses: [], prec }];
    if (!this.#afford(WORK_PER_RULE, owner)) return [];
    for (const use of uses) {
      if (!this.#afford(copies.length + (use.instance.text.length >> 4), owner)) return [];
      if (!use.instance.definition?.isInline) {
        if (use.instance.kind !== "epsilon") { for (const copy of copies) copy.uses.push(use); }
        continue;
      }
      const options = this.#flatten(use.instance);
      const work = copies.length * sizeOf(options) + options.length * sizeOf(copies);
      if (!this.#afford(work, owner)) return [];
      copies = copies.flatMap((copy) =>
        options.map((option) => ({
          opener,
          uses: [...copy.uses, ...option.uses.map(({ instance }) => ({ ...use, instance }))],
          prec: option.prec ?? copy.prec,
          isInlined: true,
        }))
      );
    }
    return copies;
  }

  #afford(work: number, owner: Named): boolean {
    if ((this.#work += work) <= MOST_WORK) this.notes.spend(work);
    else {
      const cause =
        "makes too many rules, once its arguments and its inline rules are written out.";
      this.#stop("too-many-rules", owner, cause);
    }
    return !this.notes.failed;
  }

  #stop(code: string, name: Named, cause: string): [] {
    if (!this.notes.failed) this.notes.error(code, name, `${cite(name.text)} ${cause}`);
    return [];
  }
}

function sizeOf(productions: Production[]): number {
  return productions.reduce((size, { uses }) => size + 4 + uses.length, 0);
}
