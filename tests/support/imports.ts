import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));

export interface Import {
  /** Both are paths from the project's root. */
  from: string;
  to: string;
  /** The names that are not types; "*" for a whole module. */
  values: string[];
}

const STATIC = /^(?:import|export)\s+(?:([\w\s{},*$]*?)\s*from\s*)?"(\.[^"]*)"/gm;
const DYNAMIC = /\bimport\(\s*["'`](\.[^"'`]*)/g;

function valuesIn(clause = "*"): string[] {
  if (/^type\b/.test(clause)) return [];
  return clause.split(/[{},]/).map((name) => name.trim())
    .filter((name) => name && !name.startsWith("type ")).map((name) => name.split(" ")[0]);
}

/** A file's imports of the project's own files: of types and values, static and dynamic. */
export function importsIn(from: string, source: string): Import[] {
  const resolve = (path: string) => posix.join(posix.dirname(from), path);
  return [
    ...[...source.matchAll(STATIC)].map(([, clause, path]) => (
      { from, to: resolve(path), values: valuesIn(clause) }
    )),
    ...[...source.matchAll(DYNAMIC)].map(([, path]) => ({
      from,
      to: resolve(path),
      values: ["*"],
    })),
  ];
}

export function importsUnder(folder: string): Import[] {
  return readdirSync(ROOT + folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(tsx?|js)$/.test(name))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`).sort()
    .flatMap((path) => importsIn(path, readFileSync(ROOT + path, "utf8")));
}
