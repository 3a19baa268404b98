import assert from "node:assert/strict";
import { eventually } from "../../support/eventually.js";
import { firewallCall, firewalld, OPEN_BUS, zoneOf } from "../../support/firewalld.js";
import { Background } from "../../support/processes.js";

export const FIREWALL_CASES = {
  async "firewalld has the link in its zone, and filters by it"(host) {
    host.sh("mkdir -p /run/dbus");
    const bus = new Background(["dbus-daemon", "--nofork", `--config-file=${host.files.write("bus.conf", OPEN_BUS)}`]);
    const peer = host.addPeer("eth0");
    peer("ip address add 192.0.2.2/24 dev eth0");
    const server = new Background(firewalld(host.files));
    try {
      await eventually(() => assert.ok(host.sh(`sleep 1; ${firewallCall("zone getZones")}`), server.stdout), 200_000);
      const eth0 = { link: { name: "eth0" }, addresses: ["192.0.2.1/24"] };
      const answers = () => peer("ping -c1 -W1 192.0.2.1 || true").includes(" 1 received");
      await host.apply([{ ...eth0, firewall: { zone: "trusted" } }]);
      assert.equal(zoneOf(host.sh, "eth0"), "trusted");
      assert.ok(answers());
      await host.apply([eth0]);
      assert.equal(zoneOf(host.sh, "eth0"), "");
      assert.ok(!answers());
    } finally {
      await Promise.all([server.stop("SIGKILL"), bus.stop("SIGTERM")]);
    }
  },
};
