import { expect, test } from "vitest";
import { eventually } from "../support/index.js";
import {
  addresses,
  apply,
  declare,
  device,
  hostWith,
  link,
  plan,
  plug,
  routes,
  snapshot,
  withSettings,
} from "./helpers.js";

const ETH0 = {
  link: { name: "eth0", mtu: 1400 },
  addresses: ["192.0.2.1/24"],
  routes: [{ to: "default", via: "192.0.2.9" }],
  sysctl: { "ipv4.arp_ignore": 2 },
};

/** The real udev, with these rules and no others. */
async function startUdev(host, rules) {
  host.sh(`mount -t tmpfs none /usr/lib/udev/rules.d; mount -t tmpfs none /etc/udev; mkdir -p /run/udev/rules.d
    cp ${host.files.write("test.rules", rules)} /run/udev/rules.d/`);
  host.start(["/lib/systemd/systemd-udevd"]);
  await eventually(() => host.sh("udevadm control --ping"));
}

test("what the settings list is never touched, whatever a profile or a command says", async () => {
  const host = await hostWith("eth0", "eth1", "eth2");
  host.sh("ip link set eth1 address 02:00:00:00:00:0a");
  declare(host, { eth0: ETH0, all: { match: { name: ["eth?"] }, link: { mtu: 1300 } } });
  await host.startDaemon(
    host.profiles.path,
    ...withSettings(host, { unmanaged: ["eth0", { mac: ["02:00:00:00:00:0a"] }] }),
  );
  expect(host.netkeel("manage", "eth0")).toMatchObject({ status: 1, stderr: expect.stringContaining("settings") });
  expect(host.netkeel("up", "eth0").stdout).toContain("eth0 is unmanaged");
  expect(["eth0", "eth1", "eth2"].map((name) => [link(host, name).mtu, device(host, name).unmanagedBy])).toEqual([
    [1500, "settings"],
    [1500, "settings"],
    [1300, undefined],
  ]);
  expect(host.netkeel("wait-online").status).toBe(0);
});

test("unmanage leaves all in place and stops the repairs; manage takes it up where it was left", async () => {
  const host = await hostWith("eth0");
  const before = [snapshot(host), host.sh("sysctl -n net.ipv4.conf.eth0.arp_ignore")];
  declare(host, { eth0: ETH0 });
  await host.startDaemon();
  expect(host.netkeel("unmanage", "eth0").status).toBe(0);
  host.sh("ip link set eth0 mtu 1300");
  apply(host, { eth0: { link: { name: "eth0" }, addresses: ["192.0.2.2/24"] } });
  apply(host, { eth0: undefined });
  expect([link(host, "eth0").mtu, addresses(host, "eth0"), routes(host)]).toEqual([
    1300,
    ETH0.addresses,
    ["default via 192.0.2.9 dev eth0 proto 107"],
  ]);
  expect(device(host, "eth0")).toMatchObject({ state: "unmanaged", unmanagedBy: "command" });
  expect(host.netkeel("manage", "eth0").status).toBe(0);
  expect([snapshot(host), host.sh("sysctl -n net.ipv4.conf.eth0.arp_ignore")]).toEqual(before);
});

test("a new device waits for udev, and a link of netkeel's own does not", async () => {
  const host = await hostWith();
  await startUdev(host, 'SUBSYSTEM=="net", KERNEL=="new0|enp0s2", ENV{ID_PATH}="pci-0000:00:02.0", NAME="enp0s2"\n');
  host.sh("udevadm control --stop-exec-queue");
  declare(host, {
    early: { link: { name: "new0", mtu: 1300 } },
    byPath: { match: { path: ["pci-0000:00:0?.0"] }, addresses: ["192.0.2.1/24"] },
    own: { link: { name: "br0", kind: "bridge" }, addresses: ["198.51.100.1/24"] },
  });
  await host.startDaemon();
  plug(host, "new0");
  await eventually(() =>
    expect(device(host, "new0")).toMatchObject({ state: "unmanaged", unmanagedBy: "udev-pending" }),
  );
  expect([link(host, "new0").mtu, addresses(host, "br0"), plan(host).steps]).toEqual([1500, ["198.51.100.1/24"], []]);
  host.sh("udevadm control --start-exec-queue");
  await eventually(() => expect(addresses(host, "enp0s2")).toEqual(["192.0.2.1/24"]));
  expect(link(host, "enp0s2").mtu).toBe(1500);
});

test("a udev rule makes a device unmanaged, until a command says otherwise", async () => {
  const host = await hostWith();
  await startUdev(
    host,
    'KERNEL=="eth0", ENV{NETKEEL_UNMANAGED}="1"\nKERNEL=="eth1", ENV{ID_NET_MANAGED_BY}="io.systemd.Network"\n',
  );
  declare(host, { all: { match: { name: ["eth?"] }, link: { mtu: 1400 } } });
  await host.startDaemon();
  const names = ["eth0", "eth1", "eth2"];
  for (const name of names) plug(host, name);
  await eventually(() =>
    expect(names.map((name) => [link(host, name).mtu, device(host, name).unmanagedBy])).toEqual([
      [1500, "udev-rule"],
      [1500, "udev-rule"],
      [1400, undefined],
    ]),
  );
  expect(host.netkeel("manage", "eth0").status).toBe(0);
  expect(link(host, "eth0").mtu).toBe(1400);
});

test("the host's udev is not waited for in another network namespace", async () => {
  const host = await hostWith();
  await startUdev(host, "\n");
  declare(host, { eth0: ETH0 });
  const script = `ip link add eth0 type veth; ${process.execPath} dist/cli.cjs apply --json ${host.profiles.path}`;
  expect(JSON.parse(host.run(["unshare", "--net", "sh", "-ec", script]).stdout)).toMatchObject({
    waiting: [],
    failures: [],
  });
});
