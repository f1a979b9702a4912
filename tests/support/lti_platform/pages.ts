import type { Hono } from "hono";
import { html, raw } from "hono/html";
import { page, sendingPage } from "./html.ts";
import { beginLogin, STORAGE_FRAME, storageOf } from "./login.ts";
import { courseOf, type Site } from "./site.ts";

/** Canvas's platform storage, which keeps each origin's values apart. */
const storageScript = (isFull: boolean) =>
  raw(`<script>
    const values = new Map();
    addEventListener("message", ({ data, origin, source }) => {
      if (typeof data?.subject !== "string" || data.subject.endsWith(".response")) return;
      const { subject, message_id, key, value } = data;
      const answer = (fields) =>
        source.postMessage({ subject: subject + ".response", message_id, ...fields }, origin);
      const fail = (code, message) => answer({ error: { code, message } });
      if (subject !== "lti.put_data" && subject !== "lti.get_data") {
        return fail("unsupported_subject", subject);
      }
      if (!key || !message_id) return fail("bad_request", "key and message_id are required");
      if (subject === "lti.put_data") {
        if (${isFull}) return fail("storage_exhaustion", "The storage is full");
        values.set(origin + " " + key, value);
      }
      answer({ key, value: values.get(origin + " " + key) ?? null });
    });
  </script>`);

export function serveCoursePages(app: Hono, site: Site): void {
  app.get("/view/:visit", (c) => {
    const arrival = site.visits[Number(c.req.param("visit"))];
    if (!arrival) return c.notFound();
    const start = `${site.url}/start/${c.req.param("visit")}`;
    if (arrival.visit.isUnframed) return c.redirect(start);
    const storage = storageOf(site, arrival.visit);
    const hasFrame = storage !== "none" && storage !== "parent";
    // The tool is loaded last, so that the storage is listening by then.
    return c.html(page(
      courseOf(arrival.place).title,
      html`
        ${storage === "parent" && storageScript(false)}
        ${hasFrame &&
          html`<iframe hidden name="${STORAGE_FRAME}" src="${site.signInUrl}/storage/${storage}"></iframe>`}
        <iframe id="tool" name="tool" title="Tool" allow="clipboard-write *"
          data-src="${start}"></iframe>
        <script>
        const frame = document.getElementById("tool");
        addEventListener("load", () => frame.src = frame.dataset.src);
        </script>
      `,
    ));
  });

  app.get("/storage/:mode", (c) => {
    const mode = c.req.param("mode");
    return c.html(page("Storage", mode !== "silent" && storageScript(mode === "full")));
  });

  app.get("/start/:visit", (c) => {
    const arrival = site.visits[Number(c.req.param("visit"))];
    if (!arrival) return c.notFound();
    const { url, fields, method } = beginLogin(site, arrival);
    return c.html(sendingPage(url, fields, method));
  });

  app.get("/return", (c) => c.html(page("Back in the course", "")));
}
