import { type Sentence, tellProof } from "../../core/equality/tell_proof.ts";
import type { EqualityProof } from "../../core/grammar/equality_proof.ts";
import { tokensText } from "./report_text.ts";

/** The idea of a proof of equality, and on request each of its claims. */
export function proofText(proof: EqualityProof, second: string, isWhole: boolean): string {
  const { idea, legend, claims } = tellProof({ proof, second });
  const paragraphs = idea.map(sentenceText);
  if (!isWhole) return [...paragraphs, `--proof lists its ${claims.length} claims.`].join("\n");
  const lines = claims.map(({ claim, reason }, at) =>
    `${at + 1}. ${sentenceText(claim)}\n   ${sentenceText(reason)}`
  );
  return [...paragraphs, ...legend.map(sentenceText), "", ...lines].join("\n");
}

function sentenceText(sentence: Sentence): string {
  return sentence.map((piece) => typeof piece === "string" ? piece : tokensText(piece)).join("");
}
