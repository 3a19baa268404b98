import assert from "node:assert/strict";
import { eventually } from "../../support/eventually.js";
import { Folder } from "../../support/folder.js";
import { Background } from "../../support/processes.js";
import { assertHas } from "../guest-host.js";

const PATIENCE_MS = 60_000;

export const COMMAND_CASES = {
  "the hypervisor example applies whole in a sandbox"(host) {
    const output = host.sh(`${process.execPath} dist/cli.cjs sandbox --json --hostname hv-1 profiles/hypervisor`);
    assertHas(JSON.parse(output), { waiting: [], failures: [] });
    assert.match(output, /route default metric 300 via 10.10.0.1 dev mgmt/);
  },

  async "the daemon repairs drift in the hypervisor example"(host) {
    host.addPeer("eno1", "eno2");
    const { path } = Folder.temporary();
    const run = `hostname hv-1; exec ${process.execPath} dist/cli.cjs run profiles/hypervisor --state-dir ${path} --run-dir ${path}`;
    const daemon = new Background(["unshare", "--uts", "sh", "-c", run]);
    const state = () => {
      const links = Object.values(host.links()).map(({ ifname, master, flags, mtu }) => [
        ifname,
        master,
        flags.includes("UP"),
        mtu,
      ]);
      return [
        links.sort(),
        host.sh("bridge -compressvlans vlan show dev bond0; ip route show default | cut -d' ' -f1-5"),
      ];
    };
    try {
      await eventually(() => assert.match(daemon.stderr, /watching/), PATIENCE_MS);
      const declared = state();
      assert.match(declared[1], /10\s+100-199\ndefault via 10.10.0.1 dev mgmt/);
      for (const drift of [
        "bridge vlan del dev bond0 vid 150",
        "ip link set eno1 nomaster",
        "ip link del bond0",
        "ip link set vmbr0 down",
        "ip link del vmbr0",
      ]) {
        host.sh(drift);
        await eventually(() => assert.deepEqual(state(), declared, `${drift}\n${daemon.stderr}`), PATIENCE_MS);
      }
      assert.doesNotMatch(daemon.stderr, /error/);
    } finally {
      await daemon.stop();
    }
  },
};
