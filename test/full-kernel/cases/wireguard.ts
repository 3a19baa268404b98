import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { eventually } from "../../support/eventually.js";
import { Background } from "../../support/processes.js";
import { assertHas } from "../guest-host.js";
import { addRemote, device, newKey, reach, secretsOf, tunnel } from "../wireguard-peers.js";

const anyKey = () => randomBytes(32).toString("base64");
const routed = (host, family = 4) =>
  JSON.parse(host.sh(`ip -j -${family} route show table all dev wg0 proto 107`))
    .map(({ dst, table = "main", metric = 0 }) => `${dst} ${table} ${metric}`)
    .sort();

export const WIREGUARD_CASES = {
  async "wireguard: peers come, change and go, while another's packets and session go on"(host) {
    const [key, secret] = [newKey(), secretsOf(host)];
    const [steady, other] = [1, 2].map((number) => addRemote(host, number, key));
    const privateKey = secret("key", key.secret);
    const apply = (prefixes, ...peers) =>
      host.apply([
        steady.cable,
        other.cable,
        tunnel({
          privateKey,
          listenPort: 7001,
          peers: [{ ...steady.entry, allowedIps: ["10.0.0.1/32", "fd00::1/128", ...prefixes] }, ...peers],
        }),
      ]);
    await apply(["10.1.0.0/16", "10.2.0.0/16", "fd01::/16"]);
    reach(host, "fd00::1");
    assert.deepEqual(
      [routed(host), routed(host, 6)],
      [["10.1.0.0/16 main 0", "10.2.0.0/16 main 0"], ["fd01::/16 main 1024"]],
    );
    const foreign = anyKey();
    host.sh(`wg set wg0 peer ${foreign} allowed-ips 10.99.0.0/16`);
    const { handshake } = device(host).peers[steady.publicKey];
    const ping = new Background(["ping", "-i0.05", "-c2000", "10.0.0.1"]);
    try {
      await eventually(() => assert.match(ping.stdout, /icmp_seq/));
      const shared = anyKey();
      const presharedKey = secret("shared", shared);
      other.trust(key, `preshared-key ${presharedKey.file}`);
      const moved = { ...other.entry, allowedIps: ["10.0.0.2/32", "10.2.0.0/16"] };
      await apply(["10.1.0.0/16"], { ...moved, presharedKey, persistentKeepalive: "25s" });
      reach(host, "10.0.0.2");
      const { peers, port } = device(host);
      assert.deepEqual(
        [port, peers[steady.publicKey].allowedIps],
        ["7001", ["10.0.0.1/32", "10.1.0.0/16", "fd00::1/128"]],
      );
      assertHas(peers[other.publicKey], { presharedKey: shared, keepalive: "25", allowedIps: moved.allowedIps });

      await apply(["10.2.0.0/16"], { ...other.entry, endpoint: "[2001:db8::2]:7002" });
      assertHas(device(host).peers[other.publicKey], {
        presharedKey: "(none)",
        keepalive: "off",
        endpoint: "[2001:db8::2]:7002",
        allowedIps: ["10.0.0.2/32"],
      });
      await apply(["10.0.0.2/32"]);
      const seen = ping.stdout.length;
      await eventually(() => assert.ok(ping.stdout.length > seen));
    } finally {
      await ping.stop();
    }
    const answered = ping.stdout.match(/(?<=icmp_seq=)\d+(?= ttl)/g).map(Number);
    assert.deepEqual(
      answered,
      Array.from(answered, (_, index) => index + 1),
    );
    const { peers } = device(host);
    assert.deepEqual(Object.keys(peers), [steady.publicKey, foreign]);
    assertHas(peers[steady.publicKey], { handshake, allowedIps: ["10.0.0.1/32", "10.0.0.2/32", "fd00::1/128"] });
    assert.deepEqual(routed(host), []);
  },

  async "wireguard: hundreds of peers and thousands of prefixes are written, read back and shrunk"(host) {
    const privateKey = secretsOf(host)("key", newKey().secret);
    const prefixes = Array.from({ length: 3000 }, (_, index) =>
      index % 2 ? `10.${index >> 8}.${index & 255}.0/24` : `fd01:${(index + 1).toString(16)}::/32`,
    );
    const small = Array.from({ length: 250 }, (_, index) => ({
      publicKey: anyKey(),
      allowedIps: [`172.16.${index}.0/24`],
    }));
    const publicKey = anyKey();
    for (const peers of [
      [...small.slice(0, 100), { publicKey, allowedIps: prefixes }, ...small.slice(100)],
      [
        { publicKey, allowedIps: prefixes.slice(2500) },
        { ...small[0], allowedIps: prefixes.slice(0, 1200) },
      ],
    ]) {
      await host.apply([tunnel({ privateKey, routeAllowedIps: false, peers })]);
      assert.deepEqual(
        new Map(Object.entries(device(host).peers).map(([id, { allowedIps }]) => [id, allowedIps])),
        new Map(peers.map((peer) => [peer.publicKey, peer.allowedIps.toSorted()])),
      );
    }
    assert.deepEqual(routed(host), []);
  },

  async "wireguard: a /0 peer takes all traffic but the tunnel's own, beside a default gateway"(host) {
    const key = newKey();
    const remote = addRemote(host, 1, key);
    remote.sh("for address in 198.51.100.1 203.0.113.9 2001:db8::9; do ip address add $address dev lo; done");
    const peers = [{ ...remote.entry, endpoint: "198.51.100.1:7000", allowedIps: ["0.0.0.0/0", "::/0"] }];
    const privateKey = secretsOf(host)("key", key.secret);
    const routes = [{ to: "default", via: "192.0.1.2", dev: "eth1" }];
    const apply = (more) => host.apply([remote.cable, tunnel({ privateKey, peers, ...more }, { routes })]);
    const rules = () => host.sh("ip rule; ip -6 rule");
    const before = rules();
    for (const [fwmark, hex, table] of [
      [undefined, "0xca6c", 51_820],
      ["0x10", "0x10", 16],
    ]) {
      await apply({ fwmark });
      const own = `32764:\tfrom all lookup main suppress_prefixlength 0 proto 107\n32765:\tnot from all fwmark ${hex} lookup ${table} proto 107\n`;
      assert.equal(rules(), before.replaceAll("32766:", `${own}32766:`));
      assert.deepEqual(
        [device(host).fwmark, routed(host), routed(host, 6)],
        [hex, [`default ${table} 0`], [`default ${table} 1024`]],
      );
      assert.match(
        host.sh(`ip route get 203.0.113.9; ip route get 192.0.1.7; ip route get 198.51.100.1 mark ${hex}`),
        /dev wg0.*dev eth1.*via 192.0.1.2 dev eth1/s,
      );
      for (const address of ["203.0.113.9", "2001:db8::9"]) reach(host, address);
    }
    host.sh("sysctl -w net.ipv4.conf.eth1.rp_filter=1; ! ping -c1 -w1 203.0.113.9");
    remote.cable.sysctl = { "ipv4.rp_filter": 2 };
    await apply({});
    reach(host, "203.0.113.9");
    await apply({ routeTable: 7, routeMetric: 9 });
    assert.deepEqual([rules(), device(host).fwmark, routed(host)], [before, "off", ["default 7 9"]]);
  },

  async "wireguard: a port passes from one link to another"(host) {
    const privateKey = secretsOf(host)("key", newKey().secret);
    const profiles = (ports) =>
      Object.entries(ports).map(([name, listenPort]) => ({
        link: { name, kind: "wireguard" },
        wireguard: { privateKey, listenPort },
      }));
    const shown = () => host.sh("wg show all listen-port").trim().split("\n").sort();
    for (const ports of [
      { wg0: 7000, wg1: 7001 },
      { wg0: 7001, wg1: 7000 },
      { wg1: 7000, wg2: 7001 },
    ]) {
      await host.apply(profiles(ports));
      assert.deepEqual(
        shown(),
        Object.entries(ports).map((entry) => entry.join("\t")),
      );
    }
    const refused = await host.attempt([
      ...profiles({ wg3: 7000 }),
      { routes: [{ to: "10.9.0.0/16", via: "203.0.113.1" }] },
    ]);
    assert.deepEqual([refused.rolledBack, shown()], [true, ["wg1\t7000", "wg2\t7001"]]);
  },

  async "wireguard: another program's link gets peers, and keeps its key and its own peers"(host) {
    const [key, theirs, ours] = [newKey(), anyKey(), anyKey()];
    host.sh(`ip link add wg0 up type wireguard
      wg set wg0 private-key ${host.files.write("key", key.secret)} listen-port 7001 peer ${theirs} allowed-ips 10.1.0.0/16`);
    const before = device(host);
    const peers = [{ publicKey: ours, allowedIps: ["10.2.0.0/16"] }];
    await host.apply([{ link: { name: "wg0" }, wireguard: { listenPort: 7002, peers } }]);
    const now = device(host);
    assert.deepEqual([now.secret, now.port, Object.keys(now.peers)], [before.secret, "7002", [theirs, ours]]);
    assert.deepEqual(routed(host), ["10.2.0.0/16 main 0"]);
    await host.apply([]);
    assert.deepEqual([device(host), routed(host)], [before, []]);
  },

  async "wireguard: the gateway example carries a laptop's packets to the office and to the branch"(host) {
    const [gateway, laptop, branch] = [newKey(), newKey(), newKey()];
    const profiles = JSON.parse(readFileSync("profiles/wireguard-gateway/network.json", "utf8"));
    const { wireguard } = profiles.at(-1);
    wireguard.privateKey = secretsOf(host)("key", gateway.secret);
    for (const [index, { publicKey }] of [laptop, branch].entries()) wireguard.peers[index].publicKey = publicKey;
    host.addPeer("office")("ip address add 10.30.0.7/24 dev office; ip route add default via 10.30.0.1");
    const internet = host.addPeer("uplink");
    internet("ip address add 203.0.113.1/24 dev uplink; ip address add 198.51.100.20 dev uplink");
    // A WireGuard link keeps its socket in the namespace where it was made.
    const site = (name, { secret }, port, address) => {
      internet(`ip link add ${name} type wireguard
        wg set ${name} listen-port ${port} private-key ${host.files.write(name, secret)} \\
          peer ${gateway.publicKey} endpoint 203.0.113.10:51820 allowed-ips 10.0.0.0/8
        ip link set ${name} netns ${process.pid}`);
      host.sh(
        `ip netns add ${name}; ip link set ${name} up netns ${name}; ip -n ${name} address add ${address}/8 dev ${name}`,
      );
    };
    site("laptop", laptop, 7000, "10.31.0.2");
    site("branch", branch, 51_820, "10.32.0.5");
    const { waiting } = await host.apply(profiles.map((profile) => ({ ...profile, when: undefined })));
    assert.deepEqual(waiting, []);
    for (const address of ["10.30.0.7", "10.32.0.5"]) host.sh(`ip netns exec laptop ping -c1 -w30 ${address}`);
    assert.match(host.sh("tc -s qdisc show dev uplink"), /cake .* bandwidth 95Mbit.*\n Sent [1-9]/);
  },
};
