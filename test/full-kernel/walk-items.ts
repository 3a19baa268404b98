/** What the random walk puts on its links besides addresses and routes. */
import assert from "node:assert/strict";
import fc from "fast-check";

const keyOf = (byte) => Buffer.alloc(32, byte).toString("base64");
const maybe = (...values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 3 });
const htb = (rate, leaf) => ({
  qdiscs: [
    { kind: "htb", handle: "1:" },
    { kind: leaf, parent: "1:1", handle: "2:" },
  ],
  classes: [{ classid: "1:1", rate }],
  filters: [{ parent: "1:", priority: 1, kind: "fw", mark: 1, classid: "1:1" }],
});
const policed = (kind) => ({
  qdiscs: [{ kind }, { kind: "fq_codel", handle: "2:" }],
  filters: [{ parent: "ingress", priority: 1, kind: "matchall", police: { rate: "1mbit", burst: 9000 } }],
});
const HAS_MAC = ["bond", "dummy", "bridge", "vlan", "macvlan", "macvtap", "ipvlan", "ifb", "tap", "geneve"];

export const wireguardWith = (count) => ({
  privateKey: { value: keyOf(64 + 8 * count) },
  listenPort: 7000 + count,
  routeAllowedIps: false,
  peers: Array.from({ length: count }, (_, index) => ({
    publicKey: keyOf(index + 1),
    allowedIps: [`10.9.${count - index}.0/24`],
  })),
});

export const itemChoices = fc.record({
  tc: maybe(htb("1mbit", "sfq"), htb("2mbit", "cake"), policed("ingress"), policed("clsact")),
  tag: maybe(1, 2),
  neighbour: maybe(1, 2),
  gateway: maybe(2, 3),
});

export const THEIR_ITEMS = `tc qdisc add dev theirs root handle 9: pfifo; ip nexthop add id 99 dev theirs
  ip neighbour add 172.16.0.2 lladdr 02:00:00:00:00:99 dev theirs`;

/** On the links that most walks have; where one is missing, the command fails and does nothing. */
export const ITEM_DRIFTS = [
  "tc qdisc del dev bo root; tc qdisc del dev tu root",
  "tc filter del dev va ingress; tc filter del dev sw parent 1:",
  "ip neighbour flush to 10.0.0.0/8 nud permanent",
  "ip nexthop flush protocol 107",
  `wg set tu listen-port 9 peer ${keyOf(1)} remove`,
];

/** `ip` is the link's addresses and routes, if it has any. */
export function itemsOf({ tc, tag, neighbour, gateway }, index, { kind, parent = "p" }, ip) {
  // A nexthop needs a carrier, which a bond, a bridge and what stands on them get a moment after an apply.
  const isSteady = kind !== "bond" && kind !== "bridge" && parent.startsWith("p");
  const id = index + 1;
  return {
    tc,
    sysctl: tag && { "ipv4.tag": tag },
    neighbours:
      neighbour && HAS_MAC.includes(kind) ? [{ address: `10.${index}.0.7`, mac: `02:00:00:00:00:0${neighbour}` }] : [],
    ...(ip &&
      isSteady &&
      gateway && {
        nexthops: [{ id, via: `10.${index}.0.${gateway}` }],
        routes: [...ip.routes, { to: `10.${index}.2.0/24`, nhid: id }],
      }),
  };
}

export function assertItems(host, profiles, context) {
  const filtered = profiles.filter(({ tc }) => tc);
  const commands = filtered.flatMap(({ link: { name }, tc }) => [
    `class show dev ${name}`,
    `filter show dev ${name} ${tc.classes ? "" : "ingress"}`,
  ]);
  const tunnel = profiles.find(({ wireguard }) => wireguard)?.wireguard;
  const text = host.sh(`printf '%s\\n' 'qdisc show' '${commands.join("' '")}' | tc -batch -
    printf '%s\\n' 'neighbour show nud permanent' 'nexthop show' 'route show' | ip -batch -
    grep -H '^[1-9]' /proc/sys/net/ipv4/conf/*/tag || true; ${tunnel ? "wg show tu dump" : ""}`);
  const found = [
    /^qdisc (\S+) (?!0:)(\S+) dev (\S+)/gm,
    /^class htb (\S+) .* rate (\d+)Mbit/gm,
    /^filter .* pref (\d+) (\S+) chain 0 handle/gm,
    /^(\S+) dev (\S+) lladdr (\S+) PERMANENT/gm,
    /^id (\d+) (?:via (\S+) )?dev (\S+)/gm,
    /^(\S+) nhid (\d+)/gm,
    /conf\/(\S+)\/tag:(\d+)/gm,
    /^\S+=\t\S+=\t(\d+)\toff$/gm,
    /^(\S+=)\t\(none\)\t\(none\)\t(\S+)/gm,
  ].flatMap((pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1).filter(Boolean).join(" ")));
  const declared = profiles.flatMap(
    ({ link: { name, kind: linkKind }, tc = {}, sysctl, neighbours = [], nexthops = [], routes = [], wireguard }) => [
      ...(tc.qdiscs ?? []).map(({ kind, handle = "ffff:" }) => `${kind} ${handle} ${name}`),
      ...(tc.classes ?? []).map(({ classid, rate }) => `${classid} ${Number.parseInt(rate, 10)}`),
      ...(tc.filters ?? []).map(({ priority, kind }) => `${priority} ${kind}`),
      ...neighbours.map(({ address, mac }) => `${address} ${name} ${mac}`),
      // The kernel keeps a nexthop only while its link has a carrier, which these lack without a program.
      ...(linkKind !== "tun" && linkKind !== "tap"
        ? [
            ...nexthops.map(({ id, via }) => `${id} ${via} ${name}`),
            ...routes.flatMap(({ to, nhid }) => (nhid ? `${to} ${nhid}` : [])),
          ]
        : []),
      ...(sysctl ? [`${name} ${sysctl["ipv4.tag"]}`] : []),
      ...(wireguard
        ? [String(wireguard.listenPort), ...wireguard.peers.map((peer) => `${peer.publicKey} ${peer.allowedIps}`)]
        : []),
    ],
  );
  const theirs = ["pfifo 9: theirs", "99 theirs", "172.16.0.2 theirs 02:00:00:00:00:99"];
  assert.deepEqual(found.sort(), [...declared, ...theirs].sort(), `${context}\n${text}`);
}
