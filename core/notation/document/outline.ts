import type { Notes } from "../notes.ts";
import type { Source } from "../source.ts";
import { areDeclarations, type Block, blockOf, declaredBy, toolBlock } from "./block.ts";
import { type Passage, passagesOf, type Position, textOf } from "./passages.ts";
import { type Row, rowsOf } from "./rows.ts";
import { Sketch } from "./sketch.ts";
import type { Stretch } from "./stretches.ts";
import { isSentence } from "./wording.ts";

export interface Outline {
  blocks: Block[];
  /** Whether some rule is in a fence, in maths or in inline code. */
  isMarkedUp: boolean;
  hasSentence: boolean;
  /** Whether anything but comments and markup is in no block. */
  leavesOut: boolean;
}

/** In a fence for any other language, `=` and `:` are that language's own. */
const FOR_GRAMMARS = /bnf|gramm|cfg|^(?:te?xt|plain(?:text)?|none|html)$/;

export function outlineOf(stretches: Stretch[], isLatex: boolean, notes: Notes): Outline {
  const position: Position = { section: 0, exercise: 0 };
  const hasFence = stretches.some(({ code }) => code?.kind === "fence");
  const isTypeset = isLatex || hasFence || stretches.some(({ insets }) => insets.length > 0);
  const outline: Outline = { blocks: [], isMarkedUp: false, hasSentence: false, leavesOut: false };
  let declarations: Source | undefined;
  for (const stretch of stretches) {
    const { source, code } = stretch;
    if (code && areDeclarations(source.text)) {
      declarations = source;
      continue;
    }
    const tool = code && toolBlock(stretch, position, notes);
    if (tool) {
      outline.blocks.push(declarations ? declaredBy(declarations, tool, notes) : tool);
      declarations = undefined;
      outline.isMarkedUp ||= code.kind === "fence";
      continue;
    }
    const isForeign = code?.language !== undefined && !FOR_GRAMMARS.test(code.language);
    const rows = rowsOf(stretch, isTypeset && !code, notes)
      .map((row): Row => isForeign && row.kind === "weak" ? { ...row, kind: "unclear" } : row);
    const before = { ...position };
    const passages = passagesOf(rows, position);
    const kept = passages.flatMap(({ rows }) => rows);
    const isMarkedUp = code ? code.kind === "fence" : kept.some(({ inset }) => inset);
    const blocks = passages.flatMap((passage) => blocksOf(source, passage, isTypeset, notes));
    const isWhole = code && !rows.some(({ kind }) => kind === "derivation") &&
      (blocks.length > 0 || /bnf/.test(code.language ?? "")) &&
      blocks.every(({ sketch, isStepwise }, at) =>
        !isStepwise && (at === 0 || sketch.start !== blocks[0].sketch.start)
      );
    const whole = isWhole ? blockOf(source, before, notes) : undefined;
    const isWholeRead = whole !== undefined && !whole.isFaulty;
    for (const block of isWholeRead ? [whole] : blocks) outline.blocks.push(block);
    outline.isMarkedUp ||= isMarkedUp && (isWholeRead || blocks.length > 0);
    outline.hasSentence ||= !code &&
      rows.some(({ kind, text, place }) =>
        place !== undefined || ((kind === "prose" || kind === "title") && isSentence(text))
      );
    outline.leavesOut ||= !isWholeRead &&
      (kept.length < rows.length || kept.some(({ place, label }) => place || label));
  }
  return outline;
}

/**
 * The items of a list may be the rules of one grammar, or a grammar each. They are taken apart only
 * where the start has rules again, and what stands on either side is a whole grammar.
 */
function blocksOf(source: Source, passage: Passage, isTypeset: boolean, notes: Notes): Block[] {
  const start = passage.rows.find(({ name }) => name)?.name;
  const items: Row[][] = [];
  for (const [index, row] of passage.rows.entries()) {
    const isInSameInset = row.inset !== undefined && row.inset === passage.rows[index - 1]?.inset;
    const isSetOff = row.isItem || (isTypeset && row.isAfterBlank && !isInSameInset);
    if (index === 0 || (row.name === start && isSetOff)) items.push([]);
    items.at(-1)!.push(row);
  }
  const read = (rows: Row[]): Block => {
    const heads = rows.filter(({ name }) => name);
    return {
      ...blockOf(textOf(source, rows), passage, notes),
      isAside: heads.some(({ place }) => place) &&
        (heads.length === 1 || heads[0].place === "sentence"),
      isStepwise: heads.length === 1 && rows.some(({ kind }) => kind === "step"),
    };
  };
  if (items.length === 1) return [read(items[0])];
  const blocks = new Map(items.map((rows) => [rows, read(rows)]));
  const sketches = Array.from(blocks.values(), ({ sketch }) => sketch);
  const all = new Sketch();
  for (const sketch of sketches) all.add(sketch);
  const isWhole = (sketch: Sketch) => sketch.standsAlone && sketch.isClosedAmong(all.defined);
  const grammars: Row[][][] = [];
  for (const [index, rows] of items.entries()) {
    const isNew = index === 0 || (isWhole(sketches[index]) && isWhole(sketches[index - 1]));
    if (isNew) grammars.push([]);
    grammars.at(-1)!.push(rows);
  }
  return grammars.map((parts) => parts.length > 1 ? read(parts.flat()) : blocks.get(parts[0])!);
}
