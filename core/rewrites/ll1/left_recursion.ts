// The Dragon Book's Algorithm 4.19, confined to one group of nonterminals. It is sure to work only
// without ε-rules and cycles. Where it fails, the group's nullable beginnings are spelled out first.
import { leftRecursionOf, type LeftRecursiveGroup } from "../../determinism/left_recursion.ts";
import { makeGrammar } from "../../grammar/grammar.ts";
import type { Editor } from "./editor.ts";
import { NonEmpty } from "./non_empty.ts";

/** Afterwards neither a member of the group nor a new nonterminal is left-recursive. */
export function removeGroupRecursion(group: LeftRecursiveGroup, newEditor: () => Editor): Editor {
  const inGroup = new Set(group.nonterminals);
  const stillRecursive = (editor: Editor) => {
    const { start, rules } = editor.result();
    editor.budget.spend(16 * rules.length);
    return leftRecursionOf(makeGrammar(start, rules), editor.budget).groups
      .map(({ nonterminals }) => nonterminals)
      .find((names) => names.some((name) => inGroup.has(name) || editor.parents.has(name)));
  };
  if (group.form !== "hidden") {
    const editor = newEditor();
    eliminate(editor, group.nonterminals);
    if (!stillRecursive(editor)) return editor;
  }

  const editor = newEditor();
  const nonEmpty = new NonEmpty(editor);
  // The non-empty twin of a nonterminal outside the group may be left-recursive in its turn.
  let members: string[] | undefined = group.nonterminals;
  for (; members; members = stillRecursive(editor)) {
    eliminate(editor, exposed(editor, members, nonEmpty), nonEmpty);
  }
  return editor;
}

function eliminate(editor: Editor, members: string[], nonEmpty?: NonEmpty): void {
  members.forEach((member, at) => {
    for (const earlier of members.slice(0, at)) {
      editor.budget.spend(1 + editor.rulesOf(member).length);
      if (!editor.rulesOf(member).some(({ rhs }) => rhs[0] === earlier)) continue;
      editor.substitute(member, earlier, ({ rhs }) => rhs[0] === earlier ? 0 : null);
    }
    turn(editor, member, nonEmpty);
  });
}

/** `A → A α | β` becomes `A → β A′` and `A′ → α A′ | ε`. An α that is ε adds nothing. */
function turn(editor: Editor, name: string, nonEmpty?: NonEmpty): void {
  const sides = editor.rulesOf(name).map(({ rhs }) => rhs);
  const starts = sides.filter((rhs) => rhs[0] !== name);
  const repeats = sides.filter((rhs) => rhs[0] === name && rhs.length > 1)
    .map((rhs) => rhs.slice(1))
    .flatMap((rest) =>
      nonEmpty && rest.every((it) => nonEmpty.nullable.has(it)) ? nonEmpty.formsOf(rest) : [rest]
    );
  if (repeats.length === 0) return editor.step("turn", name, [[name, starts]]);
  const tail = editor.primed(name);
  nonEmpty?.nullable.add(tail);
  const withTail = (rhs: string[]) => editor.join(rhs, [tail]);
  editor.step("turn", name, [[name, starts.map(withTail)], [tail, [...repeats.map(withTail), []]]]);
}

/** Gives a group with the same recursion in which no member is nullable, or stands behind one. */
function exposed(editor: Editor, members: string[], nonEmpty: NonEmpty): string[] {
  const inGroup = new Set(members);
  const hides = (rhs: string[]) =>
    nonEmpty.nullable.has(rhs[0]) && nonEmpty.leading(rhs).some((symbol) => inGroup.has(symbol));
  return members.flatMap((member) => {
    if (nonEmpty.nullable.has(member)) {
      const twins = nonEmpty.formsOf([member]);
      editor.step("expose", member, [[member, [...twins, []]]]);
      return twins.flat();
    }
    const sides = editor.rulesOf(member)
      .flatMap(({ rhs }) => hides(rhs) ? nonEmpty.formsOf(rhs) : [rhs]);
    editor.step("expose", member, [[member, sides]]);
    return member;
  });
}
