import { canonicalKey } from "../../model/items/wireguard.js";
import type { SecretSource } from "../../profile/generated/profile.js";
import type { Draft } from "../draft.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { withoutHostBits } from "../vocabulary/addresses.js";
import type { Host } from "./host.js";
import type { Unit } from "./unit.js";
import { integer, nonZero, seconds, truthOf } from "./values.js";

export function takeWireguard(draft: Draft, section: Section, host: Host, unit: Unit): void {
  const name = draft.document.link?.name;
  const privateKey =
    secretOf(section, "PrivateKey", `${name}.key`, host) ??
    (section.has("PrivateKey") || section.has("PrivateKeyFile")
      ? undefined
      : credentialOf(`network.wireguard.private.${unit.stem}`, section, host));
  // netkeel's own routes for allowedIps leave out what a subnet covers, so they are written out.
  draft.merge(section, { wireguard: { privateKey, routeAllowedIps: false } });
  draft.takeEach(section, {
    ListenPort: (port) => ({ wireguard: { listenPort: port.value === "auto" ? undefined : nonZero(port) } }),
    FirewallMark: (mark) => ({ wireguard: { fwmark: nonZero(mark) } }),
  });
  const routing = { table: section.one("RouteTable"), metric: section.one("RouteMetric") };
  for (const [index, peer] of unit.each("WireGuardPeer").entries()) {
    const parts = peer.all("AllowedIPs").flatMap((list) => list.split());
    const allowedIps = parts.flatMap((part) => withoutHostBits(part.prefix()) ?? []);
    const keepalive = peer.one("PersistentKeepalive");
    const entry = {
      publicKey: publicKeyOf(peer, host),
      presharedKey: secretOf(peer, "PresharedKey", `${name}-peer-${index + 1}.psk`, host),
      endpoint: peer.one("Endpoint")?.value,
      allowedIps: [...new Set(allowedIps)],
      persistentKeepalive: keepalive && !/^(off|0)$/.test(keepalive.value) ? seconds(keepalive) : undefined,
    };
    draft.merge(peer, { wireguard: { peers: [entry] } });
    const [table, metric] = [peer.one("RouteTable") ?? routing.table, peer.one("RouteMetric") ?? routing.metric];
    if (!table || truthOf(table) === false) continue;
    const route = { table: host.table(table), metric: metric && integer(metric) };
    draft.merge(table, { routes: allowedIps.map((to) => ({ to, ...route })) });
  }
}

function publicKeyOf(peer: Section, host: Host): string | undefined {
  const [written, path] = [peer.one("PublicKey"), peer.one("PublicKeyFile")];
  if (path) return keyIn(path, host) ?? path.error(`${path.name} names no readable file with a key`);
  if (written?.value.startsWith("@"))
    return written.error("a public key cannot come from a credential", "write the key itself");
  if (written) return keyOf(written);
  return void host.job.notes.error(peer.place, "missing-key", "[WireGuardPeer] needs PublicKey=");
}

function secretOf(section: Section, key: string, name: string, host: Host): SecretSource | undefined {
  const { drafts, notes } = host.job;
  const [written, path] = [section.one(key), section.one(`${key}File`)];
  if (path && !path.value.startsWith("/")) return path.error(`${path.name} must be an absolute path`);
  if (!path && written?.value.startsWith("@")) return credentialOf(written.value.slice(1), written, host);
  const secret = path ? keyIn(path, host) : written && keyOf(written);
  if (secret !== undefined) return drafts.secret(name, `${secret}\n`);
  if (!path) return undefined;
  // A key that was put here by mistake may start with a slash too.
  if (canonicalKey(path.value)) return path.error(`${path.name} takes a path, and this is a key`);
  const hint = "the settings' secrets.directories must allow its directory";
  notes.differs(
    path.place,
    `no key can be read from the file of ${key}File=, so the profile refers to that file`,
    hint,
  );
  return { file: path.value };
}

function credentialOf(credential: string, { place }: Section | Setting, { job }: Host): SecretSource {
  const hint = "give netkeel's unit a LoadCredential= or ImportCredential= for it";
  job.notes.differs(place, `the key comes from the credential ${credential}, which netkeel needs too`, hint);
  return { credential };
}

function keyOf(setting: Setting): string | undefined {
  return canonicalKey(setting.value.replace(/\s/g, "")) ?? setting.error(`${setting.name} must be 32 bytes in base64`);
}

function keyIn(path: Setting, { job: { inputs } }: Host): string | undefined {
  return canonicalKey(inputs.peek(inputs.locate(path.value))?.text.replace(/\s/g, "") ?? "");
}
