import type { ReadonlySignal, Signal } from "@preact/signals";
import * as Y from "yjs";
import { fieldName } from "../../server/sheet_protocol.ts";
import { Results } from "./results.ts";
import { Texts } from "./texts.ts";
import { View } from "./view.ts";

/** Where a grammar and its strings are kept. */
export type Source =
  /** In the room's two plain fields, which the server analyses. */
  | { kind: "plain" }
  /** In the fields of this problem of a sheet. */
  | { kind: "answer"; problem: string }
  /** On this page alone: the problem gives them, and its answer is something else. */
  | { kind: "given"; problem: string };

/** One grammar with its test strings, their results and the view of them. A sheet has several. */
export class Bench {
  readonly texts: Texts;
  readonly results: Results;
  readonly view: View;

  constructor(
    readonly source: Source,
    doc: Y.Doc,
    isConnected: ReadonlySignal<boolean>,
    following: Signal<number | null>,
  ) {
    this.texts = new Texts(
      source.kind === "given" ? new Y.Doc() : doc,
      (name) => source.kind === "answer" ? fieldName(source.problem, name, null) : name,
    );
    this.results = new Results(this.texts, isConnected);
    this.view = new View(this.texts, this.results, following);
  }
}
