// What the staff key allows. Each fails with an error whose message can be shown as it is.
import { type ClassChange, type ClassLinks, PAGES } from "../../../server/protocol.ts";
import type { ProblemChange } from "../../../server/sheet_protocol.ts";
import { ask } from "../../engine/ask.ts";
import { request } from "../../ui/api.ts";
import { download, fileName } from "../../ui/download.ts";
import { BLANK, contentOf, Draft } from "../sheet/draft.ts";
import { saveSheet } from "../sheet/sheet_files.ts";
import type { Feed } from "./feed.ts";
import { forgetClass } from "../../session/known_classes.ts";

export async function changeClass({ id, key }: Feed, body: ClassChange): Promise<void> {
  await request("PATCH", `/api/classes/${id}`, { key: key.value, body });
}

export async function changeProblem(
  { id, key }: Feed,
  problem: string,
  body: ProblemChange,
): Promise<void> {
  await request("PATCH", `/api/classes/${id}/problems/${problem}`, { key: key.value, body });
}

export async function downloadSheet({ info }: Feed): Promise<void> {
  const { title, intro, problems } = info.value!;
  saveSheet(title, await ask("sheetText", { title, intro, problems, earlier: [] }));
}

/** Makes the sheet the draft of a new class, and goes there. */
export function reuseSheet({ info }: Feed): void {
  const draft = new Draft("new", BLANK);
  draft.replace(contentOf(info.value!));
  if (draft.isKept.value) return location.assign(PAGES.newClass());
  draft.discard();
  throw new Error("This browser keeps no drafts. Download the sheet, and import it.");
}

export async function exportCsv({ id, key, info }: Feed): Promise<void> {
  const headers = { Authorization: `Bearer ${key.value}` };
  const response = await fetch(`/api/classes/${id}/export.csv`, { headers }).catch(() => null);
  if (!response?.ok) throw new Error("The server did not give the export. Try again.");
  const whole = await response.blob().catch(() => null);
  if (!whole) throw new Error("The export broke off. Try again.");
  download(fileName(info.value!.title, "class", "csv"), whole, "text/csv");
}

function replaceKey({ id, key }: Feed, which: "staff" | "join"): Promise<ClassLinks> {
  return request("POST", `/api/classes/${id}/keys`, { key: key.value, body: { key: which } });
}

export async function replaceJoinCode(feed: Feed): Promise<void> {
  await replaceKey(feed, "join");
}

export async function replaceStaffKey(feed: Feed): Promise<void> {
  // The server shuts out this very socket, perhaps before its answer brings the new key.
  feed.disconnect();
  try {
    feed.key.value = (await replaceKey(feed, "staff")).staffKey;
  } finally {
    feed.connect();
  }
}

export async function removeRoom({ id, key }: Feed, roomId: string): Promise<void> {
  await request("DELETE", `/api/classes/${id}/rooms/${roomId}`, { key: key.value });
}

export async function deleteClass({ id, key, info }: Feed): Promise<void> {
  await request("DELETE", `/api/classes/${id}`, { key: key.value });
  forgetClass(id);
  if (!info.value!.inCourse) location.replace(PAGES.newClass());
}
