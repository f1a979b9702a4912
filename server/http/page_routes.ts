import { type Context, Hono } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { getMimeType } from "hono/utils/mime";
import { newKey } from "../base/keys.ts";
import type { Step } from "../lti_protocol.ts";
import type { Env } from "./caller.ts";
import type { PageFiles } from "./page_files.ts";

/** `/` and every address in `PAGES`. */
const ADDRESSES = [
  "/",
  "/room/:id",
  "/new",
  "/class",
  "/board/:id",
  "/join",
  "/embed/room/:id",
  "/embed/join",
];

export const NOT_BUILT = "The page is not built, so only the API is served. " +
  "Run `deno task build:page` and start the server again.";

function securityPolicy(nonce: string, host: string, mayBeFramed: boolean, isLti: boolean): string {
  const named = (...schemes: string[]): string =>
    /^[a-z0-9.:-]+$/.test(host) ? schemes.map((scheme) => ` ${scheme}://${host}`).join("") : "";
  // In a sandboxed frame WebKit takes 'self' to match nothing.
  const self = `'self'${mayBeFramed ? named("http", "https") : ""}`;
  return [
    "default-src 'none'",
    `script-src ${self}`,
    // The engine's workers start from a blob, the only way that a sandboxed frame allows.
    "worker-src 'self' blob:",
    `style-src ${self} 'nonce-${nonce}'`,
    `img-src ${self} data: blob:`,
    `font-src ${self}`,
    // Not every browser takes 'self' to cover sockets.
    `connect-src ${self}${named("ws", "wss")}`,
    "base-uri 'none'",
    // A picked sheet is posted to its platform, which may redirect the post.
    `form-action ${isLti ? "http: https:" : "'self'"}`,
    // `frame-ancestors *` would still refuse a course page that is itself sandboxed.
    ...mayBeFramed ? [] : ["frame-ancestors 'none'"],
  ].join("; ");
}

/** Answers with the page. One that is a step of a launch is told so, and may be framed. */
export type ShowPage = (
  context: Context<Env>,
  status: ContentfulStatusCode,
  step?: Step,
) => Response;

function withStep(html: string, step: Step): string {
  const json = JSON.stringify(step).replaceAll("<", "\\u003c");
  const element = `<script type="application/json" id="step">${json}</script>`;
  return html.replace("</body>", (end) => element + end);
}

export function pageShower(files: PageFiles): ShowPage {
  const index = files.get("/index.html");
  const template = index && new TextDecoder().decode(index);

  return (context, status, step) => {
    if (!template) return context.text(NOT_BUILT, 503);
    const nonce = newKey();
    const isLti = step !== undefined;
    const mayBeFramed = isLti || (status === 200 && context.req.path.startsWith("/embed/"));
    const host = URL.parse(context.var.origin)?.host ?? "";
    context.header("Content-Security-Policy", securityPolicy(nonce, host, mayBeFramed, isLti));
    context.header("Cache-Control", "no-store");
    if (!mayBeFramed) context.header("X-Frame-Options", "DENY");
    const html = template.replaceAll("%NONCE%", nonce);
    return context.html(step ? withStep(html, step) : html, status);
  };
}

export function pageRoutes(files: PageFiles): Hono<Env> {
  const page = pageShower(files);

  function file(context: Context<Env>): Response {
    const { path } = context.req;
    const plain = path.startsWith("/index.html") ? undefined : files.get(path);
    const wantsPage = context.req.header("Accept")?.includes("text/html");
    if (!plain) return wantsPage ? page(context, 404) : context.text("Not found.", 404);
    const takesGzip = /\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(
      context.req.header("Accept-Encoding") ?? "",
    );
    const zipped = takesGzip ? files.get(`${path}.gz`) : undefined;
    if (zipped) context.header("Content-Encoding", "gzip");
    return context.body(zipped ?? plain, 200, {
      "Content-Type": getMimeType(path) ?? "application/octet-stream",
      "Cache-Control": path.startsWith("/assets/")
        ? "public, max-age=31536000, immutable"
        : "no-cache",
      "Access-Control-Allow-Origin": "*",
      "Vary": "Accept-Encoding",
    });
  }

  return new Hono<Env>().on("GET", ADDRESSES, (context) => page(context, 200)).get("*", file);
}
