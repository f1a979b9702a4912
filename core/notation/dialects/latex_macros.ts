import { rewrite, type Source } from "../source.ts";

const BRACED = /\{((?:[^{}\n]|\{(?:[^{}\n]|\{[^{}\n]{0,60}\}){0,60}\}){0,120})\}/.source;
const DEFINITION = new RegExp(
  `\\\\(?:(?:re)?newcommand\\*?\\{?|def)\\\\([A-Za-z]{1,40})\\}?(?:\\[([12])\\]|#1(?:#(2))?|())${BRACED}`,
  "g",
);
const ARGUMENT = /\s?\{((?:[^{}\n]|\{[^{}\n]{0,60}\}){0,120})\}/y;
/** A macro may use another, which may use a third. */
const DEPTH = 3;
const MOST_CHARACTERS_ADDED = 64 * 1024;

/** Expands the short macros that a text defines. Those past the limit stay unknown commands. */
export function withMacrosExpanded(typed: Source): Source {
  const macros = new Map<string, { arity: number; body: string }>();
  let source = rewrite(typed, DEFINITION, ([, name, count, second, none, body]) => {
    macros.set(name, { arity: none === "" ? 0 : Number(count ?? second ?? 1), body });
    return "";
  });
  let room = MOST_CHARACTERS_ADDED;
  for (let depth = 0; depth < DEPTH && macros.size > 0; depth++) {
    const { text } = source;
    const pattern = `\\\\(?:\\\\|([A-Za-z]+)((?:${ARGUMENT.source}){0,2}))`;
    source = rewrite(source, new RegExp(pattern, "g"), ([found, name, rest]) => {
      const macro = macros.get(name);
      if (!macro || room < 0) return found;
      const [values, unused] = argumentsIn(rest, macro.arity);
      if (values.length < macro.arity) return found;
      const body = macro.body.replace(/#([12])/g, (_, number) => values[number - 1] ?? "");
      room -= body.length;
      return body + unused;
    });
    if (source.text === text) break;
  }
  return source;
}

function argumentsIn(text: string, count: number): [values: string[], rest: string] {
  const values: string[] = [];
  let end = ARGUMENT.lastIndex = 0;
  for (let match; values.length < count && (match = ARGUMENT.exec(text)); end += match[0].length) {
    values.push(match[1]);
  }
  return [values, text.slice(end)];
}
