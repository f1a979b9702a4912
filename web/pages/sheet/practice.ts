import {
  type ClassLinks,
  type JoinedRoom,
  type NewClass,
  PAGES,
} from "../../../server/protocol.ts";
import { ask } from "../../engine/ask.ts";
import { ownName } from "../../session/own_name.ts";
import { request } from "../../ui/api.ts";
import { shippedText } from "./shipped.ts";

/** Starts a class of one's own on a shipped sheet, and gives the address of its one room. */
export async function startPractice(name: string): Promise<string> {
  const { sheet } = await ask("sheetIn", { text: await shippedText(name), earlier: [] });
  if (!sheet) throw new Error("The sheet could not be read.");
  const problems = sheet.problems.map((problem) => (
    { ...problem, open: true, feedback: "live" as const, showValues: true }
  ));
  const body: NewClass = { ...sheet, problems, practice: true };
  const { id, joinCode } = await request<ClassLinks>("POST", "/api/classes", { body });
  const seat = { joinCode, name: ownName.value };
  const room = await request<JoinedRoom>("POST", `/api/classes/${id}/rooms`, { body: seat });
  return PAGES.room(room.id, room.editKey);
}
