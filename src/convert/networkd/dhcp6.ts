/** The DHCPv6 client, and the subnets of what it is delegated. */
import { parsePrefix } from "../../model/ip.js";
import { duidOf, hostnameToSend, skipUnwanted, usesDns } from "./dhcp.js";
import { skipHarmless } from "./fields.js";
import { takesSubnet } from "./host.js";
import { word } from "./values.js";
import type { Work } from "./work.js";

export function takeDhcp6(work: Work, hasLinkLocal: boolean, listens: boolean): void {
  const { draft, unit, network, host, notes } = work;
  const section = unit.section("DHCPv6");
  const [withoutRa, client] = [section.one("WithoutRA"), unit.one("DHCPv6Client", "IPv6AcceptRA")];
  const mode =
    withoutRa && word(withoutRa, { no: undefined, solicit: "solicit", "information-request": "information" });
  const onAdvertisement = client ? word(client, { yes: "asked", no: undefined, always: "always" }) : "asked";
  const isUplink = takesSubnet(unit) && unit.one("UplinkInterface", "DHCPPrefixDelegation")?.value === ":self";
  const isMeant = work.dhcp.ipv6 || client !== undefined || section.keys().length > 0;
  const switched = network.one("DHCP") ?? section;
  const startsAlone = work.dhcp.ipv6 && (mode !== undefined || isUplink);
  if (!hasLinkLocal || !(startsAlone || (isMeant && listens && onAdvertisement))) {
    if (work.dhcp.ipv6)
      notes.ineffective(
        switched.place,
        "networkd never starts DHCPv6 here: it waits for a router advertisement that it does not take",
      );
    return void unit.reportIdle("without a DHCPv6 client", "DHCPv6");
  }
  if (!listens)
    notes.differs(switched.place, "beside DHCPv6 netkeel takes router advertisements, which networkd did not");
  const { bytes, isMac } = duidOf(work, "DHCPv6");
  if (bytes === undefined && !isMac)
    notes.differs(
      switched.place,
      "netkeel's DUID is not networkd's, so the DHCPv6 server will see a new client",
      'to stay the same one, copy the DUID that `networkctl status` shows to "duid"',
    );
  const hint = section.one("PrefixDelegationHint");
  const length = hint && parsePrefix(hint.prefix() ?? "")?.length;
  const wantsPrefix = section.one("UseDelegatedPrefix")?.boolean() ?? (host.wantsPrefix || hint !== undefined);
  const isForced = mode === "solicit" || onAdvertisement === "always" ? true : undefined;
  const dhcp6 = {
    address: mode === "information" || section.one("UseAddress")?.boolean() === false ? false : isForced,
    prefixDelegation: wantsPrefix && mode !== "information" && (length || true),
    duid: bytes,
    hostname: hostnameToSend(work, "DHCPv6"),
    mudUrl: section.one("MUDURL")?.value,
    useDns: usesDns(work, "DHCPv6"),
    neverDefault: !listens && !hasDefaultRoute(work),
    optional: !work.dhcp.ipv6,
  };
  draft.merge(switched, { dhcp6 });
  skipUnwanted(section);
  skipHarmless(section, { UseHostname: false });
}

function hasDefaultRoute({ draft }: Work): boolean {
  return draft.document.routes?.some((route) => route?.to === "::/0") ?? false;
}

export function takeSubnet({ draft, unit, host, notes }: Work): void {
  const section = unit.section("DHCPPrefixDelegation");
  const [uplink, id, token] = [section.one("UplinkInterface"), section.one("SubnetId"), section.one("Token")];
  const isChosen = id !== undefined && id.value !== "auto";
  const subnet = isChosen ? id.with(id.value.replace(/^(0x)?/i, "0x")).integer() : host.subnets.of(draft.name);
  const from =
    uplink?.value === ":self" ? draft.document.link?.name : uplink?.value === ":auto" ? undefined : uplink?.value;
  if (!/^(static:)?::1$/.test(token?.value ?? ""))
    notes.differs((token ?? section).place, "the link's own address in the delegated subnet will end in ::1");
  draft.merge(section, { delegatedPrefix: { from, subnet: subnet || undefined } });
  skipHarmless(section, { Assign: true, ManageTemporaryAddress: false });
}
