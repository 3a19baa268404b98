import { generateKeyPairSync } from "node:crypto";

export function newKey() {
  const { d, x } = generateKeyPairSync("x25519").privateKey.export({ format: "jwk" });
  const [secret, publicKey] = [d, x].map((text) => Buffer.from(text, "base64url").toString("base64"));
  return { secret, publicKey };
}

/** Returns what writes a secret where the host's settings allow it, and gives its source. */
export function secretsOf(host) {
  const folder = host.files.folder("secrets");
  host.settings.secrets = { directories: [folder.path] };
  return (name, text) => ({ file: folder.write(name, `${text}\n`) });
}

/**
 * A host at 192.0.N.2 behind the link `ethN`, set up with wg alone. It has 10.0.0.N and fd00::N in the tunnel, and takes
 * anything from `trusted`.
 */
export function addRemote(host, number, trusted) {
  const key = newKey();
  const sh = host.addPeer(`eth${number}`);
  const trust = ({ publicKey }, more = "") => sh(`wg set wg0 peer ${publicKey} allowed-ips 0.0.0.0/0,::/0 ${more}`);
  sh(`ip -batch - <<END
    address add 192.0.${number}.2/24 dev eth${number}
    link set lo up
    link add wg0 up type wireguard
    address add 10.0.0.${number}/24 dev wg0
    address add fd00::${number}/64 dev wg0\nEND
    wg set wg0 listen-port 7000 private-key ${host.files.write(`remote${number}.key`, key.secret)}`);
  trust(trusted);
  return {
    sh,
    trust,
    publicKey: key.publicKey,
    cable: { link: { name: `eth${number}` }, addresses: [`192.0.${number}.1/24`] },
    entry: { publicKey: key.publicKey, endpoint: `192.0.${number}.2:7000`, allowedIps: [`10.0.0.${number}/32`] },
  };
}

export const tunnel = (wireguard, more) => ({
  link: { name: "wg0", kind: "wireguard" },
  addresses: ["10.0.0.100/24", "fd00::100/64"],
  wireguard,
  ...more,
});

/** As wg shows it, with the peers by their keys. */
export function device(host, name = "wg0") {
  const [[secret, publicKey, port, fwmark], ...rows] = host
    .sh(`wg show ${name} dump`)
    .trim()
    .split("\n")
    .map((line) => line.split("\t"));
  const peers = rows.map(([id, presharedKey, endpoint, prefixes, handshake, received, , keepalive]) => [
    id,
    { presharedKey, endpoint, allowedIps: prefixes.split(",").sort(), handshake, received, keepalive },
  ]);
  return { secret, publicKey, port, fwmark, peers: Object.fromEntries(peers) };
}

export const reach = (host, address) => host.sh(`ping -c1 -w30 ${address}`);
