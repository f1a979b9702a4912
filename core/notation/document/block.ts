import { dialectNamed, dialectOf, isTools } from "../dialects/mod.ts";
import { labelledPeg } from "../dialects/unread.ts";
import type { Dialect } from "../draft.ts";
import type { Notes } from "../notes.ts";
import type { Source } from "../source.ts";
import { chained } from "./excerpts.ts";
import type { Position } from "./passages.ts";
import { Sketch } from "./sketch.ts";
import type { Stretch } from "./stretches.ts";

/** Some rules of a document, of which no two belong to different grammars. */
export interface Block extends Position {
  source: Source;
  sketch: Sketch;
  /** Set where it is in another tool's format. */
  dialect?: Dialect;
  isFaulty: boolean;
  /** Whether it shares its line with words, or could be the steps of a derivation. */
  isAside: boolean;
  isStepwise?: boolean;
}

export function areDeclarations(text: string): boolean {
  return /^\s*%(?:token|left|right|nonassoc|start|type|union|\{)/.test(text) &&
    !/^%%|->|→|::=|^[ \t]*(?:\w+[ \t]*)?:/m.test(text.replace(/"[^"\n]*"/g, ""));
}

/** A tutorial shows a yacc file in pieces, with its precedence in one and its rules in the next. */
export function declaredBy(declarations: Source, rules: Block, notes: Notes): Block {
  const gap = /^%%/m.test(rules.source.text) ? "\n" : "\n%%\n";
  const source = chained(declarations, [gap, rules.source]);
  const block = blockOf(source, rules, notes, rules.dialect);
  return block.isFaulty ? rules : block;
}

export function toolBlock(
  { source, code }: Stretch,
  position: Position,
  notes: Notes,
): Block | undefined {
  const isPeg = /^peg(?:js|gy)?$/.test(code?.language ?? "") &&
    labelledPeg.recognises(source.text, source.text);
  const recognised = isPeg ? labelledPeg : dialectOf(source.text);
  if (isTools(recognised)) return blockOf(source, position, notes, recognised);
  // A few rules may show too little of their format, which the fence then names.
  const named = dialectNamed(code?.language ?? "");
  const block = named && isTools(named) ? blockOf(source, position, notes, named) : undefined;
  return block && !block.isFaulty && block.sketch.start !== undefined ? block : undefined;
}

export function blockOf(source: Source, position: Position, notes: Notes, tool?: Dialect): Block {
  const dialect = tool ?? dialectOf(source.text);
  const aside = notes.aside();
  const draft = dialect.read((dialect.prepare?.(source) ?? source).text, aside);
  const { title, section, exercise } = position;
  const sketch = new Sketch(draft);
  const isFaulty = aside.failed;
  return { title, section, exercise, source, sketch, dialect: tool, isFaulty, isAside: false };
}
