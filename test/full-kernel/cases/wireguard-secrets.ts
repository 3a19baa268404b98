import assert from "node:assert/strict";
import { chmodSync, readFileSync, statSync } from "node:fs";
import { clampedKey } from "../../../src/model/items/wireguard.js";
import { eventually } from "../../support/eventually.js";
import { Background } from "../../support/processes.js";
import { assertHas } from "../guest-host.js";
import { addRemote, device, newKey, reach, secretsOf, tunnel } from "../wireguard-peers.js";

const PATIENCE_MS = 60_000;
const REFUSED = { routes: [{ to: "10.9.0.0/16", via: "203.0.113.1" }] };

/** The first and the last byte of a private key change as the kernel clamps it. */
function assertHides(text, secrets, where) {
  for (const secret of secrets) {
    const bytes = Buffer.from(secret, "base64").subarray(3, 15);
    for (const form of [bytes.toString("base64"), bytes.toString("hex"), bytes.join()])
      assert.ok(!text.includes(form), `${where} shows a key: ${text}`);
  }
}

function assertFilesHide(host, secrets) {
  const paths = host.sh(`cd ${host.files.path}; find $PWD/state $PWD/run -type f`).trim().split("\n");
  const open = paths.filter((path) => statSync(path).mode & 0o044);
  assert.notEqual(open.length, 0);
  for (const path of open) assertHides(readFileSync(path, "latin1"), secrets, path);
}

export const SECRET_CASES = {
  async "wireguard: a key comes from each source, is rotated, is waited for, and shows nowhere"(host) {
    const secret = secretsOf(host);
    const keys = Array.from({ length: 6 }, newKey);
    const [shared, peer] = [newKey().secret, newKey().publicKey];
    const reports = [];
    const profiles = (privateKey, presharedKey) => [
      tunnel({ privateKey, peers: [{ publicKey: peer, presharedKey, allowedIps: ["10.1.0.0/16"] }] }),
    ];
    const waitsOf = async (...sources) => {
      host.declare(profiles(...sources));
      reports.push(await host.plan(), await host.apply(profiles(...sources)));
      return reports
        .at(-1)
        .waiting.map(({ on, reason }) => `${on}: ${reason}`)
        .join("\n");
    };
    const routes = () => host.sh("ip route show proto 107");
    const missing = { file: host.files.pathOf("secrets/key") };
    assert.match(await waitsOf(missing), /^secret: .*lacks its privateKey: cannot read/);
    assert.deepEqual([device(host).secret, routes()], ["(none)", ""]);

    const program = host.files.write("print", "#!/bin/sh\necho $1\necho $1 >&2\nexit $2\n");
    chmodSync(program, 0o755);
    host.settings.secrets.commands = [program];
    host.files.write("credentials/wg0", keys[1].secret);
    process.env.CREDENTIALS_DIRECTORY = host.files.pathOf("credentials");
    const { ifindex } = host.links().wg0;
    const sources = [
      secret("key", keys[0].secret),
      { credential: "wg0" },
      { command: [program, keys[2].secret, "0"] },
      { value: keys[3].secret },
    ];
    for (const [index, source] of sources.entries()) {
      assert.equal(await waitsOf(source), "");
      assertHas(device(host), { publicKey: keys[index].publicKey });
    }
    delete process.env.CREDENTIALS_DIRECTORY;

    for (const [source, reason] of [
      [secret("short", keys[4].secret.slice(1)), /not 32 bytes/],
      [{ file: host.files.write("elsewhere", keys[4].secret) }, /outside the settings/],
      [{ credential: "wg0" }, /no credential/],
      [{ command: [program, keys[4].secret, "1"] }, /failed \(1\)/],
      [{ command: ["/bin/echo", keys[4].secret] }, /not among/],
    ]) {
      assert.match(await waitsOf(source), reason);
      assert.deepEqual(reports.at(-1).steps, []);
    }
    assert.match(routes(), /10.1.0.0\/16/);

    await waitsOf(sources[3], { value: shared });
    const before = device(host);
    assertHas(before.peers[peer], { presharedKey: shared });
    for (const attempt of [profiles({ value: keys[5].secret }), []]) {
      reports.push(await host.attempt([...attempt, REFUSED]));
      assertHas(reports.at(-1), { rolledBack: true });
      assert.deepEqual([device(host), host.links().wg0.ifindex], [before, ifindex]);
    }
    const all = [shared, ...keys.map((key) => key.secret)];
    assertHides(JSON.stringify(reports), all, "a report");
    assertFilesHide(host, all);
  },

  async "wireguard: a peer stays away until its preshared key is there"(host) {
    const secret = secretsOf(host);
    const [{ publicKey }, shared] = [newKey(), newKey().secret];
    const peers = [{ publicKey, presharedKey: secret("shared", "") }];
    const profiles = [tunnel({ privateKey: secret("key", newKey().secret), peers })];
    assert.match((await host.apply(profiles)).waiting[0].reason, /lacks its presharedKey/);
    assert.deepEqual(device(host).peers, {});
    secret("shared", shared);
    await host.apply(profiles);
    assertHas(device(host).peers[publicKey], { presharedKey: shared });
  },

  async "wireguard: rollback brings a deleted link back, with its keys, its port and its packets"(host) {
    const [key, shared] = [newKey(), newKey().secret];
    const remote = addRemote(host, 1, key);
    remote.trust(key, `preshared-key ${host.files.write("shared", shared)}`);
    const peers = [{ ...remote.entry, presharedKey: { value: shared } }];
    const wireguard = { privateKey: { value: key.secret }, listenPort: 7001, peers };
    await host.apply([remote.cable, tunnel(wireguard, { tc: { qdiscs: [{ kind: "fq" }] } })]);
    await host.apply([remote.cable]);
    assert.equal(host.links().wg0, undefined);
    const output = host.sh(`${host.command("rollback")} 2>&1`);
    assertHas(device(host), { secret: clampedKey(key.secret), port: "7001" });
    assert.match(host.sh("tc qdisc show dev wg0"), /qdisc fq /);
    reach(host, "10.0.0.1");
    assertHides(output, [key.secret, shared], "rollback");
    assertFilesHide(host, [key.secret, shared]);
  },

  async "wireguard: the daemon follows a key's file and an endpoint's name, repairs drift, and tells no key"(host) {
    const [key, next, shared, secret] = [newKey(), newKey(), newKey().secret, secretsOf(host)];
    const remote = addRemote(host, 1, next);
    remote.trust(next, `preshared-key ${host.files.write("shared", shared)}`);
    const peers = [{ ...remote.entry, endpoint: "remote.test:7000", presharedKey: { value: shared } }];
    host.declare([remote.cable, tunnel({ privateKey: { file: host.files.pathOf("secrets/key") }, peers })]);
    host.settings.recheckInterval = "300ms";
    const hosts = host.files.write("hosts", "");
    const daemon = new Background([
      ...["unshare", "--mount", "--propagation", "unchanged", "sh", "-ec"],
      `mount --bind ${hosts} /etc/hosts; mount --bind ${host.files.write("nss", "hosts: files\n")} /etc/nsswitch.conf
        exec ${host.command(`run ${host.profiles.path}`)}`,
    ]);
    const soon = (assertion) =>
      eventually(assertion, PATIENCE_MS).catch(({ message }) => assert.fail(`${message}\n${daemon.stderr}`));
    const peerHas = (values) => soon(() => assertHas(device(host).peers[remote.publicKey], values));
    try {
      await soon(() => assert.match(daemon.stderr, /watching/));
      assert.match(daemon.stderr, /lacks its privateKey.*remote.test has no address/s);
      for (const { secret: text, publicKey } of [key, next]) {
        secret("key", text);
        await soon(() => assertHas(device(host), { publicKey }));
      }
      for (const address of ["192.0.1.9", "192.0.1.2"]) {
        host.files.write("hosts", `${address} remote.test\n`);
        await peerHas({ endpoint: `${address}:7000` });
      }
      reach(host, "10.0.0.1");

      // The repair of the prefixes shows that the daemon has looked, and has left the peer where it answers.
      remote.sh("wg set wg0 listen-port 7005; ping -c1 -w30 10.0.0.100");
      host.sh(`wg set wg0 peer ${remote.publicKey} allowed-ips 10.0.0.1/32,10.7.0.0/16 preshared-key /dev/null`);
      await peerHas({ allowedIps: ["10.0.0.1/32"], presharedKey: shared, endpoint: "192.0.1.2:7005" });
      const told = host.sh(`${host.command("status --json")} & ${host.command("history --json")}; wait`);
      assert.match(told, /hidden/);
      const all = [key.secret, next.secret, shared];
      assertHides(told + daemon.stderr, all, "the daemon");
      assertFilesHide(host, all);
    } finally {
      await daemon.stop();
    }
  },
};
