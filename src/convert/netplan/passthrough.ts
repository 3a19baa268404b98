/** What NetworkManager keeps in netplan's files. The settings that overrule netplan's own are read beside those. */

import type { Patch } from "../draft.js";
import type { YamlNode } from "../import/yaml.js";
import { lacksUnlessOneOf } from "../vocabulary/lack.js";
import { type Link, passedThrough } from "./link.js";

/** Bookkeeping, and the marks of empty groups. */
const SAYS_NOTHING =
  /^connection\.(timestamp|uuid|id|type)$|\._$|^(wifi-security|802-1x)\.(psk|.*password)-flags$|^wifi\.seen-bssids$/;

const domains = (list: YamlNode): Patch => ({ dns: { search: list.split(/[;,]/).map(({ value }) => value) } });

const SETTINGS: Readonly<Record<string, (setting: YamlNode) => Patch | undefined>> = {
  "connection.autoconnect": (setting) => ({ autoconnect: setting.boolean() }),
  "connection.autoconnect-priority": (setting) => ({ priority: setting.integer() }),
  "connection.zone": ({ value }) => ({ firewall: { zone: value } }),
  "wifi-security.auth-alg": (setting) => lacksUnlessOneOf(setting, "open"),
  "ipv4.method": (method) => (/^(auto|manual|disabled)$/.test(method.value) ? undefined : method.lacksValue()),
  "ipv6.method": (method) => {
    if (method.value === "disabled") return { sysctl: { "ipv6.disable_ipv6": 1 } };
    return method.value === "shared" ? method.lacksValue() : undefined;
  },
  "ipv4.dns-search": domains,
  "ipv6.dns-search": domains,
  "ipv6.ip6-privacy": (privacy) => (privacy.value === "-1" ? undefined : privacy.lacksValue()),
  "ipv6.addr-gen-mode": (mode) =>
    /^(default|default-or-eui64|eui64|0)$/.test(mode.value) ? undefined : mode.lacksValue(),
};

export function importPassthrough(link: Link): void {
  const section = link.node.get("networkmanager");
  section?.skip("name", "uuid", "stable-id", "device");
  const settings = section?.get("passthrough");
  for (const [key, { value }] of settings?.content instanceof Map ? settings.content : [])
    if (value === "" || SAYS_NOTHING.test(key)) settings?.skip(key);
  link.draft.takeEach({ one: (key) => passedThrough(link, key) }, SETTINGS);
}

/** netplan has no place for a gateway beside an address, so NetworkManager passes the pair through. */
export function passedThroughPairs(link: Link): YamlNode[] {
  const settings = link.node.get("networkmanager")?.get("passthrough")?.content;
  return [...(settings instanceof Map ? settings.keys() : [])]
    .filter((key) => /^ipv[46]\.address\d+$/.test(key))
    .flatMap((key) => passedThrough(link, key) ?? []);
}
