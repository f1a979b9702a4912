import type { Dialect } from "../draft.ts";
import { readPlain } from "../plain/mod.ts";
import { abnf } from "./abnf.ts";
import { antlr } from "./antlr.ts";
import { bnfc } from "./bnfc.ts";
import { cup } from "./cup.ts";
import { isoEbnf } from "./iso_ebnf.ts";
import { jflap } from "./jflap.ts";
import { jison } from "./jison.ts";
import { lark } from "./lark.ts";
import { latex } from "./latex.ts";
import { markdown } from "./markdown.ts";
import { menhir } from "./menhir.ts";
import { nearley } from "./nearley.ts";
import { noArrows } from "./no_arrows.ts";
import { ply } from "./ply.ts";
import { UNREAD } from "./unread.ts";
import { w3cEbnf } from "./w3c_ebnf.ts";
import { yacc } from "./yacc.ts";

/** The first that recognises a text reads it. */
const DIALECTS: Dialect[] = [
  jflap,
  antlr,
  ply,
  ...UNREAD,
  cup,
  bnfc,
  lark,
  abnf,
  w3cEbnf,
  isoEbnf,
  menhir,
  jison,
  yacc,
  nearley,
  latex,
  markdown,
  noArrows,
];

/** Textbook notation, BNF, EBNF, NLTK and Grammophone differ too little to be told apart. */
const plain: Dialect = { recognises: () => true, read: readPlain };

/** Whether a dialect has a reader of its own, and is not plain notation in some markup. */
export function isTools(dialect: Dialect): boolean {
  return dialect.read !== readPlain;
}

const OTHER_NAMES = new Map(
  Object.entries({
    bison: "yacc",
    y: "yacc",
    g4: "antlr",
    antlr4: "antlr",
    ne: "nearley",
    cf: "bnfc",
    lbnf: "bnfc",
    mly: "menhir",
    ocamlyacc: "menhir",
  }),
);

/** The dialect that the label of a Markdown fence names, if any. */
export function dialectNamed(label: string): Dialect | undefined {
  const wanted = OTHER_NAMES.get(label) ?? label;
  return DIALECTS.find(({ name }) => name?.toLowerCase().split(" ")[0] === wanted);
}

export function dialectOf(text: string): Dialect {
  const outline = text.replace(
    /'"'|"(?:[^"\\\n]|\\.)*"?|\/\/.*|^[ \t]*#.*/gm,
    (found) => /^["']/.test(found) ? '""' : "",
  );
  return DIALECTS.find((dialect) => dialect.recognises(outline, text)) ?? plain;
}
