import manual from "../../docs/notation.md" with { type: "text" };

/** The manual's table of formats, its heading first. Code stands between backticks. */
export const FORMATS: string[][] = /^\| From .*(?:\n\|.*)+/m.exec(manual)![0].split("\n")
  .toSpliced(1, 1)
  .map((row) =>
    row.split(/(?<!\\)\|/).slice(1, -1).map((cell) => cell.trim().replaceAll("\\|", "|"))
  );
