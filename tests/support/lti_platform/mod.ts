/**
 * A strict LTI 1.3 platform that behaves as Moodle or as Canvas, on `http://localhost:PORT`, which
 * is cross-site to a tool on 127.0.0.1. It keeps no cookie: an address says who visits it.
 *
 * ```ts ignore
 * await using platform = await startPlatform("canvas");
 * platform.registerByHand(server.url); // and tell the tool its ids and `platform.endpoints`, or:
 * await platform.registerByFetch(link); // or visit `platform.registrationUrl(link)`; then `activate()`
 * const course = platform.addCourse("Automata");
 * const teacher = platform.enrol(course, "teacher", "Teacher A");
 * const student = platform.enrol(course, "student", "Student B");
 *
 * await page.goto(platform.urlFor(teacher, course)); // a course asks for Deep Linking
 * const [activity] = course.activities; // or `platform.addActivity(course, item)`
 * await page.goto(platform.urlFor(student, activity, { storage: "none" })); // the frame is `#tool`
 *
 * const launch = await platform.beginLaunch(student, activity); // plain fetch, up to the id_token
 * await launch.post(); // as the browser would; once more is a replay
 * await launch.post({ cookie: "" }); // from another browser
 * await launch.post({ id_token: await platform.sign({ ...launch.claims, aud: "other" }) });
 * await launch.post({ id_token: await platform.sign(launch.claims, "forged") });
 *
 * const mend = platform.fail("scores", 503); // see `Failure`
 * platform.gradeOf(student, activity); // { points, comments, submissions, erasures, … }
 * platform.log; // each request; `platform.refusals()` says what was wrong with those refused
 * ```
 *
 * People, courses, activities, registrations and `platform.settings` are plain objects (site.ts):
 * change a field, and the platform behaves so from then on. `Visit` lists the ways to arrive.
 */
import { Hono } from "hono";
import type { JWTPayload } from "jose";
import { addActivity, addCourse, copyCourse, enrol } from "./courses.ts";
import { serveDeepLinking } from "./deep_linking.ts";
import { beginLaunch, submitForm } from "./fetch_launch.ts";
import { Keys, type Signer } from "./keys.ts";
import { serveLogin } from "./login.ts";
import { serveCoursePages } from "./pages.ts";
import { byHand, openingUrl, serveRegistration } from "./registration.ts";
import { gradeOf, serveScores } from "./scores.ts";
import { type Activity, type Course, type Kind, type Person, Site, type Visit } from "./site.ts";
import { serveTokens } from "./tokens.ts";
import { Traffic } from "./traffic.ts";

export type { Activity, Course, Grade, Kind, Person, Registration, Role, Visit } from "./site.ts";
export type { Answer, Launch } from "./fetch_launch.ts";
export type { Failure, Logged, Service } from "./traffic.ts";
export { AGS, CLAIM, DEEP_LINKING } from "./claims.ts";

export type Platform = Awaited<ReturnType<typeof startPlatform>>;

export async function startPlatform(kind: Kind) {
  const keys = await Keys.create(kind);
  const app = new Hono();
  const listen = () => Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, app.fetch);
  // Canvas signs people in on another origin than that of its courses.
  const servers = kind === "canvas" ? [listen(), listen()] : [listen()];
  const [url, signInUrl = url] = servers.map(({ addr }) => `http://localhost:${addr.port}`);
  const site = new Site(kind, url, signInUrl, keys);
  const traffic = new Traffic(site);

  app.use(traffic.middleware);
  app.get(site.paths.keys, (c) => c.json(keys.published()));
  serveRegistration(app, site);
  serveCoursePages(app, site);
  serveLogin(app, site);
  serveDeepLinking(app, site);
  serveTokens(app, site);
  serveScores(app, site);

  async function stop() {
    traffic.releaseAll();
    await Promise.all(servers.map((server) => server.shutdown()));
  }

  return {
    kind,
    url,
    endpoints: site.endpoints,
    settings: site.settings,
    registrations: site.registrations,

    registerByHand: byHand.bind(null, site),
    /** The administrator's page, which frames the tool's link, and shows `#closed` when told to. */
    registrationUrl: (link: string) => `${url}/admin/register?${new URLSearchParams({ link })}`,
    /** Opens the tool's link as that page's frame would, and gives the tool's answer. */
    registerByFetch: (link: string) => submitForm(openingUrl(site, link), "GET"),
    /** Moodle leaves a tool that registered itself pending until an administrator does this. */
    activate: () => site.registrations.forEach((tool) => tool.isActive = true),

    addCourse: addCourse.bind(null, site),
    enrol: enrol.bind(null, site),
    addActivity: addActivity.bind(null, site),
    copyCourse: copyCourse.bind(null, site),

    urlFor(person: Person, place: Activity | Course, visit: Visit = {}) {
      const origin = visit.storage === "parent" ? signInUrl : url;
      return `${origin}/view/${site.visits.push({ person, place, visit }) - 1}`;
    },
    beginLaunch: beginLaunch.bind(null, site),
    sign: (claims: JWTPayload, signer?: Signer) => keys.sign(claims, signer),
    rotateKeys: () => keys.rotate(),

    gradeOf,
    gradeByHand(person: Person, activity: Activity, points: number) {
      Object.assign(gradeOf(person, activity), { points, isTeachers: true });
    },
    /** Makes every access token given so far get 401. */
    revokeTokens: () => site.accessTokens.clear(),

    fail: traffic.fail.bind(traffic),
    log: traffic.log,
    refusals: () => traffic.log.flatMap(({ path, why }) => why ? [`${path}: ${why}`] : []),

    stop,
    [Symbol.asyncDispose]: stop,
  };
}
