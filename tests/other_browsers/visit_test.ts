// One of the pair is in Firefox and the other in WebKit, and each does all that the other does.
import assert from "node:assert/strict";
import { eventually } from "../support/eventually.ts";
import { startServer } from "../support/server.ts";
import { startFirefox } from "./firefox.ts";
import type { Visitor } from "./visitor.ts";
import { startWebKit } from "./webkit.ts";

const GRAMMAR = ".grammar-source .cm-content";
const STRINGS = ".strings-source .cm-content";

function textsOf(visitor: Visitor, selector: string): Promise<string[]> {
  return visitor.evaluate(
    `[...document.querySelectorAll(${JSON.stringify(selector)})].map((part) => part.textContent)`,
  );
}

/** Waits until the texts of all that the selector finds, joined by "; ", are or match this. */
async function sees(visitor: Visitor, selector: string, expected: string | RegExp): Promise<void> {
  const read = async () => (await textsOf(visitor, selector)).join("; ").replace(/\s+/g, " ");
  await eventually(read, expected).catch((cause) => {
    throw new Error(`${visitor.name} shows something else in ${selector}`, { cause });
  });
}

/** A click in the empty middle of an editor puts the cursor at its end. */
async function typeAtEnd(visitor: Visitor, editor: string, text: string): Promise<void> {
  await visitor.click(editor);
  await visitor.type(text);
}

async function arrive(visitor: Visitor): Promise<void> {
  await sees(visitor, ".save-status", "Saved");
  await visitor.evaluate(`void (
    globalThis.faults = [],
    ["error", "unhandledrejection", "securitypolicyviolation"].forEach((type) =>
      addEventListener(type, (event) => faults.push(String(event.message ?? event.reason ?? type))))
  )`);
}

async function assertNoFaults(visitor: Visitor): Promise<void> {
  assert.deepEqual(await visitor.evaluate("faults"), [], `${visitor.name} has thrown`);
}

Deno.test("a pair's visit", { sanitizeOps: false, sanitizeResources: false }, async (test) => {
  await using server = await startServer();
  await using firefox = await startFirefox();
  await using webkit = await startWebKit();
  const both = async (act: (visitor: Visitor) => Promise<unknown>) =>
    void await Promise.all([firefox, webkit].map(act));

  async function createRoom(grammar: string) {
    const body = JSON.stringify({ grammar, strings: ["id + id * id"] });
    return await (await fetch(`${server.url}/api/rooms`, { method: "POST", body })).json();
  }

  await test.step("they type together", async () => {
    const { editUrl } = await createRoom("E -> id");
    await both((visitor) => visitor.open(editUrl).then(() => arrive(visitor)));
    await typeAtEnd(firefox, GRAMMAR, " | E + E");
    await sees(webkit, GRAMMAR, "E -> id | E + E");
    await Promise.all([
      typeAtEnd(webkit, GRAMMAR, "\nE -> E * E"),
      typeAtEnd(firefox, STRINGS, "\nid"),
    ]);
    await both(async (visitor) => {
      await sees(visitor, `${GRAMMAR} .cm-line`, "E -> id | E + E; E -> E * E");
      await sees(visitor, ".result", "2 trees; 1 tree");
      await sees(visitor, ".verdict-sentence", /^Ambiguous: id . id . id has 2 parse trees/);
      await sees(visitor, "#panel", /The trees part at E/);
      await eventually(async () => (await textsOf(visitor, ".flags > *")).length, 1);
    });
  });

  await test.step("they work on without the server, and all comes back with it", async () => {
    await server.kill();
    await both(async (visitor) => {
      await sees(visitor, ".save-status", "Offline");
      await visitor.click("#tab-cyk");
      await sees(visitor, "#panel", /could not be fetched/);
    });
    const underline = `getComputedStyle(document.querySelector(".link")).textDecorationLine`;
    await both(async (visitor) => assert.equal(await visitor.evaluate(underline), "underline"));
    await typeAtEnd(firefox, GRAMMAR, " | ( E )");
    await typeAtEnd(webkit, STRINGS, "\nid+id+id+id");
    await sees(webkit, ".result", "2 trees; 1 tree; 5 trees");
    await server.restart();
    await both(async (visitor) => {
      await sees(visitor, "#panel .conclusion", /^E is in cell .* is in the language/);
      await sees(visitor, ".as-read summary", /4 rules/);
      await sees(visitor, ".result", "2 trees; 1 tree; 5 trees");
      await sees(visitor, ".save-status", "Saved");
    });
  });

  await test.step("each panel of the list opens, and a reload keeps the last", () =>
    both(async (visitor) => {
      const tabs = await visitor.evaluate<string[]>(
        `[...document.querySelectorAll("[role=tab]")].map(({ id }) => id)`,
      );
      assert.ok(tabs.length >= 11);
      for (const tab of tabs) {
        await visitor.click(`#${tab}`);
        await sees(visitor, `#panel[aria-labelledby=${tab}]:not(:has([aria-busy=true]))`, /.{60}/);
        await sees(visitor, "#panel [role=alert], #panel .note.bad", "");
      }
      await assertNoFaults(visitor);
      await visitor.reload();
      await sees(visitor, `#panel[aria-labelledby=${tabs.at(-1)}]`, /.{60}/);
    }));

  await test.step("in a sandboxed frame, the worker judges with the server gone", async () => {
    await using course = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async () => {
      const { id, editKey } = await createRoom("E -> id");
      const frame = `<iframe sandbox="allow-scripts" width="640" height="480" ` +
        `src="${server.url}/embed/room/${id}#${editKey}"></iframe>`;
      return new Response(frame, { headers: { "Content-Type": "text/html" } });
    });
    await both(async (visitor) => {
      await visitor.open(`http://127.0.0.1:${course.addr.port}/`);
      await visitor.enterFrame();
      await arrive(visitor);
      await visitor.click(".contents > button");
      await visitor.click("#tab-trees");
      await sees(visitor, "#panel .empty", /^Add a test string/);
      await sees(visitor, ".as-read summary", /1 rule/);
    });
    await server.kill();
    await both(async (visitor) => {
      await typeAtEnd(visitor, GRAMMAR, " | E + E | E * E");
      await sees(visitor, ".verdict-sentence", /^Ambiguous/);
      await sees(visitor, "#panel .conclusion", "id + id * id has 2 parse trees.");
      await assertNoFaults(visitor);
    });
  });
});
