import { expect, test } from "vitest";
import { eventually, NETKEEL } from "../support/index.js";
import { declare, hostWith, plug } from "./helpers.js";

const ETH0 = { link: { name: "eth0" }, addresses: ["192.0.2.1/24", "2001:db8::1/64"] };

function awaited(host) {
  const { status, stdout } = host.netkeel("wait-online", "--json", "--timeout", "1ms");
  const result = JSON.parse(stdout);
  expect([status, result.online]).toEqual(result.awaited.length > 0 ? [1, false] : [0, true]);
  return Object.fromEntries(result.awaited.map(({ profile, reason }) => [profile, reason]));
}

test("it outwaits the daemon's start, the device, its carrier and DAD, so that a server can bind", async () => {
  const host = await hostWith();
  declare(host, { eth0: ETH0 });
  const bind = 'require("net").createServer().listen(80, "2001:db8::1", process.exit)';
  const server = host.start(["sh", "-c", `"$@" && "$0" -e '${bind}'`, process.execPath, ...NETKEEL, "wait-online"]);
  await host.startDaemon(host.profiles.path);
  expect(awaited(host)).toEqual({ eth0: expect.stringContaining("eth0") });
  host.sh("ip link add eth0 type veth peer name far");
  await eventually(() => expect(awaited(host)).toEqual({ eth0: "eth0 has no carrier" }));
  expect(host.netkeel("wait-online", "--timeout", "200ms")).toMatchObject({
    status: 1,
    stdout: "Not online after 200ms. Still waiting for:\n  eth0: eth0 has no carrier\n",
  });
  host.sh("ip link set far up");
  expect([await server.exited, server.stdout, server.stderr]).toEqual([0, "", ""]);
});

test("optional profiles, links kept down and other hosts' profiles are not waited for", async () => {
  const host = await hostWith("eth2");
  await host.startDaemon(host.profiles.path);
  expect(awaited(host)).toEqual({});
  declare(host, {
    spare: { link: { name: "eth1" }, optional: true },
    off: { link: { name: "eth2", up: false } },
    theirs: { link: { name: "eth3" }, when: { hostname: ["another-host"] }, requiredViews: ["when-1"] },
    routes: { routes: [{ to: "198.51.100.0/24", dev: "eth4" }] },
    broken: { lnk: 1 },
  });
  await eventually(() => expect(Object.keys(awaited(host)).sort()).toEqual(["broken", "routes"]));
  declare(host, { routes: undefined, broken: undefined });
  await eventually(() => expect(awaited(host)).toEqual({}));
});

test("waitDeviceTimeout gives up on an absent device, counting from the daemon's start", async () => {
  const host = await hostWith();
  declare(host, {
    brief: { link: { name: "eth0" }, waitDeviceTimeout: "1s" },
    patient: { link: { name: "eth1" }, waitDeviceTimeout: "1h", optional: true },
  });
  await host.startDaemon(host.profiles.path);
  await eventually(() => expect(awaited(host)).toEqual({ patient: "eth1 is not there" }));
  host.sh("ip link add eth1 type veth peer name far");
  await eventually(() => expect(awaited(host)).toEqual({}));
  plug(host, "eth0");
  host.sh("ip link set eth0far down");
  await eventually(() => expect(awaited(host)).toEqual({ brief: "eth0 has no carrier" }));
});

test("it fails when no daemon comes, or the daemon does not answer", async () => {
  const host = await hostWith();
  const attempt = () => host.netkeel("wait-online", "--timeout", "200ms");
  expect(attempt()).toMatchObject({ status: 1, stderr: expect.stringContaining("No netkeel daemon") });
  const daemon = await host.startDaemon(host.profiles.path);
  daemon.signal("SIGSTOP");
  const outcome = attempt();
  daemon.signal("SIGCONT");
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining("took too long") });
});

test.each([
  [{ waitDeviceTimeout: "1s" }, 'needs a "link"'],
  [{ link: { name: "eth0" }, waitDeviceTimeout: "0s" }, "from 1ms to 24 days"],
  [{ link: { name: "eth0" }, waitDeviceTimeout: "1000h" }, "from 1ms to 24 days"],
])("validate refuses %j", async (keys, words) => {
  const host = await hostWith();
  declare(host, { bad: keys });
  const { diagnostics } = JSON.parse(host.netkeel("validate", "--json", host.profiles.path).stdout);
  expect(diagnostics).toMatchObject([{ severity: "error", message: expect.stringContaining(words) }]);
});
