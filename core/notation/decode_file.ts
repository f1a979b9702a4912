declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeFile(bytes: Uint8Array): string {
  return normalizeText(new TextDecoder(encodingOf(bytes)).decode(bytes));
}

/** Text as an editor holds it: no byte-order mark, `\n` between lines, no lone surrogate. */
export function normalizeText(text: string): string {
  return text.replace(/^\ufeff+/, "").replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, "\n")
    .toWellFormed();
}

/** Windows-1252 is a guess: any other code page looks the same. */
export function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";

  // In UTF-16 every ASCII character has a zero for its high byte. Other text has next to none.
  const zeros = [0, 0];
  bytes.forEach((byte, index) => zeros[index % 2] += byte === 0 ? 1 : 0);
  const [even, odd] = zeros;
  const wide = bytes.length % 2 === 0 && even !== odd && (odd > even ? "utf-16le" : "utf-16be");
  if (wide && Math.abs(even - odd) * 8 > bytes.length) return wide;
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return "utf-8";
  } catch {
    return wide || "windows-1252";
  }
}
