// All that the page may ask of the engine. These run in a worker: the page imports only their types.
import { tellProof } from "../../core/equality/tell_proof.ts";
import type { Question } from "./answering.ts";
import { finished, prospect, treeBuilt } from "./answers/by_hand.ts";
import { cellExplanation, tablePart } from "./answers/cyk.ts";
import { showcase } from "./answers/examples.ts";
import { exhibit } from "./answers/exhibit.ts";
import { latex, treePicture } from "./answers/export/exports.ts";
import { parserPicture } from "./answers/export/parsers/parser_exports.ts";
import { comparison } from "./answers/language/comparison.ts";
import { languageStrings } from "./answers/language/strings.ts";
import { printStage, stage } from "./answers/normal_forms/stage.ts";
import { weights } from "./answers/normal_forms/weights.ts";
import * as notation from "./answers/notation.ts";
import { parserAutomaton } from "./answers/parsers/automaton.ts";
import { parserCell } from "./answers/parsers/cell.ts";
import { parserConflict } from "./answers/parsers/conflict.ts";
import { parserGrid } from "./answers/parsers/grid.ts";
import { parserClasses, parserOverview } from "./answers/parsers/overview.ts";
import { parserRun } from "./answers/parsers/run.ts";
import { firstAndFollow } from "./answers/parsers/sets.ts";
import { parserMerger, parserState } from "./answers/parsers/state.ts";
import { ll1Gain, ll1Offers } from "./answers/parsers/toward_ll1.ts";
import { postProblem, postSolution, tilesOfGrammar } from "./answers/post.ts";
import { drawnProblem, fittingProblems, storedProblem } from "./answers/practice.ts";
import { problemForm, problemGrade } from "./answers/problems.ts";
import * as results from "./answers/results.ts";
import { offers, printRewrite, rewriteCheck, rewritePreview } from "./answers/rewrites.ts";
import { searchLevel } from "./answers/search_tree/level.ts";
import { searchCounts, searchOverview } from "./answers/search_tree/search.ts";
import { sheetFaults, sheetIn, sheetText, triedSheetIn } from "./answers/sheets.ts";
import { tree } from "./answers/trees.ts";

export const QUESTIONS = {
  quickPass: results.quickPass,
  readRoom: notation.readRoom,
  readGrammar: notation.readGrammarText,
  readStrings: notation.readStringsText,
  readFile: notation.readFile,
  printGrammar: notation.printGrammarText,
  printJflap: notation.printJflapFile,
  printString: notation.printString,
  resultsAtLength: results.resultsAtLength,
  countTrees: results.countTrees,
  exhibit,
  stage,
  printStage,
  weights,
  tablePart,
  cellExplanation,
  tree,
  prospect,
  treeBuilt,
  finished,
  firstAndFollow,
  parserClasses,
  parserOverview,
  parserGrid,
  parserCell,
  parserConflict,
  parserState,
  parserMerger,
  parserAutomaton,
  parserRun,
  ll1Offers,
  ll1Gain,
  languageStrings,
  comparison,
  tellProof,
  postProblem,
  tilesOfGrammar,
  postSolution,
  problemForm,
  problemGrade,
  fittingProblems,
  drawnProblem,
  storedProblem,
  offers,
  rewritePreview,
  rewriteCheck,
  printRewrite,
  searchOverview,
  searchLevel,
  searchCounts,
  latex,
  treePicture,
  parserPicture,
  showcase,
  sheetFaults,
  sheetIn,
  triedSheetIn,
  sheetText,
} satisfies Record<string, Question>;

type Questions = typeof QUESTIONS;

export type QuestionName = keyof Questions;

export type InputOf<Name extends QuestionName> = Parameters<Questions[Name]>[0];

export type AnswerTo<Name extends QuestionName> = Whole<ReturnType<Questions[Name]>>;

type Whole<Result> = Result extends Generator<unknown, infer Last> ? Last : Result;
