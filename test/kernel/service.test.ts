import { expect, test } from "vitest";
import { eventually, NETKEEL } from "../support/index.js";
import { addresses, declare, hostWith, status, withSettings } from "./helpers.js";

const ETH0 = { eth0: { link: { name: "eth0" }, addresses: ["192.0.2.1/24"] } };
const jsonLines = (text) => text.trim().split("\n").map(JSON.parse);

test("the units pass systemd-analyze verify", async () => {
  const host = await hostWith();
  expect(
    host.run(["systemd-analyze", "verify", "deploy/netkeel.service", "deploy/netkeel-wait-online.service"]),
  ).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
});

test("with the unit's capabilities, it tells systemd when it is ready, reloading and stopping, and marks log levels", async () => {
  const host = await hostWith("eth0");
  declare(host, { ...ETH0, broken: { lnk: 1 } });
  const manager = host.start(["socat", "-u", "UNIX-RECV:/run/notify", "STDOUT"]);
  await eventually(() => host.sh("test -S /run/notify"));
  const journal = 'export JOURNAL_STREAM=$(stat -Lc %d:%i /proc/$$/fd/2); exec "$@"';
  const confined = ["setpriv", "--bounding-set=-all,+net_admin,+net_raw,+dac_read_search", "--no-new-privs"];
  const daemon = host.start(["sh", "-c", journal, "sh", ...confined, ...NETKEEL, "run", host.profiles.path], {
    env: { NOTIFY_SOCKET: "/run/notify" },
  });
  await eventually(() => expect(manager.stdout).toBe("READY=1"));
  expect([addresses(host, "eth0"), status(host).profiles.length]).toEqual([["192.0.2.1/24"], 2]);
  daemon.signal("SIGHUP");
  await eventually(() => expect(manager.stdout).toMatch(/^READY=1RELOADING=1\nMONOTONIC_USEC=\d+READY=1$/));
  await daemon.stop();
  await eventually(() => expect(manager.stdout).toMatch(/STOPPING=1$/));
  expect(daemon.stderr).toMatch(/^<3>.*unknown key[\s\S]*^<6>eth0: added address/m);
});

test("a repair shows in the JSON log, in monitor and in the metrics, which are on loopback only", async () => {
  const host = await hostWith("eth0");
  declare(host, ETH0);
  const daemon = await host.startDaemon(
    host.profiles.path,
    "--log-format",
    "json",
    ...withSettings(host, { metrics: true }),
  );
  const monitor = host.start([...NETKEEL, "monitor", "--json"]);
  await eventually(() => expect(monitor.stdout).toContain("connected"));
  host.sh("ip address del 192.0.2.1/24 dev eth0");
  const repair = expect.objectContaining({
    level: "info",
    event: "step",
    op: "add",
    type: "address",
    profile: "eth0",
    message: expect.stringContaining("drift"),
  });
  await eventually(() => expect(jsonLines(monitor.stdout)).toContainEqual(repair));
  await eventually(() => expect(jsonLines(daemon.stderr)).toContainEqual(repair));

  const metrics = host.run([
    process.execPath,
    "-e",
    'fetch("http://127.0.0.1:9478/metrics").then((answer) => answer.text()).then(console.log)',
  ]).stdout;
  for (const line of [
    "drift_repairs_total 1",
    "failures_total 0",
    `revision_info{revision="${status(host).source.revision}"} 1`,
    'profiles{state="active"} 1',
  ]) {
    expect(metrics).toContain(`\nnetkeel_${line}\n`);
  }
  expect(metrics).toMatch(/^netkeel_reconcile_seconds_sum 0\.\d+/m);
  expect(host.sh("ss -Hltn").trim().split(/\s+/)[3]).toBe("127.0.0.1:9478");
  await daemon.stop();
  expect(await monitor.exited).toBe(1);
});
