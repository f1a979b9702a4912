import type { Activity, Course, Person, Registration, Role, Site } from "./site.ts";

/** An `ltiResourceLink`, as a tool returns it. */
export interface Item {
  title?: string;
  url?: string;
  custom?: Record<string, string>;
  lineItem?: { scoreMaximum: number };
}

interface CourseOptions {
  /** The latest registration, unless given. */
  tool?: Registration;
  /** In Canvas, an install in the course has a deployment id that the tool has never seen. */
  hasOwnInstall?: boolean;
}

export function addCourse(site: Site, title: string, options: CourseOptions = {}): Course {
  const { tool = site.registrations.at(-1), hasOwnInstall } = options;
  if (!tool) throw new Error("Register a tool before adding a course.");
  const course = {
    id: site.newId("course"),
    title,
    tool,
    deploymentId: hasOwnInstall && site.isCanvas ? site.newDeploymentId() : tool.deploymentId,
    roles: new Map(),
    activities: [],
    history: [],
  };
  site.courses.push(course);
  return course;
}

/** Enrols a new person, with a name or none, or one who is already in another course. */
export function enrol(site: Site, course: Course, role: Role, who?: string | Person): Person {
  const person = typeof who === "object"
    ? who
    : { sub: site.newId("person"), name: who, isSignedIn: true };
  course.roles.set(person, role);
  return person;
}

export function addActivity(site: Site, course: Course, item: Item): Activity {
  const activity = {
    id: site.newId("activity"),
    course,
    title: item.title ?? "External tool",
    url: item.url,
    custom: { ...item.custom },
    maximum: item.lineItem?.scoreMaximum,
    columnId: site.count("column"),
    grades: new Map(),
  };
  course.activities.push(activity);
  return activity;
}

/** The copy has new ids and columns, the same custom values, and nobody enrolled. */
export function copyCourse(site: Site, from: Course, title = `${from.title} (copy)`): Course {
  const course = addCourse(site, title, { tool: from.tool });
  course.history = [from.id, ...from.history];
  for (const { title, url, custom, maximum } of from.activities) {
    addActivity(site, course, { title, url, custom }).maximum = maximum;
  }
  return course;
}
