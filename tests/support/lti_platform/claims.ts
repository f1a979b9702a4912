import type { JWTPayload } from "jose";
import {
  type Activity,
  type Arrival,
  type Course,
  courseOf,
  type Role,
  type Site,
} from "./site.ts";

export const CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
export const DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
export const AGS = "https://purl.imsglobal.org/spec/lti-ags/";

const LIS = "http://purl.imsglobal.org/vocab/lis/v2/";
const INSTRUCTOR = `${LIS}membership#Instructor`;
const LEARNER = `${LIS}membership#Learner`;
const INSTITUTION = `${LIS}institution/person#`;

const CANVAS_ROLES: Record<Role, string[]> = {
  teacher: [`${INSTITUTION}Instructor`, INSTRUCTOR],
  ta: [`${INSTITUTION}Instructor`, INSTRUCTOR, `${LIS}membership/Instructor#TeachingAssistant`],
  designer: [`${LIS}membership#ContentDeveloper`],
  observer: [`${LIS}membership#Mentor`],
  student: [`${INSTITUTION}Student`, LEARNER],
  "student who teaches elsewhere": [`${INSTITUTION}Instructor`, `${INSTITUTION}Student`, LEARNER],
  "test student": [LEARNER, "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"],
  visitor: [],
};

export const isLearner = (role?: Role) => !!role && CANVAS_ROLES[role].includes(LEARNER);

function rolesOf(site: Site, role: Role): string[] {
  if (!site.isCanvas) return [role === "teacher" || role === "ta" ? INSTRUCTOR : LEARNER];
  return [...CANVAS_ROLES[role], `${LIS}system/person#${role === "visitor" ? "None" : "User"}`];
}

export const isPicking = ({ place, visit }: Arrival) => !("course" in place) && !visit.isNavigation;

export function targetOf(arrival: Arrival): string {
  const { place } = arrival, { tool } = courseOf(place);
  if (isPicking(arrival)) return tool.deepLinkingUrl!;
  return "course" in place && place.url || tool.launchUrl;
}

function customOf(site: Site, { person, place }: Arrival): Record<string, string | null> {
  const course = courseOf(place), activity = "course" in place ? place : undefined;
  const variables = new Map<string, string | null | undefined>([
    ["$Context.id", course.id],
    ["$Context.id.history", course.history.join(",")],
    ["$ResourceLink.id", activity?.id],
    ["$ResourceLink.title", activity?.title],
    ["$ResourceLink.submission.endDateTime", site.isCanvas ? activity?.dueAt ?? null : undefined],
    ["$Person.name.full", course.tool.sharesNames ? person.name : undefined],
  ]);
  // Where both set a key, the tool's value wins in Moodle, and the activity's in Canvas.
  const given = Object.entries({
    ...course.tool.custom,
    ...activity?.custom,
    ...!site.isCanvas && course.tool.custom,
  });
  return Object.fromEntries(given.flatMap(([key, text]) => {
    const value = variables.get(text) === undefined ? text : variables.get(text)!;
    const keys = site.isCanvas ? [key] : [key, key.toLowerCase().replace(/[^a-z0-9]/g, "_")];
    return keys.map((key) => [key, value]);
  }));
}

function gradeService(site: Site, course: Course, activity?: Activity) {
  const columns = site.isCanvas
    ? `${site.url}/api/lti/courses/${course.id}/line_items`
    : `${site.url}/mod/lti/services.php/${course.id}/lineitems`;
  const query = site.isCanvas ? "" : `?type_id=${course.deploymentId}`;
  const hasColumn = activity?.maximum !== undefined && !activity.hasTwoColumns;
  return {
    scope: course.tool.scopes,
    lineitems: columns + query,
    lineitem: hasColumn
      ? `${columns}/${activity.columnId}${site.isCanvas ? "" : "/lineitem"}${query}`
      : site.isCanvas
      ? undefined
      : activity?.custom.lineitem_url,
  };
}

function deepLinkingRequest(site: Site, course: Course): JWTPayload {
  const id = crypto.randomUUID();
  const data = site.isCanvas ? crypto.randomUUID() : undefined;
  site.pickings.set(id, { course, data });
  return {
    [`${CLAIM}message_type`]: "LtiDeepLinkingRequest",
    [`${DEEP_LINKING}deep_linking_settings`]: {
      deep_link_return_url:
        `${site.url}${site.paths.deepLinking}?id=${id}&sesskey=${site.sessionKey}`,
      accept_types: ["ltiResourceLink"],
      accept_presentation_document_targets: ["iframe", "window"],
      accept_multiple: !site.isCanvas,
      auto_create: false,
      data,
    },
  };
}

function names(site: Site, name: string): JWTPayload {
  const [given_name, ...rest] = name.split(" ");
  return { name, given_name, family_name: rest.join(" "), ...site.isCanvas && { picture: null } };
}

export function claimsOf(site: Site, arrival: Arrival, nonce: string): JWTPayload {
  const { person, place, visit } = arrival;
  const course = courseOf(place), activity = "course" in place ? place : undefined;
  const { tool } = course, role = course.roles.get(person)!;
  const iat = Math.floor(site.now() / 1000);
  const isKnown = !(site.isCanvas && role === "visitor");
  return {
    nonce,
    iat,
    exp: iat + (site.isCanvas ? 3600 : 60),
    iss: site.endpoints.issuer,
    aud: site.settings.sendsAudienceAsArray ? [tool.clientId] : tool.clientId,
    ...site.isCanvas && { azp: tool.clientId, locale: "en" },
    ...isKnown && { sub: person.sub },
    ...isKnown && tool.sharesNames && person.name !== undefined && names(site, person.name),
    [`${CLAIM}version`]: "1.3.0",
    [`${CLAIM}deployment_id`]: course.deploymentId,
    [`${CLAIM}target_link_uri`]: targetOf(arrival),
    [`${CLAIM}roles`]: rolesOf(site, role),
    [`${CLAIM}context`]: { id: course.id, label: course.title, title: course.title },
    [`${CLAIM}custom`]: customOf(site, arrival),
    [`${CLAIM}tool_platform`]: { product_family_code: site.isCanvas ? "canvas" : "moodle" },
    [`${CLAIM}launch_presentation`]: {
      document_target: visit.isUnframed ? "window" : "iframe",
      return_url: `${site.url}/return?sesskey=${site.sessionKey}`,
      ...site.isCanvas && { height: null, width: null },
    },
    ...tool.scopes.length > 0 && { [`${AGS}claim/endpoint`]: gradeService(site, course, activity) },
    ...isPicking(arrival) ? deepLinkingRequest(site, course) : {
      [`${CLAIM}message_type`]: "LtiResourceLinkRequest",
      [`${CLAIM}resource_link`]: {
        id: place.id,
        title: place.title,
        description: site.isCanvas ? null : "",
      },
    },
  };
}
