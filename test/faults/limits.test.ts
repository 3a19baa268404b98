/** The kernel ends a netkeel that takes more memory or processor time than it is given here. */
import { symlinkSync, truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { status } from "../kernel/helpers.js";
import { eventually, NETKEEL, newFolder, run } from "../support/index.js";
import { AT_LENGTH, sized } from "./campaign.js";
import { newWorld } from "./world.js";

const MIB = 2 ** 20;
const CAPPED = ["prlimit", `--data=${1024 * MIB}`, "--cpu=30", ...NETKEEL];
const HEAD = '{"jsonSchemaVersions":["core-1"],';

const text = (content) => (folder, name) => folder.write(name, content());
const sparse = (size) => (folder, name) => truncateSync(folder.write(name, ""), size);
const linkTo = (target) => (folder, name) => symlinkSync(target ?? name, folder.pathOf(name));
const numbered = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("");

const PROFILES = [
  ["a terabyte", "file-too-large", sparse(MIB * MIB)],
  ["a million levels", "too-deep", text(() => "[".repeat(1e6))],
  ["an endless device", "not-a-file", linkTo("/dev/zero")],
  ["a pipe", "not-a-file", (folder, name) => run(["mkfifo", folder.pathOf(name)])],
  ["a link to itself", "broken-link", linkTo()],
];
const COSTLY_PROFILES = [
  ["a byte too many", "file-too-large", sparse(256 * MIB + 1)],
  ["256 MiB of zeros", "syntax|encoding", sparse(256 * MIB)],
  ["17 million values", "too-large", text(() => `${HEAD}"metadata":{"a":[${"{},".repeat(17e6)}0]}}`)],
  ["a million mistakes", "too-many-errors", text(() => `${HEAD}"routes":[${'{"x":1},'.repeat(1e6)}{}]}`)],
  ["a million repeated keys", "too-many-errors", text(() => `${HEAD}${'"id":"a",'.repeat(1e6)}"id":"a"}`)],
  ["a million missing commas", "syntax", text(() => `[${"1 ".repeat(1e6)}]`)],
  ["a key of 50 MiB", "unknown-key", text(() => `${HEAD}"${"k".repeat(50 * MIB)}":1}`)],
  [
    "an address of 50 MiB",
    "invalid-address",
    text(() => `${HEAD}"link":{"name":"a"},"addresses":["${"1:".repeat(25 * MIB)}"]}`),
  ],
];

test.each(sized(PROFILES, [...PROFILES, ...COSTLY_PROFILES]))(
  "a profile that is %s is refused with %s",
  (_, code, make) => {
    const folder = newFolder();
    make(folder, "big.json");
    const { status, stdout, stderr } = run([...CAPPED, "validate", "--json", folder.path]);
    expect(status, stderr.slice(0, 1000)).toBe(2);
    expect(stdout.length).toBeLessThan(MIB);
    expect(
      JSON.parse(stdout)
        .diagnostics.map(({ code }) => code)
        .join(),
    ).toMatch(new RegExp(code));
  },
);

const LAUGHS = `a0: &a0 [x, x]\n${numbered(60, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`)}network: *a60\n`;
const IMPORTS = [
  ["netplan", "aliases that double 60 times", "a.yaml", text(() => LAUGHS)],
  ["keyfile", "a byte too many", "a.nmconnection", sparse(64 * MIB + 1)],
];
const COSTLY_IMPORTS = [
  ["nmstate", "aliases that double 60 times", "a.yml", text(() => LAUGHS)],
  ["netplan", "100,000 levels", "a.yaml", text(() => `network: ${"[".repeat(1e5)}`)],
  ["nmstate", "100,000 levels", "a.yml", text(() => `interfaces:\n${"- ".repeat(1e5)}`)],
  ["networkd", "an endless device", "a.network", linkTo("/dev/zero")],
  [
    "networkd",
    "a line of 10 MiB",
    "a.network",
    text(() => `[Match]\nName=a\n[Network]\nAddress=${"1".repeat(10 * MIB)}`),
  ],
  ["keyfile", "200,000 lines of nonsense", "a.nmconnection", text(() => `[connection]\n${"?\n".repeat(2e5)}`)],
  [
    "ifupdown",
    "a range of a billion links",
    "interfaces",
    text(() => "auto br0\niface br0 inet manual\n bridge-ports glob a1-999999999\n"),
  ],
  ["ifcfg", "a value that doubles 60 times", "ifcfg-a", text(() => `A=xx\n${"A=$A$A\n".repeat(60)}DEVICE=$A\n`)],
  ["cmdline", "a word of 10 MiB", "cmdline", text(() => `ip=${"1".repeat(10 * MIB)}`)],
];

test.each(sized(IMPORTS, [...IMPORTS, ...COSTLY_IMPORTS]))(
  "an import from %s of %s is refused",
  (format, _, name, make) => {
    const folder = newFolder();
    make(folder, name);
    const { status, stderr } = run([
      ...CAPPED,
      "import",
      "--from",
      format,
      folder.pathOf(name),
      "--root",
      folder.path,
      "--out",
      folder.pathOf("out"),
    ]);
    expect([status, stderr.slice(0, 2000)]).toEqual([2, expect.stringContaining(name)]);
  },
);

test.runIf(AT_LENGTH)("a daemon whose file turns into any of them keeps the network", async () => {
  const { host, want, expectAt } = await newWorld();
  want("one");
  const daemon = host.start([...CAPPED, "run", host.profiles.path]);
  await eventually(() => expect(daemon.stderr).toContain("watching"));
  for (const [name, , make] of [...PROFILES, ...COSTLY_PROFILES]) {
    make(host.profiles, ".next");
    host.sh("mv .next all.json", { cwd: host.profiles.path });
    await eventually(() => expect(status(host).profiles[0].state, name).toBe("held"), 60_000);
    expectAt("one", name);
    host.profiles.remove("all.json");
    want("one");
    await eventually(() => expect(status(host).profiles[0].state, name).not.toBe("held"));
  }
  expect(daemon.status).toBeUndefined();
});
