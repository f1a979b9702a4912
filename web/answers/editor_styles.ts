import fields from "./fields/fields.css" with { type: "text" };
import frame from "./fields/frame.css" with { type: "text" };
import grid from "./fields/grid.css" with { type: "text" };
import keys from "./fields/keys.css" with { type: "text" };
import derivation from "./kinds/derivation.css" with { type: "text" };
import shortAnswers from "./kinds/short_answers.css" with { type: "text" };
import tables from "./kinds/tables.css" with { type: "text" };
import trace from "./kinds/trace.css" with { type: "text" };

/** In the order of the cascade: a kind's rules override those of the fields that it is made of. */
export const EDITOR_STYLES: string = [
  frame,
  keys,
  fields,
  grid,
  tables,
  derivation,
  trace,
  shortAnswers,
].join("");
