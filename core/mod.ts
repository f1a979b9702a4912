/**
 * Twintree's engine. What is exported here keeps working in every later release.
 *
 * @module
 */
export { analyze } from "./analysis/analyze.ts";
export type { SearchOptions } from "./base/budget.ts";
export type { Tree } from "./grammar/tree.ts";
export type { Diagnostic, Report, StringResult, Verdict } from "./report.ts";
