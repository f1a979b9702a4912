import { isSame } from "../plain_data.ts";

/**
 * Keeps the last result, for the questions that page through it. Each question brings its own copy of
 * the input, so that is compared by its data. The other arguments must not affect the result.
 */
export function rememberLast<Input, Rest extends unknown[], Value>(
  compute: (input: Input, ...rest: Rest) => Value,
): (input: Input, ...rest: Rest) => Value {
  let last: { input: Input; value: Value } | undefined;
  return (input, ...rest) => {
    if (last && isSame(last.input, input)) return last.value;
    // The old result may be as large as the new one.
    last = undefined;
    return (last = { input, value: compute(input, ...rest) }).value;
  };
}
