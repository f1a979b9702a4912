import { type ChangeSpec, EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { ySyncAnnotation } from "y-codemirror.next";
import { normalizeText } from "../../core/notation/normalize_text.ts";
import type { RoomText } from "../../server/protocol.ts";
import { toast } from "../ui/toast.tsx";
import { limitPassed } from "../session/limits.ts";
import { ownTyping } from "./own_typing.ts";

/** Keeps this editor's text just what the server and every partner will hold. */
export function inputGuard(field: keyof RoomText): Extension {
  return guardedBy((before, after) => limitPassed(field, before, after));
}

/** `refusalOf` says why an edit is refused, if it is. */
export function guardedBy(refusalOf: (before: string, after: string) => string | null): Extension {
  return [
    // Offsets must match the shared text's, even where some other client has put a \r in it.
    EditorState.lineSeparator.of("\n"),
    EditorView.clipboardInputFilter.of(normalizeText),
    ownTyping,
    EditorState.transactionFilter.of((transaction) => {
      if (!transaction.docChanged || transaction.annotation(ySyncAnnotation)) return transaction;
      if (transaction.startState.readOnly) return [];
      const { startState, newDoc } = transaction;
      const refusal = refusalOf(startState.doc.toString(), newDoc.toString());
      if (refusal) {
        toast(refusal);
        return [];
      }
      const changes: ChangeSpec[] = [];
      transaction.changes.iterChanges((_from, _to, from, to, inserted) => {
        const insert = normalizeText(inserted.toString());
        if (insert !== inserted.toString()) changes.push({ from, to, insert });
      });
      return changes.length > 0 ? [transaction, { changes, sequential: true }] : transaction;
    }),
  ];
}
