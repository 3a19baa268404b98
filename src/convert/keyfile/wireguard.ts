import { familyOf } from "../../model/ip.js";
import type { PeerEntry } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import type { Drafts } from "../drafts.js";
import type { Section } from "../import/section.js";
import { type Setting, UNIT } from "../import/setting.js";
import { withoutHostBits } from "../vocabulary/addresses.js";
import { entriesOf, positive, type Sourced, ternary } from "./connection.js";
import { EVERYTHING, type IpStack } from "./ip-stack.js";
import type { Link } from "./link.js";

const PEER = "wireguard-peer.";
const KEY = /^[A-Za-z0-9+/]{43}=$/;
/** netkeel's own, where NetworkManager derives them from the UUID. */
const [MARK, RULE_PRIORITY] = [51_820, 32_764];

export function addWireguard(link: Link, stacks: readonly IpStack[], drafts: Drafts): void {
  const { connection, draft, device } = link;
  const secretOf = (from: Setting, name: string) =>
    KEY.test(from.value)
      ? drafts.secret(name, `${from.value}\n`)
      : from.error(`${from.name} must be 32 bytes in base64`);
  connection.section("wireguard").skip("private-key-flags", "ip4-auto-default-route", "ip6-auto-default-route");
  draft.takeEach(connection.section("wireguard"), {
    "private-key": (from) => ({ wireguard: { privateKey: secretOf(from, `${device}.key`) } }),
    "listen-port": (from) => ({ wireguard: { listenPort: positive(from) } }),
    fwmark: (from) => ({ wireguard: { fwmark: positive(from) } }),
  });
  const allowed: Sourced<string>[] = [];
  for (const section of [...connection.sections.values()].filter(({ name }) => name.startsWith(PEER))) {
    const prefixes = entriesOf(section.one("allowed-ips")).map((from) => ({
      from,
      value: withoutHostBits(from.prefix()) ?? "",
    }));
    const shared = section.one("preshared-key");
    if (shared) section.skip("preshared-key-flags");
    const presharedKey = shared && secretOf(shared, `${device}-peer.psk`);
    const allowedIps = prefixes.map(({ value }) => value);
    draft.merge(section, { wireguard: { peers: [{ ...peerOf(section), presharedKey, allowedIps }] } });
    for (const prefix of prefixes) allowed.push(prefix);
  }
  routePeers(link, stacks, connection.get("wireguard.peer-routes")?.boolean() === false ? undefined : allowed);
}

function peerOf(section: Section): Loose<PeerEntry> {
  const keepalive = section.one("persistent-keepalive");
  return {
    publicKey: section.name.slice(PEER.length),
    endpoint: section.one("endpoint")?.value,
    persistentKeepalive: positive(keepalive) ? keepalive?.duration(UNIT.s) : undefined,
  };
}

/** netkeel's own routes to the peers serve, unless the families differ or a default route is not tunnelled as usual. */
function routePeers(
  { connection, draft }: Link,
  stacks: readonly IpStack[],
  allowed: Sourced<string>[] | undefined,
): void {
  const parts = stacks.map((stack) => {
    const { family, neverDefault, method } = stack;
    const prefixes = (allowed ?? []).filter(({ value }) => familyOf(value) === family);
    const hasDefault = prefixes.some(({ value }) => value === EVERYTHING[family]);
    const wish = ternary(connection.get(`wireguard.${family.replace("v", "")}-auto-default-route`));
    const isOn = method !== "disabled" && method !== "ignore";
    return { stack, prefixes, isOn, hasDefault, tunnelsAll: isOn && hasDefault && !neverDefault && wish !== false };
  });
  const used = parts.filter(({ prefixes }) => prefixes.length > 0);
  const metric = used[0]?.stack.metric;
  const isUsual = used.every(
    ({ stack, isOn, hasDefault, tunnelsAll }) =>
      isOn && stack.metric === metric && stack.table === undefined && hasDefault === tunnelsAll,
  );
  if (allowed && isUsual) {
    draft.merge(connection, { wireguard: { routeMetric: metric } });
    return;
  }
  const mark = Number(draft.document.wireguard?.fwmark ?? MARK);
  draft.merge(connection, { wireguard: { routeAllowedIps: false } });
  for (const { stack, prefixes, tunnelsAll } of used.filter(({ isOn }) => isOn)) {
    const { family, routes, rules, table } = stack;
    const subnets = new Set(stack.addresses.map(({ value }) => withoutHostBits(value.address)));
    for (const { from, value: to } of prefixes.filter(({ value }) => !subnets.has(value))) {
      if (to !== EVERYTHING[family] || (!tunnelsAll && !stack.neverDefault)) routes.push({ from, value: { to } });
      if (to !== EVERYTHING[family] || !tunnelsAll) continue;
      draft.merge(from, { wireguard: { fwmark: mark } });
      routes.push({ from, value: { to, table: mark } });
      rules.push(
        { from, value: { family, priority: RULE_PRIORITY, suppressPrefixLength: 0, table } },
        { from, value: { family, priority: RULE_PRIORITY + 1, invert: true, fwmark: mark, table: mark } },
      );
    }
  }
}
