import assert from "node:assert/strict";
import { type Import, importsIn, importsUnder } from "./support/imports.ts";

/** Lowest first. Folders on one floor may import one another, as long as that does not run round. */
const FLOORS: Record<string, string[]> = {
  core: [
    "base",
    "grammar",
    "report.ts",
    "notation normal_forms parsing determinism language",
    "ambiguity equality",
    "analysis rewrites",
    "problems",
    "mod.ts",
  ],
  server: [
    "protocol.ts sheet_protocol.ts lti_protocol.ts",
    "base",
    "storage fanout analysis",
    "rooms",
    "classes",
    "lti",
    "http",
    "cli",
    "main.ts distribution",
  ],
  web: [
    "service_worker.ts",
    "ui engine",
    "session",
    "editor",
    "answers",
    "panels",
    "room",
    "pages",
    "main.tsx build",
  ],
};

const MAY_ALSO_IMPORT: Record<string, string[]> = {
  core: [],
  server: ["core/"],
  web: [
    "core/",
    "server/protocol.ts",
    "server/sheet_protocol.ts",
    "server/lti_protocol.ts",
    "docs/notation.md",
  ],
};

/** What the page's own thread may take from core/: constants, and plain walks over what it holds. */
const HELPERS = [
  "LIMITS EXAMPLES normalizeText hasExpectation",
  "KINDS KIND_TITLES METHOD_TITLES REQUIREMENTS REQUIREMENT_TITLES CONTENT_OF PROBLEM_LIMITS",
  "PROBLEM_DEFAULTS PANEL_IDS openPanels pointsFor isUnfinished",
  "grammarKey ruleKey rulesByLhs terminalSpellings",
  "preorder tokensOf derivationOf rewritings partialTree sententialForms",
  "contentKey nextCheck partsOf withoutValues",
].flatMap((names) => names.split(" "));

/** The one circle that is let be: a room holds its connections, and each knows its room's type. */
const isLetBe = ({ from, to, values }: Import) =>
  from === "server/rooms/connection.ts" && to === "server/rooms/room.ts" && values.length === 0;

const IN_WORKER = /^web\/engine\/(answers\/|(worker|answering|questions)\.ts$)/;

const folderOf = (path: string) => path.split("/", 2).join("/");

function floorOf(path: string): number {
  const [top, name] = path.split("/");
  return FLOORS[top].findIndex((floor) => floor.split(" ").includes(name));
}

function runningUp(imports: Import[]): string[] {
  return imports.flatMap(({ from, to }) => {
    const [top] = from.split("/");
    if (floorOf(from) < 0) return `${folderOf(from)} has no floor`;
    if (MAY_ALSO_IMPORT[top].some((path) => to.startsWith(path))) return [];
    if (to.startsWith(`${top}/`) && floorOf(to) < 0) return `${folderOf(to)} has no floor`;
    return to.startsWith(`${top}/`) && floorOf(to) <= floorOf(from) ? [] : `${from} → ${to}`;
  });
}

/** Each circle of imports among files, or among whatever `group` makes of them. */
function runningRound(imports: Import[], group = (path: string) => path): string[] {
  const targets = new Map<string, Set<string>>();
  for (const [from, to] of imports.map(({ from, to }) => [group(from), group(to)])) {
    if (from !== to) targets.set(from, (targets.get(from) ?? new Set<string>()).add(to));
  }
  const circles: string[] = [];
  const seen = new Set<string>();
  function visit(name: string, way: string[]): void {
    if (way.includes(name)) circles.push([...way.slice(way.indexOf(name)), name].join(" → "));
    if (seen.has(name)) return;
    seen.add(name);
    for (const next of targets.get(name) ?? []) visit(next, [...way, name]);
  }
  for (const name of targets.keys()) visit(name, []);
  return circles;
}

function pastTheDoor(imports: Import[]): string[] {
  return imports.flatMap(({ from, to, values }) => {
    if (!from.startsWith("web/") || IN_WORKER.test(from)) return [];
    const isBarred = (name: string) =>
      IN_WORKER.test(to) || (to.startsWith("core/") && !HELPERS.includes(name));
    return values.filter(isBarred).map((name) => `${from} takes ${name} from ${to}`);
  });
}

const IMPORTS = Object.keys(FLOORS).flatMap(importsUnder);

Deno.test("no import runs up", () => assert.deepEqual(runningUp(IMPORTS), []));

Deno.test("no import runs round, among folders or among files", () => {
  assert.deepEqual(runningRound(IMPORTS, folderOf), []);
  assert.deepEqual(runningRound(IMPORTS.filter((one) => !isLetBe(one))), []);
});

Deno.test("the page's thread takes only types and a few helpers from the engine", () => {
  assert.deepEqual(pastTheDoor(IMPORTS), []);
  const taken = IMPORTS.filter(({ from }) => from.startsWith("web/") && !IN_WORKER.test(from))
    .flatMap(({ values }) => values);
  assert.deepEqual(HELPERS.filter((name) => !taken.includes(name)), [], "These are not needed");
});

Deno.test("each kind of stray import is caught", () => {
  for (
    const source of [
      'import type { A } from "../room/a.ts";',
      'import {\n  a,\n  type B,\n} from "../room/a.ts";',
      'import "../room/a.css";',
      'export * from "../room/a.ts";',
      'export type { A } from "../room/a.ts";',
      'const A = lazy(() => import("../room/a.tsx"));',
      'import { a } from "../../server/base/a.ts";',
      'import { a } from "../attic/a.ts";',
    ]
  ) assert.equal(runningUp(importsIn("web/ui/x.ts", source)).length, 1, source);

  const round = [
    ...importsIn("web/panels/a.ts", 'import type { B } from "../editor/b.ts";'),
    ...importsIn("web/editor/c.ts", 'import { d } from "../panels/d.ts";'),
  ];
  assert.deepEqual(runningRound(round, folderOf), ["web/panels → web/editor → web/panels"]);

  const past = importsIn(
    "web/ui/x.ts",
    'import { type Chart, fillChart as fill, ruleKey } from "../../core/a.ts";\n' +
      'import { tree } from "../engine/answers/trees.ts";',
  );
  assert.deepEqual(pastTheDoor(past).map((fault) => fault.split(" ")[2]), ["fillChart", "tree"]);
});
