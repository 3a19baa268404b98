/** Link-local addresses and router advertisements, on which DHCPv6 depends. */
import { addressBytes, formatAddress } from "../../model/ip.js";
import type { SlaacOptions } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import type { Setting } from "../import/setting.js";
import { ROUTE_METRIC, usesDns } from "./dhcp.js";
import { takeDhcp6, takeSubnet } from "./dhcp6.js";
import { skipHarmless } from "./fields.js";
import { takesSubnet } from "./host.js";
import { forwardedFamilies } from "./sysctls.js";
import { integer, word } from "./values.js";
import type { Families, Work } from "./work.js";

const LEAST_MTU = 1280;
const ADDRESS_MODES = { eui64: undefined, none: 1, "stable-privacy": 2, random: 3 };
const LINK_LOCAL: Record<string, Families> = {
  yes: { ipv4: true, ipv6: true },
  no: {},
  ipv4: { ipv4: true },
  ipv6: { ipv6: true },
  fallback: { ipv4: true, ipv6: true },
  "ipv4-fallback": { ipv4: true },
};
/** networkd makes no link-local address on these. */
const WITHOUT_LINK_LOCAL = ["ipip", "gre", "sit", "wireguard"];
/** No router is ever heard on these. */
const WITHOUT_NEIGHBOURS = ["dummy", "ifb", "vrf"];

export function takeIpv6(work: Work): void {
  const { draft, unit, network, notes } = work;
  const { kind = "", name, mtu } = draft.document.link ?? {};
  const isExempt = name === "lo" || work.controller?.kindName === "bond" || WITHOUT_LINK_LOCAL.includes(kind);
  const hasLinkLocal = takeLinkLocal(work, isExempt);
  const hasStatic = draft.document.addresses?.some(
    (entry) => typeof entry === "object" && entry.address?.includes(":"),
  );
  if (mtu !== undefined && mtu < LEAST_MTU && (hasLinkLocal || hasStatic)) {
    const setting = unit.one("MTUBytes", "Link");
    if (setting) notes.ineffective(setting.place, `networkd raises the MTU to ${LEAST_MTU}, which IPv6 needs`);
    draft.merge(setting ?? network, { link: { mtu: LEAST_MTU } });
  }
  const asked = network.one("IPv6AcceptRA");
  const isWanted = asked?.boolean() ?? (!forwardsIpv6(work) && !WITHOUT_NEIGHBOURS.includes(kind));
  const listens = isWanted && hasLinkLocal;
  if (asked && isWanted && !listens)
    notes.ineffective(asked.place, "IPv6AcceptRA= has no effect without a link-local address");
  const privacy = privacyOf(work);
  if (listens) takeAdvertisements(work, asked, privacy);
  else {
    const own = network.one("IPv6PrivacyExtensions");
    if (own && privacy) notes.ineffective(own.place, `${own.name} has no effect without router advertisements`);
    unit.reportIdle("on a link that takes no router advertisements", "IPv6AcceptRA");
    if (
      !isExempt &&
      !WITHOUT_NEIGHBOURS.includes(kind) &&
      work.controller?.kindName !== "bridge" &&
      (mtu ?? LEAST_MTU) >= LEAST_MTU
    )
      draft.merge(asked ?? network, { slaac: false });
  }
  takeDhcp6(work, hasLinkLocal, listens);
  if (takesSubnet(unit)) takeSubnet(work);
  else unit.reportIdle("without DHCPPrefixDelegation=yes", "DHCPPrefixDelegation");
  network.skip("DHCPPrefixDelegation");
  if (!draft.document.dhcp4 && !draft.document.dhcp6) unit.reportIdle("without a DHCP client", "DHCP");
}

function forwardsIpv6(work: Work): boolean {
  const own = work.network.one("IPv6Forwarding") ?? work.host.conf.one("IPv6Forwarding", "Network");
  return own?.boolean() ?? forwardedFamilies(work).ipv6 ?? false;
}

/** Gives whether the link has an IPv6 link-local address. */
function takeLinkLocal({ draft, network, notes, controller }: Work, isExempt: boolean): boolean {
  const [setting, mode] = [network.one("LinkLocalAddressing"), network.one("IPv6LinkLocalAddressGenerationMode")];
  const isPort = controller?.kindName === "bridge" || network.one("KeepMaster")?.boolean();
  const families = (setting && word(setting, LINK_LOCAL)) ?? { ipv6: !isPort };
  if (isExempt) return false;
  if (setting && families.ipv4) notes.lacks(setting.place, "an IPv4 link-local address");
  let number = families.ipv6 ? mode?.choice(ADDRESS_MODES) : ADDRESS_MODES.none;
  // The kernel refuses this mode without a secret, which a profile cannot hold.
  if (number === ADDRESS_MODES["stable-privacy"]) number = mode?.lacksValue();
  const hasIpv6 = (draft.document.link?.mtu ?? LEAST_MTU) >= LEAST_MTU;
  if (number !== undefined && hasIpv6)
    draft.merge(mode ?? setting ?? network, { sysctl: { "ipv6.addr_gen_mode": number } });
  return number !== ADDRESS_MODES.none;
}

function privacyOf({ network, host }: Work): boolean | undefined {
  const setting = network.one("IPv6PrivacyExtensions") ?? host.conf.one("IPv6PrivacyExtensions", "Network");
  const mode = setting && word(setting, { yes: true, no: false, kernel: undefined, "prefer-public": "public" });
  return mode === "public" ? setting?.lacksValue() : mode;
}

function takeAdvertisements(work: Work, asked: Setting | undefined, privacy: boolean | undefined): void {
  const { draft, unit, network } = work;
  const section = unit.section("IPv6AcceptRA");
  const metric = unit.one("RouteMetric", "IPv6AcceptRA", "DHCPv6", "DHCP");
  const [token, ...more] = [...section.all("Token"), ...network.all("IPv6Token")];
  for (const other of more) other.lacks("a link has one token");
  const slaac = {
    ...(token && tokenOf(token, work)),
    routeMetric: metric ? integer(metric) : ROUTE_METRIC,
    neverDefault: section.one("UseGateway")?.boolean() === false,
    useDns: usesDns(work, "IPv6AcceptRA"),
    // networkd is content with the link-local address.
    optional: !draft.document.dhcp4 && !draft.document.addresses && !work.dhcp.ipv6,
    privacy,
  };
  draft.merge(asked ?? network, { slaac });
  const mtu = section.one("UseMTU");
  if (mtu?.boolean() === false) draft.merge(mtu, { sysctl: { "ipv6.accept_ra_mtu": false } });
  skipHarmless(section, {
    UseAutonomousPrefix: true,
    UseOnLinkPrefix: true,
    UseRoutePrefix: false,
    UseCaptivePortal: false,
  });
}

function tokenOf(setting: Setting, { notes }: Work): Loose<SlaacOptions> {
  if (setting.value === "eui64") return { stableAddress: "eui64" };
  if (setting.value.startsWith("prefixstable")) {
    notes.differs(setting.place, "the stable address will be another than networkd's");
    return { stableAddress: "stable-privacy" };
  }
  const address = setting.with(setting.value.replace(/^static:/, "")).address();
  return { token: address?.includes(":") ? formatAddress(addressBytes(address).fill(0, 0, 8), 0, 16) : address };
}
