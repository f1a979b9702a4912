import { type Named, type Piece, pieceOf } from "../../draft.ts";
import { cite, type Notes } from "../../notes.ts";
import type { Span } from "../../reading.ts";
import { standardRule } from "./menhir_library.ts";
import type { Definition, Term } from "./menhir_rules.ts";
import type { Token } from "../scanning/scan.ts";
import type { Symbols } from "../scanning/symbols.ts";

/** A symbol with all its arguments known, named like `list(item)`. Its span is of its first use. */
export interface Instance extends Piece {
  /** Absent from a token. */
  definition?: Definition;
  args: Instance[];
  /** What the parameters around a rule without a name stand for. */
  outer?: Bindings;
  isStandard?: boolean;
}

type Bindings = ReadonlyMap<string, Instance>;

/** A branch of an instance. Each use has the span of its term. */
export interface Production {
  opener: Named;
  uses: (Span & { instance: Instance })[];
  prec?: Token;
}

/** A rule that passes itself ever larger arguments soon reaches this. */
const LONGEST_NAME = 1000;

/** Gives each parameterised rule one nonterminal for each list of arguments that it is used with. */
export class Instances {
  readonly #known = new Map<string, Instance>();
  #anonymous = 0;

  constructor(
    private readonly definitions: Map<string, Definition>,
    private readonly symbols: Symbols,
    private readonly notes: Notes,
  ) {}

  named(head: Token, at: Span = head): Instance {
    const own = head.kind === "name" ? this.definitions.get(head.text) : undefined;
    const mayBeStandard = head.kind === "name" && !own && !this.symbols.tokens.has(head.text);
    const definition = own ?? (mayBeStandard ? standardRule(head.text) : undefined);
    const placed = { ...head, from: at.from, to: at.to };
    if (!definition) return { ...this.symbols.pieceFor(placed), args: [] };
    return this.#shared({
      ...pieceOf("nonterminal", placed),
      definition,
      args: [],
      isStandard: !own,
    });
  }

  productionsOf(instance: Instance): Production[] {
    const { parameters, branches } = instance.definition!;
    const bindings = instance.outer ??
      new Map(parameters.map((name, index) => [name, instance.args[index]]));
    // The standard library is not in the text, so all of a rule of it stands where that is used.
    const place = instance.isStandard ? instance : undefined;
    return branches.map(({ opener, terms, prec }) => ({
      opener: place ?? opener,
      prec,
      uses: terms.map((term) => {
        const { from, to } = place ?? term;
        return {
          instance: this.#complete(this.#resolve(term, bindings, place), { from, to }),
          from,
          to,
        };
      }),
    }));
  }

  #resolve(term: Term, bindings: Bindings, place?: Span): Instance {
    const { from, to } = place ?? term;
    this.notes.spend(8);
    if ("branches" in term) {
      const lhs: Token = { kind: "name", text: `group#${++this.#anonymous}`, from, to };
      const definition = { lhs, parameters: [], branches: term.branches, isInline: true };
      return { ...pieceOf("nonterminal", lhs), definition, args: [], outer: bindings };
    }
    const bound = term.head.kind === "name" ? bindings.get(term.head.text) : undefined;
    const head = bound ?? this.named(term.head, place);
    if (!place) {
      this.notes.highlight(head.kind === "terminal" ? "terminal" : "nonterminal", term.head);
    }
    if (term.args.length === 0 || this.notes.failed) return head;
    if (!head.definition || head.args.length > 0) {
      const message = `${cite(head.text)} is given arguments, but no rule here or in Menhir's ` +
        "standard library takes them. If it is in another file, paste it in.";
      this.notes.error("macro", { from, to }, message);
      return head;
    }
    const args = term.args.map((argument) => this.#resolve(argument, bindings, place));
    // Quotes keep the alias `","` apart from the commas between arguments.
    const names = args.map(({ kind, text }) =>
      kind === "terminal" && (/\W/.test(text) || this.definitions.has(text)) ? `'${text}'` : text
    );
    const text = `${head.text}(${names.join(",")})`;
    if (text.length <= LONGEST_NAME) return this.#shared({ ...head, text, args, from, to });
    const message = `The arguments of ${cite(head.text)} grow too large to write out.`;
    if (!this.notes.failed) this.notes.error("macro", { from, to }, message);
    return head;
  }

  #complete(instance: Instance, at: Span): Instance {
    const { definition, args } = instance;
    if (!definition || definition.parameters.length === args.length) return instance;
    const { lhs, parameters: { length } } = definition;
    if (instance.isStandard && args.length === 0) {
      return { ...this.symbols.pieceFor({ ...lhs, ...at }), args };
    }
    const takes = `${length} argument${length === 1 ? "" : "s"}`;
    if (!this.notes.failed) {
      this.notes.error(
        "macro",
        at,
        `${cite(lhs.text)} takes ${takes}, and has ${args.length} here.`,
      );
    }
    return instance;
  }

  #shared(instance: Instance): Instance {
    if (!this.#known.has(instance.text)) this.#known.set(instance.text, instance);
    return this.#known.get(instance.text)!;
  }
}
