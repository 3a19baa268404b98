/** What follows once every link is known. */
import type { Link } from "./link.js";
import type { Network } from "./network.js";

export function finish(network: Network): void {
  const links = [...network.kept()];
  for (const link of links) passMtuDown(link, network);
  for (const link of links) inheritMtu(link, network);
  const controllers = new Set(links.map(({ section }) => section.controller));
  for (const link of links) {
    link.draft.take(link.options.one("link-down"), (value) => ({ link: { up: value.boolean() ? false : undefined } }));
    reportRest(link);
    const { kind, controller } = link.section;
    // ifupdown waits neither for a device that is plugged in later nor for a carrier.
    const isPort =
      link.switchRole === "system" || (controller !== undefined && network.find(controller)?.section.kind !== "vrf");
    const isEmpty = kind === "tun" || kind === "tap" || (kind === "bridge" && !controllers.has(link.name));
    if (saysNothing(link) && (link.name === "lo" || !link.start)) network.job.drafts.remove(link.draft);
    else if (!link.start) link.draft.merge(link, { autoconnect: false });
    else link.draft.merge(link, { optional: link.start === "hotplug" || isPort || isEmpty });
  }
}

/** ifupdown runs only the stanzas that are selected, where a profile comes up whole. */
export function reportStartedStanzas(idle: readonly Link[], network: Network): void {
  for (const link of idle) {
    const isPlain = link.units.every(({ stanza }) => stanza.method === "manual" && stanza.options.length === 0);
    const isBondPart = [link, network.find(link.section.controller)].some((one) => one?.section.kind === "bond");
    if (link.start && !link.isLeftOut && !isPlain && !isBondPart && !link.switchRole && !network.isIfupdown2)
      network.notes.differs(
        link.place,
        `${link.name} is not marked auto, but its stanza now applies: another link needs it`,
      );
  }
}

/** bridge-utils gives its ports the bridge's MTU, and the vlan package raises the parent's. */
function passMtuDown(link: Link, network: Network): void {
  const { kind, mtu, parent } = link.section;
  if (mtu === undefined || network.isIfupdown2) return;
  if (kind === "bridge") for (const port of link.ports.keys()) port.draft.merge(link, { link: { mtu } });
  const below = link.options.has("vlan-raw-device") ? network.find(parent) : undefined;
  if (below && mtu > (below.section.mtu ?? 1500)) below.draft.merge(link, { link: { mtu } });
}

/** In netkeel a link that exists already does not follow its parent upward. */
function inheritMtu(link: Link, network: Network): void {
  const { kind, mtu, parent } = link.section;
  if (mtu === undefined && (kind === "vlan" || kind === "macvlan"))
    link.draft.merge(link, { link: { mtu: network.find(parent)?.section.mtu } });
}

function reportRest(link: Link): void {
  for (const { options } of link.units) options.reportRest();
  link.options.reportRest();
}

function saysNothing({ draft }: Link): boolean {
  return /^\{"link":\{"name":"[^"]*"(,"up":true)?\}\}$/.test(JSON.stringify(draft.document));
}
