// What a platform's id_token says, of which we keep only this much.
import * as v from "valibot";
import { Refusal } from "../base/refusal.ts";
import { WIRE_LIMITS } from "../protocol.ts";

export const CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
export const LINKING_CLAIM = "https://purl.imsglobal.org/spec/lti-dl/claim/";
export const SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
export const LTI_VERSION = "1.3.0";
/** A custom parameter that the platform fills in. One that does not know it sends this very text. */
export const COURSE_HISTORY = { copied_from: "$Context.id.history" };

const GRADES_CLAIM = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
/** Roles in the course. Those in the institution or the system have other prefixes, and give nothing. */
const COURSE_ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#";

interface Launcher {
  platformId: string;
  courseId: string;
  userId: string;
}

/** A teacher is adding an activity. */
export interface PickLaunch extends Launcher {
  as: "author";
  deploymentId: string;
  /** In Moodle it holds the teacher's session key. */
  returnUrl: string;
  data: unknown;
  isMoodle: boolean;
}

export interface ActivityLaunch extends Launcher {
  as: "teacher" | "student";
  name: string;
  linkId: string;
  sheetId: string;
  /** The courses that this one was copied from. Null on a platform that does not tell. */
  formerCourses: string[] | null;
  lineItem: string | null;
}

export type Launch = PickLaunch | ActivityLaunch;

export const Id = v.pipe(
  v.union([v.string(), v.pipe(v.number(), v.transform(String))]),
  v.regex(/^[^\p{Cc}\p{Cs}]{1,255}$/u),
);

export const WebUrl = v.pipe(
  v.string(),
  v.maxLength(8000),
  v.regex(/^https?:\/\/[^\s\p{Cc}]+$/iu),
  v.check((url) => URL.canParse(url)),
);

/** Platforms send null, an empty string or an empty list for what they do not have. */
const Words = v.fallback(v.string(), "");
const List = v.fallback(v.array(v.unknown()), []);

function fieldOf(claim: unknown, name: string): unknown {
  return (claim as Record<string, unknown> | null | undefined)?.[name];
}

function required(schema: v.GenericSchema<unknown, string>, value: unknown, what: string): string {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  throw new Refusal("bad_request", `The launch does not name ${what}.`);
}

export function cleanName(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069\s]+/gu, " ").trim()
    .slice(0, WIRE_LIMITS.nameLength).toWellFormed();
}

function nameIn(claims: Record<string, unknown>, userId: string): string {
  const [name, given, family] = ["name", "given_name", "family_name"]
    .map((claim) => v.parse(Words, claims[claim]));
  return cleanName(name) || cleanName(`${given} ${family}`) ||
    cleanName(`Student ${userId.slice(0, 8)}`);
}

/**
 * Where a Moodle activity has no column, its teacher's custom parameter `lineitem_url` is signed as
 * one. Our token is good for every course, so the column must be among this course's.
 */
function isOfMoodleCourse(lineItem: string, lineItems: unknown): boolean {
  return v.is(WebUrl, lineItems) &&
    new URL(lineItem).pathname.replace(/\/\d+\/lineitem$/, "") === new URL(lineItems).pathname;
}

function lineItemIn(grades: unknown, isMoodle: boolean): string | null {
  const lineItem = fieldOf(grades, "lineitem");
  const mayScore = v.parse(List, fieldOf(grades, "scope")).includes(SCORE_SCOPE);
  if (!mayScore || !v.is(WebUrl, lineItem)) return null;
  return !isMoodle || isOfMoodleCourse(lineItem, fieldOf(grades, "lineitems")) ? lineItem : null;
}

export function deploymentIn(claims: Record<string, unknown>): string {
  return required(Id, claims[`${CLAIM}deployment_id`], "its deployment");
}

/** Reads the claims of a token that has been verified. */
export function readLaunch(platformId: string, claims: Record<string, unknown>): Launch {
  const claim = (name: string): unknown => claims[CLAIM + name];
  const has = (role: string): boolean => v.parse(List, claim("roles")).includes(COURSE_ROLE + role);
  if (claim("version") !== LTI_VERSION) {
    throw new Refusal("bad_request", `The launch is not one of LTI ${LTI_VERSION}.`);
  }
  if (!claims.sub) {
    throw new Refusal("wrong_key", "Sign in to the course first, so that your work can be kept.");
  }
  const userId = required(Id, claims.sub, "a user");
  const courseId = required(Id, fieldOf(claim("context"), "id"), "a course");
  const launcher = { platformId, courseId, userId };
  const isMoodle = fieldOf(claim("tool_platform"), "product_family_code") === "moodle";

  if (claim("message_type") === "LtiDeepLinkingRequest") {
    if (!has("Instructor") && !has("ContentDeveloper")) {
      throw new Refusal(
        "wrong_key",
        "Only a teacher or a designer of this course can add a sheet.",
      );
    }
    const settings = claims[`${LINKING_CLAIM}deep_linking_settings`];
    if (!v.parse(List, fieldOf(settings, "accept_types")).includes("ltiResourceLink")) {
      throw new Refusal("bad_request", "A sheet cannot go here. Add it as an assignment.");
    }
    return {
      ...launcher,
      as: "author",
      deploymentId: deploymentIn(claims),
      returnUrl: required(WebUrl, fieldOf(settings, "deep_link_return_url"), "where to return"),
      data: fieldOf(settings, "data") ?? undefined,
      isMoodle,
    };
  }

  if (claim("message_type") !== "LtiResourceLinkRequest") {
    throw new Refusal("bad_request", "Twintree does not know this kind of launch.");
  }
  if (!has("Instructor") && !has("Learner")) {
    throw new Refusal("wrong_key", "Only the students and teachers of this course can open this.");
  }
  const custom = (name: string): string => v.parse(Words, fieldOf(claim("custom"), name)).trim();
  const history = custom("copied_from");
  return {
    ...launcher,
    as: has("Instructor") ? "teacher" : "student",
    name: nameIn(claims, userId),
    linkId: required(Id, fieldOf(claim("resource_link"), "id"), "an activity"),
    sheetId: custom("sheet"),
    formerCourses: history === COURSE_HISTORY.copied_from
      ? null
      : history.split(",").map((id) => id.trim()),
    lineItem: lineItemIn(claims[GRADES_CLAIM], isMoodle),
  };
}
