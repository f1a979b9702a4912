import { readFileSync } from "node:fs";
import { readSheet } from "../../../core/problems/files/read_sheet.ts";
import { solutionOf } from "../../../core/problems/form_of.ts";
import type { DraftProblem } from "../../../core/problems/sheet.ts";
import type { BoardMessage } from "../../../server/protocol.ts";
import type { Mark, MarksMessage } from "../../../server/sheet_protocol.ts";
import { call, connect, createClass, joinClass, socketUrl, until } from "../../support/client.ts";
import { startServer } from "../../support/server.ts";
import { EXERCISE, type Hall, typeAndWeigh } from "./hall.ts";
import { Typist } from "./typist.ts";

const TYPO: DraftProblem = { id: "corrected", kind: "grammar", reference: "S -> a S b | a b" };
const CORRECTED = { ...TYPO, reference: "S -> a S b | ε" };
const SETTLING_MS = 600_000;

/** One problem of each kind but "grammar" from the shipped sheets, and an LR table. */
function shippedProblems(): DraftProblem[] {
  const all = [
    "designing-grammars",
    "ambiguity",
    "normal-forms-and-cyk",
    "ll-parsing",
    "lr-parsing",
  ].flatMap((name) =>
    readSheet(readFileSync(new URL(`../../../sheets/${name}.md`, import.meta.url), "utf8")).sheet!
      .problems
  );
  const kinds = ["witness", "derivation", "sets", "cyk", "table", "trace", "membership"];
  return [
    ...kinds.map((kind) => all.find((each) => each.kind === kind)!),
    all.findLast(({ kind }) => kind === "table")!,
  ]
    .map((problem, at) => ({ ...problem, id: `p${at}` }));
}

/** Two in three are right once the reference is corrected, half of those by rules of their own. */
function answerOf(pair: number): string {
  const name = `P${pair}`;
  return [
    `${name} -> a ${name} b | ε`,
    `S -> a ${name} | ε\n${name} -> S b`,
    `${name} -> a ${name} b | a b | t${pair}`,
  ][pair % 3];
}

/** One class of pairs who have answered ten problems and type on; midway a reference is corrected. */
export async function sheetHall({ rooms, seconds }: Hall) {
  await using server = await startServer();
  const { url } = server;
  using stack = new DisposableStack();
  const others = shippedProblems();
  const problems: DraftProblem[] = [{ id: "main", kind: "grammar", ...EXERCISE }, TYPO, ...others];
  const links = await createClass(url, { problems });
  const solutions = others.flatMap((problem) =>
    Object.entries(solutionOf(problem)).map(([field, text]) => [`${problem.id}/${field}`, text])
  );

  const marks = new Map<string, Mark>();
  const feed = new WebSocket(socketUrl(url, `/feed/${links.id}?key=${links.staffKey}&marks=1`));
  stack.defer(() => feed.close());
  let regradedAt = Infinity;
  const solved = (problem: string): number =>
    marks.values().filter((mark) =>
      mark.problem === problem && mark.settled && mark.status === "solved"
    ).toArray().length;
  const rightAnswers = rooms - Math.floor(rooms / 3);
  feed.onmessage = ({ data }) => {
    const message: BoardMessage | MarksMessage = JSON.parse(data);
    const news = (message.type === "marks" ? message.rooms : []).flatMap(({ id, marks }) =>
      marks.map((mark) => ({ id, mark }))
    );
    for (const { id, mark } of news) marks.set(`${id} ${mark.problem}`, mark);
    if (news.some(({ mark }) => mark.problem === TYPO.id) && solved(TYPO.id!) === rightAnswers) {
      regradedAt = Math.min(regradedAt, performance.now());
    }
  };

  const pairs = await Promise.all(Array.from({ length: rooms }, async (_, index) => {
    const room = await joinClass(url, links, `Pair ${index}`);
    const [author, partner] = await Promise.all(
      ["Author", "Partner"].map(async (name) =>
        stack.use(await connect(url, room, { name, sheet: true }))
      ),
    );
    author.doc.transact(() => {
      for (const [name, text] of solutions) author.setField(name, text);
      author.setField(`${TYPO.id}/grammar`, answerOf(index));
    });
    await until(() => author.isSaved);
    const typist = new Typist(author, index);
    for (const client of [author, partner]) typist.resultScreen(client);
    return { typist, toPartner: typist.textScreen(partner).delays };
  }));
  await until(() => others.every(({ id }) => solved(id!) === rooms), SETTLING_MS);

  const typists = pairs.map(({ typist }) => typist);
  const toPartner = () => pairs.flatMap((pair) => pair.toPartner());
  const calm = { ...await typeAndWeigh(server.pid, seconds, typists), toPartner: toPartner() };
  const typing = typeAndWeigh(server.pid, seconds, typists);
  await until(() => typists[0].isMeasuring);
  const correctedAt = performance.now();
  const body = { problems: problems.with(1, CORRECTED) };
  await call(url, `PATCH /api/classes/${links.id}`, { key: links.staffKey, body });
  const correcting = { ...await typing, toPartner: toPartner() };
  await until(() => regradedAt < Infinity, SETTLING_MS);
  return { calm, correcting, regradedInMs: regradedAt - correctedAt, fields: solutions.length + 2 };
}
