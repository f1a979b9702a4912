/** A pausable computation, with each finding so far and the last one turned into an answer. */
export function* mapSteps<Found, Answer>(
  steps: Generator<Found, Found>,
  answerOf: (found: Found) => Answer,
): Generator<Answer, Answer> {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return answerOf(value);
    yield answerOf(value);
  }
}
