import { expect, test } from "vitest";
import { Inputs } from "../../../src/convert/import/inputs.js";
import { Notes } from "../../../src/convert/import/notes.js";
import { Setting } from "../../../src/convert/import/setting.js";
import { ethtoolOfWords } from "../../../src/convert/vocabulary/ethtool.js";
import {
  addressOfWords,
  RulePriorities,
  routeOfWords,
  ruleOfWords,
} from "../../../src/convert/vocabulary/ip-command.js";
import { IpTables } from "../../../src/convert/vocabulary/ip-tables.js";
import { Words } from "../../../src/convert/vocabulary/words.js";
import { newFolder } from "../../support/index.js";

function read(reader, text, family?) {
  const root = newFolder();
  root.write("etc/iproute2/rt_tables", "# comment\n200 uplink\n");
  root.write("etc/iproute2/rt_tables.d/more.conf", "0x10\tspare # comment\n");
  const notes = new Notes();
  const words = new Words(new Setting(notes, "up", text, { file: "file", line: 1, column: 1 }));
  const entry = reader(words, { tables: new IpTables(new Inputs(notes, root.path)), family });
  return { entry, notes: notes.diagnostics.map(({ code, message }) => `${code}: ${message}`) };
}

test.each([
  [routeOfWords, "10/8 via 192.0.2.1 proto static table uplink", { to: "10.0.0.0/8", via: "192.0.2.1", table: 200 }],
  [
    routeOfWords,
    "to unreachable 10.1.2.3/255.255.0.0 table spare",
    { type: "unreachable", to: "10.1.0.0/16", table: 16 },
  ],
  [routeOfWords, "via 192.0.2.1 mtu lock 1400 rtt 80", { to: "default", mtu: 1400, rtt: "10ms", lock: ["mtu"] }],
  [routeOfWords, "::/0 nexthop via fe80::1 dev a weight 2", { nexthops: [{ via: "fe80::1", dev: "a", weight: 2 }] }],
  [
    ruleOfWords,
    "from all fwmark 0x1/0xff tos 10 lookup main",
    { fwmark: "0x1", fwmask: "0xff", tos: 16, table: "main" },
  ],
  [ruleOfWords, "to 2001:db8::1/128 uidrange 5-5 goto 9", { to: "2001:db8::1", family: "ipv6", uidRange: 5, goto: 9 }],
  [addressOfWords, "10.0.0.1/24 peer 10.0.0.2 dev a", { address: "10.0.0.1", peer: "10.0.0.2/32", dev: "a" }],
  [addressOfWords, "10.0.0.1/23 brd 10.0.1.255 preferred_lft 0", { address: "10.0.0.1/23", preferredLifetime: "0s" }],
  [ethtoolOfWords, "-G a rx-jumbo 9", { dev: "a", patches: [{ ethtool: { rings: { rxJumbo: 9 } } }] }],
  [ethtoolOfWords, "--offload a receive-hashing off", { patches: [{ ethtool: { features: { rxhash: false } } }] }],
])("reads words (%#)", (reader, text, entry) => {
  expect(read(reader, text)).toMatchObject({ entry, notes: [] });
});

test("takes the family of a default route from the command", () => {
  expect(read(routeOfWords, "default dev a", "ipv6").entry).toEqual({ to: "default", dev: "a", family: "ipv6" });
});

test.each([
  [routeOfWords, "default from 2001:db8::/32 dev a", /^no-equivalent: a route with from/],
  [routeOfWords, "10.0.0.0/8 via inet6 fe80::1 dev a", /^no-equivalent: .*other family/],
  [routeOfWords, "default dev a table constructor", /^no-equivalent: .*unknown table "constructor"/],
  [routeOfWords, "default gw 10.0.0.1", /^invalid-value: up has the word "gw"/],
  [routeOfWords, "metric 5", /^invalid-value: .*no destination/],
  [ruleOfWords, "suppress_ifgroup 3 table 1", /^no-equivalent: a rule with suppress_ifgroup/],
])("leaves out an entry that would mean something else (%#)", (reader, text, note) => {
  expect(read(reader, text)).toEqual({ entry: undefined, notes: [expect.stringMatching(note)] });
});

test("reports an ethtool command without quoting its password", () => {
  expect(read(ethtoolOfWords, "wol s sopass 01:02:03:04:05:06").notes).toEqual([expect.not.stringContaining("01:02")]);
});

test("gives rules the priorities that the kernel would", () => {
  const priorities = new RulePriorities();
  const rules = [{}, {}, { priority: 0 }, { priority: 100 }, { priority: 200 }, {}, { family: "ipv6" as const }];
  expect(rules.map((rule) => priorities.assign(rule).priority)).toEqual([32_765, 32_764, 0, 100, 200, 99, 32_765]);
});
