import { isOpenVerdict } from "./findings.ts";
import type { AnalysisInput, QuickAnswer } from "./jobs.ts";
import type { Lanes } from "./lanes.ts";
import type { Owner } from "./shares.ts";

/** A text or a test string this long never enters the quick lane. */
export const HEAVY_CHARACTERS = 4000;
const HEAVY_STRING = /[^\n]{200}/;
const QUICK_COUNT_MS = 10;
const HEAVY_COUNT_MS = 100;

/** Tables come first: the more rooms wait, the more of the verdict is left to the deep pass. */
function decideMs(backlog: number, isFrugal: boolean): number {
  if (backlog >= 48) return 0;
  if (backlog >= 4) return 1;
  return isFrugal ? 2 : 10;
}

function isLong({ grammar, strings, classStrings = "", reference = "" }: AnalysisInput): boolean {
  return grammar.length + strings.length + classStrings.length + reference.length >
      HEAVY_CHARACTERS || HEAVY_STRING.test(strings);
}

/** Runs one room's quick passes, and learns from each which lane suits the next. */
export class QuickPasses {
  /** The text of the pass in hand, or of the last. */
  input!: AnalysisInput;
  #isHeavy = false;
  #wasOpen = false;

  constructor(
    private readonly lanes: Lanes,
    private readonly newest: () => AnalysisInput,
    private readonly maxLength?: number,
  ) {}

  async run(owner: Owner, signal: AbortSignal): Promise<QuickAnswer> {
    this.input = this.newest();
    const isHeavy = this.#isHeavy || isLong(this.input);
    const lane = isHeavy ? this.lanes.heavy : this.lanes.quick;
    // A pass that fails leaves this set, and the next is kept away from other rooms' lane.
    this.#isHeavy = true;
    const answer = await lane.run(
      () => {
        const newest = this.newest();
        if (isHeavy || !isLong(newest)) this.input = newest;
        return {
          type: "quick" as const,
          input: this.input,
          countMs: isHeavy ? HEAVY_COUNT_MS : QUICK_COUNT_MS,
          decideMs: decideMs(lane.backlog, this.#wasOpen || this.lanes.crowd.isLarge),
          maxLength: this.maxLength,
        };
      },
      owner,
      signal,
    );
    if (answer.outOfTime && !isHeavy) return this.run(owner, signal);
    this.#isHeavy = answer.countedInMs > (isHeavy ? QUICK_COUNT_MS / 2 : 2 * QUICK_COUNT_MS);
    if (answer.verdict) this.#wasOpen = isOpenVerdict(answer.verdict);
    return answer;
  }
}
