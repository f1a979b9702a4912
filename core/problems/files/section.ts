import { cite } from "../../notation/notes.ts";
import { type Block, errorAt, type FileFault, type Section } from "./outline.ts";
import {
  folded,
  type Key,
  nearestName,
  SETTINGS,
  TEXTS,
  unknownSetting,
  type Value,
  VERBATIM,
} from "./settings.ts";

/** Where a value begins. */
export interface Place {
  line: number;
  column: number;
}

export type Stated = Map<Key, Place & { value: Value }>;

const SETTING =
  /^(\s*(?:[-*+•–]\s+)?[*_`]{0,2})([A-Za-z][A-Za-z\s_-]{0,24}?)[*_`]{0,2}\s?[:=：](?:\*\*|__)?\s*/;

/** A paragraph may be wrapped so that a line begins "grammar: which states would merge?". */
const READS_AS_PROSE = /^(?!.*(?:->|→|::=)).{0,100}\p{L}{4}\s\p{L}{2,30}\s\p{L}{2}/u;

/** What a section states. All that is neither a setting nor a tagged block is its `prose`. */
export function readSection(
  section: Section,
  prose: "task" | "intro",
  faults: FileFault[],
): Stated {
  const stated: Stated = new Map();
  const state = (key: Key, value: Value, line: number, column = 1) => {
    const earlier = stated.get(key);
    if (earlier) faults.push(errorAt(line, `This is already set on line ${earlier.line}.`));
    else stated.set(key, { value, line, column });
  };
  const stateBlock = (key: Key, { fence, line }: Block) =>
    state(key, key === "strings" ? fence!.lines : fence!.lines.join("\n"), line + 1);

  const text: Block[] = [];
  const { blocks } = section;
  /** Whether no text has come yet, and the line before was a setting or the problem's heading. */
  let isAmongSettings = prose === "task";
  for (let at = 0; at < blocks.length; at++) {
    const block = blocks[at];
    const { line, fence } = block;
    if (fence) {
      const key = TEXTS.get(folded(fence.tag)) ?? VERBATIM.find((it) => it === folded(fence.tag));
      const near = fence.tag && !key && nearestName(fence.tag, [...TEXTS.keys()]);
      if (key) stateBlock(key, block);
      else if (near) {
        faults.push(errorAt(line, `There is no block ${cite(fence.tag)}. Did you mean “${near}”?`));
      } else text.push(block);
      isAmongSettings = false;
      continue;
    }
    const { 0: lead, 2: name } = SETTING.exec(block.text) ?? {} as Record<number, undefined>;
    const isInSentence = text.at(-1)?.line === line - 1 && text.at(-1)!.text.trim() !== "" &&
      READS_AS_PROSE.test(block.text.slice(lead?.length));
    if (isInSentence) {
      text.push(block);
      continue;
    }
    const setting = SETTINGS.find((it) => folded(it.name) === folded(name ?? ""));
    const textKey = TEXTS.get(folded(name ?? ""));
    if (!lead || !name || !(setting || textKey)) {
      const isSlip = name && name === name.toLowerCase() && nearestName(name);
      const isAmong = isAmongSettings &&
        (stated.size > 0 || SETTING.test(blocks[at + 1]?.text ?? ""));
      if (name && (isAmong || isSlip)) faults.push(errorAt(line, unknownSetting(name)));
      else {
        text.push(block);
        if (block.text.trim() !== "" || stated.size > 0) isAmongSettings = false;
      }
      continue;
    }

    isAmongSettings = text.every((it) => it.text.trim() === "");
    const [value, column] = [block.text.slice(lead.length).trim(), lead.length + 1];
    if (value === "") {
      // "Reference:" may be the label of the block below it.
      let next = at + 1;
      while (blocks[next]?.text.trim() === "") next++;
      const tag = blocks[next]?.fence?.tag;
      if (textKey && tag !== undefined && (TEXTS.get(folded(tag)) ?? textKey) === textKey) {
        stateBlock(textKey, blocks[at = next]);
      } else {faults.push(
          errorAt(line, `“${name}” has no value.${textKey ? " Put it in a fenced block." : ""}`),
        );}
    } else if (textKey) {
      state(textKey, textKey === "strings" ? [value] : value, line, column);
      if (
        textKey === "reference" && /->|→|::=|^\s*\|/.test(blocks[at + 1]?.text ?? "") &&
        !SETTING.test(blocks[at + 1].text)
      ) {
        faults.push(
          errorAt(
            line + 1,
            "Students would see this line. Put the whole reference in a fenced block.",
          ),
        );
      }
    } else {
      const read = setting!.read(value);
      if (typeof read === "string") faults.push({ ...errorAt(line, read), column });
      state(setting!.key, typeof read === "string" ? "" : read.value, line, column);
    }
  }

  const first = text.find((block) => block.text.trim() !== "");
  const joined = proseOf(text);
  if (first && joined !== "") state(prose, joined, first.line);
  if (section.heading) state("title", section.heading, section.line);
  return stated;
}

/** Less the blank lines that settings and blocks leave behind, and a rule that parts two problems. */
function proseOf(blocks: Block[]): string {
  const isBlank = (at: number) => blocks[at]?.text.trim() === "";
  let [from, to] = [0, blocks.length];
  while (isBlank(from)) from++;
  while (to > from && (isBlank(to - 1) || /^\s*(?:-{3,}|\*{3,})\s*$/.test(blocks[to - 1].text))) {
    to--;
  }
  return blocks.slice(from, to)
    .filter(({ line }, at) =>
      !(isBlank(from + at) && isBlank(from + at - 1) && blocks[from + at - 1].line < line - 1)
    )
    .map(({ text }) => text).join("\n");
}
