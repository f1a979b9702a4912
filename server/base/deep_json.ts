/**
 * `JSON.stringify` for plain data of any depth. V8 overflows its stack near 3,000 levels once the
 * value holds a string that was made by joining or slicing, and a parse tree can be deeper.
 */
export function deepJson(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch (error) {
    if (error instanceof RangeError) return withoutRecursion(value);
    throw error;
  }
}

function withoutRecursion(whole: unknown): string {
  const parts: string[] = [];
  const pending: (string | { value: unknown })[] = [{ value: whole }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") parts.push(next);
    else if (typeof next.value !== "object" || !next.value) {
      parts.push(JSON.stringify(next.value ?? null));
    } else {
      const isList = Array.isArray(next.value);
      const entries = Object.entries(next.value).filter(([, it]) => isList || it !== undefined);
      parts.push(isList ? "[" : "{");
      pending.push(isList ? "]" : "}");
      for (let at = entries.length - 1; at >= 0; at--) {
        const [key, value] = entries[at];
        pending.push({ value }, `${at > 0 ? "," : ""}${isList ? "" : `${JSON.stringify(key)}:`}`);
      }
    }
  }
  return parts.join("");
}
