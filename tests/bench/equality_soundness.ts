import { SEARCH_LENGTH, tryMethods } from "../core/equality/trial.ts";

/** Prints the table of the methods that prove equality, and tells whether all were sound. */
export function equalityIsSound(count: number): boolean {
  const before = process.cpuUsage();
  const { tallies, misplaced, different, faults } = tryMethods(count);
  const seconds = Math.round(process.cpuUsage(before).user / 1e6);
  console.log("| method | proved | out of steps | refused | false, offered | false, accepted |");
  console.log("| --- | --: | --: | --: | --: | --: |");
  for (const tally of tallies) console.log(`| ${Object.values(tally).join(" | ")} |`);
  console.log(
    `\n${count} pairs in ${seconds} s of processor time: ${different} differ, by construction or ` +
      `within ${SEARCH_LENGTH} tokens. Of ${misplaced.tried} proofs shown with one rule edited, ` +
      `${misplaced.different} were then false, and ${misplaced.falselyAccepted} of those accepted.`,
  );
  if (faults.length > 0) console.error(`\n${faults[0]}`);
  return faults.length === 0;
}
