import { abbreviate } from "../base/allowance.ts";
import type { ProofSymbol } from "../grammar/equality_proof.ts";

/**
 * Terminals keep their spellings, and so does the first nonterminal of each name. Any other symbol
 * gets primes until its name is none that was typed, and the only one.
 */
export function namesOf(symbols: ProofSymbol[]): string[] {
  const taken = new Set(
    symbols.flatMap((it) => it.kind === "terminal" ? [abbreviate(it.name)] : []),
  );
  const typed = new Set(symbols.flatMap((it) => "name" in it ? [abbreviate(it.name)] : []));
  let helpers = 0;
  return symbols.map((symbol) => {
    if (symbol.kind === "terminal") return abbreviate(symbol.name);
    let name = symbol.kind === "nonterminal"
      ? abbreviate(symbol.name)
      : symbol.kind === "helper"
      ? `R${++helpers}`
      : `${symbol.kind === "total" ? "sum" : "cross"}(${signed(symbol.sum)})`;
    const isOwn = symbol.kind === "nonterminal" && !taken.has(name);
    while (!isOwn && (taken.has(name) || typed.has(name))) name += "'";
    taken.add(name);
    return name;
  });
}

export function signed(number: number): string {
  return number > 0 ? `+${number}` : number < 0 ? `−${-number}` : "0";
}
