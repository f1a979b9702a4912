import { isCapitalName } from "../spellings.ts";
import type { Block } from "./block.ts";
import { Sketch } from "./sketch.ts";

/** The blocks that make one grammar, in the order of the document. */
export interface Gathering {
  blocks: Block[];
  sketch: Sketch;
  /** A block that was taken in though no rule above it asks for it. */
  guessed?: Block;
}

/** An example or two may come between the parts of a grammar. */
const GRAMMARS_IN_REACH = 3;

/** The grammars of a document, without rules that are only mentioned or that only look like rules. */
export function gather(blocks: Block[]): Gathering[] {
  const all: Gathering[] = [];
  const known = new Set<string>();
  for (const block of blocks) {
    const { rules } = block.sketch;
    const cited = block.isStepwise ? [...rules].slice(0, 1) : [...rules];
    const isCited = (block.isAside || block.isStepwise) && !block.sketch.standsAlone;
    if ((isCited || block.isStepwise) && cited.every((rule) => known.has(rule))) continue;
    for (const rule of rules) known.add(rule);
    place(block, all);
  }
  return worthwhile(withoutRepeats(all));
}

function place(block: Block, all: Gathering[]): void {
  const { sketch } = block;
  const inReach = all.slice(-GRAMMARS_IN_REACH).reverse().filter(({ blocks }) => {
    const last = blocks.at(-1)!;
    return last.exercise === block.exercise && sketch.start !== undefined &&
      (last.dialect === block.dialect || !last.dialect || !block.dialect);
  });
  const free = inReach.filter((it) => !it.sketch.redefines(sketch));
  const asking = free.find((it) => it === inReach[0] ? it.sketch.needs(sketch) : lacks(it, sketch));
  const [last] = inReach;
  const completes = last && last.sketch.start === sketch.start &&
    last.blocks.at(-1)!.section === block.section && last.blocks[0].isAside === block.isAside &&
    last.sketch.hasBaseCase !== sketch.hasBaseCase && last.sketch.defined.size === 1;
  const usesLast = free[0] === last && last && !block.isAside && sketch.needs(last.sketch);
  const home = asking ?? (completes || usesLast ? last : undefined);
  if (!home) {
    all.push({ blocks: [block], sketch: new Sketch() });
    return all.at(-1)!.sketch.add(sketch);
  }
  if (!asking) home.guessed ??= block;
  home.blocks.push(block);
  home.sketch.add(sketch);
  // From the bottom up, the last rule is the first to show that the others belong together.
  for (let earlier; home === all.at(-1) && (earlier = all.at(-2));) {
    const isPart = earlier.blocks[0].exercise === block.exercise && sketch.needs(earlier.sketch) &&
      !home.sketch.redefines(earlier.sketch);
    if (!isPart) break;
    home.sketch.add(earlier.sketch);
    for (const part of earlier.blocks) home.blocks.push(part);
    home.guessed ??= block;
    all.splice(-2, 1);
  }
}

function lacks({ sketch: { used, defined } }: Gathering, { start }: Sketch): boolean {
  return used.has(start!) && !defined.has(start!);
}

/** A document may state its grammar twice, or quote some of its rules. */
function withoutRepeats(all: Gathering[]): Gathering[] {
  const displayed = all.filter(({ blocks }) => !blocks[0].isAside);
  const seen = new Set<string>();
  const rules = new Set<string>();
  const repeats = new Set<Gathering>();
  for (const gathering of new Set([...displayed, ...all])) {
    const { sketch, blocks } = gathering;
    const key = [...sketch.rules].sort().join("\n");
    const isPart = !sketch.standsAlone && [...sketch.rules].every((rule) => rules.has(rule));
    if (sketch.start !== undefined && !blocks[0].isFaulty && (seen.has(key) || isPart)) {
      repeats.add(gathering);
    }
    seen.add(key);
    for (const rule of sketch.rules) rules.add(rule);
  }
  return all.filter((gathering) => !repeats.has(gathering));
}

/** `f: A → B`, `p->next = q` and LR items count only in a document that has nothing better. */
function worthwhile(all: Gathering[]): Gathering[] {
  const merit = ({ blocks: [{ isAside, dialect }], sketch }: Gathering): number => {
    const { start, isGrammarLike, standsAlone, lacking } = sketch;
    if (start === undefined) return dialect ? 1 : 0;
    const isItemSet = sketch.rules.size > 1 &&
      [...sketch.rules].every((rule) => /[.•·]/.test(rule));
    if (isItemSet && !dialect) return 1;
    const isSmall = isCapitalName(start) && lacking.size === 0;
    if (isAside) return standsAlone ? 3 : isGrammarLike ? 2 : isSmall ? 1 : 0;
    return dialect || isGrammarLike || isSmall ? 3 : 1;
  };
  const best = all.reduce((most, gathering) => Math.max(most, merit(gathering)), 1);
  return all.filter((gathering) => merit(gathering) === best);
}
