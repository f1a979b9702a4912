import type { VNode } from "preact";
import { classes } from "../ui/classes.ts";
import { Disclosure } from "../ui/folded.tsx";
import { GrammarView } from "../ui/grammar_view.tsx";
import { Nonterminal, SymbolSet } from "../ui/symbols.tsx";
import { counted } from "../ui/wording.ts";
import type { Session } from "../session/session.ts";

/** The grammar as the engine read it, so that no misreading goes unseen. */
export function AsRead({ session: { texts } }: { session: Session }): VNode | null {
  const grammar = texts.grammar.value;
  if (!grammar) return null;
  const { start, rules, terminals } = grammar;
  const { format } = texts.grammarReading.value;
  const summary = `Grammar as read${format ? ` from ${format}` : ""}: ${
    counted(rules.length, "rule")
  }, ${counted(terminals.length, "terminal")}`;
  return (
    <div class={classes("as-read", texts.unreadable.value && "stale")}>
      <Disclosure summary={summary} startsOpen>
        <div class="stack tight">
          <GrammarView grammar={grammar} boxed limit={12} />
          <p class="muted">
            Start symbol <Nonterminal name={start} />, terminals <SymbolSet symbols={terminals} />
          </p>
        </div>
      </Disclosure>
    </div>
  );
}
