import { expect, test } from "vitest";
import { Pacing } from "../../../src/daemon/pacing.js";

test("a failing object backs off from 1 s to 30 s, and holds up no other", () => {
  const pacing = new Pacing();
  const delays = [];
  for (let now = 0; delays.length < 7; now += delays.at(-1)) {
    expect(pacing.isHeld("route", now)).toBe(false);
    pacing.failed("route", now);
    expect([pacing.isHeld("route", now), pacing.isHeld("rule", now)]).toEqual([true, false]);
    delays.push(pacing.nextRelease(now) - now);
  }
  expect(delays).toEqual([1000, 2000, 4000, 8000, 16_000, 30_000, 30_000]);
});

test.each([
  [100, [19]],
  [1000, []],
])("repairs every %i ms show a fight at %j", (gap, expected) => {
  const pacing = new Pacing();
  const turns = Array.from({ length: 60 }, (_, turn) => turn);
  expect(turns.filter((turn) => pacing.repaired("link", turn * gap))).toEqual(expected);
});
