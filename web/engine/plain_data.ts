// What passes between the page and a worker. A parse tree can be deeper than the call stack.

/** Browsers copy a message by recursion, and give up at a few thousand levels. */
const LEVELS_BETWEEN_FOOTHOLDS = 100;

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

function partsOf(value: object): unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Map || value instanceof Set) return [...value];
  return Object.values(value);
}

/** Whether two values hold the same data, in the same order. */
export function isSame(first: unknown, second: unknown): boolean {
  const pending = [first, second];
  while (pending.length > 0) {
    const [b, a] = [pending.pop(), pending.pop()];
    if (Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b) || a.constructor !== b.constructor) return false;
    if (!Array.isArray(a) && String(Object.keys(a)) !== String(Object.keys(b))) return false;
    const [ours, theirs] = [partsOf(a), partsOf(b)];
    if (ours.length !== theirs.length) return false;
    for (let i = 0; i < ours.length; i++) pending.push(ours[i], theirs[i]);
  }
  return true;
}

export interface Parcel<Content> {
  footholds: object[];
  content: Content;
}

/**
 * Makes data of any depth fit for `postMessage`. An object that has been copied is only referred to
 * when it is met again, so listing some of the deep ones first, deepest first, keeps the copy shallow.
 */
export function parcel<Content extends object>(content: Content): Parcel<Content> {
  const footholds: object[] = [];
  const heights = new Map<object, number>();
  const pending: { value: object; parts?: object[] }[] = [{ value: content }];
  for (let top = pending.at(-1); top; top = pending.at(-1)) {
    const { value, parts } = top;
    if (parts) {
      const height = parts.reduce((most, part) => Math.max(most, heights.get(part)!), 0) + 1;
      if (height === LEVELS_BETWEEN_FOOTHOLDS) footholds.push(value);
      heights.set(value, height % LEVELS_BETWEEN_FOOTHOLDS);
      pending.pop();
    } else if (heights.has(value)) pending.pop();
    else {
      heights.set(value, 0);
      top.parts = partsOf(value).filter(isObject);
      for (const part of top.parts) pending.push({ value: part });
    }
  }
  return { footholds, content };
}
