import type { VNode } from "preact";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { partsOf } from "../../../core/problems/message.ts";
import { adoptStyle } from "../../ui/adopt_style.ts";
import { classes } from "../../ui/classes.ts";
import { isNonterminal } from "../../ui/symbol_name.ts";
import { Nonterminal, Terminal } from "../../ui/symbols.tsx";
import css from "./feedback.css" with { type: "text" };

adoptStyle(css);

const LONGEST_UNBROKEN = 20;

interface MessageProps {
  text: string;
  /** Tells the nonterminals. */
  grammar?: Grammar | null;
}

/** A sentence of a grade, with what stands between backticks set as symbols. */
export function Message({ text, grammar }: MessageProps): VNode {
  return (
    <>
      {partsOf(text).map(({ text, isCode }, at) =>
        isCode
          ? (
            <span
              key={at}
              class={classes("in-symbols", text.length <= LONGEST_UNBROKEN && "unbroken")}
            >
              <Spelled {...{ text, grammar }} />
            </span>
          )
          : text
      )}
    </>
  );
}

/** Symbols as the engine spells them, with spaces between. */
export function Spelled({ text, grammar }: MessageProps): VNode {
  return (
    <>
      {text.split(/( +)/).map((word, at) =>
        // The start symbol that LR adds is the grammar's own with primes.
        grammar && [word, word.replace(/['′]+$/, "")].some((it) => isNonterminal(grammar, it))
          ? <Nonterminal key={at} name={word} />
          : word === "*"
          ? <Terminal key={at} name={word} />
          : word === "->"
          ? "→"
          : word
      )}
    </>
  );
}
