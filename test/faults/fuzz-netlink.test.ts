import { expect, test } from "vitest";
import { QDISC_OPTIONS } from "../../src/model/items/tc-options.js";
import { LINK_KINDS } from "../../src/model/link-kinds.js";
import { decodeQdiscOptions } from "../../src/platform/linux/items/qdisc-options.js";
import { PEERS, WIREGUARD } from "../../src/platform/linux/items/wireguard.js";
import { decodeLink } from "../../src/platform/linux/link-codec.js";
import { decodeVlans } from "../../src/platform/linux/vlan-codec.js";
import { Attributes, HEADER_SIZE, RTM, Writer } from "../../src/platform/linux/wire.js";
import { dice, sized, tell } from "./campaign.js";
import { faultsOf, messageOf } from "./netlink-messages.js";
import { newWorld } from "./world.js";

const MORE_ITEMS = {
  link: { name: "br1", kind: "bridge" },
  addresses: ["100.66.0.1/24"],
  routes: [{ to: "10.66.0.0/16", mtu: 1300, nexthops: [{ via: "100.66.0.8" }, { via: "100.66.0.9" }] }],
  nexthops: [{ id: 7, via: "100.66.0.9", onlink: true }],
  ethtool: { features: { gro: false } },
  mptcp: { subflows: 4, endpoints: [{ address: "100.66.0.1", subflow: true }] },
  tc: {
    qdiscs: [
      { kind: "htb", handle: "1:" },
      { kind: "tbf", parent: "1:1", handle: "2:", rate: "8mbit", burst: 4000, limit: 9000 },
    ],
    classes: [{ classid: "1:1", rate: "8mbit" }],
    filters: [{ parent: "1:", priority: 5, kind: "u32", match: { dst: "10.0.0.1/32" }, classid: "1:1" }],
  },
};

test("no mutant of the kernel's own answers makes a decoder throw or read past the message", async () => {
  const { host, want, applying } = await newWorld();
  want("one", [MORE_ITEMS]);
  expect(host.netkeel(...applying)).toMatchObject({ status: 0 });
  const script = `${process.execPath} scripts/run.mjs test/faults/mutate-answers.ts`;
  const { types, mutants, faults } = JSON.parse(
    host.sh(`${script} ${host.profiles.path} ${sized(20, 3000)}`, { limitMs: 600_000 }),
  );
  expect(faults).toEqual([]);
  const kinds = ["LINK", "ADDR", "ROUTE", "RULE", "NEIGH", "QDISC", "TCLASS", "TFILTER", "NEXTHOP"];
  expect(types).toEqual(expect.arrayContaining(kinds.map((kind) => RTM[`NEW${kind}`])));
  tell({ mutants });
});

test("nor do random attributes for the kinds that a small kernel lacks", () => {
  const { below, pick } = dice("attributes");
  const { faults, attempt } = faultsOf();
  const writer = new Writer();
  /** Most types up to `last` are there, each with a payload of a size that the kernel uses for something, or a nest. */
  const scatter = (last, depth) => {
    for (let type = 1; type <= last; type++) {
      const bytes = Uint8Array.from({ length: pick([0, 1, 2, 3, 4, 4, 4, 6, 8, 16, 28, 32]) }, () =>
        pick([0, 1, 2, below(256)]),
      );
      if (depth > 0 && below(3) === 0) writer.nested(type, () => scatter(9, depth - 1));
      else if (below(5) > 0) writer.bytes(type, bytes);
    }
  };
  const message = (write) => {
    writer.clear();
    writer.message(RTM.NEWLINK, 0).word(0).word(1).word(0).word(0);
    write();
    return messageOf(RTM.NEWLINK, writer.buffer.subarray(HEADER_SIZE, writer.length));
  };
  const attributes = (write) => {
    const made = message(write);
    return new Attributes(made, made.start + 16, made.end);
  };
  const [IFNAME, LINKINFO, AF_SPEC, TCA_OPTIONS] = [3, 18, 26, 2];
  for (let run = 0; run < sized(200, 30_000); run++) {
    const kind = pick(Object.keys(LINK_KINDS));
    const link = message(() =>
      writer.string(IFNAME, "a").nested(LINKINFO, () => {
        writer.string(1, kind).nested(2, () => scatter(50, 1));
        writer.string(4, pick(["bridge", "bond", "vrf"])).nested(5, () => scatter(45, 0));
      }),
    );
    attempt(() => expect(decodeLink(link).name).toBe("a"));
    attempt(() => decodeVlans(message(() => writer.nested(AF_SPEC, () => scatter(2, 0)))));
    attempt(() =>
      decodeQdiscOptions(
        pick(Object.keys(QDISC_OPTIONS)),
        attributes(() => writer.nested(TCA_OPTIONS, () => scatter(below(25), 0))),
        0,
      ),
    );
    const reply = attributes(() => scatter(8, 3));
    const kernel = {
      observed: { links: new Map([[1, { kind: "wireguard" }]]) },
      generic: { read: (_family, _encode, decode) => [decode(reply)] },
    };
    for (const backend of [WIREGUARD, PEERS]) attempt(() => backend.read(kernel, 1, ""));
  }
  expect([...faults]).toEqual([]);
});
