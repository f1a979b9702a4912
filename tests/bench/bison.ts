import type { Grammar } from "../../core/grammar/grammar.ts";
import { runBison } from "../bison/bison.ts";

const TIME_LIMIT_MS = 5000;

/** No conflict under IELR(1) is a proof, and a unifying counterexample is a witness. */
export async function bisonVerdict(
  grammar: Grammar,
): Promise<"ambiguous" | "unambiguous" | "unknown"> {
  const flags = ["-Dlr.type=ielr", "-Wcounterexamples", "--feature=syntax-only"];
  const { success, messages } = await runBison(grammar, flags, AbortSignal.timeout(TIME_LIMIT_MS));
  if (/^ +Example: /m.test(messages)) return "ambiguous";
  return success && !messages.includes("conflict") ? "unambiguous" : "unknown";
}
