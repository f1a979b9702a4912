import type { Named } from "../../draft.ts";
import { cite } from "../../notes.ts";
import { LAST_CODE_POINT } from "../expressions/code_points.ts";
import { operand, type Token } from "../expressions/expression.ts";
import type { Spelling } from "./scan.ts";

const BASES = new Map([["b", 2], ["d", 10], ["x", 16]]);
const LIST = '“#” makes a list in HTTP\'s own extension of ABNF. Write it out, as in x *("," x).';

export const SPELLINGS: Spelling[] = [
  // The foot and the head of an RFC's page.
  [/(?<=^|\n)(?:[A-Z][^\n="]{0,80}\[Page \d+\]|RFC \d+ {2}.*)|(?:;|\/\/).*/y, "comment"],
  [/[A-Za-z][\w-]*/y, "name"],
  // RFC 2812 leaves out the name before `=/`.
  [/=\/(?<=\n[ \t]{0,80}..)/y, "or"],
  [/=\/?/y, "defines"],
  [/[/|]/y, "or"],
  [/[([]/y, "open"],
  [/[)\]]/y, "close"],
  [
    /(%[si])?"([^"\n]*)"/iy,
    (typed, [, prefix, text]) =>
      operand(typed, {
        kind: "text",
        text,
        anyCase: !/s/i.test(prefix ?? "") && /[a-z]/i.test(text),
      }),
  ],
  [/".*/y, (typed) => ({ ...typed, kind: "foreign", reason: "This quote is never closed." })],
  [
    /%(b[01]+(?:-[01]+|(?:\.[01]+)*)|d\d+(?:-\d+|(?:\.\d+)*)|x[\da-f]+(?:-[\da-f]+|(?:\.[\da-f]+)*))/iy,
    numeric,
  ],
  [
    /<([^<>]+)>/y,
    (typed, [, prose]) =>
      operand(typed, { kind: "token", text: prose.trim().replace(/\s+/g, " ") || typed.text }),
  ],
  [/\d{0,9}#\d{0,9}(?=[A-Za-z("[])/y, (typed) => ({ ...typed, kind: "foreign", reason: LIST })],
  [/(\d*)\*(\d*)|\d+/y, count],
];

function numeric(typed: Named, [, value]: RegExpExecArray): Token {
  const points = value.slice(1).split(/[.-]/).map((it) =>
    parseInt(it, BASES.get(value[0].toLowerCase()))
  );
  const isRange = value.includes("-");
  if (points.some((point) => point > LAST_CODE_POINT) || (isRange && points[0] > points[1])) {
    return { ...typed, kind: "foreign", reason: `${cite(typed.text)} stands for no character.` };
  }
  if (isRange) return operand(typed, { kind: "set", runs: [[points[0], points[1]]] });
  const items = points.map((
    it,
  ) => ({ ...typed, kind: "text", text: String.fromCodePoint(it) } as const));
  return { ...typed, kind: "operand", operand: { ...typed, kind: "sequence", items } };
}

function count(typed: Named, [exact, first, second]: RegExpExecArray): Token {
  const [least, most] = first === undefined
    ? [+exact, +exact]
    : [+first, second ? +second : Infinity];
  return least <= most
    ? { ...typed, kind: "count", least, most }
    : { ...typed, kind: "foreign", reason: `${cite(typed.text)} asks for more than it allows.` };
}
