/** Numbers agree to a relative tolerance, with an optional absolute floor; arrays cell by cell; the rest exactly. */
export function expectClose(actual, expected, tolerance, floor = 0) {
  if (Array.isArray(expected)) {
    expect(actual).toHaveLength(expected.length);
    expected.forEach((cell, i) => expectClose(actual[i], cell, tolerance, floor));
  } else if (typeof expected !== "number" || typeof actual !== "number" || !Number.isFinite(expected)) {
    expect(actual).toEqual(expected);
  } else if (!(Math.abs(actual - expected) <= Math.max(tolerance * Math.abs(expected), floor))) {
    throw new Error(`${actual} is not ${expected} within ${tolerance} (off by ${actual / expected - 1})`);
  }
}

/** A cell error with this code, whose message holds each of the words. */
export function expectError(actual, code, ...words) {
  expect(actual).toMatchObject({ code });
  expect(actual.message).not.toContain("Internal error");
  for (const word of words) expect(actual.message).toContain(word);
}
