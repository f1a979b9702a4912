// The platform is on localhost and the server on 127.0.0.1, which a browser takes for two sites.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import type { FrameLocator, Page } from "playwright-core";
import { twintree } from "../../support/command.ts";
import { flagsFor, Lesson, operatorsLink } from "../../support/lti.ts";
import { startPlatform } from "../../support/lti_platform/mod.ts";
import { assertAccessible, eventually, launchChromium, openSite } from "../browser.ts";
import { opened } from "../class.ts";
import { pasteOver, shows, statusIs, textOf } from "../room.ts";

const SOLUTION = "S -> a S b | ε";
const SHEET = [
  ...["# Week 1", "## Pairs", "- kind: grammar", "- points: 4"],
  ...["Some a's, then just as many b's.", "```reference", SOLUTION, "```"],
].join("\n");

const UNSANITIZED = { sanitizeOps: false, sanitizeResources: false };

const toolIn = (page: Page) => page.frameLocator("#tool");

function press(screen: Page | FrameLocator, name: string): Promise<void> {
  return screen.getByRole("button", { name, exact: true }).click();
}

/** What the tool's frame can keep for itself. */
function keptIn(page: Page): Promise<string[]> {
  return page.frame("tool")!.evaluate(() =>
    Object.entries({
      cookie: () => (document.cookie = "a=1; SameSite=None; Secure") && document.cookie,
      storage: () => sessionStorage.a = "1",
    }).flatMap(([name, keep]) => {
      try {
        return keep() ? [name] : [];
      } catch {
        return [];
      }
    })
  );
}

async function addSheet(page: Page): Promise<void> {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    press(toolIn(page), "Import a file"),
  ]);
  await chooser.setFiles({ name: "a.md", mimeType: "text/markdown", buffer: Buffer.from(SHEET) });
  await toolIn(page).getByText("1 problem, 4 points.").waitFor();
  await press(toolIn(page), "Add to the course");
  await shows(toolIn(page).locator("#added"), "Week 1");
}

Deno.test("a course in Moodle, from registration to the gradebook", UNSANITIZED, async () => {
  await using platform = await startPlatform("moodle");
  await using browser = await launchChromium({ partitionsStorage: true });
  await using site = await openSite(Promise.resolve(browser));
  const admin = await site.visit(platform.registrationUrl(await operatorsLink(site.server)));
  await press(toolIn(admin), "Finish");
  await admin.locator("#closed").waitFor();
  platform.activate();

  const course = platform.addCourse("Automata");
  const [teacher, ada, ben] = [["teacher", "Teacher"], ["student", "Ada"], ["student", "Ben"]]
    .map(([role, name]) => platform.enrol(course, role, name));
  await admin.goto(platform.urlFor(teacher, course));
  await addSheet(admin);
  const [activity] = course.activities;
  const points = () => [ada, ben].map((person) => platform.gradeOf(person, activity).points);
  await admin.goto(platform.urlFor(teacher, activity));
  const gradebook = toolIn(admin).getByRole("region", { name: "Gradebook" });
  await shows(gradebook, /Points go to Moodle/);
  assert.deepEqual(await keptIn(admin), ["storage"]);

  const adas = toolIn(await site.visit(platform.urlFor(ada, activity)));
  await press(adas, "Start");
  const code = await adas.locator(".room-code .short-code").innerText();
  const bensPage = await site.visit(platform.urlFor(ben, activity));
  const bens = toolIn(bensPage);
  await bens.getByLabel("I have a partner's code").check();
  await bens.getByLabel("Your partner's room code").fill(code);
  await press(bens, "Join my partner");
  const mend = platform.fail("scores", 503);
  await pasteOver(bens, "Grammar", SOLUTION);
  await shows(gradebook, /Ada \(4 of 4\), Ben \(4 of 4\): Moodle cannot be reached/);
  mend();
  await press(toolIn(admin), "Try again now");
  await eventually(points, [4, 4]);

  // Ada's page follows her room to its new key, and Ben's goes to his copy.
  await press(bens, "Partner");
  await press(bens, "Leave the pair");
  await adas.getByText("You work alone now").waitFor();
  await pasteOver(adas, "Grammar", `${SOLUTION} # mine`);
  await statusIs(adas, "Saved");
  await bens.getByRole("dialog").waitFor({ state: "detached" });
  await eventually(() => textOf(bens, "Grammar"), SOLUTION);

  // The next person at a computer gets their own work, and finds no key to anyone else's.
  await bensPage.goto(platform.urlFor(ada, activity, { isUnframed: true }));
  await eventually(() => textOf(bensPage, "Grammar"), `${SOLUTION} # mine`);
  await bensPage.goto(platform.urlFor(teacher, activity, { isUnframed: true }));
  await bensPage.getByText("Moodle has the points of 2 students").waitFor();
  await assertAccessible(bensPage);
  assert.doesNotMatch(
    await bensPage.evaluate(() => JSON.stringify(localStorage)),
    /(edit|staff)Key/,
  );
  assert.deepEqual(points(), [4, 4]);
  assert.doesNotMatch(site.server.output(), /sesskey|"level":"error"/);
});

Deno.test("a course in Canvas, in frames that can keep nothing", UNSANITIZED, async () => {
  await using platform = await startPlatform("canvas");
  await using site = await openSite();
  const { url, data } = site.server;
  platform.registerByHand(url);
  const flags = [...flagsFor(platform, url), "--name=Canvas", "--data", data];
  const [id] = (await twintree(["lti", "add", ...flags])).out.split(" ");
  await twintree(["lti", "allow", id, platform.url, "--data", data]);
  await site.server.restart();
  const { course, teacher } = new Lesson(url, platform);

  // With no answer from the platform's storage, a window signs in, and hands the visit back.
  const page = await site.visit(platform.urlFor(teacher, course, { storage: "silent" }));
  await press(toolIn(page), "Open in a new window");
  await addSheet(page);
  const [activity] = course.activities;

  const student = platform.enrol(course, "student who teaches elsewhere");
  await page.goto(platform.urlFor(student, activity));
  await press(toolIn(page), "Start");
  await pasteOver(toolIn(page), "Grammar", SOLUTION);
  await statusIs(toolIn(page), "Saved");
  assert.deepEqual(await keptIn(page), []);

  await page.goto(platform.urlFor(student, activity, { storage: "none" }));
  const own = await opened(page, () => press(toolIn(page), "Open in a new window"));
  await eventually(() => textOf(own, "Grammar"), SOLUTION);
  await own.close();

  // A launch that was begun elsewhere signs nobody in here.
  const { fields } = await platform.beginLaunch(teacher, activity);
  const inputs = Object.entries(fields).map(([name, it]) => `<input name="${name}" value="${it}">`);
  await page.setContent(
    `<form method="post" action="${url}/lti/launch">${inputs.join("")}<button>Go</button></form>`,
  );
  await press(page, "Go");
  await shows(page.getByRole("alert"), /begun in another browser/);

  await page.goto(platform.urlFor(teacher, activity, { storage: "parent" }));
  await toolIn(page).getByText("Canvas has the points of 1 student").waitFor();
  assert.equal(platform.gradeOf(student, activity).points, 4);
  assert.deepEqual(platform.refusals(), []);
});
