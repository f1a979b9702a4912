import { type BoardMessage, fingerprint } from "../../../server/protocol.ts";
import {
  connect,
  createClass,
  createRoom,
  joinClass,
  socketUrl,
  until,
} from "../../support/client.ts";
import { startServer } from "../../support/server.ts";
import { type Memory, memoryOf, processorTimeOf } from "./usage.ts";
import { startPeer } from "./peer.ts";
import { typeFor, Typist } from "./typist.ts";

const CLASSES = 3;
const MEMORY_SAMPLES = 10;

export const EXERCISE = {
  grammar: "S -> S + T | T\nT -> a | b | ( S )",
  strings: ["a + b // accept", "( a + b ) + a // accept", "a + a + a + b", "a + // reject"],
  reference: "S -> T + S | T\nT -> a | b | ( S )",
};

export interface HeavyGrammar {
  text: string;
  start: string;
}

export interface Hall {
  rooms: number;
  seconds: number;
  /** The checkout of another release, to measure in place of this one. */
  root?: string;
}

export async function typeAndWeigh(pid: number, seconds: number, typists: Typist[]) {
  const memory: Memory[] = [];
  const timer = setInterval(() => memory.push(memoryOf(pid)), seconds * 1000 / MEMORY_SAMPLES);
  const spent = () => ({
    ...processorTimeOf(pid),
    clients: processorTimeOf(Deno.pid).own,
    keys: typists.reduce((sum, { editedAt }) => sum + editedAt.length, 0),
  });
  let before = spent();
  const lateness = await typeFor(seconds, typists, () => before = spent())
    .finally(() => clearInterval(timer));
  const after = spent();
  const aKey = (part: "own" | "children" | "clients"): number =>
    (after[part] - before[part]) / (after.keys - before.keys);
  const msAKey = { relay: aKey("own"), analysis: aKey("children"), clients: aKey("clients") };
  return { lateness, memory, msAKey };
}

/** Pairs in three classes, each class with its board open; beside them, one room a heavy grammar. */
export async function ourHall({ rooms, seconds, root }: Hall, heavy: HeavyGrammar[] = []) {
  await using server = await startServer({ root });
  const { url } = server;
  using stack = new DisposableStack();
  const cardScreens = new Map<string, ReturnType<Typist["screen"]>>();
  const classes = [];
  while (classes.length < CLASSES) {
    const links = await createClass(url, EXERCISE);
    classes.push(links);
    const feed = new WebSocket(socketUrl(url, `/feed/${links.id}?key=${links.staffKey}&marks=1`));
    stack.defer(() => feed.close());
    feed.onmessage = ({ data }) => {
      const message: BoardMessage = JSON.parse(data);
      for (const { id, grammar } of message.type === "cards" ? message.cards : []) {
        cardScreens.get(id)?.see(fingerprint({ grammar, strings: "" }));
      }
    };
  }

  async function seatPair(room: { id: string; editKey: string }, seed: number, start?: string) {
    const [author, partner] = await Promise.all(
      ["Author", "Partner"].map(async (name) =>
        stack.use(await connect(url, room, { name, sheet: true }))
      ),
    );
    await Promise.all([author.analysed("quick"), partner.analysed("quick")]);
    const typist = new Typist(author, seed, start);
    const results = [typist.resultScreen(author), typist.resultScreen(partner)];
    const onBothScreens = (): number[] => {
      const [first, second] = results.map((screen) => screen.delays());
      return first.map((delay, edit) => Math.max(delay, second[edit]));
    };
    return { typist, toPartner: typist.textScreen(partner).delays, onBothScreens };
  }

  const pairs = await Promise.all(Array.from({ length: rooms }, async (_, index) => {
    const room = await joinClass(url, classes[index % CLASSES], `Pair ${index}`);
    const pair = await seatPair(room, index);
    cardScreens.set(room.id, pair.typist.screen());
    return pair;
  }));
  const heavyPairs = await Promise.all(
    heavy.map(async ({ text, start }, index) =>
      seatPair(await createRoom(url, { grammar: text }), rooms + index, start)
    ),
  );

  const typists = [...pairs, ...heavyPairs].map(({ typist }) => typist);
  return {
    ...await typeAndWeigh(server.pid, seconds, typists),
    toPartner: pairs.flatMap((pair) => pair.toPartner()),
    toResult: pairs.flatMap((pair) => pair.onBothScreens()),
    toBoard: [...cardScreens.values()].flatMap((screen) => screen.delays()),
    toHeavyResult: heavyPairs.flatMap((pair) => pair.onBothScreens()),
  };
}

/** The same pairs and keystrokes on the peer. */
export async function peerHall({ rooms, seconds }: Hall) {
  await using peer = await startPeer();
  using stack = new DisposableStack();
  const pairs = await Promise.all(Array.from({ length: rooms }, async (_, index) => {
    const room = { id: `room-${index}`, editKey: "" };
    const [author, partner] = await Promise.all(
      ["Author", "Partner"].map(async (name) =>
        stack.use(await connect(peer.url, room, { name, subscribe: false }))
      ),
    );
    author.setGrammar(EXERCISE.grammar);
    await until(() => partner.grammar.length > 0);
    const typist = new Typist(author, index);
    return { typist, screen: typist.textScreen(partner) };
  }));
  return {
    ...await typeAndWeigh(peer.pid, seconds, pairs.map(({ typist }) => typist)),
    toPartner: pairs.flatMap(({ screen }) => screen.delays()),
  };
}
