/** Its shortest witness has 2^40 tokens, so no budget finds one and no sound method proves it. */
export function undecidable(name: string): string {
  const doublings = Array.from({ length: 40 }, (_, n) => `A${n + 1} -> A${n} A${n}`);
  return [
    "S -> P | A40 | A39 A39",
    `P -> x P x | y P y | ${name} P ${name} | ε`,
    "A0 -> a",
    ...doublings,
  ]
    .join("\n");
}
