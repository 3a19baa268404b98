import { describe, expect, test } from "vitest";
import { Reader } from "../../../src/daemon/reader.js";
import { CLAIM, fileOf, marked, mistakesIn } from "./helpers.js";

const keyOf = (byte) => Buffer.alloc(32, byte).toString("base64");
const [KEY, OTHER_KEY] = [keyOf(1), keyOf(2)];
const MAC = "02:00:00:00:00:01";
const on = (keys) => ({ link: { name: "eth0" }, ...keys });
const qdiscs = (...list) => on({ tc: { qdiscs: list } });
const HTB = { kind: "htb", handle: "1:" };
const TBF = { kind: "tbf", rate: "1mbit", burst: 2000, limit: 2000 };
const classes = (...list) => on({ tc: { qdiscs: [HTB], classes: list.map((one) => ({ rate: "1mbit", ...one })) } });
const filters = (...list) =>
  on({ tc: { filters: list.map((one) => ({ parent: "1:", priority: 1, kind: "u32", classid: "1:1", ...one })) } });
const wireguard = (keys, name = "wg0") => ({
  link: { name, kind: "wireguard" },
  wireguard: { privateKey: { credential: "key" }, ...keys },
});
const peers = (...list) => wireguard({ peers: list.map((one) => ({ publicKey: KEY, ...one })) });
const diagnosticsOf = (...texts) =>
  new Reader("reader").check(texts.map((text, index) => fileOf(text, `${index}.json`))).diagnostics;
const textOf = (keys, indent = 2) => JSON.stringify({ ...CLAIM, ...keys }, null, indent);

test.each([
  ...["0x1:", "-1:", "+1:", "1", "10000:", "1:1", " 1:", "0:", "ffff:"].map((handle) => [
    qdiscs({ kind: "fq", handle }),
    `invalid-value "${handle}"`,
  ]),
  ...["1:0x1", "1:-1", "11"].map((classid) => [classes({ classid }), `invalid-value "${classid}"`]),
  [qdiscs({ kind: "fq_codel", bandwidth: "1mbit" }), 'wrong-kind "bandwidth"'],
  [qdiscs({ kind: "clsact", limit: 1 }), 'wrong-kind "limit"'],
  [qdiscs({ kind: "fq", parent: "ingress" }), 'conflicting-keys "ingress"'],
  [qdiscs({ kind: "fq", parent: "1:1" }), 'unknown-class "1:1"'],
  [qdiscs({ kind: "prio", handle: "1:" }, { kind: "fq", parent: "1:4" }), 'unknown-class "1:4"'],
  [qdiscs({ kind: "fq" }, { kind: "cake" }), "duplicate-entry {"],
  [qdiscs({ kind: "fq_codel", quantum: 255 }), "invalid-value 255"],
  [qdiscs({ kind: "fq_codel", target: "1h" }), 'invalid-value "1h"'],
  [qdiscs({ kind: "fq", buckets: 100 }), "invalid-value 100"],
  [qdiscs({ kind: "fq", maxRate: "40gbit" }), 'invalid-value "40gbit"'],
  [qdiscs({ kind: "cake", bandwidth: "10MB" }), 'invalid-value "10MB"'],
  [qdiscs({ kind: "sfq", perturb: "1500ms" }), 'invalid-value "1500ms"'],
  [qdiscs({ kind: "sfq", limit: 50, flows: 64 }), "invalid-value 64"],
  [qdiscs({ kind: "sfq", limit: 300, flows: 2 }), "invalid-value 300"],
  [qdiscs({ kind: "netem", loss: "101%" }), 'invalid-value "101%"'],
  [qdiscs({ kind: "netem", reorder: "1%" }), "missing-key {"],
  [qdiscs({ kind: "prio", priomap: [0, 1] }), "invalid-value ["],
  [qdiscs({ ...TBF, latency: "1s" }), "conflicting-keys {"],
  [qdiscs({ ...TBF, rate: "8bit" }), "invalid-value 2000"],
  [qdiscs({ ...TBF, peakRate: "1kbit", minBurst: 1600 }), 'invalid-value "1kbit"'],
  [qdiscs({ ...HTB, default: "1:9" }), 'unknown-class "1:9"'],
  [classes({ classid: "2:1" }), 'unknown-class "2:1"'],
  [classes({ classid: "1:1", ceil: "1kbit" }), 'invalid-value "1kbit"'],
  [classes({ classid: "1:1", parent: "1:01" }), 'unknown-class "1:01"'],
  [classes({ classid: "1:a" }, { classid: "01:A" }), "duplicate-entry {"],
  [filters({}, {}), "duplicate-entry {"],
  [filters({ kind: "fw" }), "missing-key {"],
  [filters({ kind: "matchall", match: {} }), 'conflicting-keys "match"'],
  [filters({ classid: undefined }), "missing-key {"],
  [filters({ match: { dport: 53 } }), 'conflicting-keys "dport"'],
  [filters({ protocol: "ip", match: { dst: "2001:db8::/32" } }), 'mixed-families "2001:db8::/32"'],
  [filters({ mirred: { dev: "eth0" } }), 'self-reference "eth0"'],

  ...[KEY.slice(4), `${KEY.slice(0, 42)}F=`, keyOf(0), "01".repeat(32)].map((publicKey) => [
    peers({ publicKey }),
    `invalid-key "${publicKey}"`,
  ]),
  [{ link: { name: "wg0", kind: "wireguard" } }, 'missing-key "wireguard"'],
  [{ ...wireguard({}), link: { name: "wg0", kind: "bridge" } }, 'wrong-kind "wireguard"'],
  [wireguard({ privateKey: { file: "wg0.key" } }), 'invalid-value "wg0.key"'],
  [wireguard({ privateKey: { credential: "../key" } }), 'invalid-value "../key"'],
  [wireguard({ privateKey: { command: ["pass"] } }), 'invalid-value "pass"'],
  [wireguard({ privateKey: { file: "/key", credential: "key" } }), "conflicting-keys {"],
  [wireguard({ routeAllowedIps: false, routeMetric: 1 }), 'conflicting-keys "routeMetric"'],
  [peers({}, {}), "duplicate-entry {"],
  ...["example.com", "2001:db8::1:51820", "192.0.2.1:0", "192.0.2.256:1"].map((endpoint) => [
    peers({ endpoint }),
    `invalid-value "${endpoint}"`,
  ]),
  [peers({ persistentKeepalive: "500ms" }), 'invalid-value "500ms"'],
  [
    peers({ allowedIps: ["fd00::/8"] }, { publicKey: OTHER_KEY, allowedIps: ["FD00::/8"] }),
    'duplicate-entry "FD00::/8"',
  ],
  [peers({ endpoint: "10.0.0.1:1", allowedIps: ["10.0.0.0/8"] }), 'tunnel-loop "10.0.0.0/8"'],

  ...[
    "kernel.panic",
    "net/../kernel/panic",
    "net.ipv4...kernel",
    "net.ipv4.conf.eth0.../x",
    "net.ipv6.conf.all.stable_secret",
  ].map((key) => [on({ sysctl: { [key]: 1 } }), `invalid-name "${key}"`]),
  [{ sysctl: { "net.ipv4.conf.//.forwarding": 1 } }, "invalid-name 1"],
  [{ sysctl: { "ipv4.forwarding": 1 } }, 'missing-key "ipv4.forwarding"'],
  [{ sysctl: { "net.ipv4.tcp_rmem": "1\n2" } }, 'invalid-value "1\\n2"'],
  [on({ ethtool: { features: { "RX GRO": true } } }), 'invalid-name "RX GRO"'],
  [{ nexthops: [{ id: 1, via: "192.0.2.1" }] }, "missing-key {"],
  [{ nexthops: [{ id: 1, group: [{ id: 1 }] }] }, "invalid-value 1"],
  [on({ nexthops: [{ id: 1, blackhole: true, via: "192.0.2.1" }] }), 'conflicting-keys "via"'],
  [on({ neighbours: [{ address: "192.0.2.1", mac: MAC, router: true }] }), 'wrong-family "router"'],
  [on({ fdb: [{ mac: "01:00:5e:00:00:01" }] }), 'invalid-address "01:00:5e:00:00:01"'],
  [on({ fdb: [{ mac: MAC, vni: 1 }] }), 'conflicting-keys "vni"'],
  [{ mptcp: { endpoints: [{ address: "192.0.2.1", signal: true, fullmesh: true }] } }, 'conflicting-keys "fullmesh"'],
])("%j is refused at %s", (keys, mistake) => {
  expect(mistakesIn(keys)).toEqual([expect.stringContaining(mistake)]);
});

test.each([{ tc: {} }, { ethtool: {} }, { fdb: [] }, { wireguard: {} }])("%j needs a link", (keys) => {
  expect(mistakesIn(keys)).toEqual([expect.stringContaining("missing-key")]);
});

describe("two files", () => {
  const joining = (keys) => ({ link: { name: "wg0" }, wireguard: keys });
  const routing = (name) => wireguard({ peers: [{ publicKey: KEY, allowedIps: ["10.0.0.0/8"] }] }, name);
  test.each([
    [qdiscs({ kind: "fq" }), qdiscs({ kind: "cake" }), "kind cake here, but also to kind fq"],
    [
      on({ sysctl: { "ipv4.rp_filter": 1 } }),
      { sysctl: { "net.ipv4.conf.eth0.rp_filter": 2 } },
      "2 here, but also to 1",
    ],
    [on({ ethtool: { rings: { rx: 1 } } }), on({ ethtool: { rings: { rx: 2 } } }), "rx 2 here"],
    [on({ nexthops: [{ id: 1 }] }), { nexthops: [{ id: 1, dev: "eth1" }] }, "dev eth1 here"],
    [on({ nexthops: [{ id: 1 }] }), { nexthops: [{ id: 1, blackhole: true }] }, "nexthop 1"],
    [on({ nexthops: [{ id: 1, via: "192.0.2.1" }] }), { nexthops: [{ id: 1, group: [{ id: 2 }] }] }, "nexthop 1"],
    [
      filters({ kind: "matchall" }),
      filters({ kind: "matchall", classid: undefined, mirred: { dev: "ifb0" } }),
      "filter 1: priority 1",
    ],
    [wireguard({}), joining({ privateKey: { file: "/key" } }), "two sources for its privateKey"],
    [wireguard({ listenPort: 1 }), wireguard({ listenPort: 1 }, "wg1"), "listenPort 1 is given twice"],
    [routing("wg0"), joining({ peers: [{ publicKey: OTHER_KEY, allowedIps: ["10.0.0.0/8"] }] }), "10.0.0.0/8 of wg0"],
    [routing("wg0"), routing("wg1"), "Two WireGuard links"],
    [peers({ endpoint: "a.example:1" }), peers({ endpoint: "b.example:1" }), "b.example:1 here"],
  ])("contradict each other: %j and %j", (one, other, words) => {
    expect(diagnosticsOf(textOf(one), textOf(other))).toMatchObject([
      { code: "contradiction", file: "/profiles/1.json", message: expect.stringContaining(words) },
    ]);
  });

  test.each([
    [on({ sysctl: { "ipv4.forwarding": true } }), { sysctl: { "net.ipv4.conf.eth0.forwarding": "1" } }],
    [qdiscs({ kind: "fq", limit: 1 }), qdiscs({ kind: "fq", pacing: false })],
    [wireguard({}), joining({ peers: [{ publicKey: KEY }] })],
  ])("add up: %j and %j", (one, other) => {
    expect(diagnosticsOf(textOf(one), textOf(other)).map(marked)).toEqual([]);
  });
});

describe("no diagnostic shows a secret", () => {
  const SECRET = "yAnz5TF+lXXJte14tji3zlMNq+hd2rYUIgJBgB3fBmk=";
  const inline = wireguard({ privateKey: { value: SECRET } });
  const documents = [
    inline,
    ...[
      SECRET,
      [SECRET],
      { value: SECRET.slice(0, -2) },
      { value: ` ${SECRET}` },
      { valeu: SECRET },
      { value: [SECRET] },
    ]
      .concat(
        { [SECRET]: true },
        { file: SECRET },
        { command: SECRET },
        { command: ["echo", SECRET] },
        { credential: `/${SECRET}` },
      )
      .flatMap((source) => [wireguard({ privateKey: source }), peers({ presharedKey: source })]),
    wireguard({ privatekey: SECRET }),
    wireguard({ listenPort: SECRET }),
    peers({ endpoint: SECRET }),
    { ...inline, wireguard: [inline.wireguard] },
    { ...inline, wireguard: SECRET },
    { ...inline, addresses: ["nonsense"] },
    on({ sysctl: { "net.ipv4.tcp_fastopen_key": "yAnz5TF+lXXJte14tji3zlMNq" } }),
  ];
  const broken = [0, 2].flatMap((indent) => {
    const text = textOf(inline, indent);
    return [
      text.replace(`"${SECRET}"`, SECRET),
      text.replace(`"${SECRET}"`, `'${SECRET}'`),
      text.replace(`${SECRET}"`, SECRET),
      text.replace('"value":', '"value"'),
      text.replace('"value":', `"value": "${SECRET}", "value":`),
      text.slice(0, text.indexOf(SECRET) + 40),
    ];
  });
  const cases = [
    ...documents.flatMap((keys) => [[textOf(keys)], [textOf(keys, 0)]]),
    ...broken.map((text) => [text]),
    [textOf(inline, 0), textOf(wireguard({ privateKey: { value: KEY } }), 0)],
    [`[Interface]\nPrivateKey = ${SECRET}\n`],
    [`${SECRET}\n`],
  ];
  test.each(cases.map((texts) => ({ texts })))("$texts", ({ texts }) => {
    const diagnostics = diagnosticsOf(...texts);
    expect(diagnostics).not.toEqual([]);
    expect(JSON.stringify(diagnostics)).not.toMatch(/yAnz5TF|lXXJte14|hd2rYUIg/);
  });
});
