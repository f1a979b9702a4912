import { type Grammar, makeGrammar } from "../../core/grammar/grammar.ts";

export interface Entry {
  name: string;
  verdict: "ambiguous" | "unambiguous" | "unknown";
  shortestWitness?: number;
  grammar: Grammar;
}

/** The grammars of each `.jsonl` file in a folder, by the file's name. */
export function readCorpus(folder: string): Map<string, Entry[]> {
  const files = [...Deno.readDirSync(folder)].map(({ name }) => name).filter((name) =>
    name.endsWith(".jsonl")
  );
  return new Map(
    files.sort().map((file) => [
      file.replace(/\.jsonl$/, ""),
      Deno.readTextFileSync(`${folder}/${file}`).trim().split("\n").map((line) => {
        const { start, rules, ...labels } = JSON.parse(line);
        return {
          ...labels,
          grammar: makeGrammar(start, rules.map(([lhs, rhs]) => ({ lhs, rhs }))),
        };
      }),
    ]),
  );
}
