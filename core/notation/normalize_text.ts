/** Text as an editor holds it: no byte-order mark, `\n` between lines, no lone surrogate. */
export function normalizeText(text: string): string {
  return text.replace(/^\ufeff+/, "").replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, "\n")
    .toWellFormed();
}
