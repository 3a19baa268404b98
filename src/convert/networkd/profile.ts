/** One profile, from its .netdev, .link and .network files in the order in which they act. */
import type { Draft } from "../draft.js";
import type { Host } from "./host.js";
import { takeLinkFile } from "./link-file.js";
import type { Netdev } from "./netdev.js";
import { takeNetwork } from "./network.js";
import { literalsOf } from "./selector.js";
import type { Target } from "./targets.js";
import { bytes } from "./values.js";

/** Undefined if there is nothing to say of the link. */
export function draftOf(target: Target, host: Host, netdevs: ReadonlyMap<string, Netdev[]>): Draft | undefined {
  const { drafts, notes } = host.job;
  const { name, match, when, parent, netdev, link, network, place } = target;
  const draft = drafts.add(name ?? (network ?? link)?.unit.stem ?? "", place);
  if (link) takeLinkFile(draft, link.unit, notes);
  const hasSettings = Object.keys(draft.document).some((key) => key !== "description");
  const isRenamed = name !== undefined && match !== undefined;
  if (!network && !hasSettings && !isRenamed && !(netdev && (!target.isPeer || target.mac)))
    return void drafts.remove(draft);
  draft.merge(target, { link: { name }, match, when });
  draft.take(parent, (one) => ({ link: { parent: one.name } }));
  if (netdev) takeNetdev(draft, target, netdev, host);
  if (network) takeNetwork(draft, network.unit, host, netdevs);
  const { addresses, dhcp4, link: own } = draft.document;
  if (netdev && !network) {
    draft.merge(target, { link: { up: false } });
    notes.differs(
      place,
      `no .network file brings ${name} up, so netkeel keeps it down`,
      'take "up" out if another program uses it',
    );
  } else if (!network) {
    const rest = name === undefined ? ", and gives it only to those that no other profile takes" : "";
    notes.differs(place, `netkeel brings up the devices of this file${rest}`);
    draft.merge(target, { optional: true });
  }
  const isForOne = name !== undefined || match?.mac?.length === 1 || literalsOf(match?.name)?.length === 1;
  if (!isForOne && (addresses || own?.mac))
    notes.differs(place, "a profile with an address or a MAC serves only one of the devices that it matches");
  if (netdev && dhcp4 && !own?.mac && !["vlan", "ipvlan", "bridge"].includes(netdev.kindName))
    notes.differs(
      place,
      `${name} will not have the MAC that networkd made up for it`,
      'to keep its lease, set "mac" in "link"',
    );
  return draft;
}

function takeNetdev(draft: Draft, { isPeer, mac }: Target, { unit, kind }: Netdev, host: Host): void {
  const section = unit.section("NetDev");
  const { mtu, mac: linkFileMac } = draft.document.link ?? {};
  const isTun = kind?.name === "tun" || kind?.name === "tap";
  for (const setting of isTun ? section.all("MTUBytes", "MACAddress") : [])
    host.job.notes.ineffective(setting.place, `${setting.name} has no effect on a ${kind?.name}`);
  if (!isTun && mtu === undefined) draft.take(section.one("MTUBytes"), (one) => ({ link: { mtu: bytes(one) } }));
  if (!isTun && linkFileMac === undefined && mac?.value !== "none")
    draft.take(mac, (one) => ({ link: { mac: one.mac() } }));
  if (isPeer || !kind) return;
  draft.take(section.one("Kind"), () => ({ link: { kind: kind.name } }));
  draft.take(section.one("Description"), ({ value }) => ({ description: value }));
  kind.take?.(draft, unit.section(kind.section), host, unit);
}
