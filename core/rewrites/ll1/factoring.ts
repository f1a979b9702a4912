import { type CommonPrefix, commonPrefixes } from "../../determinism/common_prefixes.ts";
import type { Editor } from "./editor.ts";

/** `A → α β | α γ` becomes `A → α A′` and `A′ → β | γ`, and so on for what β and γ share. */
export function factor(editor: Editor, first: CommonPrefix): void {
  const pending = [first];
  for (const { nonterminal, rules, prefix } of pending) {
    const tail = editor.primed(nonterminal);
    const factored = editor.join(prefix, [tail]);
    const sides = editor.rulesOf(nonterminal).map(({ rhs }) =>
      rhs[0] === prefix[0] ? factored : rhs
    );
    const endings = rules.map(({ rhs }) => editor.join(rhs.slice(prefix.length)))
      .sort((a, b) => Number(a.length === 0) - Number(b.length === 0));
    editor.step("factor", nonterminal, [[nonterminal, sides], [tail, endings]]);
    for (const shared of commonPrefixes(editor.rulesOf(tail), editor.budget)) pending.push(shared);
  }
}
