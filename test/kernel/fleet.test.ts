import { expect, test } from "vitest";
import { Repository } from "../support/git.js";
import { eventually, newNamespace, profile } from "../support/index.js";
import { history, routes, status, withSettings } from "./helpers.js";

const SERVICES = "10.9.0.1";
const PATIENCE_MS = 60_000;

const CERTIFICATES = `key="-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2"
  openssl req -x509 $key -keyout ca.key -out ca.pem -subj /CN=ca
  for name in server client; do
    openssl req -x509 $key -keyout $name.key -out $name.pem -subj /CN=$name -CA ca.pem -CAkey ca.key \\
      -addext subjectAltName=IP:${SERVICES} -addext basicConstraints=CA:FALSE
  done`;

/** Hosts on one LAN, whose router also runs git and etcd at an address that they need a route to. */
async function newFleet(size, { fleet: more, tls = false, ...settings } = {}, folders = [""]) {
  const server = await newNamespace();
  const cwd = server.files.path;
  server.sh(
    `ip link add lan type bridge; ip link set lan up; ip address add 10.0.0.254/24 dev lan; ip address add ${SERVICES}/32 dev lo`,
  );
  const repository = new Repository(server.files.folder("network"));
  server.start(["git", "daemon", "--export-all", `--base-path=${cwd}`, `--listen=${SERVICES}`]);
  const url = `${tls ? "https" : "http"}://${SERVICES}:2379`;
  if (tls) server.sh(CERTIFICATES, { cwd });
  const tlsFlags = tls
    ? "--cert-file server.pem --key-file server.key --client-cert-auth --trusted-ca-file ca.pem".split(" ")
    : [];
  const startEtcd = () =>
    server.start(
      ["etcd", "--data-dir", "/run/etcd", "--listen-client-urls", url, "--advertise-client-urls", url, ...tlsFlags],
      { cwd, env: { ETCD_UNSUPPORTED_ARCH: process.arch } },
    );
  const certificates = tls && { ca: `${cwd}/ca.pem`, cert: `${cwd}/client.pem`, key: `${cwd}/client.key` };
  const fleet = { endpoints: [`${url.slice(0, -4)}9`, url], lease: "6s", ...certificates, ...more };
  const etcd = startEtcd();
  const hosts = [];
  const start = (host) =>
    host.startDaemon(
      ...withSettings(host, {
        git: { url: `git://${SERVICES}/network`, poll: "500ms", ...(folders[0] && { path: "{hostname}" }) },
        probeTimeout: "4s",
        fleet,
        ...settings,
      }),
    );
  const push = (gateway, extra = []) =>
    repository.commit(
      Object.fromEntries(
        folders.map((folder) => [
          `${folder}routes.json`,
          profile({
            routes: [{ to: SERVICES, via: `10.0.0.${gateway}` }, ...extra.map((to) => ({ to, type: "blackhole" }))],
          }),
        ]),
      ),
    );
  const first = push(254);
  for (let number = 1; number <= size; number++) {
    const host = await server.addPeer({ here: `port${number}`, there: "eth0" });
    server.sh(`ip link set port${number} master lan up`);
    host.sh(
      `hostname host${number}; ip address add 10.0.0.${number}/24 dev eth0; ip route add ${SERVICES} via 10.0.0.254`,
    );
    hosts.push(host);
  }
  const daemons = await Promise.all(hosts.map(start));
  const board = () =>
    JSON.parse(server.netkeel("fleet", "status", "--json", ...withSettings(server, { fleet })).stdout);
  const shows = (expected) =>
    eventually(
      () =>
        expect(
          board()
            .hosts.map(({ revision, state }) => [state, revision])
            .sort(),
        ).toEqual(expected),
      PATIENCE_MS,
    );
  const allAt = (revision) => shows(hosts.map(() => ["current", revision]));
  await allAt(first);
  return { server, repository, fleet, hosts, daemons, etcd, first, start, startEtcd, push, board, shows, allAt };
}

const thoseThatTried = (hosts, commit) =>
  hosts.filter((host) => history(host).some(({ revision }) => revision === commit));

test("a good commit reaches five hosts, a bad one exactly one, where it is undone, and the fix all five", async () => {
  const { server, fleet, hosts, push, shows, allAt } = await newFleet(5, { tls: true });
  const good = push(254, ["10.1.0.0/16"]);
  await allAt(good);
  const bad = push(253, ["10.1.0.0/16"]);
  await shows([...Array(4).fill(["halted", good]), ["rolled-back", good]]);
  expect(thoseThatTried(hosts, bad)).toHaveLength(1);
  const sameAgain = push(253, ["10.1.0.0/16"]);
  await eventually(() =>
    expect(hosts.map((host) => status(host).source.offered.revision)).toEqual(Array(5).fill(sameAgain)),
  );
  expect(thoseThatTried(hosts, sameAgain)).toEqual([]);
  expect(server.netkeel("fleet", "status", ...withSettings(server, { fleet })).stdout).toMatch(
    /was halted by host\d: the git remote passed before/,
  );
  for (const host of hosts) expect(routes(host)).toContain(`${SERVICES} via 10.0.0.254 dev eth0 proto 107`);
  await allAt(push(254, ["10.2.0.0/16"]));
  for (const host of hosts)
    expect(routes(host)).toEqual(["blackhole 10.2.0.0/16 proto 107", `${SERVICES} via 10.0.0.254 dev eth0 proto 107`]);
  const { cert: _cert, key: _key, ...anonymous } = fleet;
  expect(server.netkeel("fleet", "status", ...withSettings(server, { fleet: anonymous })).status).toBe(1);
}, 240_000);

test("a halt ends when the host that called it keeps a later commit, and a failed profile shows", async () => {
  const { repository, hosts, daemons, first, start, shows, board } = await newFleet(2, {}, ["host1/", "host2/"]);
  const files = (host, gateway, ...more) => ({
    [`${host}/routes.json`]: [profile({ id: "routes", routes: [{ to: SERVICES, via: `10.0.0.${gateway}` }] }), ...more],
  });
  const forSecond = files("host2", 254, profile({ link: { name: "eth0" }, firewall: { zone: "dmz" } }));
  await daemons[1].stop();
  repository.commit({ ...files("host1", 253), ...forSecond });
  await eventually(() => expect(board().halted).toHaveLength(1), PATIENCE_MS);
  await start(hosts[1]);
  await shows([
    ["halted", first],
    ["rolled-back", first],
  ]);
  const mended = repository.commit({ ...files("host1", 254, profile({ link: { name: "lo" } })), ...forSecond });
  await eventually(() => expect(board().hosts[0]).toMatchObject({ revision: mended, state: "current" }), PATIENCE_MS);
  await eventually(
    () =>
      expect(board().hosts[1]).toMatchObject({
        revision: mended,
        reason: expect.stringMatching(/eth0 has failed: .*firewalld/),
      }),
    PATIENCE_MS,
  );
}, 240_000);

test("maxUnavailable hosts take a commit at a time, a restart keeps a slot, and a host that vanishes halts it", async () => {
  const fleet = await newFleet(3, { fleet: { maxUnavailable: 2 } });
  const { hosts, daemons, first, push, shows, board, start } = fleet;
  for (const host of hosts) host.netkeel("checkpoint", "1h");
  const commit = push(254, ["10.1.0.0/16"]);
  await shows([
    ["trying", commit],
    ["trying", commit],
    ["waiting", first],
  ]);
  const [restarted, vanished] = thoseThatTried(hosts, commit).map((host) => hosts.indexOf(host));
  await daemons[restarted].stop("SIGKILL");
  await start(hosts[restarted]);
  await daemons[vanished].stop("SIGKILL");
  await shows([
    ["halted", first],
    ["trying", commit],
    ["trying", commit],
  ]);
  expect(board().halted).toEqual([
    { commit, host: `host${vanished + 1}`, reason: expect.stringContaining("vanished") },
  ]);
  expect(board().hosts.filter(({ online }) => !online)).toMatchObject([{ name: `host${vanished + 1}` }]);
}, 240_000);

test("with etcd away, and then git, a host keeps its revision and repairs drift", async () => {
  const {
    server,
    hosts: [host],
    etcd,
    first,
    push,
    startEtcd,
    allAt,
  } = await newFleet(1);
  await etcd.stop("SIGKILL");
  const commit = push(254, ["10.1.0.0/16"]);
  await eventually(() =>
    expect(status(host).source).toMatchObject({
      revision: first,
      offered: { state: "waiting", reason: expect.stringContaining("etcd cannot be used") },
    }),
  );
  host.sh(`ip route del ${SERVICES}`);
  await eventually(() => expect(routes(host)).toEqual([`${SERVICES} via 10.0.0.254 dev eth0 proto 107`]));
  server.sh("mv network away", { cwd: server.files.path });
  startEtcd();
  await eventually(() =>
    expect(status(host).source).toMatchObject({
      revision: first,
      offered: { reason: "the git remote does not answer just now" },
    }),
  );
  server.sh("mv away network", { cwd: server.files.path });
  await allAt(commit);
}, 240_000);
