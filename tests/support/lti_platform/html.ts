import { html } from "hono/html";

export type Fields = Record<string, string | undefined>;

export const given = (fields: Fields) =>
  Object.entries(fields).filter((entry): entry is [string, string] => entry[1] !== undefined);

export const page = (title: string, body: unknown) =>
  html`
    <!DOCTYPE html>
    <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width">
      <title>${title}</title>
      <link rel="icon" href="data:,">
      <style>
      body { margin: 0; height: 100vh; display: flex; flex-direction: column; font-family: sans-serif }
      h1 { margin: 8px; font-size: 16px }
      #tool { flex: 1; border: 0; border-top: 1px solid gray }
      </style>
      <h1>${title}</h1>
      ${body}
    </html>
  `;

/** A page that sends a form as soon as it loads. */
export const sendingPage = (action: string, fields: Fields, method = "POST") =>
  page(
    "One moment",
    html`
      <form action="${action}" method="${method}">
        ${given(fields).map(([name, value]) =>
          html`<input type="hidden" name="${name}" value="${value}">`
        )}
      </form>
      <script>document.forms[0].submit()</script>
    `,
  );

const ENTITIES: Record<string, string> = { amp: "&", quot: '"', lt: "<", gt: ">", "#39": "'" };

export const unescaped = (text: string) =>
  text.replace(/&(amp|quot|lt|gt|#39);/g, (_, name) => ENTITIES[name]);

/** The first form of a page, with the values of its inputs. */
export function formIn(text: string) {
  const attribute = (tag: string, name: string) =>
    unescaped(tag.match(new RegExp(`\\s${name}="([^"]*)"`))?.[1] ?? "");
  const form = text.match(/<form\b[^>]*>/)?.[0];
  if (!form) return undefined;
  const inputs = text.match(/<input\b[^>]*>/g) ?? [];
  return {
    action: attribute(form, "action"),
    method: attribute(form, "method").toUpperCase() || "GET",
    fields: Object.fromEntries(
      inputs.map((tag) => [attribute(tag, "name"), attribute(tag, "value")]),
    ),
  };
}
