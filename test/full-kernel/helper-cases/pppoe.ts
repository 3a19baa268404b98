import assert from "node:assert/strict";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { askDaemon } from "../../../src/daemon/control/client.js";
import { eventually } from "../../support/eventually.js";
import { Background } from "../../support/processes.js";
import { assertHas } from "../guest-host.js";
import { ACCOUNT, installPppd, PLAIN_ACCOUNT, startProvider } from "../pppoe-provider.js";

const PATIENCE_MS = 60_000;

/** An /etc/ppp with which no session would come about. */
function hostileEtc(host, trace) {
  const etc = host.files.folder("etc");
  etc.write("ppp/options", "auth noip refuse-pap refuse-chap defaultroute persist\n");
  for (const name of ["ip-pre-up", "ip-up", "ipv6-up"])
    chmodSync(etc.write(`ppp/${name}`, `#!/bin/sh\necho > ${trace}\n`), 0o755);
  return etc;
}

export const PPPOE_CASES = {
  async "PPPoE: the example dials, repairs drift, redials, and asks after a wrong password"(host) {
    const [trace, resolvConf] = [host.files.pathOf("trace"), host.files.write("resolv.conf", "")];
    const secrets = host.files.folder("secrets");
    chmodSync(secrets.write("dsl", `${ACCOUNT.password}\n`), 0o600);
    Object.assign(host.settings, { secrets: { directories: [secrets.path] }, dns: { resolvConf } });
    const example = JSON.parse(readFileSync("profiles/dsl-router/network.json", "utf8"));
    const [modem, vlan, dsl] = example.map((profile) => ({ ...profile, when: undefined }));
    const profiles = (pppoe, more = {}) => [
      modem,
      vlan,
      {
        ...dsl,
        ...more,
        link: { ...dsl.link, ...more.link },
        pppoe: { user: ACCOUNT.user, password: { file: secrets.pathOf("dsl") }, ...pppoe },
      },
    ];
    const state = () => {
      const [{ mtu, ifindex, addr_info }] = JSON.parse(host.sh("ip -j address show dsl"));
      const addresses = addr_info.map(({ local, address }) => `${local} ${address}`).join();
      const servers = readFileSync(resolvConf, "utf8").match(/10\.0\.0\.\d+/g);
      return { mtu, ifindex, addresses, servers, route: host.sh("ip route show default").trim() };
    };
    const pppdLog = () => host.sh(`cat ${host.files.path}/run/helpers-*/ppp/pppd-*/log`);
    const deviceIs = (expected) =>
      eventually(async () => {
        const answer = await askDaemon(host.files.pathOf("run"), { command: "status" });
        const device = answer?.status?.devices.find(({ name }) => name === "dsl");
        assertHas(device, { state: expected }, daemon?.stderr);
        return device;
      }, PATIENCE_MS);
    const uninstall = installPppd(host, hostileEtc(host, trace));
    const provider = startProvider(host);
    let daemon: Background | undefined;
    try {
      const east = profiles(
        { accessConcentrator: "east", service: "home tv", routeMetric: 77 },
        { link: { mtu: 1480 }, slaac: true },
      );
      const report = await host.apply(east);
      assert.deepEqual(report.waiting, [], provider.log() + pppdLog());
      const dialled = state();
      assertHas(dialled, { mtu: 1480, servers: ["10.0.0.53", "10.0.0.54"] });
      assert.match(dialled.addresses, /^10.1.0.5\d 10.1.0.1,fe80:\S+ fe80:/);
      assert.match(dialled.route, /^default dev dsl proto 107 scope link metric 77$/);
      assert.match(provider.commands(), /-S.home tv/);
      host.sh("ping -c1 -w30 -M do -s 1452 198.51.100.1");

      daemon = new Background(["sh", "-c", `exec ${host.command(`run ${host.profiles.path}`)}`]);
      const shown = await deviceIs("activated");
      assert.deepEqual(shown.pppoe, { address: dialled.addresses.split(" ")[0], peer: "10.1.0.1" });
      host.sh("ip address flush dev dsl; ip link set dsl mtu 1400");
      await eventually(() => assert.deepEqual(state(), dialled, daemon.stderr), PATIENCE_MS);
      provider.sh("kill $(cat /run/ppp0.pid)");
      await eventually(() => assert.notEqual(state().ifindex, dialled.ifindex), PATIENCE_MS);
      await eventually(() => assert.equal(state().route, dialled.route, daemon.stderr), PATIENCE_MS);
      const commandLines = host.sh("cat /proc/[0-9]*/cmdline || true");
      const open = host.sh(`cd ${host.files.path}; find state run -type f -perm /044 -exec cat {} +`);
      assert.doesNotMatch(
        JSON.stringify([report, shown, daemon.stderr, commandLines, pppdLog(), open]),
        /Ses(ä|\W+303)/,
      );

      host.declare(profiles({ user: PLAIN_ACCOUNT.user, accessConcentrator: "east", password: { value: "wrong" } }));
      assert.match((await deviceIs("need-auth")).reason, /CHAP authentication failed/);
      await eventually(() => assert.equal(host.links().dsl, undefined), PATIENCE_MS);
      assert.doesNotMatch(readFileSync(resolvConf, "utf8"), /10\.0\.0/);
      host.sh(`echo ${PLAIN_ACCOUNT.password} | ${host.command("up dsl --ask")}`);
      await deviceIs("activated");
      assert.equal(provider.log().match(/failed CHAP/g).length, 1);
      await daemon.stop("SIGKILL");

      const sparse = {
        authentication: ["pap"],
        useDns: false,
        neverDefault: true,
        echoInterval: "1s",
        echoFailures: 2,
      };
      await host.apply(profiles({ accessConcentrator: "west", ...sparse }));
      assertHas(state(), { mtu: 1492, servers: null, route: "" });
      assert.match(state().addresses, /^10.2.0.5\d 10.2.0.1$/);
      assert.match(provider.log(), /PAP peer authentication succeeded/);
      provider.signal("STOP");
      await eventually(() => assert.match(pppdLog(), /No response to 2 echo-requests/), PATIENCE_MS);
      provider.signal("CONT");
      assert.equal(existsSync(trace), false);
    } finally {
      await daemon?.stop();
      await host.attempt([]).finally(() => {
        provider.signal("KILL");
        uninstall();
      });
    }
    assert.deepEqual(
      Object.keys(host.links()).filter((name) => /^(dsl|modem\.7)$/.test(name)),
      [],
    );
  },
};
