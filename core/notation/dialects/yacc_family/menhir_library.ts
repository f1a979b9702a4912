import { Notes } from "../../notes.ts";
import { Cursor } from "../scanning/cursor.ts";
import { type Definition, readDefinitions } from "./menhir_rules.ts";
import { scanOcaml } from "./ocaml_scan.ts";

/** The shapes that Menhir's manual gives its standard library. Conflicts depend on them. */
const RULES = `
  let option(a) := {} | a
  let boption(a) := {} | a
  let loption(a) := {} | a
  let ioption(a) == {} | a
  let list(a) := {} | a; list(a)
  let nonempty_list(a) := a | a; nonempty_list(a)
  let separated_nonempty_list(s, a) := a | a; s; separated_nonempty_list(s, a)
  let separated_list(s, a) == loption(separated_nonempty_list(s, a))
  let midrule(a) := a
  let embedded(a) := a
  let endrule(a) == a
  let anonymous(a) == a
  let rev(a) == a
  let flatten(a) == a
  let pair(a, b) == a; b
  let preceded(a, b) == a; b
  let terminated(a, b) == a; b
  let append(a, b) == a; b
  let separated_pair(a, b, c) == a; b; c
  let delimited(a, b, c) == a; b; c`;

let library: Map<string, Definition> | undefined;

export function standardRule(name: string): Definition | undefined {
  if (!library) {
    const notes = new Notes();
    const definitions = readDefinitions(new Cursor(scanOcaml(RULES, notes), "Menhir", notes));
    library = new Map(definitions.map((definition) => [definition.lhs.text, definition]));
  }
  return library.get(name);
}
