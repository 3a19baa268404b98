/** The tunnel methods, and ifupdown2's tunnels and VXLANs. */
import type { Patch } from "../draft.js";
import { type Setting, UNIT } from "../import/setting.js";
import { rowOf } from "../vocabulary/words.js";
import type { Link } from "./link.js";
import type { Network } from "./network.js";

export interface Tunnel {
  mode: Setting;
  remote?: Setting | undefined;
  local?: Setting | undefined;
  ttl?: Setting | undefined;
  tos?: Setting | undefined;
  key?: Setting | undefined;
  encapLimit?: Setting | undefined;
  dev?: Setting | undefined;
}

const KINDS = { gre: "gre", gretap: "gretap", ipip: "ipip", sit: "sit", ipip6: "ip6tnl", ip6ip6: "ip6tnl" } as const;
const STANDARD_VXLAN_PORT = 4789;

export function readTunnel(link: Link, network: Network): void {
  const { options } = link;
  const stanza = link.units.map((unit) => unit.stanza).find(({ method }) => method?.endsWith("tunnel"));
  if (!stanza && !options.has("tunnel-mode")) return;
  const one = (key: string, ...others: string[]): Setting | undefined => options.one(key, `tunnel-${key}`, ...others);
  const remote = one("endpoint");
  const mode = stanza?.method === "v4tunnel" ? remote?.with("sit") : one("mode");
  if (!mode || !remote) {
    network.notes.error(
      (stanza ?? link).place,
      "missing-option",
      `this tunnel needs ${remote ? "a mode" : "an endpoint"}`,
    );
    return;
  }
  const dev = options.one("tunnel-dev", "tunnel-physdev");
  const rest = {
    local: one("local"),
    ttl: one("ttl"),
    tos: one("tos"),
    key: one("key"),
    encapLimit: one("encaplimit"),
  };
  makeTunnel(link, { mode, remote, dev, ...rest }, network);
  // ifupdown2 leaves no room for the outer header.
  if (network.isIfupdown2) link.draft.merge(link, { link: { mtu: 1500 } });
}

export function makeTunnel(link: Link, tunnel: Tunnel, network: Network): undefined {
  const { mode, remote, local, ttl, tos, key, encapLimit, dev } = tunnel;
  const name = mode.value.toLowerCase();
  const kind = rowOf(KINDS, name);
  if (!kind) return network.leaveOut(link, mode.place, `a tunnel of the mode ${name}`);
  if (!remote || remote.value === "any") return network.leaveOut(link, mode.place, "a tunnel without a remote end");
  const take = (setting: Setting | undefined, option: string, fits: boolean, read: (value: Setting) => unknown): void =>
    link.draft.take(setting, (value) => ({ [kind]: { [option]: fits ? read(value) : value.lacks() } }));
  const isOverIpv6 = kind === "ip6tnl";
  link.draft.merge(mode, { link: { kind } });
  take(mode, "mode", true, () => (isOverIpv6 ? name : undefined));
  take(remote, "remote", true, (value) => value.address());
  take(local, "local", true, (value) => (value.value === "any" ? undefined : value.address()));
  take(ttl, isOverIpv6 ? "hopLimit" : "ttl", true, ttlOf);
  take(tos, "tos", !isOverIpv6, tosOf);
  take(key, "key", kind.startsWith("gre"), (value) => value.integer());
  take(encapLimit, "encapLimit", isOverIpv6, (value) =>
    value.value === "none" ? value.lacksValue() : value.integer(),
  );
  if (dev) network.setParent(link, dev.value, dev.place);
}

export function ttlOf(value: Setting): number | undefined {
  return ["auto", "inherit"].includes(value.value) ? undefined : value.integer();
}

export function tosOf(value: Setting): number | undefined {
  return value.value === "inherit" ? 1 : value.with(value.value.replace(/^(0x)?/i, "0x")).integer();
}

const VXLAN: Readonly<Record<string, (value: Setting) => Patch>> = {
  "vxlan-id": (value) => ({ vxlan: { id: value.integer() } }),
  "vxlan-local-tunnelip": (value) => ({ vxlan: { local: value.address() } }),
  "vxlan-port": (value) => ({ vxlan: { dstPort: value.integer() } }),
  "vxlan-ttl": (value) => ({ vxlan: { ttl: ttlOf(value) } }),
  "vxlan-tos": (value) => ({ vxlan: { tos: tosOf(value) } }),
  "vxlan-ageing": (value) => ({ vxlan: { ageing: value.duration(UNIT.s) } }),
  "vxlan-udp-csum": (value) => ({ vxlan: { udpChecksum: value.boolean() } }),
  // A port that does not learn stops its VXLAN from learning too, unless that says otherwise.
  "bridge-learning": (value) => ({ vxlan: { learning: value.boolean() } }),
  "vxlan-learning": (value) => ({ vxlan: { learning: value.boolean() } }),
  "vxlan-purge-remotes": (value) => (value.boolean() && value.lacks("Another program's entries stay.")) || {},
};

export function readVxlan(link: Link, network: Network): void {
  const { options, draft } = link;
  if (!options.has("vxlan-id")) return;
  draft.merge(link, { link: { kind: "vxlan" }, vxlan: { dstPort: STANDARD_VXLAN_PORT } });
  // On the loopback link it stands for all VXLANs.
  draft.take(network.find("lo")?.options.one("vxlan-local-tunnelip"), (value) => ({
    vxlan: { local: value.address() },
  }));
  draft.takeEach(options, VXLAN);
  const dev = options.one("vxlan-physdev");
  if (dev) network.setParent(link, dev.value, dev.place);
  draft.take(options.one("vxlan-svcnodeip", "vxlan-svcnodeip6"), (value) => ({ vxlan: { remote: value.address() } }));
  draft.take(options.one("vxlan-mcastgrp", "vxlan-mcastgrp6"), (value) => ({
    vxlan: { remote: dev ? value.address() : value.lacks("A group needs a link in vxlan-physdev.") },
  }));
  for (const remote of options.all("vxlan-remoteip").flatMap((list) => list.split()))
    draft.merge(remote, { fdb: [{ mac: "00:00:00:00:00:00", dst: remote.address() }] });
}
