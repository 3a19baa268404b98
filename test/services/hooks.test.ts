import { chmodSync, chownSync } from "node:fs";
import { expect, test } from "vitest";
import { declare, device } from "../kernel/helpers.js";
import { eventually } from "../support/index.js";
import { addHook, change, HOOKS, hookLog, hostFor, startWith, uplink, upstream } from "./host-services.js";

test.concurrent("hooks run in order with NetworkManager's arguments, hold a device before it is up and before it goes", async ({
  onTestFinished,
}) => {
  const host = await hostFor(onTestFinished);
  const peer = await host.addPeer({ here: "eth1", there: "eth0" });
  const log = hookLog(host, 'echo "$2 $1 $(ip -4 -brief address show dev "$1" | grep -o "10[0-9.]*")"');
  addHook(host, `${HOOKS}/pre-up.d/10-hold`, "echo holding; until [ -e /run/go ]; do sleep 0.02; done");
  addHook(
    host,
    `${HOOKS}/pre-down.d/60-slow`,
    "sleep 0.2; echo still $(ip -4 -brief address show dev eth1 | grep -o '10[0-9.]*')",
  );
  addHook(host, `${HOOKS}/20-env`, '[ "$2" != up ] || env > /run/env');
  addHook(host, `${HOOKS}/50-log.dpkg-old`, "echo left over");
  const eth1 = uplink(1, 100, { dns: { servers: ["10.0.1.1"], search: ["a.test", "b.test"] } });
  eth1.routes.push({ to: "10.5.0.0/16", via: "10.0.1.5", metric: 7 });
  declare(host, { eth1 });
  let daemon = await startWith(host);
  let seen = 0;
  const hears = async (...lines) => {
    await eventually(() => expect(log().slice(seen)).toEqual(lines));
    seen += lines.length;
  };
  const COMING = ["holding", "pre-up eth1 10.0.1.2", "up eth1 10.0.1.2"];
  const GOING = ["pre-down eth1 10.0.1.2", "still 10.0.1.2"];

  await hears("holding");
  expect(await daemon.stop()).toBe(0);
  daemon = await startWith(host);
  await hears("holding");
  expect(device(host, "eth1")).toMatchObject({ state: "ip-check", reason: "its pre-up hooks are running" });
  expect(host.netkeel("wait-online", "--timeout", "100ms").status).toBe(1);
  host.sh("touch /run/go");
  expect(host.netkeel("wait-online").status).toBe(0);
  await hears(...COMING.slice(1));
  const variables = Object.fromEntries(
    host
      .sh("cat /run/env")
      .trim()
      .split("\n")
      .map((line) => line.split("=")),
  );
  expect(variables).toMatchObject({
    NM_DISPATCHER_ACTION: "up",
    DEVICE_IFACE: "eth1",
    DEVICE_IP_IFACE: "eth1",
    CONNECTION_ID: "eth1",
    CONNECTION_UUID: expect.stringMatching(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/),
    CONNECTION_FILENAME: host.profiles.pathOf("eth1.json"),
    IP4_NUM_ADDRESSES: "1",
    IP4_ADDRESS_0: "10.0.1.2/24 10.0.1.1",
    IP4_GATEWAY: "10.0.1.1",
    IP4_NUM_ROUTES: "1",
    IP4_ROUTE_0: "10.5.0.0/16 10.0.1.5 7",
    IP4_NAMESERVERS: "10.0.1.1",
    IP4_DOMAINS: "a.test b.test",
  });
  expect(variables).not.toHaveProperty("HOME");

  // Neither a restart nor an edit is an event, so the carrier's loss comes next.
  await daemon.stop();
  daemon = await startWith(host);
  change(host, { eth1: { ...eth1, description: "edited" } });
  peer.sh("ip link set eth0 down");
  await hears("down eth1 10.0.1.2");
  peer.sh("ip link set eth0 up");
  await hears(...COMING);

  // The kernel refuses this change, and the device has stayed.
  declare(host, { eth1: { ...eth1, id: "other", link: { name: "eth1", mtu: 70000 } } });
  await hears(...GOING, ...COMING);
  change(host, { eth1 });

  expect(host.netkeel("down", "eth1").status).toBe(0);
  await hears(...GOING, "down eth1 ");
  expect(host.netkeel("up", "eth1").status).toBe(0);
  await hears(...COMING);
  change(host, { eth1: undefined });
  await hears(...GOING, "down eth1 ");
});

test.concurrent("hooks hear of a lease and of its renewal, and nothing from the wire that a shell would take for syntax", async ({
  onTestFinished,
}) => {
  const host = await hostFor(onTestFinished);
  const options = ["12,a;reboot", "15,$(reboot).test", "option:ntp-server,10.0.1.7", "option:T1,3", "option:T2,60"];
  await upstream(
    host,
    1,
    "--dhcp-range=10.0.1.100,10.0.1.100,120",
    ...options.map((option) => `--dhcp-option-force=${option}`),
  );
  const log = hookLog(
    host,
    '[ "$2" = pre-up ] || echo $2 $DHCP4_IP_ADDRESS $DHCP4_SUBNET_MASK $DHCP4_ROUTERS $DHCP4_NTP_SERVERS $DHCP4_DHCP_LEASE_TIME $(env | grep -c reboot)',
  );
  declare(host, { eth1: { link: { name: "eth1" }, dhcp4: { useHostname: true } } });
  const daemon = await startWith(host);
  const lease = "10.0.1.100 255.255.255.0 10.0.1.1 10.0.1.7 120 0";
  await eventually(() => expect(log().slice(0, 2)).toEqual([`up ${lease}`, `dhcp4-change ${lease}`]));
  expect(host.sh("hostname; cat /etc/resolv.conf") + daemon.stderr).not.toContain("reboot");
});

test.concurrent("a hook that others could change is refused, one that hangs or fails is reported, and the rest run without a shell", async ({
  onTestFinished,
}) => {
  const host = await hostFor(onTestFinished);
  const name = "a;b$(c)";
  host.sh(`ip link add name '${name}' type veth peer name far; ip link set far up`);
  const directory = "/run/hooks";
  const hook = (file, script, mode?) =>
    addHook(host, `${directory}/${file}`, `[ "$2" = up ] || exit 0\n${script}`, mode);
  hook("1-group", "echo group", "775");
  hook("1-world", "echo world", "757");
  hook("1-setuid", "echo setuid", "4755");
  hook("1-plain", "echo plain", "644");
  addHook(host, "/run/open/hook", "echo open");
  // Whoever runs the tests is root in the namespace, and any other user is a stranger there.
  let strangers = "/bin/true";
  if (process.getuid() === 0) {
    strangers = host.files.write("strangers", "#!/bin/sh\necho stranger >> /run/hooks.log\n");
    chmodSync(strangers, 0o755);
    chownSync(strangers, 1234, 1234);
  }
  host.sh(
    `chmod 777 /run/open; cd ${directory}; ln -s /run/open/hook 2-open; ln -s ${strangers} 2-stranger; ln -s nothing 2-dangling`,
  );
  hook("3-hangs", "sleep 1000 & echo $! > /run/child; wait");
  hook("4-fails", "echo no luck >&2; exit 3");
  hook("5-good", 'echo "$# $1"');
  const log = hookLog(host, "echo default directory");
  declare(host, { odd: { link: { name } } });
  const daemon = await startWith(host, { dispatcher: { directory, timeout: "1s" } });
  await eventually(() => expect(log()).toEqual([`2 ${name}`]));
  const complaints = [
    ["1-group", "it is not run, since others can write it"],
    ["1-world", "it is not run, since others can write it"],
    ["1-setuid", "it is not run, since it is set-uid or set-gid"],
    ["1-plain", "it is not run, since it is no executable file"],
    ["2-open", "it is not run, since others than root can write /run/open"],
    ["2-stranger", "it is not run, since root does not own it"],
    ["2-dangling", ""],
    ["3-hangs", "it was killed after 1s"],
    ["4-fails", "it ended with 3: no luck"],
  ];
  for (const [file, words] of complaints)
    await eventually(() => expect(daemon.stderr).toContain(`${directory}/${file}, on up ${name}: ${words}`));
  await eventually(() =>
    expect(host.run(["sh", "-c", "grep -q sleep /proc/$(cat /run/child)/cmdline"]).status).not.toBe(0),
  );
});
