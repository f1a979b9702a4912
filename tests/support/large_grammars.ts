import { seededRandom } from "../../core/base/random.ts";
import { times } from "./texts.ts";

/**
 * In NLTK's format, and shaped like the grammars that are read off a treebank, such as ATIS: long
 * flat rules over 192 phrases, of which a few do most of the work, and 357 parts of speech.
 */
export function treebankGrammar(phraseRules: number, words = 925) {
  const random = seededRandom(1);
  const skewed = (count: number) => Math.floor(count * (random(1e6) / 1e6) ** 3);
  const symbol = () => random(3) ? `PHRASE_${skewed(192)}` : `pt_${skewed(357)}`;
  const rules = new Set([
    ...times(192, (at) => `SIGMA -> PHRASE_${at} pt_0`),
    ...times(357, (at) => `PHRASE_${at % 192} -> pt_${at}`),
  ]);
  while (rules.size < phraseRules) {
    rules.add(`PHRASE_${skewed(192)} -> ${times(2 + skewed(8), symbol).join(" ")}`);
  }
  const lexicon = times(words, (at) => `pt_${at % 357} -> "word${at}"`);
  const sentence = (length: number) =>
    `${times(length, () => `word${skewed(12)}`).join(" ")} word0`;
  return {
    grammar: ["%start SIGMA", ...rules, ...lexicon].join("\n"),
    strings: times(6, (at) => sentence(1 + 3 * at)),
  };
}
