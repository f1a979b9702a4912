const JOIN_CODE_LENGTH = 8;
const ROOM_CODE_LENGTH = 6;

interface Codes {
  kind: "codes";
  joinCode?: string;
  roomCode?: string;
}

/** What someone typed or pasted to get somewhere. */
export type Entry =
  | Codes
  | { kind: "room"; id: string; key: string; query: string }
  /** Any other page of this server's, or a page of Twintree's on another. */
  | { kind: "page"; url: URL };

/** A link of ours, alone or in a sentence, with or without its scheme and host. */
const LINK =
  /(https?:\/\/)?([\w.:[\]-]*)((?:\/embed)?\/(?:(?:room|board)\/[\w-]+|join|new)\b(?:[?#][^\s<>"]*)?)/i;

/** Reads a code or a link. What it throws says what is wrong with it. */
export function readEntry(typed: string, origin: string): Entry {
  const link = LINK.exec(typed);
  if (link) return readLink(link, new URL(origin));
  if (/:\/\/|www\.|\.\w+\//i.test(typed)) {
    throw new Error("This link does not lead to a room or a class.");
  }
  return readCodes(typed);
}

function readLink([, scheme, host, path]: string[], here: URL): Entry {
  const url = URL.parse((scheme ?? `${here.protocol}//`) + (host || here.host) + path);
  if (!url) throw new Error("This link is damaged. Copy it again.");
  // A key or a code never ends in the punctuation of a sentence around it.
  if (url.pathname !== "/new") url.hash = url.hash.replace(/\W+$/, "");
  if (url.host !== here.host) return { kind: "page", url };
  const fragment = url.hash.slice(1);
  if (url.pathname.endsWith("/join")) {
    if (fragment) return readFragment(fragment);
    throw new Error("This link has no join code after a #. Ask your teacher for the code.");
  }
  const id = /\/room\/(.+)/.exec(url.pathname)?.[1];
  if (id) return { kind: "room", id, key: fragment, query: url.search };
  return { kind: "page", url: new URL(url.pathname + url.search + url.hash, here) };
}

/** Reads what follows the # of a join link. */
export function readFragment(fragment: string): Codes {
  return readCodes(fragment.replace(/%[\da-f]{2}/gi, " "));
}

function readCodes(typed: string): Codes {
  if (/^\s*#?[\da-f]{32}\s*$/.test(typed)) {
    throw new Error("This is only the end of a link. Paste the whole link.");
  }
  // No code holds an O, so these words are never part of one.
  const bare = typed.normalize("NFKC").toUpperCase().replace(/\b(JOIN|ROOM|CODE)\b/g, " ");
  const groups = bare.match(/[A-Z\d]+/g) ?? [];
  const code = groups.join("");
  if (code.length === JOIN_CODE_LENGTH) return { kind: "codes", joinCode: code };
  if (code.length === ROOM_CODE_LENGTH) return { kind: "codes", roomCode: code };
  if (code.length !== JOIN_CODE_LENGTH + ROOM_CODE_LENGTH) {
    throw new Error(
      `A join code has ${JOIN_CODE_LENGTH} letters and digits, and a room code ` +
        `${ROOM_CODE_LENGTH}. This has ${code.length}.`,
    );
  }
  const ends = groups.map((_, i) => groups.slice(0, i + 1).join("").length);
  const isRoomFirst = ends.includes(ROOM_CODE_LENGTH) && !ends.includes(JOIN_CODE_LENGTH);
  const both = isRoomFirst ? code.slice(ROOM_CODE_LENGTH) + code.slice(0, ROOM_CODE_LENGTH) : code;
  return {
    kind: "codes",
    joinCode: both.slice(0, JOIN_CODE_LENGTH),
    roomCode: both.slice(JOIN_CODE_LENGTH),
  };
}
