// From a launch to its class, which the first launch of each link makes.
import { Refusal } from "../base/refusal.ts";
import { startClass } from "../classes/new_class.ts";
import { BLANK_SHEET, withProblems } from "../classes/sheets.ts";
import { noSuch } from "../rooms/access.ts";
import type { Activity, PickedSheet } from "../storage/lti/store.ts";
import type { ClassRecord, ClassSheet, Store } from "../storage/store.ts";
import type { ActivityLaunch } from "./claims.ts";

const NO_SHEET = {
  teacher: "This activity has no sheet on this server. In its settings, choose Select content " +
    "(Moodle) or Find (Canvas), and add one.",
  student: "This activity has no sheet yet. Tell your teacher.",
};

const STUDIED_ELSEWHERE =
  "You are a student of this sheet in another course, and its board shows " +
  "the answers. Another teacher of this course has to open the activity first.";

const NOT_A_COPY = "This sheet comes from another course, and its board shows the answers. " +
  "Open the activity once in that course, and then here. If you do not teach there, have one of " +
  "its teachers open it here, or add a sheet of your own in the activity's settings.";

/** With the corrections of the class that it was copied from, but its problems open as at first. */
async function sheetFor(
  store: Store,
  launch: ActivityLaunch,
  picked: PickedSheet,
  others: Activity[],
): Promise<ClassSheet> {
  const courses = [launch.courseId, ...launch.formerCourses ?? [], picked.courseId];
  const source = others.find(({ courseId }) => courses.includes(courseId));
  const corrected = source && await store.classes.get(source.classId);
  const { title, intro, problems } = corrected?.sheet ?? picked.sheet;
  return withProblems(
    { ...BLANK_SHEET, title, intro, inCourse: true },
    problems.map((problem) => ({
      ...problem,
      open: picked.sheet.problems.find(({ id }) => id === problem.id)?.open ?? problem.open,
    })),
  );
}

/**
 * A student can read a sheet's id in their own launch, and any teacher can put it into an activity.
 * So a course's first board needs more: a teacher of the sheet, or a copy of a course that has it.
 */
async function checkTeacher(
  { lti: { activities } }: Store,
  { userId, courseId, formerCourses }: ActivityLaunch,
  picked: PickedSheet,
): Promise<void> {
  const taught = [picked.courseId, ...await activities.coursesTeaching(picked.id)];
  if (taught.includes(courseId) || await activities.isTeacherOf(picked.id, userId)) return;
  if (await activities.studiesElsewhere(picked.id, userId, courseId)) {
    throw new Refusal("wrong_key", STUDIED_ELSEWHERE);
  }
  if (formerCourses && !formerCourses.some((id) => taught.includes(id))) {
    throw new Refusal("wrong_key", NOT_A_COPY);
  }
}

async function activityFor(store: Store, launch: ActivityLaunch): Promise<Activity> {
  const { activities } = store.lti;
  const { platformId, courseId, linkId, sheetId } = launch;
  const picked = /^\w+$/.test(sheetId) ? await activities.sheet(sheetId) : null;
  if (picked?.platformId !== platformId) throw new Refusal("not_found", NO_SHEET[launch.as]);
  if (launch.as === "teacher") await checkTeacher(store, launch, picked);
  const all = await activities.ofSheet(sheetId);
  const known = all.find((each) => each.courseId === courseId && each.linkId === linkId);
  if (known) return known;

  const { id: classId } = await startClass(store, await sheetFor(store, launch, picked, all), null);
  const activity = { classId, platformId, courseId, linkId, sheetId, lineItem: null };
  if (await activities.add(activity)) return activity;
  // Another launch was quicker.
  await store.classes.delete(classId);
  return activityFor(store, launch);
}

/** Gives the launch's class, and notes the person and the gradebook's column in it. */
export async function enterActivity(store: Store, launch: ActivityLaunch): Promise<ClassRecord> {
  const { activities, seats } = store.lti;
  const { userId, lineItem } = launch;
  const activity = await activityFor(store, launch);
  const { classId } = activity;
  if (lineItem && lineItem !== activity.lineItem) await activities.setLineItem(activity, lineItem);
  if (launch.as === "teacher") await activities.addTeacher(classId, userId);
  else await seats.enrol({ classId, userId }, launch.name);
  const record = await store.classes.get(classId);
  if (!record) throw noSuch("class");
  store.expiry.markUsed("classes", classId);
  store.expiry.markUsed("lti_sheets", activity.sheetId);
  return record;
}
