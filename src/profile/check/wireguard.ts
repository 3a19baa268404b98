import { parseDuration } from "../../model/duration.js";
import { formatPrefix, parsePrefix, prefixContains } from "../../model/ip.js";
import { canonicalKey, parseEndpoint } from "../../model/items/wireguard.js";
import type { PeerEntry, ProfileDocument, SecretSource, WireguardSection } from "../generated/profile.js";
import type { Report } from "../report.js";
import { quote } from "../wording.js";
import { AddressReader } from "./ip.js";
import type { Sifted } from "./schema.js";
import { checkSecret } from "./secret.js";
import { refuseKeys, refuseTwins } from "./values.js";

const KEY_RULE = "must be 32 bytes in base64: 44 characters, the last of them =";
const SECOND = 1_000_000;

export function checkWireguard(document: Sifted<ProfileDocument>, report: Report): void {
  const { wireguard, link } = document;
  if (link?.kind === "wireguard" && (wireguard ? !("privateKey" in wireguard) : !("wireguard" in document))) {
    const hint = 'add "wireguard": {"privateKey": {"file": …}}';
    report.error(["link", "kind"], "missing-key", 'a wireguard needs "privateKey"', hint);
  }
  if (wireguard) report.within("wireguard", () => checkSection(wireguard, report));
}

function checkSection(section: Sifted<WireguardSection>, report: Report): void {
  checkSecretKey(section.privateKey, "privateKey", report);
  if (section.routeAllowedIps === false)
    refuseKeys(section, ["routeTable", "routeMetric"], 'has no effect without "routeAllowedIps"', report);
  refuseTwins("peers", section.peers, ({ publicKey }) => publicKey && `the peer ${publicKey.slice(0, 8)}…`, report);
  const owners = new Map<string, Sifted<PeerEntry>>();
  const routesInMain = section.routeAllowedIps !== false && (section.routeTable ?? "main") === "main";
  report.each("peers", section.peers, (peer) => {
    const endpoint = checkPeer(peer, report);
    for (const [index, text] of peer.allowedIps?.entries() ?? []) {
      if (text === undefined) continue;
      report.within("allowedIps", () => new AddressReader({}, report).network(text, String(index)));
      const prefix = parsePrefix(text);
      if (!prefix) continue;
      if ((owners.get(formatPrefix(prefix)) ?? peer) !== peer)
        report.error(
          ["allowedIps", index],
          "duplicate-entry",
          `${text} belongs to an earlier peer, and the kernel gives a prefix to one only`,
        );
      owners.set(formatPrefix(prefix), peer);
      if (endpoint && routesInMain && prefix.length > 0 && prefixContains(prefix, endpoint))
        report.warning(
          ["allowedIps", index],
          "tunnel-loop",
          `${text} holds the peer's own endpoint`,
          "without a narrower route to it, the tunnel's packets go into the tunnel",
        );
    }
  });
}

/** Returns the endpoint's address, if it has one. */
function checkPeer(
  { publicKey, presharedKey, endpoint, persistentKeepalive }: Sifted<PeerEntry>,
  report: Report,
): string | undefined {
  if (publicKey !== undefined && (!canonicalKey(publicKey) || /^A+=$/.test(publicKey)))
    report.error(["publicKey"], "invalid-key", `"publicKey" ${KEY_RULE}`);
  checkSecretKey(presharedKey, "presharedKey", report);
  const keepalive = (parseDuration(persistentKeepalive ?? "") ?? 0) / SECOND;
  if (!Number.isInteger(keepalive) || keepalive > 65_535)
    report.error(["persistentKeepalive"], "invalid-value", '"persistentKeepalive" must be whole seconds, up to 65535');
  const parsed = endpoint === undefined ? undefined : parseEndpoint(endpoint);
  if (endpoint !== undefined && !parsed)
    report.error(
      ["endpoint"],
      "invalid-value",
      `${quote(endpoint)} is not a host and a port`,
      'write "vpn.example.com:51820" or "[2001:db8::1]:51820"',
    );
  return parsed?.address;
}

function checkSecretKey(secret: Sifted<SecretSource> | undefined, key: string, report: Report): void {
  if (!secret) return;
  report.within(key, () => checkSecret(secret, report));
  if (secret.value !== undefined && !canonicalKey(secret.value))
    report.error([key, "value"], "invalid-key", `"${key}" ${KEY_RULE}`);
}
