import { fileURLToPath } from "node:url";

/** In a checkout this module is server/base/paths.ts; in the npm package it is bundled into dist/. */
const isBundled = !import.meta.url.endsWith(".ts");

function beside(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

export const PAGE_FOLDER: string = beside(isBundled ? "./web" : "../../dist/web");

/** The arguments of `deno run` that name the analysis process's program. */
export const ANALYSIS_PROGRAM: string[] = isBundled
  ? ["--no-config", beside("./analysis_process.js")]
  : ["--config", beside("../../deno.json"), beside("../analysis/process_main.ts")];
