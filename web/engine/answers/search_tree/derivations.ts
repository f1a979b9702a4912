import type { Place, PrunedSearch } from "../../../../core/ambiguity/pruned/search_tree.ts";

/**
 * The sentential forms of the leftmost derivation that comes to a pattern by one of its arrivals,
 * and by the first arrival of each pattern above it.
 */
export function derivationTo({ levels }: PrunedSearch, place: Place, arrival: number): string[][] {
  const forms = [];
  let { level, node, pattern } = place;
  for (let which = arrival; level > 0; level--, which = 0) {
    const { prefix, parent, patterns } = levels[level][node];
    const { from, rule } = patterns[pattern].arrivals[which];
    // Moving past a terminal leaves the sentential form as it is.
    if (rule) forms.push(prefix.concat(patterns[pattern].symbols));
    [node, pattern] = [parent!, from];
  }
  return [levels[0][0].patterns[0].symbols, ...forms.reverse()];
}
