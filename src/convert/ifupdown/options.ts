/** Options that any link may have: ifupdown's own, those of resolvconf, ethtool and vlan, and ifupdown2's. */
import type { Patch } from "../draft.js";
import type { Setting } from "../import/setting.js";
import { type EthtoolGroup, ethtoolOption } from "../vocabulary/ethtool.js";
import { spelt } from "../vocabulary/words.js";
import type { Link } from "./link.js";
import type { Network } from "./network.js";

const switchFor =
  (name: string) =>
  (value: Setting): Patch => ({ sysctl: { [name]: Number(value.boolean() ?? false) } });

const OPTIONS = spelt<(value: Setting) => Patch | undefined>({
  "hwaddress hw-mac-address"(value) {
    const address = value.with(value.value.replace(/^ether\s+/, ""));
    return address.value === "random" ? address.lacksValue() : { link: { mac: address.mac() } };
  },
  "ip-forward": switchFor("ipv4.forwarding"),
  "ip6-forward": switchFor("ipv6.forwarding"),
  "arp-accept": switchFor("ipv4.arp_accept"),
  "ip-proxy-arp": switchFor("ipv4.proxy_arp"),
  "mpls-enable": (value) => (value.boolean() ? { sysctl: { "mpls.input": 1 } } : {}),
  "ip-rp-filter": (value) => ({ sysctl: { "ipv4.rp_filter": value.integer() } }),
  "ipv6-addrgen": (value) => (value.boolean() === false ? { sysctl: { "ipv6.addr_gen_mode": 1 } } : {}),
  // netkeel never removes another program's addresses.
  "address-purge": (value) => (value.boolean() ? value.lacks() : {}),
});

/** The part in brackets is ethtool's name for it. */
const ETHTOOL: readonly (readonly [RegExp, EthtoolGroup])[] = [
  [/^offload-(.+)$/, "features"],
  [/^([a-z]+)-offload$/, "features"],
  [/^hardware-dma-ring-(.+)$/, "rings"],
  [/^hardware-irq-coalesce-(.+)$/, "coalesce"],
];

export function readOptions(link: Link, network: Network): void {
  const { options, draft } = link;
  // ifupdown2 routes through every bridge that has an address.
  if (network.isIfupdown2 && link.section.kind === "bridge" && link.units.some((unit) => unit.options.has("address")))
    draft.merge(link, { sysctl: { "ipv4.forwarding": 1, "ipv6.forwarding": 1 } });
  draft.takeEach(options, OPTIONS);
  draft.take(options.one("description", "alias"), ({ value, name, place }) => {
    network.notes.differs(place, `${name} becomes the profile's description, and the link gets no alias`);
    return { description: value.replace(/^"(.*)"$/, "$1") };
  });
  for (const server of options.all("dns-nameservers", "dns-nameserver").flatMap((list) => list.split()))
    draft.merge(server, { dns: { servers: [server.address()] } });
  for (const domain of [...options.all("dns-domain"), ...options.all("dns-search")].flatMap((list) => list.split()))
    draft.merge(domain, { dns: { search: [domain.value.replace(/(?<=\w)\.$/, "")] } });
  for (const key of options.keys())
    for (const [pattern, group] of ETHTOOL) {
      const name = pattern.exec(key)?.[1];
      if (name) draft.take(options.one(key), (value) => ethtoolOption(group, name, value));
    }
}
