/**
 * Twintree's engine. What is exported here keeps working in every later release.
 *
 * @module
 */
export { analyze } from "./analysis/analyze.ts";
export type { SearchOptions } from "./base/budget.ts";
export type { Tree } from "./grammar/tree.ts";
export { grade } from "./problems/grading.ts";
export type { Answer, Check, GivenProblem as Problem, Grade } from "./problems/problem.ts";
export type { Diagnostic, Report, StringResult, Verdict } from "./report.ts";
