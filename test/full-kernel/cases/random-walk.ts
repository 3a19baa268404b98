import assert from "node:assert/strict";
import fc from "fast-check";
import { assertHas } from "../guest-host.js";
import { assertItems, ITEM_DRIFTS, itemChoices, itemsOf, THEIR_ITEMS, wireguardWith } from "../walk-items.js";

const STEPS = 25;
/** Each of them meets every kind. */
const SEEDS = [1, 3];
/** Items make a step three times as slow under emulation. */
const STEPS_WITH_ITEMS = 8;
/** Its few steps make a WireGuard link, change it and replace it. */
const ITEM_SEED = 66;
const maybe = (...values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 3 });

/** By name: the kinds and options that it may have, and the parents that it may stand on, lower ones first. */
const VOCABULARY = {
  bo: { forms: [["bond", { mode: "active-backup" }], ["bond", { mode: "balance-xor" }], ["dummy"]] },
  sw: {
    forms: [
      ["bridge", { vlanFiltering: true }],
      ["bridge", {}],
      ["vrf", { table: 7 }],
    ],
  },
  va: {
    forms: [
      ["vlan", { id: 5 }],
      ["vlan", { id: 6 }],
    ],
    parents: ["bo", "p2"],
  },
  vb: {
    forms: [
      ["vlan", { id: 9 }],
      ["macvlan", { mode: "bridge" }],
      ["macvtap", { mode: "vepa" }],
      ["ipvlan", { mode: "l2" }],
    ],
    parents: ["va", "p3"],
  },
  ov: {
    forms: [
      ["vxlan", { id: 1, ttl: 3 }],
      ["vxlan", { id: 2, ttl: 4 }],
      ["gretap", { remote: "192.0.2.9" }],
    ],
    parents: ["va", "p2"],
  },
  tu: {
    forms: [
      ["ifb"],
      ...[1, 2].map((count) => ["wireguard", wireguardWith(count)]),
      ["tun"],
      ["tap"],
      ["geneve", { id: 3, remote: "192.0.2.9" }],
      ["ip6tnl", { remote: "2001:db8::9" }],
      ...["gre", "ipip", "sit"].map((kind) => [kind, { remote: "192.0.2.9" }]),
    ],
  },
};
const TAKERS = { p0: ["bo", "sw"], p1: ["bo", "sw"], ov: ["sw"] };
const FALLBACK_DEVICES = /^(gre|gretap|erspan|tunl|sit|ip6tnl)0$/;

const choice = ({ forms, parents = [undefined] }) =>
  fc.record({
    form: maybe(...forms),
    parent: fc.constantFrom(...parents),
    isAddressed: fc.boolean(),
    items: itemChoices,
  });
const moves = fc.record({
  links: fc.record(Object.fromEntries(Object.entries(VOCABULARY).map(([name, words]) => [name, choice(words)]))),
  controllers: fc.record(Object.fromEntries(Object.entries(TAKERS).map(([name, takers]) => [name, maybe(...takers)]))),
  drift: fc.tuple(fc.nat(), fc.constantFrom("del dev NAME", "set dev NAME down", "set dev NAME nomaster")),
  itemDrift: fc.constantFrom(...ITEM_DRIFTS),
});

function profilesOf({ links, controllers }, hasItems) {
  const profiles = new Map(["p0", "p1"].map((name) => [name, { link: { name } }]));
  for (const [index, [name, { form, parent, isAddressed, items }]] of Object.entries(links).entries()) {
    if (!form || (parent && !parent.startsWith("p") && !profiles.has(parent))) continue;
    const ip = isAddressed &&
      form[0] !== "vrf" &&
      !(name in TAKERS) && {
        addresses: [`10.${index}.0.1/24`],
        routes: [{ to: `10.${index}.1.0/24`, via: `10.${index}.0.2` }],
      };
    profiles.set(name, {
      link: { name, kind: form[0], parent },
      [form[0]]: form[1],
      ...ip,
      ...(hasItems && itemsOf(items, index, { kind: form[0], parent }, ip)),
    });
  }
  for (const [name, controller] of Object.entries(controllers)) {
    if (profiles.has(name) && ["bond", "bridge", "vrf"].includes(profiles.get(controller)?.link.kind))
      profiles.get(name).link.controller = controller;
  }
  return [...profiles.values()];
}

function assertState(host, profiles, context) {
  const links = Object.fromEntries(Object.entries(host.links()).filter(([name]) => !FALLBACK_DEVICES.test(name)));
  assert.deepEqual(
    Object.keys(links).sort(),
    ["lo", "p2", "p3", "theirs", ...profiles.map(({ link }) => link.name)].sort(),
    context,
  );
  for (const {
    link: { name, kind = "veth", parent, controller },
    ...sections
  } of profiles) {
    const { link, master, flags, linkinfo } = links[name];
    const { vlanFiltering = false, ...options } = sections[kind] ?? {};
    const found = {
      kind: linkinfo.info_kind === "tun" ? linkinfo.info_data.type : linkinfo.info_kind,
      parent: parent && (link ?? linkinfo.info_data.link),
      master,
      up: flags.includes("UP"),
    };
    assert.deepEqual(found, { kind, parent, master: controller, up: true }, `${name}, ${context}`);
    assertHas(
      linkinfo.info_data,
      { bridge: { vlan_filtering: Number(vlanFiltering) }, wireguard: {} }[kind] ?? options,
      `${name}, ${context}`,
    );
  }
  const routes = JSON.parse(host.sh("ip -j route show table all"))
    .filter(({ gateway, nhid }) => gateway && !nhid)
    .map(({ dst, dev }) => `${dst} ${dev}`);
  const declared = profiles.flatMap(({ link, routes = [] }) =>
    routes.flatMap(({ to, via }) => (via ? `${to} ${link.name}` : [])),
  );
  assert.deepEqual(routes.sort(), [...declared, "172.20.0.0/16 theirs"].sort(), context);
}

async function walk(host, seed, hasItems) {
  host.addPeer("p0", "p1", "p2", "p3");
  host.sh(`ip link set p2 up; ip link set p3 up; ip link add link p2 name theirs up type vlan id 99
    ip address add 172.16.0.1/24 dev theirs; ip route add 172.20.0.0/16 via 172.16.0.2; ${THEIR_ITEMS}`);
  const numRuns = hasItems ? STEPS_WITH_ITEMS : STEPS;
  const unmetKinds = new Set(Object.values(VOCABULARY).flatMap(({ forms }) => forms.map(([kind]) => kind)));
  for (const [step, move] of fc.sample(moves, { seed, numRuns, unbiased: true }).entries()) {
    const profiles = profilesOf(move, hasItems);
    for (const { link } of profiles) unmetKinds.delete(link.kind);
    const { name } = profiles[move.drift[0] % profiles.length].link;
    const drift =
      name.startsWith("p") && move.drift[1].startsWith("del") ? "show" : move.drift[1].replace("NAME", name);
    for (const command of ["true", `${hasItems ? `{ ${move.itemDrift}; } || true; ` : ""}ip link ${drift}`]) {
      const context = `step ${step}, after ${command}: ${JSON.stringify(profiles)}`;
      host.sh(command);
      await host.apply(profiles).catch((error) => assert.fail(`${context}\n${error.message}`));
      assertState(host, profiles, context);
      if (hasItems) assertItems(host, profiles, context);
    }
    if (step % (hasItems ? 3 : 12) === 1) await host.assertExports();
  }
  if (!hasItems) assert.deepEqual([...unmetKinds], []);
}

export const WALK_CASES = {
  ...Object.fromEntries(
    SEEDS.map((seed) => [
      `a random walk through every kind leaves exactly the declared and the foreign links, seed ${seed}`,
      (host) => walk(host, seed, false),
    ]),
  ),
  "a random walk with items on the links leaves exactly the declared and the foreign ones": (host) =>
    walk(host, ITEM_SEED, true),
};
