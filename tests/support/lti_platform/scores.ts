import type { Context, Hono } from "hono";
import { AGS, isLearner } from "./claims.ts";
import type { Activity, Grade, Person, Site } from "./site.ts";
import { note, Refusal, throttled } from "./traffic.ts";

const MEDIA_TYPE = "application/vnd.ims.lis.v1.score+json";
const SUBMISSION = "https://canvas.instructure.com/lti/submission";
const ACTIVITY_PROGRESS = ["Initialized", "Started", "InProgress", "Submitted", "Completed"];
const GRADING_PROGRESS = ["FullyGraded", "Pending", "PendingManual", "Failed", "NotReady"];
const ISO_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d(:?\d\d)?)$/;
/** Canvas throttles a token by cost, which parallel requests run up. */
const MAX_AT_ONCE = 4;

type Score = {
  userId: string;
  activityProgress: string;
  gradingProgress: string;
  timestamp: string;
  scoreGiven?: number;
  scoreMaximum?: number;
  comment?: string;
  submission?: { submittedAt?: string };
  [SUBMISSION]?: {
    new_submission?: boolean;
    prioritize_non_tool_grade?: boolean;
    submitted_at?: string;
  };
};

type Refuse = (status: 400 | 401 | 404 | 409 | 422, why: string) => never;

export function gradeOf(person: Person, { grades }: Activity): Grade {
  if (!grades.has(person)) {
    grades.set(person, {
      points: null,
      comments: [],
      submissions: 0,
      erasures: 0,
      scores: [],
      isTeachers: false,
    });
  }
  return grades.get(person)!;
}

function faultOf(score: Score): string | undefined {
  const { scoreGiven, scoreMaximum } = score;
  const checks = {
    userId: typeof score.userId === "string",
    activityProgress: ACTIVITY_PROGRESS.includes(score.activityProgress),
    gradingProgress: GRADING_PROGRESS.includes(score.gradingProgress),
    timestamp: ISO_TIME.test(score.timestamp),
    scoreGiven: scoreGiven == null || typeof scoreGiven === "number" && scoreGiven >= 0,
    scoreMaximum: scoreGiven == null || typeof scoreMaximum === "number" && scoreMaximum > 0,
  };
  return Object.entries(checks).find(([, isRight]) => !isRight)?.[0];
}

function pointsOf(score: Score, { maximum }: Activity, counted: string[]): number | null {
  if (score.scoreGiven == null || !counted.includes(score.gradingProgress)) return null;
  return Number((score.scoreGiven * maximum! / score.scoreMaximum!).toFixed(5));
}

function setPoints(grade: Grade, points: number | null): void {
  if (points === null && grade.points !== null) grade.erasures++;
  Object.assign(grade, { points, isTeachers: false });
}

function takeInMoodle(site: Site, score: Score, activity: Activity, grade: Grade, refuse: Refuse) {
  const stamp = Date.parse(score.timestamp), seconds = (ms: number) => Math.floor(ms / 1000);
  if (grade.gradedAt !== undefined && seconds(stamp) <= seconds(grade.gradedAt)) {
    refuse(409, "the timestamp is not in a later second than the grade");
  }
  const given = pointsOf(score, activity, ["FullyGraded"]);
  const points = given === null ? null : Math.min(given, activity.maximum!);
  grade.gradedAt = points === grade.points || site.settings.keepsScoreTimestamp
    ? stamp
    : site.now();
  grade.comments = score.comment ? [score.comment] : [];
  setPoints(grade, points);
}

function takeInCanvas(site: Site, score: Score, activity: Activity, grade: Grade, refuse: Refuse) {
  const stamp = Date.parse(score.timestamp), extension = score[SUBMISSION] ?? {};
  if (stamp < (grade.gradedAt ?? 0)) refuse(400, "the timestamp is older than the last result's");
  const dated = extension.submitted_at ?? score.submission?.submittedAt;
  const submittedAt = dated ? Date.parse(dated) : site.now();
  if (!(submittedAt <= site.now() + 60_000)) {
    refuse(400, "submittedAt is no time, or in the future");
  }
  const isNew = extension.new_submission !== false;
  if (isNew && grade.submissions >= (activity.allowedAttempts ?? Infinity)) {
    refuse(422, "no attempt is left");
  }
  if (isNew || grade.submissions === 0) grade.submissions++;
  if (isNew || dated || grade.submittedAt === undefined) grade.submittedAt = submittedAt;
  grade.gradedAt = stamp;
  if (score.comment) grade.comments.push(score.comment);
  if (grade.isTeachers && extension.prioritize_non_tool_grade) return;
  const points = pointsOf(score, activity, ["FullyGraded", "PendingManual"]);
  setPoints(grade, activity.isPassFail && points ? activity.maximum! : points);
}

export function serveScores(app: Hono, site: Site): void {
  const refuse: Refuse = (status, why) => {
    throw new Refusal(
      status,
      why,
      site.isCanvas ? JSON.stringify({ errors: { message: why } }) : "[]",
    );
  };

  async function take(c: Context): Promise<Response> {
    const token = site.accessTokens.get(
      c.req.header("authorization")?.replace(/^Bearer /, "") ?? "",
    );
    if (!token || token.ends < site.now()) refuse(401, "the access token is unknown or too old");
    if (!token.scopes.includes(`${AGS}scope/score`)) refuse(401, "the token lacks the score scope");
    const course = site.courses.find(({ id }) => id === c.req.param("course"));
    const activity = course?.activities.find(({ columnId }) =>
      `${columnId}` === c.req.param("column")
    );
    if (!course || activity?.maximum === undefined) refuse(404, "there is no such line item");
    if (course.tool !== token.tool) refuse(401, "the line item is another tool's");
    if (site.isCanvas && course.concluded) refuse(course.concluded, "the course has concluded");
    if (c.req.header("content-type")?.split(";")[0].trim() !== MEDIA_TYPE) {
      refuse(400, `Content-Type must be ${MEDIA_TYPE}`);
    }
    const score: Score = await c.req.json().catch(() => null) ??
      refuse(400, "the body is not JSON");
    const fault = faultOf(score);
    if (fault) refuse(400, `${fault} is missing or wrong`);
    const [person, role] = [...course.roles].find(([{ sub }]) => sub === score.userId) ?? [];
    if (!person || !isLearner(role)) {
      refuse(site.isCanvas ? 422 : 400, "the user is no student here");
    }

    const grade = gradeOf(person, activity);
    (site.isCanvas ? takeInCanvas : takeInMoodle)(site, score, activity, grade, refuse);
    grade.scores.push(score);
    if (!site.isCanvas) return c.body(null, 200);
    const resultUrl = c.req.url.replace(/scores$/, `results/${person.sub}`);
    return c.json({ resultUrl }, 200, { "x-rate-limit-remaining": "699.5" });
  }

  if (!site.isCanvas) {
    const column = "/mod/lti/services.php/:course/lineitems/:column/lineitem";
    app.post(column, () => refuse(400, "/scores belongs in the path, before the query"));
    app.post(`${column}/scores`, take);
    return;
  }

  const atOnce = new Map<string | undefined, number>();
  app.post("/api/lti/courses/:course/line_items/:column/scores", async (c) => {
    const token = c.req.header("authorization"), others = atOnce.get(token) ?? 0;
    if (others >= MAX_AT_ONCE) {
      note(c, "too many requests at once");
      return throttled();
    }
    atOnce.set(token, others + 1);
    await new Promise((resolve) => setTimeout(resolve, 5));
    atOnce.set(token, atOnce.get(token)! - 1);
    return take(c);
  });
}
