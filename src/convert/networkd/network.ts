/** A .network file, into the profile of one link. */
import { linkKind } from "../../model/link-kinds.js";
import type { Draft } from "../draft.js";
import type { Notes } from "../import/notes.js";
import type { Section } from "../import/section.js";
import { takeAddresses } from "./addresses.js";
import { takeDhcp4 } from "./dhcp4.js";
import { takeDns } from "./dns.js";
import { skipHarmless } from "./fields.js";
import type { Host } from "./host.js";
import { takeIpv6 } from "./ipv6.js";
import { takeNeighbours } from "./neighbours.js";
import type { Netdev } from "./netdev.js";
import { controllerOf, takePort } from "./ports.js";
import { takeNexthops, takeRoutes } from "./routes.js";
import { takeRules } from "./rules.js";
import { takeSharing } from "./sharing.js";
import { takeSysctls } from "./sysctls.js";
import { takeTrafficControl } from "./traffic-control.js";
import type { Unit } from "./unit.js";
import { bytes, integer, truthOf, word } from "./values.js";
import type { Families, Work } from "./work.js";

const [NEITHER, IPV4, IPV6, BOTH] = [{}, { ipv4: true }, { ipv6: true }, { ipv4: true, ipv6: true }];
const DHCP: Record<string, Families> = {
  yes: BOTH,
  no: NEITHER,
  ipv4: IPV4,
  ipv6: IPV6,
  both: BOTH,
  none: NEITHER,
  v4: IPV4,
  v6: IPV6,
};

export function takeNetwork(draft: Draft, unit: Unit, host: Host, netdevs: ReadonlyMap<string, Netdev[]>): void {
  const { notes } = host.job;
  const network = unit.section("Network");
  const controller = controllerOf(draft, network, netdevs, notes);
  const [dhcp, vrfTable] = [network.one("DHCP"), controller?.unit.one("Table", "VRF")];
  const work: Work = {
    draft,
    unit,
    network,
    host,
    notes,
    controller,
    dhcp: (dhcp && word(dhcp, DHCP)) ?? {},
    vrfTable: controller?.kindName === "vrf" && vrfTable ? integer(vrfTable) : undefined,
    hasEthernet: !linkKind(draft.document.link?.kind).withoutEthernet && draft.document.link?.name !== "lo",
  };
  takeLinkSection(draft, unit.section("Link"), notes);
  draft.take(network.one("Description"), ({ value }) => ({ description: value }));
  const lldp = network.one("LLDP");
  if (lldp && word(lldp, { yes: true, no: false, "routers-only": true }) && work.hasEthernet)
    draft.merge(lldp, { lldp: true });
  takePort(work, netdevs);
  if (controller?.kindName === "bond") {
    for (const section of [...unit.each("Address"), ...unit.each("Route")]) {
      notes.ineffective(section.place, "networkd gives a bond's port neither addresses nor routes");
      section.skip();
    }
  } else {
    takeAddresses(work);
    takeRoutes(work);
  }
  for (const take of [
    takeNexthops,
    takeRules,
    takeNeighbours,
    takeSysctls,
    takeDhcp4,
    takeIpv6,
    takeSharing,
    takeDns,
    takeTrafficControl,
  ])
    take(work);
  skipHarmless(network, {
    EmitLLDP: false,
    IPv4LL: false,
    IPv4LLRoute: false,
    ActiveSlave: false,
    IgnoreCarrierLoss: true,
    ConfigureWithoutCarrier: /^/,
    KeepConfiguration: /^(no|false|off|0|static|(dhcp|dynamic)-on-stop)$/,
  });
}

function takeLinkSection(draft: Draft, section: Section, notes: Notes): void {
  draft.takeEach(section, {
    MACAddress: (mac) => ({ link: { mac: mac.mac() } }),
    MTUBytes: (mtu) => ({ link: { mtu: bytes(mtu) } }),
    ActivationPolicy: (policy) => {
      const state = policy.choice(["up", "always-up", "bound", "manual", "down", "always-down"]);
      if (state === "manual")
        notes.differs(policy.place, "the whole profile waits for `netkeel up`, and not only the link's state");
      return state === "manual"
        ? { autoconnect: false }
        : state?.endsWith("down")
          ? { link: { up: false }, optional: true }
          : {};
    },
    RequiredForOnline: (required) => {
      const isRequired = truthOf(required);
      if (isRequired === undefined && required.value !== "routable")
        notes.differs(required.place, "wait-online waits for the whole profile, and not for a state of the link");
      return { optional: isRequired === false };
    },
  });
  skipHarmless(section, {
    ARP: true,
    Multicast: true,
    AllMulticast: false,
    Promiscuous: false,
    Group: /^0$/,
    RequiredFamilyForOnline: /^any$/,
  });
}
