import type { Expectation } from "../reading.ts";

const STATED =
  /^(?:(accept|reject)(?:ed|s)?|(\d+|infinite(?:ly many)?|∞|no|one|two) ?(?:parse )?trees?)(?:\s*$|\s*[.,:;!(—–-])/i;
const COUNTS = new Map([["no", "0"], ["one", "1"], ["two", "2"]]);

/** What a comment asks of its string. A remark may follow after punctuation. */
export function readExpectation(comment: string): Expectation | undefined {
  const [, verdict, count] = STATED.exec(comment.trim().replace(/\s+/g, " ").toLowerCase()) ?? [];
  if (verdict === "accept" || verdict === "reject") return { kind: verdict };
  if (count === undefined) return;
  const trees = /^\d/.test(count) ? count.replace(/^0+(?=\d)/, "") : COUNTS.get(count);
  return { kind: "trees", trees: trees ?? "infinite" };
}

/** For a comment that states none but seems to try: the expectations that it may have meant. */
export function guessExpectations(comment: string): string[] | undefined {
  const words = comment.trim().toLowerCase().split(/\s+/);
  if (words.length > 3) return;
  const near = (target: string, slips: number) => words.some((word) => isNear(word, target, slips));
  const meant = ["accept", "reject"].filter((verdict) => near(verdict, 2));
  if (meant.length > 0) return words.includes("not") ? ["accept", "reject"] : meant;
  const count = words.find((word) => /^\d+$|^inf/.test(word))?.replace(/^inf.*/, "infinite");
  if (count && (words.length === 1 || near("trees", 2) || near("parses", 1))) {
    return [count === "1" ? "1 tree" : `${count} trees`];
  }
  if (words.length === 2 && /^trees?$/.test(words[1])) return [];
  if (words.length > 1) return;
  if (/^(?:yes|ok|valid|pass|true)$/.test(words[0])) return ["accept"];
  if (/^(?:no|invalid|fail|false)$/.test(words[0])) return ["reject"];
}

/** Whether at most so many letters added, dropped or changed turn one word into the other. */
export function isNear(word: string, target: string, slips: number): boolean {
  if (slips < Math.abs(word.length - target.length)) return false;
  if (word === "" || target === "") return true;
  if (word[0] === target[0]) return isNear(word.slice(1), target.slice(1), slips);
  return [[1, 1], [1, 0], [0, 1]].some(([a, b]) =>
    isNear(word.slice(a), target.slice(b), slips - 1)
  );
}
