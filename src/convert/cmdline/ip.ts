/** The forms of `ip=`. */
import { type Family, familyOf, parsePrefix } from "../../model/ip.js";
import type { Notes } from "../import/notes.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { classfulLength, looseAddress } from "../vocabulary/addresses.js";
import { fieldsOf } from "./arguments.js";
import type { Link, Links } from "./links.js";

/** For each family: asked for, turned off, or left as it is. */
type Method = Partial<Record<Family, boolean>> & { hasLinkLocal?: true; lacks?: string };

const [NONE, IPV6] = [
  { ipv4: false, ipv6: false },
  { ipv4: false, ipv6: true },
];
const IBFT = { ...NONE, lacks: "configuration from the firmware (iBFT)" };
const METHODS = new Map<string, Method>(
  Object.entries({
    ...{ none: NONE, off: NONE, static: NONE, on: {}, any: {}, auto: {} },
    ...{ dhcp: { ipv4: true }, "single-dhcp": { ipv4: true }, dhcp6: IPV6, auto6: IPV6, either6: IPV6 },
    link6: { ...NONE, hasLinkLocal: true as const },
    ...{ ibft: IBFT, fw: IBFT },
    ...{ bootp: { lacks: "BOOTP" }, rarp: { lacks: "RARP" }, both: { lacks: "BOOTP with RARP" } },
  }),
);

type Fields = Partial<
  Record<"address" | "peer" | "gateway" | "netmask" | "hostname" | "interface" | "method" | "rest", Setting | undefined>
>;

export function readIpArguments(all: Section, links: Links, notes: Notes): void {
  for (const argument of all.all("ip").filter(({ value }) => value !== "")) {
    const fields = fieldsOfForm(argument, all);
    const methods = (fields.method?.split(/,/) ?? []).map(
      (word) => METHODS.get(word.value.toLowerCase()) ?? word.invalid("dhcp, dhcp6, auto6, link6, any or none") ?? {},
    );
    if (fields.hostname) links.hostname = fields.hostname;
    const lacking = methods.find(({ lacks }) => lacks)?.lacks;
    if (lacking) notes.lacks(argument.place, lacking);
    const turnsOff = methods.length > 0 && methods.every((method) => method === NONE);
    if (!fields.address && (lacking || (turnsOff && !fields.interface))) continue;

    const link = links.use(fields.interface, argument.place);
    if (link.controller) {
      notes.ineffective(argument.place, `${link.name ?? link.mac} is a port, and so takes no addresses`);
    } else {
      readAddress(fields, link, notes);
      applyMethods(methods, link, argument, notes);
      link.hostname = fields.hostname?.value ?? link.hostname;
    }
    if (fields.rest) readTail(fields.rest, link);
  }
}

function fieldsOfForm(argument: Setting, all: Section): Fields {
  const short = fieldsOf(argument, "interface", "method");
  if (short.method?.split(/,/).some(({ value }) => METHODS.has(value.toLowerCase()))) return short;
  const first = short.interface?.value ?? "";
  if (!/^[\d.]+(\/\d+)?$|^$|:/.test(first)) {
    if (!argument.value.includes(":")) return { method: argument.with(first, "the method of ip") };
    if (!/^[\da-f]{1,4}:.*:.*:/i.test(argument.value)) return short;
    argument.error("ip must start with an address or an interface", "an IPv6 address stands in brackets");
    return { method: argument.with("none") };
  }
  if (!argument.value.includes(":")) return fieldsOfInstaller(argument, all);
  return fieldsOf(argument, "address", "peer", "gateway", "netmask", "hostname", "interface", "method");
}

/** Anaconda's old form, in which each field is an argument of its own. */
function fieldsOfInstaller(address: Setting, all: Section): Fields {
  const [device, mtu] = [all.one("ksdevice"), all.one("mtu")];
  return {
    address,
    gateway: all.one("gateway"),
    netmask: all.one("netmask"),
    interface: /^(link|ibft|bootif|)$/i.test(device?.value ?? "") ? undefined : device,
    method: address.with("none"),
    rest: mtu,
  };
}

function readAddress({ address, peer, gateway, netmask }: Fields, link: Link, notes: Notes): void {
  const via = gateway?.address();
  if (gateway && via && !isUnspecified(via)) {
    const to = familyOf(via) === "ipv4" ? "0.0.0.0/0" : "::/0";
    link.routes.push({ to, via, place: gateway.place });
  }
  if (!address || isUnspecified(address.value)) return;
  const text = address.prefix(netmask?.netmask() ?? classfulLength(address.value));
  const prefix = parsePrefix(text ?? "");
  if (!text || !prefix) return;
  // The kernel's own ip= has the NFS server in this field.
  const isPointToPoint = peer && (peer.value.includes("/") || /^[\d.]+\/32$|\/128$/.test(text));
  const farEnd = isPointToPoint ? peer.prefix() : undefined;
  if (peer && !isPointToPoint && !isUnspecified(peer.value))
    notes.ineffective(peer.place, `${peer.name} is passed over beside a subnet, as NetworkManager does`);
  link.subnets.push(farEnd ?? text);
  link.draft.merge(address, { addresses: [farEnd ? { address: prefix.address, peer: farEnd } : text] });
  link.isDynamic[familyOf(text)] ||= false;
}

/** Several arguments for one link add up. */
function applyMethods(methods: readonly Method[], link: Link, { place }: Setting, notes: Notes): void {
  for (const family of ["ipv4", "ipv6"] as const) {
    const wishes = methods.map((method) => method[family]);
    if (wishes.includes(true)) {
      link.isDynamic[family] = true;
    } else if (wishes.length > 0 && wishes.every((wish) => wish === false)) {
      if (link.isDynamic[family])
        notes.differs(place, "this adds to an earlier ip for the link, whose method NetworkManager would turn off");
      link.isDynamic[family] ||= false;
    } else if (!link.hasStatic(family) && (!link.hasIpArgument || methods.some(({ ipv4 }) => ipv4))) {
      // Being a VLAN's parent, or an earlier `none`, may have turned it off. `dhcp` brings IPv6 along.
      delete link.isDynamic[family];
    }
  }
  link.hasLinkLocal ||= methods.some(({ hasLinkLocal }) => hasLinkLocal);
  link.hasIpArgument = true;
}

/** After the method come either name servers, or the MTU and a MAC address. */
function readTail(tail: Setting, { draft }: Link): void {
  const servers = fieldsOf(tail, "first name server", "second name server", "NTP server");
  const [first, second] = [servers["first name server"], servers["second name server"]];
  if (looseAddress((first ?? second ?? servers["NTP server"])?.value ?? "")) {
    const addresses = [first, second].map((one) => one?.address()).filter((one) => one && !isUnspecified(one));
    draft.merge(tail, { dns: { servers: addresses } });
    if (!isUnspecified(servers["NTP server"]?.value ?? "::")) servers["NTP server"]?.lacks();
    servers.rest?.lacks();
  } else {
    const { MTU, rest } = fieldsOf(tail, "MTU");
    const mac = rest?.with(rest.value, "the MAC address of ip").mac();
    draft.merge(tail, { link: { mtu: MTU?.integer() || undefined, mac } });
  }
}

function isUnspecified(address: string): boolean {
  return address === "0.0.0.0" || address === "::";
}
