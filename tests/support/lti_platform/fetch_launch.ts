import { decodeJwt, type JWTPayload } from "jose";
import { type Fields, formIn, given, unescaped } from "./html.ts";
import { beginLogin } from "./login.ts";
import type { Activity, Course, Person, Site, Visit } from "./site.ts";

/** A response, read whole. No redirect is followed. */
export interface Answer {
  status: number;
  headers: Headers;
  text: string;
}

/** A launch that the platform has answered, and the tool has not yet been given. */
export interface Launch {
  /** The tool's answer to the login. */
  login: Answer;
  /** The cookies that it set, as a request's header. */
  cookie: string;
  /** What the tool asked of the authorization endpoint. */
  asked: Fields;
  /** What the browser is to post: `id_token` and `state`, or `error`. */
  fields: Fields;
  /** Those of the id_token; empty if there is an error. */
  claims: JWTPayload;
  /** Posts the fields to the tool. One that is changed to `undefined` is left out. */
  post(changes?: Fields & { cookie?: string }): Promise<Answer>;
}

export async function submitForm(
  action: string,
  method: string,
  fields: Fields = {},
  headers: Fields = {},
): Promise<Answer> {
  const url = new URL(action), isGet = method === "GET";
  if (isGet) given(fields).forEach(([name, value]) => url.searchParams.set(name, value));
  const response = await fetch(url, {
    method,
    body: isGet ? undefined : new URLSearchParams(given(fields)),
    headers: given(headers),
    redirect: "manual",
  });
  return { status: response.status, headers: response.headers, text: await response.text() };
}

/** Where a tool sends the browser: by a redirect, by a form, or by an address in its page. */
function askedIn(login: Answer, endpoint: string): Fields {
  const form = formIn(login.text);
  if (form?.action === endpoint) return form.fields;
  const text = login.headers.get("location") ??
    unescaped(login.text).replaceAll("\\u0026", "&").replaceAll("\\/", "/");
  const query = text.split(`${endpoint}?`)[1]?.match(/^[^\s"'<\\]*/)?.[0];
  if (query) return Object.fromEntries(new URLSearchParams(query));
  throw new Error(
    `The login's answer (${login.status}) does not lead to ${endpoint}:\n${login.text}`,
  );
}

/** `changes` alter the tool's request on its way to the authorization endpoint. */
export async function beginLaunch(
  site: Site,
  person: Person,
  place: Activity | Course,
  visit: Visit = {},
  changes: Fields = {},
): Promise<Launch> {
  const start = beginLogin(site, { person, place, visit });
  const origin = start.method === "POST" ? site.url : undefined;
  const login = await submitForm(start.url, start.method, start.fields, { origin });
  const cookie = login.headers.getSetCookie().map((line) => line.split(";")[0]).join("; ");
  const asked = askedIn(login, site.endpoints.authorization);
  const answer = await submitForm(site.endpoints.authorization, "GET", { ...asked, ...changes });
  const form = formIn(answer.text);
  if (!form) throw new Error(`The platform refused the login: ${answer.text}`);
  const { action, fields } = form;
  return {
    login,
    cookie,
    asked,
    fields,
    claims: fields.id_token ? decodeJwt(fields.id_token) : {},
    post({ cookie: sent = cookie, ...changes } = {}) {
      const headers = { origin: site.signInUrl, cookie: sent || undefined };
      return submitForm(action, "POST", { ...fields, ...changes }, headers);
    },
  };
}
