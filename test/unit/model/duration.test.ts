import fc from "fast-check";
import { expect, test } from "vitest";
import { formatDuration, parseDuration } from "../../../src/model/duration.js";

test.each([
  ["0s", 0],
  ["7us", 7],
  ["2ms", 2000],
  ["1.1s", 1_100_000],
  ["2m", 120_000_000],
  ["2min", 120_000_000],
  ["1h", 3_600_000_000],
])("%s is %i microseconds", (text, microseconds) => expect(parseDuration(text)).toBe(microseconds));

test.each(["", "30", "s", "-1s", "1 s", "1S", ".5s", "1e3ms", "1s2ms"])("%j is no duration", (text) => {
  expect(parseDuration(text)).toBeUndefined();
});

test("what is printed reads back exactly", () => {
  fc.assert(fc.property(fc.integer({ min: 0, max: 2 ** 46 }), (time) => parseDuration(formatDuration(time)) === time));
});
