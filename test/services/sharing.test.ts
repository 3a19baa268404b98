import { cpSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { addresses, declare, hostWith, plan, profileStatus, withSettings } from "../kernel/helpers.js";
import { eventually, NETKEEL } from "../support/index.js";
import { unpacked } from "../support/unpacked.js";
import {
  change,
  dnsmasqsOf,
  hookLog,
  hostFor,
  lookUp,
  ORIGINAL,
  resolvConf,
  startDnsmasq,
  startWith,
} from "./host-services.js";

const FOREIGN =
  "nft 'add table ip other; add chain ip other out { type nat hook postrouting priority 90; }; add rule ip other out oif lo accept'";
const lan = (shared, link = {}) => ({ lan: { link: { name: "lan", ...link }, addresses: ["192.168.7.1/24"], shared } });
const reaches = (client, target) => client.run(["ping", "-c1", "-W0.3", target]).status === 0;

async function join(client) {
  declare(client, { eth0: { link: { name: "eth0" }, dhcp4: true } });
  expect(await client.start([...NETKEEL, "apply", client.profiles.path]).exited).toBe(0);
}

test.concurrent("a client behind the home router reaches a host upstream by name, over IPv4 and the delegated prefix", async ({
  onTestFinished,
}) => {
  const router = await hostFor(onTestFinished);
  const provider = await router.addPeer({ here: "wan0", there: "eth0" });
  const client = await router.addPeer({ here: "lan1", there: "eth0" });
  await router.addPeer({ here: "lan2", there: "eth0" });
  for (const [one, link] of [
    [router, "wan0"],
    [provider, "eth0"],
    [client, "eth0"],
    [router, "default"],
  ])
    one.sh(`sysctl -qw net.ipv6.conf.${link}.accept_dad=0`);
  provider.sh(`ip address add 203.0.113.1/24 dev eth0; ip address add 2001:db8::1/64 dev eth0; ip address add fe80::1/64 dev eth0
    ip address add 198.51.100.80/32 dev lo; ip address add 2001:db8:80::80/128 dev lo`);
  startDnsmasq(
    provider,
    "--dhcp-range=203.0.113.9,203.0.113.9",
    "--host-record=www.example.com,198.51.100.80,2001:db8:80::80",
  );
  // Where a resolver of the host's had its file, dnsmasq would not look again.
  router.sh("ln -sf /run/nothing/resolv.conf /etc/resolv.conf");
  router.sh(FOREIGN);
  const foreign = router.sh("nft list ruleset");
  cpSync("profiles/home-router", router.profiles.path, { recursive: true });
  const log = hookLog(router, '[ "$1" = lan1 ] || echo "$2 $1 $DHCP6_IP6_PREFIX"');
  let daemon = await startWith(router);

  await eventually(() => expect(provider.ip("link show eth0")[0].operstate).toBe("UP"));
  const subnet6 = [
    {
      id: 1,
      subnet: "2001:db8::/64",
      interface: "eth0",
      "pd-pools": [{ prefix: "2001:db8:100::", "prefix-len": 56, "delegated-len": 56 }],
    },
  ];
  const config = {
    Dhcp6: {
      "interfaces-config": { interfaces: ["eth0"] },
      "server-id": { type: "LL", persist: false },
      "lease-database": { type: "memfile", persist: false },
      subnet6,
    },
  };
  const folders = Object.fromEntries(["PIDFILE", "LOCKFILE"].map((kind) => [`KEA_${kind}_DIR`, "/run"]));
  provider.start([...unpacked("kea-dhcp6"), "-c", provider.files.write("kea.json", config)], { env: folders });

  await join(client);
  expect(addresses(client, "eth0")).toContainEqual(expect.stringMatching(/^192\.168\.1\.\d+\/24$/));
  expect(resolvConf(client)).toEqual(["nameserver 192.168.1.1"]);
  // The provider has no route to the LAN, so an answer shows the NAT.
  await eventually(() => client.sh("ping -4 -c1 -W1 www.example.com"));

  await eventually(() => expect(addresses(router, "br-lan")).toContain("2001:db8:100::1/64"));
  const wan = router.ip("-6 address show dev wan0 scope link")[0].addr_info.find(({ local }) => local).local;
  provider.sh(`ip route add 2001:db8:100::/56 via ${wan} dev eth0`);
  router.sh("ip route add default via fe80::1 dev wan0");
  client.sh("ip link set eth0 down; ip link set eth0 up; ip route replace default via 192.168.1.1 dev eth0 onlink");
  await eventually(() => expect(addresses(client, "eth0").join(" ")).toMatch(/2001:db8:100:.* fd00:1:/));
  await eventually(() => client.sh("ping -6 -c1 -W1 www.example.com"));

  // The prefix comes before or after the uplink is up.
  await eventually(() =>
    expect(log()).toContainEqual(expect.stringMatching(/^(up|dhcp6-change) wan0 2001:db8:100::\/56$/)),
  );
  await eventually(() => expect(log()).toContain("up br-lan "));
  const [first, told] = [dnsmasqsOf(router), log()];
  await daemon.stop();
  expect(lookUp(client, "www.example.com")).toBe("198.51.100.80");
  daemon = await startWith(router);
  expect([first.length, dnsmasqsOf(router), plan(router).steps]).toEqual([1, first, []]);
  expect(daemon.stderr).not.toMatch(/dnsmasq|NAT|resolv/);

  router.sh(`kill -KILL ${first[0]}; nft flush chain ip netkeel postrouting`);
  await eventually(() => expect(daemon.stderr).toMatch(/NAT[\s\S]*dnsmasq|dnsmasq[\s\S]*NAT/));
  await eventually(() => client.sh("ping -4 -c1 -W1 www.example.com"));

  expect(log()).toEqual(told);
  change(router, { "br-lan": undefined, wan: undefined });
  expect([dnsmasqsOf(router), router.sh("nft list ruleset")]).toEqual([[], foreign]);
  expect(router.sh("sysctl -n net.ipv6.conf.all.forwarding")).toBe("0\n");
  expect(router.sh("ls /var/lib/netkeel/dnsmasq")).toBe("br-lan.leases\n");
});

test.concurrent("the range, the lease time and NAT are as declared, also on a link that is made anew", async ({
  onTestFinished,
}) => {
  const router = await hostFor(onTestFinished);
  const outside = await router.addPeer({ here: "wan", there: "eth0" });
  const client = await router.addPeer();
  const plug = () => {
    router.sh(`ip link add lan type veth peer name eth0 netns ${client.pid}`);
    client.sh("ip link set eth0 up");
  };
  plug();
  outside.sh("ip address add 203.0.113.1/24 dev eth0");
  startDnsmasq(outside, "--address=/#/203.0.113.1");
  router.sh("ip address add 203.0.113.2/24 dev wan; ip link set wan up; sysctl -qw net.ipv4.ip_forward=0");
  const options = { rangeStart: "192.168.7.50", rangeEnd: "192.168.7.50", leaseTime: "5min" };
  declare(router, lan({ ...options, nat: false }));
  await startWith(router);
  const first = dnsmasqsOf(router);
  router.sh("ip link del lan");
  plug();
  await eventually(() => expect(dnsmasqsOf(router)).not.toEqual(first));

  await join(client);
  const [{ local, valid_life_time: left }] = client.ip("-4 address show dev eth0")[0].addr_info;
  expect([local, left > 200 && left <= 300]).toEqual(["192.168.7.50", true]);
  expect([router.sh("nft list ruleset"), reaches(client, "203.0.113.1")]).toEqual(["", false]);
  change(router, lan(options));
  await eventually(() => expect(reaches(client, "203.0.113.1")).toBe(true));

  // The LAN follows a resolv.conf that is not netkeel's too.
  router.sh("echo nameserver 203.0.113.1 > /etc/resolv.conf");
  await eventually(() => expect(lookUp(client, "any.test", 1)).toBe("203.0.113.1"));
  outside.sh("ip route add 192.168.7.0/24 via 203.0.113.2; echo nameserver 192.168.7.1 > /etc/resolv.conf");
  expect(lookUp(outside, "any.test", 1)).toBe("");

  change(router, { lan: undefined });
  expect(router.sh("sysctl -n net.ipv4.ip_forward")).toBe("0\n");
});

/** As if it were not installed: it is hidden in the host's own mount namespace. */
function hide(host, program) {
  host.sh(`real=$(realpath $(command -v ${program})); folder=$(dirname $real); copy=$(mktemp -d -p /run)
    mkdir $copy/.real; mount --rbind $folder $copy/.real
    (cd $copy; ln -s .real/* .; rm ${program}); mount --rbind $copy $folder`);
}

test("an unmanaged link serves its LAN as it did, whatever becomes of its profile", async () => {
  const host = await hostWith("lan");
  declare(host, lan(true));
  await startWith(host);
  await eventually(() => expect(dnsmasqsOf(host)).toHaveLength(1));
  const look = () => [dnsmasqsOf(host), host.sh("nft list ruleset; sysctl net.ipv4.ip_forward")];
  const before = look();
  expect(host.netkeel("unmanage", "lan").status).toBe(0);
  for (const profile of [{ link: { name: "lan" }, addresses: ["192.168.9.1/24"], shared: true }, undefined]) {
    change(host, { lan: profile });
    expect(look()).toEqual(before);
  }
  expect(host.netkeel("manage", "lan").status).toBe(0);
  expect([dnsmasqsOf(host), host.sh("nft list ruleset")]).toEqual([[], ""]);
});

test("a missing program is named with its package, and only what needs it is held up", async () => {
  const host = await hostWith("lan");
  declare(host, lan(true));
  for (const [program, words] of [
    ["dnsmasq", "dnsmasq-base"],
    ["nft", "nftables"],
  ]) {
    hide(host, program);
    const { status, stdout, stderr } = host.netkeel("apply", host.profiles.path);
    expect([status, stdout + stderr]).toEqual([
      1,
      expect.stringContaining(`${program} is not installed; it comes with the package ${words}`),
    ]);
    expect([addresses(host, "lan"), dnsmasqsOf(host)]).toEqual([[], []]);
  }
  const rehearsal = host.netkeel("sandbox", "--json", host.profiles.path);
  expect([rehearsal.status, JSON.parse(rehearsal.stdout).waiting]).toMatchObject([
    0,
    [{ reason: expect.stringContaining("dnsmasq-base") }, { reason: expect.stringContaining("nftables") }],
  ]);
  await startWith(host);
  expect(profileStatus(host, "lan")).toMatchObject({
    state: "failed",
    reason: expect.stringContaining("is not installed"),
  });
  expect(addresses(host, "lan")).toEqual(["192.168.7.1/24"]);
});

test("a sandbox, and netkeel inside it, leave the host's resolv.conf, name and hooks alone, and no dnsmasq behind", async () => {
  const host = await hostWith();
  host.sh(`mkdir -p /etc/netkeel/dispatcher.d; cd /etc/netkeel/dispatcher.d
    printf '#!/bin/sh\\ntouch /run/hook-ran\\n' > hook; chmod 755 hook; hostname outer`);
  const settings = withSettings(host, { dns: { resolvConf: "/etc/resolv.conf" } });
  declare(host, {
    ...lan(true),
    wan: { link: { name: "wan" }, dhcp4: { timeout: "1h" } },
    dns: { dns: { servers: ["192.0.2.53"] }, hostname: "inner" },
  });
  const { path } = host.profiles;
  const hasEnded = (pid) => expect(host.run(["grep", "-q", "dnsmasq", `/proc/${pid}/cmdline`]).status).not.toBe(0);
  const pidFile = "$NETKEEL_STATE_DIR/dnsmasq/*.pid";

  const script = `hostname; grep ^nameserver $NETKEEL_RUN_DIR/resolv.conf; cat ${pidFile}; kill -KILL $PPID`;
  const [name, server, pid] = host.netkeel("sandbox", path, ...settings, "--", "sh", "-c", script).stdout.split("\n");
  expect([name, server, pid]).toEqual(["inner", "nameserver 192.0.2.53", expect.stringMatching(/^\d+$/)]);
  await eventually(() => hasEnded(pid));

  const sandbox = host.start([...NETKEEL, "sandbox", "--watch", path], { env: { TMPDIR: host.files.path } });
  const enter = await eventually(() => /nsenter .*/.exec(sandbox.stdout)[0]);
  // What comes in by nsenter has none of the sandbox's variables.
  const other = host.files.folder("other");
  other.write("dns.json", readFileSync(`${path}/dns.json`));
  host.sh(`${enter} unshare --net ${NETKEEL.join(" ")} apply ${other.path} ${settings.join(" ")}`);
  expect(resolvConf(host, "/run/netkeel/resolv.conf")).toEqual(["nameserver 192.0.2.53"]);
  await eventually(() => expect(host.sh(`cat ${host.files.path}/netkeel-sandbox-*/run/hooks.json`)).toContain("lan"));
  const watched = host.sh(`cat ${host.files.path}/netkeel-sandbox-*/state/dnsmasq/*.pid`).trim();
  await sandbox.stop("SIGKILL");
  await eventually(() => hasEnded(watched));
  expect([host.sh("cat /etc/resolv.conf; hostname"), host.run(["test", "-e", "/run/hook-ran"]).status]).toEqual([
    `${ORIGINAL}outer\n`,
    1,
  ]);
});
