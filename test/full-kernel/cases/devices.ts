import assert from "node:assert/strict";
import { assertHas } from "../guest-host.js";

/** Brings one of the machine's cards from the initial namespace, under its driver's name. */
function takeCard(host, driver) {
  host.sh(`modprobe ${driver}; card=$(ls /sys/class/net/*/device/driver -ld | sed -n 's|.*/net/\\([^/]*\\)/.*/${driver}$|\\1|p')
    nsenter --target 1 --net ip link set $card name ${driver} netns ${process.pid}`);
}

/** The present values, as in `RX Jumbo=512 TX=256`. */
const current = (host, flag, name) =>
  [
    ...host
      .sh(`ethtool ${flag} ${name}`)
      .split("Current")
      .at(-1)
      .matchAll(/^([\w -]+):\s+(\d+)$/gm),
  ]
    .map(([, key, value]) => `${key}=${value}`)
    .join(" ");
const fdb = (host) =>
  JSON.parse(host.sh("bridge -j fdb show"))
    .filter(({ state }) => state === "static")
    .map(({ mac, ifname, vlan = 0, flags }) => [mac.slice(-2), ifname, vlan, ...flags].join(" "))
    .sort();

export const DEVICE_CASES = {
  async "ethtool: rings, channels, coalescing and features are set, changed and given back"(host) {
    for (const driver of ["e1000e", "vmxnet3", "virtio_net"]) takeCard(host, driver);
    host.sh(
      "ip link add wire numtxqueues 4 numrxqueues 4 type veth peer name far numtxqueues 4 numrxqueues 4; ip tuntap add tap0 mode tap",
    );
    const state = () => ({
      e1000e: `${current(host, "-g", "e1000e")} ${current(host, "-c", "e1000e")}`,
      vmxnet3: current(host, "-g", "vmxnet3"),
      virtio: current(host, "-c", "virtio_net"),
      tap: current(host, "-c", "tap0"),
      wire: current(host, "-l", "wire"),
      features: host.sh("ethtool -k e1000e"),
    });
    const before = state();
    const profiles = (size, count, isOn) => [
      {
        link: { name: "e1000e" },
        ethtool: {
          rings: { rx: size, tx: 2 * size },
          coalesce: { rxUsecs: 10 * count },
          features: { rx: isOn, tso: isOn, gro: isOn, rxhash: isOn, "rx-all": !isOn },
        },
      },
      { link: { name: "vmxnet3" }, ethtool: { rings: { rxJumbo: size }, channels: { combined: 1, other: 1 } } },
      { link: { name: "virtio_net", up: false }, ethtool: { coalesce: { txFrames: Number(isOn), rxFrames: 1 } } },
      { link: { name: "tap0" }, ethtool: { coalesce: { rxFrames: count } } },
      { link: { name: "wire" }, ethtool: { channels: { rx: count, tx: count - 1 } } },
    ];
    await host.apply(profiles(1024, 2, false));
    const first = state();
    assertHas(first, {
      e1000e: "RX=1024 TX=2048 rx-usecs=20",
      vmxnet3: "RX=1024 RX Jumbo=1024 TX=512",
      virtio: "rx-usecs=0 rx-frames=1 tx-usecs=0 tx-frames=0",
      tap: "rx-frames=2",
      wire: "RX=2 TX=1",
    });
    for (const name of ["rx-checksumming", "tcp-segmentation-offload", "generic-receive-offload", "receive-hashing"])
      assert.match(first.features, RegExp(`^${name}: off`, "m"));
    assert.match(first.features, /^rx-all: on/m);

    const { steps } = await host.apply(profiles(128, 3, true));
    assertHas(
      steps.find(({ summary }) => summary.startsWith("ethtool rings on e1000e")),
      { impact: "flap" },
    );
    const second = state();
    assertHas(second, { e1000e: "RX=128 TX=256 rx-usecs=30", wire: "RX=3 TX=2" });
    assert.match(second.features, /^rx-checksumming: on.*^tcp-segmentation-offload: on.*^rx-all: off/ms);

    for (const [ethtool, reason] of [
      [{ rings: { rx: 1 << 20 } }, /exceeds maximum/],
      [{ rings: { rx: 129 } }, /reports something else/],
      [{ rings: { rxMini: 64 } }, /exceeds maximum/],
      [{ coalesce: { adaptiveRx: true } }, /unsupported parameter/],
      [{ channels: { combined: 1 } }, /lacks the feature/],
      [{ features: { lro: true } }, /keeps rx-lro off/],
    ]) {
      const report = await host.attempt([{ link: { name: "e1000e" }, ethtool }, ...profiles(128, 3, true).slice(1)]);
      assert.match(report.failures[0].reason, reason);
      assertHas(report, { rolledBack: true });
    }
    assert.deepEqual(state(), second);
    await host.apply([]);
    assert.deepEqual(state(), before);
  },

  async "fdb: entries come and go with their VLANs, move between ports, and spare another program's"(host) {
    host.addPeer("p0", "p1");
    const entry = (last, vlan, sticky) => ({ mac: `02:00:00:00:00:0${last}`, vlan, sticky });
    const port = (name, ids, entries) => ({
      link: { name, controller: "br0" },
      bridgePort: { vlans: ids.map((id) => ({ id })) },
      fdb: entries,
    });
    const profiles = (...ports) => [
      { link: { name: "br0", kind: "bridge" }, bridge: { vlanFiltering: true } },
      ...ports,
    ];
    const apply = (...ports) => host.apply(profiles(...ports));
    await apply(port("p0", [10, 20], [entry(1, 10, true), entry(1, 20), entry(2)]), port("p1", [10], []));
    host.sh("bridge fdb add 02:00:00:00:00:09 dev p0 vlan 10 master static");
    assert.deepEqual(fdb(host), ["01 p0 10 sticky", "01 p0 20", "02 p0 0", "02 p0 10", "02 p0 20", "09 p0 10"]);
    await apply(port("p0", [10, 20], [entry(1, 20, true), entry(2, 20)]), port("p1", [10], [entry(1, 10)]));
    assert.deepEqual(fdb(host), ["01 p0 20 sticky", "01 p1 10", "02 p0 20", "09 p0 10"]);
    await apply(port("p0", [10, 30], [entry(3, 30), entry(4)]), port("p1", [10], []));
    assert.deepEqual(fdb(host), ["03 p0 30", "04 p0 0", "04 p0 10", "04 p0 30", "09 p0 10"]);
    const refused = await host.attempt(profiles(port("p0", [10], [entry(3, 30), entry(4)])));
    assertHas(refused, { rolledBack: true });
    assert.match(refused.failures[0].summary, /fdb 02:00:00:00:00:03 vlan 30/);
    await apply(port("p0", [10], []), port("p1", [10], []));
    assert.deepEqual(fdb(host), ["09 p0 10"]);
  },
};
