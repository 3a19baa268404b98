import { expect, test } from "vitest";
import { slbItem } from "../../../src/desired/helpers/slb.js";
import { tableOf } from "../../../src/services/slb/rules.js";

const port = (name, carrier, controllerIndex = 7) => ({ name, carrier, controllerIndex });

test.each([
  ["the first", [port("a", true), port("b", true)], "", "a"],
  ["the one that has it", [port("a", true), port("b", true)], "b", "b"],
  ["one with a carrier", [port("a", true), port("b", false)], "b", "a"],
  ["one that has joined", [port("a", true, 0), port("b", true)], "a", "b"],
  ["the one that has it, if none has a carrier", [port("a", false), port("b", false)], "b", "b"],
])("the active port's role goes to %s", (_, ports, former, active) => {
  expect(slbItem({ name: "bond0", index: 7 }, "p", ports, former).values.active).toBe(active);
});

test("a bond's name cannot break out of its table's name, or take another's", () => {
  expect(["a;{", "a_3b{"].map(tableOf)).toEqual(["netdev netkeel-slb-a_3b_7b", "netdev netkeel-slb-a_5f3b_7b"]);
});
