// What the page does in a launch, done by plain requests.
import assert from "node:assert/strict";
import { twintree } from "./command.ts";
import type { Activity, Course, Launch, Person, Platform } from "./lti_platform/mod.ts";
import type { TestServer } from "./server.ts";

/** Worth 2 and 3 points, for `S -> a` and `S -> b`. */
export const TWO_PROBLEMS = [
  { id: "one", kind: "grammar", reference: "S -> a", points: 2 },
  { id: "two", kind: "grammar", reference: "S -> b", points: 3 },
];

/** Enough of a page to hold a step. The real one may not be built. */
export const BARE_PAGE = new Map([["/index.html", new TextEncoder().encode("<body></body>")]]);

/** What the server has told the page. */
export function stepIn({ text }: { text: string }) {
  return JSON.parse(text.match(/id="step">(.*?)<\/script>/s)![1]);
}

export async function ask(url: string, path: string, key = "", body?: unknown) {
  const response = await fetch(url + path, {
    method: body ? "POST" : "GET",
    headers: { Authorization: `Bearer ${key}` },
    body: JSON.stringify(body),
  });
  const answer = await response.json();
  return response.ok ? answer : { refused: answer.error.message };
}

/** The launch's arrival, or `{refused}` with the reason. */
export async function finish(url: string, launch: Launch, changes = {}) {
  const answer = await launch.post(changes);
  const { step, state, message } = stepIn(answer);
  assert.equal(answer.status >= 400, step === "refused");
  if (step === "refused") return { refused: message };
  return await ask(url, "/lti/enter", "", { state, proof: stepIn(launch.login).proof });
}

/** Makes a registration link as an operator does, with the restart that the command asks for. */
export async function operatorsLink(server: TestServer): Promise<string> {
  const made = await twintree(["lti", "link", "--data", server.data, "--public-url", server.url]);
  assert.equal(made.code, 0, made.output);
  if (made.output.includes("restart it")) await server.restart();
  return made.out.trim();
}

/** The flags of `twintree lti add` for the platform's latest registration. */
export function flagsFor({ endpoints, registrations }: Platform, url: string): string[] {
  return Object.entries({
    "public-url": url,
    "issuer": endpoints.issuer,
    "client-id": registrations.at(-1)!.clientId,
    "auth-url": endpoints.authorization,
    "token-url": endpoints.token,
    "keys-url": endpoints.keys,
  }).map(([flag, value]) => `--${flag}=${value}`);
}

/** A course with a teacher, on a platform that is registered with the server at this address. */
export class Lesson {
  readonly teacher: Person;
  activity!: Activity;

  constructor(
    readonly url: string,
    readonly platform: Platform,
    readonly course: Course = platform.addCourse("Automata"),
  ) {
    this.teacher = platform.enrol(course, "teacher", "Teacher");
    this.activity = course.activities[0];
  }

  async open(person: Person, place: Activity | Course = this.activity) {
    return finish(this.url, await this.platform.beginLaunch(person, place));
  }

  /** Adds an activity by Deep Linking. */
  async set(problems: object[] = TWO_PROBLEMS): Promise<this> {
    const { ticket, returnUrl } = await this.open(this.teacher, this.course);
    const { jwt } = await ask(this.url, "/lti/sheet", ticket, { title: "Week 1", problems });
    const added = await fetch(returnUrl, {
      method: "POST",
      body: new URLSearchParams({ JWT: jwt }),
    });
    assert.equal(added.status, 200, await added.text());
    this.activity = this.course.activities.at(-1)!;
    return this;
  }

  /** The class, as its teacher's launch gives it. */
  async board() {
    const { classId: id, staffKey: key } = await this.open(this.teacher);
    const get = (path = "", body?: object) => ask(this.url, `/api/classes/${id}${path}`, key, body);
    return { id, key, get };
  }

  /** A new student who has opened the activity, and started a room or joined one by its code. */
  async student(name?: string, roomCode?: string) {
    const person = this.platform.enrol(this.course, "student", name);
    const { ticket } = await this.open(person);
    const seat = (change?: object) => ask(this.url, "/lti/seat", ticket, change);
    const { room, refused } = await seat(roomCode ? { move: "join", roomCode } : { move: "start" });
    return { person, seat, room, refused, grade: this.platform.gradeOf(person, this.activity) };
  }
}
