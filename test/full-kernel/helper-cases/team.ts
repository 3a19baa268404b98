import assert from "node:assert/strict";
import { eventually } from "../../support/eventually.js";
import { debianPackages } from "../../support/unpacked.js";
import { assertHas } from "../guest-host.js";
import { withPath } from "./programs.js";

const PROGRAMS = debianPackages("libteam-utils").folderWith("teamd", "teamdctl");

const port = (name, controller, teamPort?) => ({ link: { name, controller }, ...(teamPort && { teamPort }) });
const team = (name, options) => ({ link: { name, kind: "team" }, team: options });
const PROBES = { interval: "500ms", missedMax: 7 };
const LACP = { runner: "lacp", txHash: ["l4"], lacpRate: "fast", lacpActive: false, minPorts: 2 };
const OTHERS = [
  team("lacp", { ...LACP, linkWatch: { kind: "arp_ping", target: "192.0.2.9", ...PROBES } }),
  port("eth2", "lacp"),
];

function failover(linkWatch, first, second) {
  const team0 = { ...team("team0", { runner: "activebackup", linkWatch }), addresses: ["192.0.2.1/24"] };
  return [team0, port("eth0", "team0", first), port("eth1", "team0", second), ...OTHERS];
}

async function check(host) {
  const peer = host.addPeer("eth0", "eth1", "eth2");
  peer(`printf '%s\\n' 'link add sw up type bridge' 'link set eth0 master sw' 'link set eth1 master sw' \\
    'address add 192.0.2.2/24 dev sw' | ip -batch -`);
  const state = (name = "team0") => JSON.parse(host.sh(`teamdctl ${name} state dump`));
  const carriesBy = (name) =>
    eventually(() =>
      assert.match(
        host.sh("teamdctl team0 state item get runner.active_port; ping -c1 -W1 192.0.2.2"),
        new RegExp(`^${name}`),
      ),
    );

  await host.apply(failover({ delayUp: "20ms", delayDown: "10ms" }, { priority: 1 }, { priority: 2 }));
  await carriesBy("eth1");
  const { setup, ports } = state();
  assertHas(ports.eth0.link_watches.list.link_watch_0, { delay_up: 20, delay_down: 10 });
  const lacp = state("lacp");
  assertHas(lacp.runner, { active: false, fast_rate: true });
  assertHas(lacp.ports.eth2.link_watches.list.link_watch_0, { target_host: "192.0.2.9", interval: 500, missed_max: 7 });
  assertHas(JSON.parse(host.sh("teamdctl lacp config dump")).runner, { tx_hash: ["l4"], min_ports: 2 });

  // A sticky port that has taken over stays active, and teamd is the same throughout.
  const sticky = [{ priority: 1, sticky: true }, { priority: 2 }] as const;
  const { steps } = await host.attempt(failover({ delayUp: "20ms", delayDown: "10ms" }, ...sticky));
  assert.deepEqual(
    steps.map(({ type, impact }) => [type, impact]),
    [["team-port", "flap"]],
  );
  peer("ip link set eth1 down");
  await carriesBy("eth0");
  peer("ip link set eth1 up");
  await eventually(() => assert.ok(state().ports.eth1.link_watches.up));
  assertHas({ ...state().runner, ...state().setup }, { active_port: "eth0", pid: setup.pid });

  // Neither its death nor its successor costs the team a port.
  const changes = () => host.sh("ip -o link show master team0").match(/^\d+: eth\d/gm);
  const before = changes();
  process.kill(setup.pid, "SIGKILL");
  host.sh("ping -c1 -W5 192.0.2.2");
  const restart = await host.attempt(failover({}, { priority: 3 }, { priority: 2 }));
  assert.deepEqual(
    restart.steps.map(({ type }) => type),
    ["teamd", "team-port"],
  );
  assert.deepEqual(changes(), before);
  await carriesBy("eth0");
}

export const TEAM_CASES = {
  "a team carries packets, fails over, and outlives its teamd": withPath(PROGRAMS, async (host) => {
    try {
      await check(host);
    } finally {
      await host.attempt([]);
    }
    assert.equal(host.sh("ip link show type team; ls /run/teamd"), "");
  }),
};
