/** What the profiles want from the network and the host, as opposed to what they state outright. */

import type {
  DelegatedPrefix,
  Dhcp4Options,
  Dhcp6Options,
  DnsSection,
  SharedOptions,
  SlaacOptions,
} from "../../profile/generated/profile.js";
import type { Contradiction, Spot } from "../contradiction.js";
import type { Binding } from "../devices/ranking.js";
import { helpersOf } from "../helpers/needs.js";

export interface LinkWishes {
  /** The first that wishes for anything. */
  profile: string;
  dhcp4?: Dhcp4Options;
  dhcp6?: Dhcp6Options;
  slaac?: SlaacOptions;
  refusesSlaac?: true;
  delegatedPrefix?: DelegatedPrefix;
  shared?: SharedOptions;
  lldp?: true;
  pingGateway?: true;
}

export interface DnsWish extends DnsSection {
  profile: string;
  link: string | undefined;
}

export interface Wishes {
  /** By name. A link with an address that is checked for duplicates is here too. */
  links: ReadonlyMap<string, LinkWishes>;
  dns: readonly DnsWish[];
  /** The profiles in force that need a helper, or are a port that one may care about. */
  helped: readonly Binding[];
  hostname?: { name: string; profile: string };
}

const KEYS = ["dhcp4", "dhcp6", "slaac", "delegatedPrefix", "shared", "lldp", "pingGateway"] as const;
/** A link has one of each. */
const HELPERS_KEYS = ["firewall", "macsec", "team", "teamPort"] as const;

export function mergeWishes(bindings: readonly Binding[], contradictions: Contradiction[]): Wishes {
  const links = new Map<string, LinkWishes>();
  const dns: DnsWish[] = [];
  const said = new Map<string, { text: string; spot: Spot }>();
  let hostname: Wishes["hostname"];
  const agrees = (subject: string, value: unknown, here: Spot): boolean => {
    const text = JSON.stringify(
      typeof value === "object" ? Object.entries(value ?? {}).sort() : value === true ? [] : value,
    );
    const earlier = said.get(subject) ?? { text, spot: here };
    said.set(subject, earlier);
    if (earlier.text !== text)
      contradictions.push({
        code: "contradiction",
        message: `${subject} is set in two different ways`,
        here,
        others: [earlier.spot],
      });
    return earlier.text === text;
  };
  for (const { profile, linkName: link } of bindings.filter(({ isShapeOnly }) => !isShapeOnly)) {
    const { id, document } = profile;
    if (document.dns) dns.push({ ...document.dns, profile: id, link });
    if (document.hostname !== undefined && agrees("The hostname", document.hostname, { profile, path: ["hostname"] }))
      hostname ??= { name: document.hostname, profile: id };
    if (link === undefined) continue;
    if (document.pppoe)
      agrees(
        `The pppoe of ${link}`,
        { ...document.pppoe, parent: document.link?.parent },
        { profile, path: ["pppoe"] },
      );
    for (const key of HELPERS_KEYS)
      if (document[key]) agrees(`The ${key} of ${link}`, document[key], { profile, path: [key] });
    const isChecked = document.addresses?.some((entry) =>
      typeof entry === "string" ? entry.includes(":") : (entry.dad ?? entry.address.includes(":")),
    );
    const given = KEYS.filter(
      (key) => document[key] !== undefined && agrees(`The ${key} of ${link}`, document[key], { profile, path: [key] }),
    );
    if (given.length === 0 && !isChecked) continue;
    const wishes = links.get(link) ?? { profile: id };
    for (const key of given.filter((one) => document[one]))
      Object.assign(wishes, {
        profile: id,
        [key]: document[key] === true && key !== "lldp" && key !== "pingGateway" ? {} : document[key],
      });
    if (given.includes("slaac") && !document.slaac) wishes.refusesSlaac = true;
    links.set(link, wishes);
  }
  const takers = new Map<string, Spot>();
  for (const { profile, linkName } of bindings.filter(
    (one) => !one.isShapeOnly && one.profile.document.delegatedPrefix,
  )) {
    const { from = "", subnet = 0 } = profile.document.delegatedPrefix ?? {};
    const [here, other] = [
      { profile, path: ["delegatedPrefix"] },
      [...takers].find(([key]) => key.startsWith(`${from} ${subnet} `) && key !== `${from} ${subnet} ${linkName}`)?.[1],
    ];
    if (other)
      contradictions.push({
        code: "contradiction",
        message: `Two links take subnet ${subnet} of the delegated prefix`,
        hint: 'Give each its own "subnet".',
        here,
        others: [other],
      });
    takers.set(`${from} ${subnet} ${linkName}`, here);
  }
  const helped = bindings.filter(({ profile: { document } }) => helpersOf(document).length > 0);
  return { links, dns, hostname, helped };
}
