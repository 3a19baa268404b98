/** Random sets of profiles, each with the lines that `ip` must show for it. It shares no code with netkeel. */
import fc from "fast-check";
import { profile } from "../../support/index.js";

const LINKS = ["p0", "p1", "br0", "br1", "v0"];
const DESTINATIONS = {
  4: ["default", "10.100.0.0/16", "10.101.0.0/24", "10.102.0.1"],
  6: ["default", "2001:db8:f1::/48", "2001:db8:f2::/64"],
};
const RULES = [
  [{ priority: 100, from: "10.0.0.0/8", table: 100 }, "4 100 10.0.0.0/8 all - 100"],
  [{ priority: 100, table: 100 }, "4 100 all all - 100"],
  [{ priority: 100, from: "10.0.0.0/8", to: "10.9.0.0/16", table: 100 }, "4 100 10.0.0.0/8 10.9.0.0/16 - 100"],
  [{ priority: 110, fwmark: 7, table: 101 }, "4 110 all all 0x7 101"],
  [{ priority: 100, from: "2001:db8::/32", table: 100 }, "6 100 2001:db8::/32 all - 100"],
];
export const BLOCKABLE_RULE = "4 32767 all all - default";

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const often = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 4 });
const inSubnet = (family, subnet, host) =>
  family === 4 ? `10.${subnet}.0.${host}` : `2001:db8:${subnet + 1}::${host}`;

const linkChoice = fc.record({
  mtu: maybe(fc.constantFrom(1400, 1500, 9000)),
  mac: maybe(fc.constantFrom("02", "06")),
  down: fc.integer({ min: 0, max: 7 }).map((number) => number === 0),
  controller: maybe(fc.constantFrom("br0", "br1")),
  peer: fc.constantFrom("w0", "w0", "x0"),
  snooping: maybe(fc.boolean()),
  cost: maybe(fc.constantFrom(7, 9)),
  hosts: fc.subarray([1, 2, 3]),
  hosts6: fc.subarray([1, 2]),
});

const routeChoice = fc.record({
  family: fc.constantFrom(4, 4, 6),
  destination: fc.nat(),
  table: fc.constantFrom("main", "main", 100),
  metric: fc.constantFrom(50, 50, 60),
  form: fc.constantFrom("via", "via", "implied", "dev", "multipath", "blackhole"),
  links: fc.tuple(fc.nat(), fc.nat()),
  gateway: fc.constantFrom(100, 101),
  mtu: maybe(fc.constant(1300)),
  files: fc.constantFrom(["team-a"], ["team-b"], ["team-a", "team-b"]),
});

export const worlds = fc
  .record({
    links: fc.tuple(...LINKS.map(() => often(linkChoice))),
    shift: fc.constantFrom(0, 0, 0, 1),
    routes: fc.array(routeChoice, { maxLength: 10, size: "max" }),
    rules: fc.tuple(fc.subarray(RULES), fc.subarray(RULES)),
    blocks: fc.boolean(),
  })
  .map(buildWorld);

function buildWorld({ links, shift, routes, rules, blocks }) {
  const files = { "team-a": profile({ routes: [], rules: [] }), "team-b": profile({ routes: [], rules: [] }) };
  const world = { files, links: {}, addresses: [], routes: [], rules: [], blocks };
  const usable = { 4: [], 6: [] };
  const declared = LINKS.filter((_, index) => links[index]);
  for (const [index, name] of LINKS.entries()) {
    const choice = links[index];
    if (!choice) continue;
    // A shift moves every subnet to another link.
    const subnet = (index + shift) % LINKS.length;
    const { up } = declareLink(world, name, index, choice, declared);
    files[name].addresses = [
      ...choice.hosts.map((host) => `${inSubnet(4, subnet, host)}/24`),
      ...choice.hosts6.map((host) => `${inSubnet(6, subnet, host)}/64`),
    ];
    world.addresses.push(...files[name].addresses.map((address) => `${name} ${address}`));
    if (up && choice.hosts.length > 0) usable[4].push({ name, subnet });
    if (up && choice.hosts6.length > 0) usable[6].push({ name, subnet });
  }
  const places = new Set();
  for (const choice of routes) declareRoute(world, choice, usable[choice.family], places);
  for (const [index, team] of ["team-a", "team-b"].entries()) files[team].rules = rules[index].map(([rule]) => rule);
  world.rules = [...new Set(rules.flat().map(([, line]) => line))];
  if (blocks) files["team-b"].rules.push({ priority: 32767, table: "default", absent: true });
  return world;
}

function declareLink(world, name, index, choice, declared) {
  const kind = { b: "bridge", v: "veth" }[name[0]];
  const controller = kind !== "bridge" && declared.includes(choice.controller) ? choice.controller : undefined;
  const mac = choice.mac && `${choice.mac}:00:00:00:00:0${index}`;
  const up = !(kind && choice.down);
  const snooping = kind === "bridge" ? choice.snooping : undefined;
  const cost = controller && choice.cost;
  world.files[name] = profile({
    link: { name, kind, mtu: choice.mtu, mac, controller, up },
    veth: kind === "veth" ? { peer: choice.peer } : undefined,
    bridge: snooping === undefined ? undefined : { multicastSnooping: snooping },
    bridgePort: cost && { cost },
  });
  world.links[name] = { up, controller, mtu: choice.mtu, mac, snooping, cost };
  if (kind === "veth") world.links[choice.peer] = { up: false };
  return { up };
}

function declareRoute(world, choice, usable, places) {
  const { family, table, metric, gateway } = choice;
  const to = DESTINATIONS[family][choice.destination % DESTINATIONS[family].length];
  const place = `${family} ${to} ${table} ${metric}`;
  const form = usable.length === 0 ? "blackhole" : choice.form;
  if (places.has(place)) return;
  places.add(place);
  const hops = choice.links.map((pick, index) => {
    const link = usable[pick % usable.length];
    return link && { via: inSubnet(family, link.subnet, gateway + index), dev: link.name };
  });
  const [first] = hops;
  const [entry, shown] = {
    blackhole: () => [{ type: "blackhole" }, "blackhole"],
    via: () => [first, `${first.via}@${first.dev}`],
    // Other programs put the first two IPv4 subnets on links of their choice, and the kernel may then pick either link.
    implied: () => [/^10\.[01]\./.test(first.via) ? first : { via: first.via }, `${first.via}@${first.dev}`],
    dev: () => [{ dev: first.dev }, `@${first.dev}`],
    multipath: () => [
      { nexthops: hops },
      hops
        .map(({ via, dev }) => `${via}@${dev}`)
        .sort()
        .join(","),
    ],
  }[form]();
  const mtu = form === "blackhole" ? undefined : choice.mtu;
  for (const file of choice.files)
    world.files[file].routes.push({ to, family: `ipv${family}`, table, metric, mtu, ...entry });
  world.routes.push(`${place} ${shown} ${mtu ?? "-"} 107`);
}
