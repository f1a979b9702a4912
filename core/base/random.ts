/** Gives a whole number from 0 up to, and not including, `bound`. */
export type Random = (bound: number) => number;

/** The same seed gives the same numbers everywhere, so that every result can be repeated. */
export function seededRandom(seed: number): Random {
  let state = seed | 0;
  return (bound) => {
    // A Weyl sequence, scrambled by multiplying and folding.
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return Math.floor(((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32 * bound);
  };
}
