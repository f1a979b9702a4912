// The little of Markdown that gives a sheet or a file of answers its structure.

/** Something wrong with a file. Lines and columns count from 1. */
export interface FileFault {
  severity: "error" | "warning";
  line: number;
  column: number;
  message: string;
}

/** A line of text, or a whole fenced block. `line` is where it begins. */
export interface Block {
  line: number;
  /** As it stands in the file. */
  text: string;
  fence?: { tag: string; lines: string[] };
}

export interface Section {
  /** Undefined for a file's head that has no `#` line. */
  heading?: string;
  line: number;
  blocks: Block[];
}

const OPENING = /^(\s*)(`{3,}(?=[^`]*$)|~{3,})(.*)$/s;
const HEADING = /^[ \u00a0]{0,3}(##?)(?!#)(.*)$/s;

export function errorAt(line: number, message: string): FileFault {
  return { severity: "error", line, column: 1, message };
}

/** The file's head, with its `#` heading, and then a section for each `##` heading. */
export function outlineOf(text: string, faults: FileFault[]): [Section, ...Section[]] {
  const lines = text.replace(/^\ufeff+/, "").split(/\r\r?\n|[\r\n]/);
  const sections: [Section, ...Section[]] = [{ line: 1, blocks: [] }];
  for (let at = 0; at < lines.length; at++) {
    const line = at + 1;
    const { blocks } = sections.at(-1)!;
    const [, indent, marks, tag] = OPENING.exec(lines[at]) ?? [];
    const [, level, rest = ""] = HEADING.exec(lines[at]) ?? [];
    const heading = rest.trim().replace(/\s#+$/, "").trimEnd();
    if (marks) {
      const isFence = (text: string) => text.trimStart().startsWith(marks);
      let end = at + 1;
      while (end < lines.length && !isFence(lines[end])) end++;
      const isClosed = end < lines.length && /^([`~])\1*$/.test(lines[end].trim());
      if (!isClosed) {
        faults.push(errorAt(line, `This block is not closed. End it with a line ${marks}.`));
      }
      const inner = lines.slice(at + 1, end).map((it) =>
        it.startsWith(indent) ? it.slice(indent.length) : it
      );
      blocks.push({
        line,
        text: lines.slice(at, end + 1).join("\n"),
        fence: { tag: tag.trim(), lines: inner },
      });
      at = isClosed ? end : end - 1;
    } else if (level === "##") sections.push({ heading, line, blocks: [] });
    else if (level && sections.length === 1 && sections[0].heading === undefined) {
      Object.assign(sections[0], { heading, line });
    } else blocks.push({ line, text: lines[at] });
  }
  return sections;
}

/** A block that `outlineOf` reads back as these lines, whatever they hold. */
export function fenced(tag: string, text: string): string {
  const mark = tag.includes("`") ? "~" : "`";
  const longest = (text.match(new RegExp(`${mark}+`, "g")) ?? []).reduce(
    (most, it) => Math.max(most, it.length),
    2,
  );
  const marks = mark.repeat(longest + 1);
  return `${marks}${tag.startsWith(mark) ? " " : ""}${tag}\n${text}${
    text === "" ? "" : "\n"
  }${marks}`;
}
