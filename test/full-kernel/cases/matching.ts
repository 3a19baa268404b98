import assert from "node:assert/strict";
import { assertHas } from "../guest-host.js";

const MAC = "52:54:00:aa:bb:01";

export const MATCHING_CASES = {
  async "matching: a real card is found by path, driver and permanent MAC, also in a bond, and is renamed while up"(
    host,
  ) {
    host.sh(`modprobe e1000; nsenter --target 1 --net ip link set $(ls /sys/bus/pci/devices/0000:00:10.0/net) name card netns ${process.pid}
      ip link set card address 02:00:00:00:00:99 up; ip address add 192.0.2.1/24 dev card; ip route add 10.0.0.0/8 via 192.0.2.2`);
    host.addPeer("port");
    const waits = async (match) => (await host.apply([{ match }])).waiting.length;
    const matches = [
      { path: ["pci-0000:00:10.0"] },
      { driver: ["e1000"] },
      { mac: [MAC] },
      { mac: ["02:00:00:00:00:99"] },
      { path: ["pci-0000:00:11.*"] },
    ];
    const found = [];
    for (const match of matches) found.push(await waits(match));
    assert.deepEqual(found, [0, 0, 0, 1, 1]);

    await host.apply([{ match: { mac: [MAC] }, link: { name: "wan" } }]);
    assert.match(host.sh("ip route"), /10.0.0.0\/8 via 192.0.2.2 dev wan/);
    const ports = [MAC, host.links().port.address].map((mac) => ({
      match: { mac: [mac] },
      link: { controller: "bond7" },
    }));
    await host.apply([{ link: { name: "bond7", kind: "bond", mac: "02:00:00:00:00:77" } }, ...ports]);
    for (const name of ["card", "port"])
      assertHas(host.links()[name], { master: "bond7", address: "02:00:00:00:00:77" });
  },

  async "matching: when goes by the real kernel command line"(host) {
    const dummy = (name, word) => ({ link: { name, kind: "dummy" }, when: { kernelCommandLine: [word] } });
    await host.apply([dummy("d0", "console=ttyS*"), dummy("d1", "!quiet")]);
    assert.deepEqual([Boolean(host.links().d0), Boolean(host.links().d1)], [true, false]);
  },
};
