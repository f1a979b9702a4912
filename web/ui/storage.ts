// A course page's frame may have no storage, and even looking at `localStorage` then throws.

export function recall<Value>(name: string): Value | null {
  try {
    return JSON.parse(localStorage.getItem(`twintree:${name}`) ?? "null");
  } catch {
    return null;
  }
}

/** Keeps a value in this browser if it can, and says whether it could. */
export function remember(name: string, value: unknown): boolean {
  try {
    localStorage.setItem(`twintree:${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function forget(name: string): void {
  try {
    localStorage.removeItem(`twintree:${name}`);
  } catch {
    // Then nothing was kept.
  }
}

export function rememberedNames(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => /^twintree:(.*)/.exec(key)?.[1] ?? []);
  } catch {
    return [];
  }
}
