import type { ParserInput } from "../../engine/answers/parsers/parser.ts";
import type { Session } from "../../session/session.ts";

export interface ParserProps {
  session: Session;
  /** A table that has been built, so that a question about it is quick. */
  parser: ParserInput;
}
