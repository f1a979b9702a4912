import type { Answer } from "../../../core/problems/problem.ts";
import type { RoomContent, RoomText, Version } from "../../../server/protocol.ts";
import { fieldName, gradedPart } from "../../../server/sheet_protocol.ts";
import { replaceFields } from "../../session/replace_fields.ts";
import type { Session } from "../../session/session.ts";

/** The part of a room whose history is on show. An answer in many fields is shown as one text. */
export interface Subject {
  title: string;
  textIn(version: RoomContent): RoomText;
  now(): RoomText;
  /** `only` names one of the two texts. */
  restore(version: Version, done: string, only?: keyof RoomText): void;
  /** Whether a version's verdict is about it. */
  hasVerdict: boolean;
}

function listed(answer: Answer): RoomText {
  const lines = Object.entries(gradedPart(answer)).map(([field, text]) =>
    `${field}:${text.includes("\n") ? "\n" : " "}${text}`
  );
  return { grammar: lines.join("\n"), strings: "" };
}

export function subjectOf(session: Session): Subject {
  const { source, texts } = session.bench.peek();
  const fieldsIn = (version: RoomContent): Answer =>
    source.kind === "plain"
      ? { grammar: version.grammar, strings: version.strings }
      : Object.entries(version.answers ?? {}).find(([id]) => id === source.problem)?.[1] ?? {};
  if (source.kind !== "given") {
    const textIn = (version: RoomContent): RoomText => {
      const { grammar = "", strings = "" } = fieldsIn(version);
      return { grammar, strings };
    };
    return {
      title: "Grammar",
      textIn,
      now: () => texts.current.value,
      restore: (version, done, only) =>
        session.replaceText(only ? { [only]: textIn(version)[only] } : textIn(version), done),
      hasVerdict: source.kind === "plain",
    };
  }

  const prefix = fieldName(source.problem, "", null);
  const present = (): Answer =>
    Object.fromEntries(
      Object.entries(session.ownText.value.fields ?? {})
        .flatMap(([name, text]) =>
          name.startsWith(prefix) ? [[name.slice(prefix.length), text]] : []
        ),
    );
  return {
    title: "Answer",
    textIn: (version) => listed(fieldsIn(version)),
    now: () => listed(present()),
    restore(version, done) {
      const answer = fieldsIn(version);
      const fields = Object.keys({ ...present(), ...answer });
      const texts = fields.map((field) => [prefix + field, answer[field] ?? ""]);
      replaceFields(session, Object.fromEntries(texts), done);
    },
    hasVerdict: false,
  };
}
