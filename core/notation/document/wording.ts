// How the lines of a document are told apart.

export const ARROW = /[-–—−]{1,3}[>→]|::==?|[→⟶⇾↦➔➜➝🡪🡒]|\\(?:to|rightarrow)\b/u;
/** Also the arrow of a derivation. */
export const DOUBLE_ARROW = /==?>|[⇒⟹]|\\Rightarrow\b/;
export const ANY_ARROW = new RegExp(`${ARROW.source}|${DOUBLE_ARROW.source}`, "u");
export const BAR = /[|∣│¦]|\\mid\b/;
export const NAME =
  /[<⟨][^<>⟨⟩|\n]{1,60}[>⟩]|\p{L}(?:_\{[^{}\n]{1,20}\}|[\p{L}\p{N}_'’′″]|-(?=\p{L})){0,60}/u;

/** A bullet or a number, as in `-`, `3.`, `(b)` and `[12]`. */
export const MARKER =
  /^(?:[-–*+•·▪◦●■➢](?=\s|$)|\(?(?:[PQRpr]?\d{1,3}(?:\.\d{1,3})*[a-z]?|[a-z]|[ivx]{1,4})[.)](?!\d)|\([A-Z]\)|\[\d{1,3}[a-z]?\]|\d{1,3}(?=\s+\S+\s*(?:->|→|::=)))/;

const EXERCISE =
  /^(?:(?:problem|exerc[ií]\p{L}*|ex\.?|question|grammar|task|example|part|solution|answer|aufgabe|ejercicio|esercizio|gram[aá]tica|grammatik|grammaire|zadanie|задание|задача|[GQ])[ _{#]{0,3}(?:\d+|\(?[a-z]\b)|\(?\d{0,2}[a-z][.)](?:\s|$))/iu;

/** Whether a heading or a label says that another exercise or grammar begins. */
export function namesExercise(title: string): boolean {
  return EXERCISE.test(title);
}

const WORD = /(?<![\p{L}\p{N}_<⟨\\])\p{Lu}?\p{Ll}{2,}(?![\p{L}\p{N}_>⟩])|[\p{Lo}]{2}/gu;

/** How many words of a human language a text has. `aab` and `xyz` are none. */
export function countWords(text: string): number {
  let count = 0;
  for (const [word] of text.matchAll(WORD)) if (/[^a-dx-z]/i.test(word)) count++;
  return count;
}

/** Whether a line is surely a sentence, and not a rule that has lost its arrow. */
export function isSentence(text: string): boolean {
  if (/;$/.test(text) || BAR.test(withoutSets(text))) return false;
  const words = countWords(text);
  const isOpened = /^[\p{Lu}\p{Lo}(¿]/u.test(text);
  const isClosed = /[.?!:。：][)”"]?$/.test(text);
  return isOpened && isClosed ? words >= 2 : (isOpened || isClosed) && words >= 5;
}

/** The bar of `{w | w is even}` parts no alternatives. */
export function withoutSets(text: string): string {
  return text.replace(/\{(?:[^{}]|\{[^{}]*\})*\}|\|\w\|/g, "{}");
}

/** Hides what stands in quotes, and leaves every position as it is. */
export function masked(text: string): string {
  return text.replace(
    /"[^"\n]*"|(?<![\p{L}\p{N}'])'[^'\n]{1,20}'/gu,
    ({ length }) => '"'.repeat(length),
  );
}
