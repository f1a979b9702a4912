import assert from "node:assert/strict";
import { readEntry } from "../../web/pages/join/read_entry.ts";

const HERE = "https://tree.example";
const KEY = "0123456789abcdef".repeat(2);
const read = (typed: string) => JSON.parse(JSON.stringify(readEntry(typed, HERE)));

Deno.test("codes are told apart by their lengths, however they are written", () => {
  const [joinCode, roomCode] = ["ACDE3467", "KMP9QR"];
  const cases: [object, string[]][] = [
    [{ joinCode }, [
      " acde-3467 ",
      "Join code: ACDE 3467",
      "ＡＣＤＥ３４６７",
      `${HERE}/join#ACDE3467`,
      "Go to tree.example/join#ACDE3467.",
      "/embed/join#ACDE%203467",
    ]],
    [{ roomCode }, ["kmp 9qr", "ROOM CODE KMP 9QR"]],
    [{ joinCode, roomCode }, [
      "ACDE3467KMP9QR",
      "ACDE 3467 / KMP 9QR",
      "KMP 9QR, ACDE 3467",
      "room kmp9qr join acde3467",
    ]],
  ];
  for (const [codes, spellings] of cases) {
    for (const typed of spellings) {
      assert.deepEqual(read(typed), { kind: "codes", ...codes }, typed);
    }
  }
});

Deno.test("a link is found in what surrounds it", () => {
  const room = { kind: "room", id: "ab12", key: KEY, query: "" };
  assert.deepEqual(read(`Come here (${HERE}/room/ab12#${KEY}).`), room);
  assert.deepEqual(read(`tree.example/room/ab12`), { ...room, key: "" });
  assert.deepEqual(
    read(`<iframe src="${HERE}/embed/room/ab12?panel=cyk#${KEY}" width="100%">`),
    { ...room, query: "?panel=cyk" },
  );
  for (
    const url of [
      `${HERE}/board/ab12#${KEY}`,
      `${HERE}/new#grammar=S*`,
      "http://other.example:8000/join#A",
    ]
  ) {
    assert.deepEqual(read(url), { kind: "page", url });
  }
});

Deno.test("what is neither gets a reason", () => {
  const cases: [string, RegExp][] = [
    ["ACDE346", /join code has 8 .* room code 6\. This has 7\./],
    [KEY, /only the end of a link/],
    [`${HERE}/join`, /no join code/],
    ["https://course.example/week/6", /does not lead to a room or a class/],
    ["http://[/room/ab12", /damaged/],
  ];
  for (const [typed, reason] of cases) assert.throws(() => read(typed), reason, typed);
});
