import type { Grammar } from "../../core/grammar/grammar.ts";
import type { Session } from "../session/session.ts";

export interface PanelProps {
  session: Session;
  /** The last grammar that could be read. It is the same object until it is read differently. */
  grammar: Grammar;
}
