import { expect, test } from "vitest";
import { apply, declare, device, hostWith, plan, withSettings } from "../kernel/helpers.js";
import { eventually, NETKEEL } from "../support/index.js";
import {
  answerFor,
  change,
  dnsmasqsOf,
  hostWithUpstreams,
  lookUp,
  ORIGINAL,
  resolvConf,
  resolvectl,
  startBus,
  startResolved,
  startWith,
  uplink,
} from "./host-services.js";

const serving = (n, metric, dns = {}) => uplink(n, metric, { dns: { servers: [`10.0.${n}.1`], ...dns } });
const HOST_WIDE = { dns: { servers: ["192.0.2.53"] } };
const SPLIT = {
  eth1: serving(1, 200),
  eth2: serving(2, 100, { search: ["home.test"] }),
  eth3: serving(3, undefined, { search: ["~corp.test"] }),
};

test.each([
  ["a symbolic link", "echo nameserver 192.0.2.9 > /run/other; ln -sf /run/other /etc/resolv.conf"],
  ["a dangling link", "ln -sf ../run/nothing/resolv.conf /etc/resolv.conf"],
  ["a bind mount", "echo nameserver 192.0.2.9 > /run/mounted; mount --bind /run/mounted /etc/resolv.conf"],
  ["absent", "rm /etc/resolv.conf"],
])("a resolv.conf that is %s is as it was after a boot without DNS", async (_, prepare) => {
  const host = await hostWith();
  host.sh(prepare);
  const look = () =>
    host.run(["sh", "-c", "stat -c '%F %N' /etc/resolv.conf; cat /etc/resolv.conf /run/other; ls -A /etc"]);
  const before = look();
  declare(host, { dns: HOST_WIDE });
  expect(host.run(["sh", "-c", 'umask 077; exec "$@"', "sh", ...NETKEEL, "apply", host.profiles.path]).status).toBe(0);
  expect([resolvConf(host), host.sh("stat -c %a /etc/resolv.conf")]).toEqual([["nameserver 192.0.2.53"], "644\n"]);
  boot(host);
  change(host, { dns: undefined });
  expect(look()).toEqual(before);
});

test("the draft that a killed netkeel left beside resolv.conf goes at the next apply", async () => {
  const host = await hostWith();
  apply(host, { dns: HOST_WIDE });
  host.sh("touch /etc/.resolv.conf.netkeel-new");
  apply(host);
  expect(host.sh("ls -A /etc")).not.toContain("netkeel-new");
});

test("the original outlasts boots, rollbacks and other namespaces, but not another program's later file", async () => {
  const host = await hostWith();
  change(host, { dns: HOST_WIDE });
  boot(host);
  expect(plan(host).steps).toHaveLength(1);
  apply(host);
  const empty = host.files.folder("empty").path;
  expect(host.run(["unshare", "--net", ...NETKEEL, "apply", "--allow-empty", empty]).status).toBe(0);
  expect(resolvConf(host)).toEqual(["nameserver 192.0.2.53"]);

  host.sh("echo '# by hand' >> /etc/resolv.conf");
  declare(host, { dns: { dns: { servers: ["192.0.2.54"] } } });
  expect(host.netkeel("apply", "--confirm-within", "60s", host.profiles.path).status).toBe(0);
  expect(host.netkeel("rollback").status).toBe(0);
  expect(resolvConf(host)).toEqual(["nameserver 192.0.2.53"]);
  change(host, { dns: undefined });
  expect(host.sh("cat /etc/resolv.conf")).toBe(ORIGINAL);

  change(host, { dns: HOST_WIDE });
  host.sh("echo nameserver 192.0.2.9 > /etc/resolv.conf");
  apply(host, { dns: undefined });
  expect(resolvConf(host)).toEqual(["nameserver 192.0.2.9"]);
});

test("the settings name another file, or no back end at all", async () => {
  const host = await hostWith();
  apply(host, { dns: HOST_WIDE }, ...withSettings(host, { dns: { backend: "none" } }));
  apply(host, {}, ...withSettings(host, { dns: { resolvConf: "/run/elsewhere" } }));
  expect([host.sh("cat /etc/resolv.conf"), resolvConf(host, "/run/elsewhere")]).toEqual([
    ORIGINAL,
    ["nameserver 192.0.2.53"],
  ]);
});

test.concurrent("resolv.conf follows routes, carriers and priorities, is repaired, and comes back", async ({
  onTestFinished,
}) => {
  const { host, peers } = await hostWithUpstreams(3, onTestFinished);
  const original = "nameserver 127.0.0.1\noptions ndots:2\n";
  host.sh("cat > /etc/resolv.conf", { input: original });
  const identity = host.sh("stat -c '%i %y' /etc/resolv.conf");
  declare(host, { eth1: uplink(1, 200) });
  await startWith(host);
  expect(host.sh("stat -c '%i %y' /etc/resolv.conf")).toBe(identity);

  change(host, SPLIT);
  const merged = ["search home.test", "nameserver 10.0.2.1", "nameserver 10.0.1.1", "options ndots:2"];
  await eventually(() => expect(resolvConf(host)).toEqual(merged));
  expect(answerFor(host, "test")).toBe("10.0.2.1");
  expect(device(host, "eth3").dns).toEqual({ servers: ["10.0.3.1"], search: ["~corp.test"] });
  expect(host.netkeel("status").stdout).toContain("dns 10.0.2.1  home.test");

  peers[1].sh("ip link set eth0 down");
  await eventually(() => expect(resolvConf(host)).toEqual(["nameserver 10.0.1.1", "options ndots:2"]));
  peers[1].sh("ip link set eth0 up");
  await eventually(() => expect(resolvConf(host)).toEqual(merged));

  for (const drift of ["echo nameserver 192.0.2.9 >>", "echo nameserver 192.0.2.9 >", "rm"]) {
    host.sh(`${drift} /etc/resolv.conf`);
    await eventually(() => expect(resolvConf(host)).toEqual(merged));
  }

  change(host, { eth1: serving(1, 200, { priority: 10 }) });
  expect(answerFor(host, "test")).toBe("10.0.1.1");
  expect(host.netkeel("checkpoint", "60s").status).toBe(0);
  change(host, { eth3: serving(3, undefined, { priority: -1 }) });
  expect(resolvConf(host)).toEqual(["nameserver 10.0.3.1", "options ndots:2"]);
  expect(host.netkeel("rollback").status).toBe(0);
  expect(resolvConf(host)).toEqual([merged[0], merged[2], merged[1], merged[3]]);

  change(host, { eth1: undefined, eth2: undefined, eth3: undefined });
  expect(host.sh("cat /etc/resolv.conf")).toBe(original);
});

test.concurrent("dnsmasq sends each name to its own server, and takes new servers without a restart", async ({
  onTestFinished,
}) => {
  const { host, peers } = await hostWithUpstreams(3, onTestFinished);
  declare(host, SPLIT);
  await startWith(host, { dns: { backend: "dnsmasq" } });
  const answers = () => ["test", "corp.test", "home.test"].map((domain) => answerFor(host, domain));
  await eventually(() => expect(answers()).toEqual(["10.0.2.1", "10.0.3.1", "10.0.2.1"]));
  expect(resolvConf(host)).toEqual(["search home.test", "nameserver 127.0.0.1"]);
  const first = dnsmasqsOf(host);
  expect(first).toHaveLength(1);

  change(host, { eth1: serving(1, 200, { priority: 1 }) });
  await eventually(() => expect(answers()).toEqual(["10.0.1.1", "10.0.3.1", "10.0.2.1"]));
  peers[0].sh("ip link set eth0 down");
  await eventually(() =>
    expect(resolvConf(host, "/var/lib/netkeel/dnsmasq/*.servers")).not.toContain("server=10.0.1.1"),
  );
  await eventually(() => expect(answers()).toEqual(["10.0.2.1", "10.0.3.1", "10.0.2.1"]));
  expect(dnsmasqsOf(host)).toEqual(first);

  change(host, { eth1: undefined, eth2: undefined, eth3: undefined });
  expect([dnsmasqsOf(host), host.sh("cat /etc/resolv.conf")]).toEqual([[], ORIGINAL]);
});

test.concurrent("systemd-resolved is found, also if it comes late or starts anew, and each link gets its DNS", async ({
  onTestFinished,
}) => {
  const { host } = await hostWithUpstreams(3, onTestFinished);
  const stub = "/run/systemd/resolve/stub-resolv.conf";
  host.sh(`ln -sf ${stub} /etc/resolv.conf`);
  await startBus(host);
  declare(host, { ...SPLIT, eth1: serving(1, 200, { llmnr: "resolve", mdns: "no" }) });
  const daemon = await startWith(host, { defaults: { llmnr: "no", mdns: "resolve" } });
  await eventually(() => expect(resolvConf(host)).toContain("nameserver 10.0.2.1"));

  const expectAllSet = async () => {
    await eventually(() => expect(host.sh("readlink /etc/resolv.conf").trim(), daemon.stderr).toBe(stub));
    await eventually(() =>
      expect(["test", "corp.test"].map((domain) => answerFor(host, domain))).toEqual(["10.0.2.1", "10.0.3.1"]),
    );
    const table = ["eth1", "eth2", "eth3"].map((link) =>
      ["dns", "domain", "default-route", "llmnr", "mdns"].map((verb) => resolvectl(host, verb, link)),
    );
    expect(table).toEqual([
      ["10.0.1.1", "", "no", "resolve", "no"],
      ["10.0.2.1", "home.test", "yes", "no", "resolve"],
      ["10.0.3.1", "~corp.test", "no", "no", "resolve"],
    ]);
  };
  const first = await startResolved(host);
  await expectAllSet();
  expect(lookUp(host, "printer")).toBe("10.0.2.1");
  await first.stop();
  host.sh("rm -r /run/systemd/resolve/netif");
  await startResolved(host);
  await expectAllSet();

  expect(host.netkeel("checkpoint", "60s").status).toBe(0);
  change(host, { eth3: serving(3, undefined, { search: ["~."] }) });
  expect(answerFor(host, "test")).toBe("10.0.3.1");
  expect([host.netkeel("rollback").status, answerFor(host, "test")]).toEqual([0, "10.0.2.1"]);
  change(host, {
    eth1: uplink(1, 200),
    eth2: uplink(2, 100),
    eth3: uplink(3),
    dns: { dns: { servers: ["10.0.2.1", "2001:db8::53"] } },
  });
  expect(["eth1", "eth2", "eth3"].map((link) => resolvectl(host, "dns", link))).toEqual([
    "",
    "10.0.2.1 2001:db8::53",
    "",
  ]);
  expect([resolvectl(host, "llmnr", "eth3"), resolvectl(host, "domain", "eth3")]).toEqual(["yes", ""]);
  // It is no longer held to be no default route.
  host.sh(
    "busctl call org.freedesktop.resolve1 /org/freedesktop/resolve1 org.freedesktop.resolve1.Manager SetLinkDNS 'ia(iay)' $(ip -o link show eth1 | cut -d: -f1) 1 2 4 10 0 1 1",
  );
  expect(resolvectl(host, "default-route", "eth1")).toBe("yes");
});

test.each([{}, { backend: "systemd-resolved" }])(
  "while resolved runs without a system bus, as early in a boot, resolv.conf is written: %j",
  async (dns) => {
    const host = await hostWith("eth1");
    host.sh("mkdir -p /run/systemd/resolve; ln -sf /run/systemd/resolve/stub-resolv.conf /etc/resolv.conf");
    host.start(["socat", "UNIX-LISTEN:/run/systemd/resolve/io.systemd.Resolve", "STDOUT"]);
    await eventually(() => host.sh("test -S /run/systemd/resolve/io.systemd.Resolve"));
    apply(host, { eth1: serving(1, 100) }, ...withSettings(host, { dns }));
    expect(resolvConf(host)).toEqual(["nameserver 10.0.1.1"]);
  },
);

test("resolved is used only if resolv.conf or the settings say so, within its own limits, and never from another namespace", async () => {
  const host = await hostWith("eth1");
  host.sh(
    "mkdir -p /run/systemd/resolved.conf.d; printf '[Resolve]\\nMulticastDNS=no\\n' > /run/systemd/resolved.conf.d/a.conf",
  );
  await startBus(host);
  await startResolved(host);
  apply(host, { eth1: serving(1, 100, { mdns: "yes" }) });
  expect([resolvConf(host), resolvectl(host, "dns", "eth1")]).toEqual([["nameserver 10.0.1.1"], ""]);

  const settings = withSettings(host, { dns: { backend: "systemd-resolved" } });
  const script = 'ip link add eth1 type veth peer name eth1far; ip link set eth1far up; exec "$@"';
  const elsewhere = host.run([
    "unshare",
    "--net",
    "sh",
    "-c",
    script,
    "sh",
    ...NETKEEL,
    "apply",
    host.profiles.path,
    ...settings,
  ]);
  expect(elsewhere.stdout + elsewhere.stderr).toContain("systemd-resolved does not run in this network namespace");
  expect([resolvectl(host, "dns", "eth1"), resolvectl(host, "dns", "eth1far")]).toEqual(["", ""]);

  apply(host, {}, ...settings);
  expect([host.sh("cat /etc/resolv.conf"), resolvectl(host, "dns", "eth1")]).toEqual([ORIGINAL, "10.0.1.1"]);
});

/** What a boot does to the state directory: nothing there is of this boot any more. */
function boot(host) {
  host.sh(`cd /var/lib/netkeel; boot=$(cat /proc/sys/kernel/random/boot_id)
    grep -rl $boot . | xargs sed -i s/$boot/earlier/
    for name in resolv-conf/$boot*; do mv $name resolv-conf/earlier-1.json; done`);
}
