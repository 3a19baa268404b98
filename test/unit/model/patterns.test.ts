import { expect, test } from "vitest";
import { isForHost } from "../../../src/desired/when.js";
import { exampleOf, listMatches } from "../../../src/model/patterns.js";

test.each([
  [
    ["web-*", "db-?"],
    ["web-", "web-12", "db-1"],
    ["db-12", "a-web-1"],
  ],
  [["!lo"], ["eth0"], ["lo"]],
  [["eth*", "!eth0"], ["eth1"], ["eth0", "wlan0"]],
  [["&e*", "&*0"], ["eth0"], ["eth1", "wlan0"]],
  [["|!e*", "eth0"], ["wlan0", "eth0"], ["eth1"]],
  [
    ["\\!x", "|\\&y", "\\\\*"],
    ["!x", "&y", "*"],
    ["x", "y", "z"],
  ],
  [
    ["eth[0-2]", "w[!a-c]", "[]]", "x[", "a.b"],
    ["eth2", "wd", "]", "x[", "a.b"],
    ["eth3", "wb", "axb"],
  ],
  [[`${"*a".repeat(30)}b`], [`${"a".repeat(40)}b`], ["a".repeat(60)]],
])("%j matches %j and not %j", (list, matching, others) => {
  expect([...matching, ...others].filter((name) => listMatches(list, [name]))).toEqual(matching);
});

test("a word of the kernel's command line matches whole or by its name", () => {
  const host = { hostname: "a", machineId: "b", kernelCommandLine: ["quiet", "role=router"] };
  const lists = [["role"], ["role=r*"], ["quiet", "!debug"], ["router"], ["!quiet"]];
  expect(lists.map((kernelCommandLine) => isForHost({ kernelCommandLine }, host))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  [["eth[[:digit:]]"], "eth0"],
  [["&en*", "&*s0"], "ens0"],
  [["eth*", "!eth0"], "eth9"],
])("%j has the example %s, which it matches", (elements, example) => {
  expect([exampleOf(elements), listMatches(elements, [example]), listMatches(elements, ["wlan"])]).toEqual([
    example,
    true,
    false,
  ]);
});
