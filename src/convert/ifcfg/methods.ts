/** How each family gets its addresses, and the name servers. */
import { type Family, familyOf } from "../../model/ip.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { type Connection, entriesOf } from "../keyfile/connection.js";
import { numbered } from "../keyfile/ip-lists.js";
import { spelt } from "../vocabulary/words.js";

const PROTOCOLS = spelt({ "none static": "manual", "dhcp bootp": "auto", autoip: "link-local", shared: "shared" });

export function addMethods(connection: Connection, variables: Section, network: Section | undefined): void {
  const ipv4 = ipv4Method(connection, variables);
  connection.set("ipv4.method", ipv4);
  connection.set("ipv6.method", ipv6Method(connection, variables, network));
  const [privacy, prefersPublic] = [variables.one("IPV6_PRIVACY"), variables.one("IPV6_PRIVACY_PREFER_PUBLIC_IP")];
  const isPrivate = privacy && (/^rfc(3041|4941)$/.test(privacy.value) || privacy.boolean());
  connection.set("ipv6.ip6-privacy", privacy?.with(isPrivate ? (prefersPublic?.boolean() ? "1" : "2") : "0"));
  const name = variables.one("DHCP_HOSTNAME");
  if (name?.value.includes(".") && !variables.has("DHCPV6_HOSTNAME")) connection.set("ipv6.dhcp-hostname", name);
  addNameServers(connection, variables, ipv4.value === "disabled" ? "ipv6" : "ipv4");
}

export function hasAddress({ addresses }: Connection, family: Family): boolean {
  return addresses.some(({ value }) => familyOf(value.address ?? "") === family);
}

function ipv4Method(connection: Connection, variables: Section): Setting {
  const [own, switched] = [variables.one("BOOTPROTO"), variables.one("OVSBOOTPROTO")];
  const from = switched ?? own ?? connection.implied("BOOTPROTO", "none");
  if (connection.get("connection.type")?.value === "pppoe") return from.with("auto");
  const method = from.value.toLowerCase() === "ibft" ? "auto" : (from.choice(PROTOCOLS) ?? "manual");
  return from.with(method === "manual" && !hasAddress(connection, "ipv4") ? "disabled" : method);
}

function ipv6Method(connection: Connection, variables: Section, network: Section | undefined): Setting {
  const [off, autoconf, forwarding, dhcp] = ["IPV6_DISABLED", "IPV6_AUTOCONF", "IPV6FORWARDING", "DHCPV6C"].map(
    (name) => variables.one(name) ?? (connection.isForScripts && network?.has(name) ? network.one(name) : undefined),
  );
  const init = variables.one("IPV6INIT") ?? network?.one("IPV6INIT");
  const at = init ?? connection.implied("IPV6INIT", "");
  if (off?.boolean()) return off.with("disabled");
  // The scripts set IPv6 up unless they are told not to; where nothing asks for it, that is the kernel's own doing.
  const isWanted = connection.isForScripts && (hasAddress(connection, "ipv6") || (autoconf ?? dhcp) !== undefined);
  if (!(init?.boolean() ?? isWanted)) return at.with("ignore");
  connection.mayUseDhcp6 = !connection.isForScripts || dhcp?.boolean() === true;
  if (autoconf?.value === "shared") return autoconf;
  const isTunnel = connection.get("connection.type")?.value === "ip-tunnel";
  if (autoconf?.boolean() ?? !(isTunnel || forwarding?.boolean())) return (autoconf ?? at).with("auto");
  if (dhcp?.boolean()) return dhcp.with("dhcp");
  return (autoconf ?? at).with(hasAddress(connection, "ipv6") ? "manual" : "link-local");
}

function addNameServers(connection: Connection, variables: Section, searchFamily: Family): void {
  const [domain, search] = [variables.one("DOMAIN"), variables.one("SEARCH")];
  const servers = numbered(variables, /^DNS(\d+)$/).map(([, server]) => server);
  if (!connection.isForScripts || connection.get("connection.controller")) {
    for (const server of servers) connection.set(`${familyOf(server.value.replace(/^.*\/\//, ""))}.dns`, server);
    connection.set(`${searchFamily}.dns-search`, domain ?? search);
    return;
  }
  // The scripts write resolv.conf whichever families the link has.
  for (const from of servers) connection.patches.push({ from, value: { dns: { servers: [from.address()] } } });
  for (const from of entriesOf(domain ?? search))
    connection.patches.push({ from, value: { dns: { search: [from.value] } } });
}
