/** A subclass's private fields land on the object that is passed in. */
class Host {
  constructor(target: object) {
    return target;
  }
}

/**
 * Keeps a finished analysis for as long as its first argument lives, because several callers ask
 * for the same one in turn. The other arguments must not affect the result.
 *
 * It is kept in a private field of that argument, which nobody else can see. A WeakMap's values
 * outlive V8's young collections, and copying them took a tenth of a quick pass.
 */
export function remembered<Key extends object, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  class Memo extends Host {
    readonly #value: Value;

    constructor(key: Key, value: Value) {
      super(key);
      this.#value = value;
    }

    static recall(key: Key, ...rest: Rest): Value {
      return (#value in key ? key : new Memo(key, compute(key, ...rest))).#value;
    }
  }
  return Memo.recall;
}
