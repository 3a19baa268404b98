import fc from "fast-check";
import { expect, test } from "vitest";
import { counted, printable } from "../../../src/model/text.js";

test("printable spells out what could forge a line or steer a terminal, and keeps the rest", () => {
  expect(printable("büro 東京\n\u001b[2J\u202e")).toBe("büro 東京\\u000a\\u001b[2J\\u202e");
  fc.assert(fc.property(fc.string({ unit: "binary-ascii" }), (text) => !/\p{Cc}/u.test(printable(text))));
});

test("counted groups digits as English does, and picks the plural", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2 }), (count) => counted(count, "route") === `${count.toLocaleString("en")} routes`),
  );
  expect([0, 1].map((count) => counted(count, "address", "addresses"))).toEqual(["0 addresses", "1 address"]);
});
