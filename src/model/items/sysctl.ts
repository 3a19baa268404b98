/** A link's sysctl goes by a short name, such as `ipv4.forwarding` or `ipv6.neigh.proxy_delay`; the host's by its own. */
import type { ItemTraits } from "./item.js";

const SHORT_NAME = /^(ipv4|ipv6|mpls)\.(?:(neigh)\.)?([\w-]+)$/;
const NAMES_LINK = /^net\.(ipv4|ipv6|mpls)\.(conf|neigh)\.(.+)\.([\w-]+)$/;
const FULL_NAME = /^net(\.[\w-]+){2,}$/;

export const SYSCTL: ItemTraits = {
  isSetting: true,
  // The IPv6 MTU cannot exceed the link's.
  isEarly: ({ id }) => id !== "ipv6.mtu",
  isReleasedEarly: ({ id }) => id.endsWith(".disable_ipv6"),
  subject: ({ id }) => `sysctl ${id}`,
  fieldOf: (_, { id }) => (id.endsWith(".stable_secret") ? { unit: "secret" } : undefined),
};

/** Undefined if the key is none of the network's. Without a `link`, a short name means the profile's. */
export function parseSysctlKey(key: string): { id: string; link?: string; isShort?: true } | undefined {
  if (SHORT_NAME.test(key)) return { id: key, isShort: true };
  const [, family, part, link, name] = NAMES_LINK.exec(key) ?? [];
  if (link === undefined || link === "all" || link === "default") return FULL_NAME.test(key) ? { id: key } : undefined;
  // sysctl(8) spells the dot in a link's name as a slash.
  return { id: `${family}.${part === "neigh" ? "neigh." : ""}${name}`, link: link.replaceAll("/", ".") };
}

/** Below /proc/sys. */
export function sysctlPath(id: string, linkName: string | undefined): string {
  const [, family, part = "conf", name] = SHORT_NAME.exec(id) ?? [];
  return linkName === undefined ? id.replaceAll(".", "/") : `net/${family}/${part}/${linkName}/${name}`;
}

/** The kernel puts tabs between numbers. */
export function canonicalSysctl(text: string): string {
  return text.trim().split(/\s+/).join(" ");
}
