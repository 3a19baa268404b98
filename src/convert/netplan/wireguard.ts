import { canonicalKey } from "../../model/items/wireguard.js";
import { UNIT } from "../import/setting.js";
import type { YamlNode } from "../import/yaml.js";
import { withoutHostBits } from "../vocabulary/addresses.js";
import { type Link, passOver } from "./link.js";
import { defaultMetricOf } from "./metrics.js";
import { keyOf, unlessZero } from "./values.js";

export function importWireguard(link: Link): void {
  const { node, draft, isNetworkManagers } = link;
  draft.merge(node, { link: { kind: "wireguard" } });
  draft.take(keyOf(node, "private"), (key) => ({ wireguard: { privateKey: secretOf(link, key, "") } }));
  draft.takeEach(node, {
    port: (port) => ({ wireguard: { listenPort: port.value === "auto" ? undefined : unlessZero(port) } }),
    mark: (mark) => ({ wireguard: { fwmark: unlessZero(mark) } }),
  });
  // Only NetworkManager routes the allowed addresses.
  draft.merge(node, {
    wireguard: isNetworkManagers ? { routeMetric: defaultMetricOf(link, "ipv4") } : { routeAllowedIps: false },
  });
  const peers = node.get("peers")?.items() ?? [];
  const allowed = allowedIpsOf(link, peers);
  for (const [index, peer] of peers.entries()) {
    const [keys, keepalive] = [peer.get("keys"), peer.one("keepalive")];
    const shared = keys?.one("shared");
    const entry = {
      publicKey: keys?.one("public")?.value ?? peer.error(`${peer.name} needs "keys" with "public"`),
      presharedKey: shared && secretOf(link, shared, `-peer${index + 1}`),
      endpoint: peer.one("endpoint")?.value || undefined,
      allowedIps: allowed.get(peer),
      persistentKeepalive: unlessZero(keepalive) === undefined ? undefined : keepalive?.duration(UNIT.s),
    };
    draft.merge(peer, { wireguard: { peers: [entry] } });
  }
}

/** The kernel gives a prefix to the last peer that asks for it. */
function allowedIpsOf(link: Link, peers: readonly YamlNode[]): Map<YamlNode, string[]> {
  const owners = new Map<string, { peer: YamlNode; entry: YamlNode }>();
  for (const peer of peers) {
    for (const entry of peer.get("allowed-ips")?.scalars() ?? []) {
      const prefix = withoutHostBits(entry.prefix());
      if (prefix === undefined) continue;
      const earlier = owners.get(prefix);
      if (earlier && earlier.peer !== peer) passOver(link, earlier.entry, "a later peer takes this prefix");
      owners.set(prefix, { peer, entry });
    }
  }
  const allowed = new Map(peers.map((peer): [YamlNode, string[]] => [peer, []]));
  for (const [prefix, { peer }] of owners) allowed.get(peer)?.push(prefix);
  return allowed;
}

/** The value is a key, or the path of a file that holds one. A key may start with a slash too. */
function secretOf(link: Link, key: YamlNode, suffix: string): { file: string } | undefined {
  const { draft, drafts, inputs, notes } = link;
  const store = (text: string): { file: string } => drafts.secret(`${draft.name}${suffix}.key`, `${text}\n`);
  if (canonicalKey(key.value)) return store(key.value);
  if (!key.value.startsWith("/")) return key.error(`${key.name} must be 32 bytes in base64, or an absolute path`);
  const stored = inputs.peek(inputs.locate(key.value))?.text.trim() ?? "";
  if (canonicalKey(stored)) return store(stored);
  const hint = "put the key there, and list its directory in the settings' secrets.directories";
  notes.differs(
    key.place,
    `no key can be read from the file that ${key.name} names, so the profile refers to it`,
    hint,
  );
  return { file: key.value };
}
