import type { Span } from "../reading.ts";
import { isCapitalName, isCourseWord, isWordLike } from "../spellings.ts";
import {
  ANY_ARROW,
  ARROW,
  BAR,
  countWords,
  isSentence,
  masked,
  NAME,
  namesExercise,
  withoutSets,
} from "./wording.ts";

/** What a line is, as far as it shows by itself. */
export interface Shape extends Span {
  /**
   * A `weak` rule has `=`, `:` or `⇒` for its arrow, as much else has. `more` begins with a bar,
   * and a `step` with an arrow.
   */
  kind:
    | "rule"
    | "weak"
    | "more"
    | "step"
    | "directive"
    | "derivation"
    | "title"
    | "prose"
    | "unclear";
  /** Without what stands in quotes, or a closing comment. */
  text: string;
  /** A rule's left side. */
  name?: string;
  /** What stands before a rule, such as `G2:` or `P = {`. */
  label?: string;
  /** Where a rule shares its line with words: inside a sentence, or before a remark on it. */
  place?: "sentence" | "remark";
  /** The maths or inline code in which it begins. */
  inset?: Span;
}

const LAST_NAME = new RegExp(`(?<![\\p{L}\\p{N}_])(${NAME.source})\\s*$`, "u");
const WEAK_HEAD = new RegExp(`^(${NAME.source})\\s*(?::=|=/?|:)(?![=:/])`, "u");
const ENDS_IN_HEAD = new RegExp(`(?:[,;.]|\\s\\s|\\sand\\s)\\s*(?:${NAME.source})\\s*$`, "u");
const ARROWS = new RegExp(ANY_ARROW, "gu");
const LONGEST_HEAD = 70;

/** Where a sentence ends after a rule, or goes on, or where a remark on the rule begins. */
const WORDS_GO_ON =
  /(?<=[^\s|])(?:[.?](?=\s+\p{Lu}\p{Ll}|$)|,?\s{1,40}(?=(?:where|which|that|is|are|has|generates|derives|gives|produces|with|over)\s+\S+\s+\S)|(?::|\s{1,40}[-–—(])(?= ?\p{L}\p{Ll}{2,} \S+ \S))/u;

export function shapeOf(whole: string, span: Span): Shape {
  const text = masked(whole.slice(span.from, span.to)).split(/\s(?:\/\/|#\s+\p{L}{3})/u, 1)[0]
    .trimEnd();
  const is = (kind: Shape["kind"]): Shape => ({ ...span, kind, text });
  if (text[0] === "%") return is("directive");
  if (text.search(BAR) === 0) return is("more");
  const arrow = ANY_ARROW.exec(text);
  if (arrow?.index === 0) return is("step");
  const rule = arrow && ruleAt(text, span, arrow);
  if (rule) return rule;
  const name = WEAK_HEAD.exec(text)?.[1];
  if (name && !arrow && !isSentence(text) && !namesExercise(text)) return { ...is("weak"), name };
  const label = text.replace(/^[*_]{1,3}|[*_:]{1,4}$/g, "");
  if (namesExercise(label) || /^\p{Lu}\p{Ll}{3,} \d+[.)]?$/u.test(label)) {
    return { ...is("title"), text: label };
  }
  return is(isSentence(text) || /\p{L}:$/u.test(text) ? "prose" : "unclear");
}

function ruleAt(text: string, span: Span, arrow: RegExpExecArray): Shape | undefined {
  const lead = Math.max(0, arrow.index - LONGEST_HEAD);
  const head = LAST_NAME.exec(text.slice(lead, arrow.index));
  if (!head) return;
  const [name, from] = [head[1], lead + head.index];
  const label = text.slice(0, from).trim();
  const isInSentence = countWords(label) > 1 && !/[:{=]$/.test(label);
  if (isInSentence ? !isCapitalName(name) : label !== "" && !/[:：{=]$/.test(label)) return;

  let to = text.length;
  const close = label.endsWith("{") || label.endsWith("(") ? closerIn(text, from) : -1;
  if (close >= 0) to = close;
  else if (isCapitalName(name)) to = endOfRule(text, arrow.index + arrow[0].length, label);
  const rule = text.slice(from, to);
  const isDerivation = !BAR.test(withoutSets(rule)) && hasSteps(rule);
  const kind = isDerivation ? "derivation" : ARROW.test(arrow[0]) ? "rule" : "weak";
  return {
    from: span.from + from,
    to: to < text.length ? span.from + to : span.to,
    kind,
    text: rule,
    name,
    label,
    place: isInSentence ? "sentence" : to < text.length && close < 0 ? "remark" : undefined,
  };
}

/** Only where the rule is one of letters can words not be its symbols. */
function endOfRule(text: string, from: number, label: string): number {
  const length = text.slice(from).search(WORDS_GO_ON);
  const at = from + length;
  if (length < 0 || (at === text.length - 1 && countWords(label) < 2)) return text.length;
  const hasWords = text.slice(from, at).split(/\P{L}+/u)
    .some((word) => isWordLike(word) && !isCourseWord(word));
  return hasWords || BAR.test(withoutSets(text.slice(at))) ? text.length : at;
}

/** Whether the arrows lead on from one another, and not each from a left side of its own. */
function hasSteps(rule: string): boolean {
  const [, ...sides] = rule.split(ARROWS);
  if (/^\s?[*^⁺]/.test(sides[0]) && !ARROW.test(rule)) return true;
  return sides.slice(0, -1).some((side) => !ENDS_IN_HEAD.test(side.slice(-LONGEST_HEAD)));
}

/** The first `}` that closes nothing opened since `from`; -1 with none. */
export function closerIn(text: string, from: number): number {
  for (let [at, depth] = [from, 0]; at < text.length; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && depth-- === 0) return at;
  }
  return -1;
}
