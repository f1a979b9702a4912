// All that the page may ask of the engine. These run in a worker: the page imports only their types.
import type { Question } from "./answering.ts";
import { exhibit } from "./answers/exhibit.ts";
import * as notation from "./answers/notation.ts";
import * as results from "./answers/results.ts";

export const QUESTIONS = {
  readRoom: notation.readRoom,
  readGrammar: notation.readGrammarText,
  readStrings: notation.readStringsText,
  readFile: notation.readFile,
  printGrammar: notation.printGrammarText,
  printJflap: notation.printJflapFile,
  printString: notation.printString,
  results: results.resultsOf,
  resultsAtLength: results.resultsAtLength,
  countTrees: results.countTrees,
  exhibit,
} satisfies Record<string, Question>;

type Questions = typeof QUESTIONS;

export type QuestionName = keyof Questions;

export type InputOf<Name extends QuestionName> = Parameters<Questions[Name]>[0];

export type AnswerTo<Name extends QuestionName> = Whole<ReturnType<Questions[Name]>>;

type Whole<Result> = Result extends Generator<unknown, infer Last> ? Last : Result;
