import { describe, expect, test } from "vitest";
import { eventually, NETKEEL } from "../support/index.js";
import {
  addresses,
  apply,
  declare,
  history,
  hostWith,
  plan,
  routes,
  snapshot,
  status,
  withSettings,
} from "./helpers.js";

const via = (last, more) => ({
  eth0: {
    link: { name: "eth0" },
    addresses: ["192.0.2.10/24"],
    routes: [{ to: "default", via: `192.0.2.${last}` }],
    ...more,
  },
});
const gatewayOf = (host) => /default via 192.0.2.(\d+)/.exec(routes(host).join())?.[1];
const hasGateway = (host, last) => eventually(() => expect(gatewayOf(host)).toBe(String(last)));
const outcomes = (host) => history(host).map(({ outcome }) => outcome);
const isRestored = (host) => eventually(() => expect(outcomes(host).at(-1)).toBe("restored"));

const BRIDGED = {
  eth0: { link: { name: "eth0", controller: "br0", mtu: 1200 }, bridgePort: { priority: 3 } },
  br0: {
    ...via(2).eth0,
    link: { name: "br0", kind: "bridge" },
    rules: [
      { priority: 7, table: 7 },
      { priority: 32_767, table: "default", absent: true },
    ],
  },
};

/** Set up by hand, behind a gateway that answers for 10.0.0.1. */
async function liveHost() {
  const host = await hostWith();
  const gateway = await host.addPeer({ here: "eth0", there: "eth0" });
  gateway.sh(
    "ip address add 192.0.2.1/24 dev eth0; ip address add 10.0.0.1/32 dev lo; ip address add 2001:db8::1/64 dev eth0 nodad",
  );
  host.sh(`ip link set eth0 up; ip address add 192.0.2.10/24 dev eth0; ip address add 2001:db8::10/64 dev eth0 nodad
    ip route add default via 192.0.2.1; ip route add 10.5.0.0/16 via 192.0.2.1 proto static
    ip route add 2001:db8:5::/48 via 2001:db8::1 proto static; ip rule add priority 7 table 7`);
  return { host, gateway };
}

describe("apply --confirm-within", () => {
  test.each([
    ["a move onto a bridge", BRIDGED],
    ["a link taken down", { eth0: { link: { name: "eth0", up: false } } }],
    ["a mere adoption", via(1)],
  ])("undoes a host's first apply, %s, though its session is killed", async (_, files) => {
    const { host } = await liveHost();
    const before = snapshot(host);
    declare(host, files);
    const session = host.start([
      "setsid",
      "-w",
      "sh",
      "-c",
      `echo $$; ${NETKEEL.join(" ")} apply --confirm-within 2s ${host.profiles.path}; sleep 60`,
    ]);
    await eventually(() => expect(session.stdout).toContain("The change is undone in"));
    expect(snapshot(host)).not.toEqual(before);
    process.kill(-Number.parseInt(session.stdout, 10), "SIGKILL");
    await isRestored(host);
    expect([snapshot(host), outcomes(host)]).toEqual([before, ["rolled-back", "restored"]]);
    host.sh("ping -c1 -W2 10.0.0.1; ping -c1 -W2 2001:db8::1");
    for (const name of Object.keys(files)) declare(host, { [name]: undefined });
    expect(plan(host).steps).toEqual([]);
  });

  test("keeps what is confirmed, and brings back a bridge with its ports", async () => {
    const { host } = await liveHost();
    declare(host, BRIDGED);
    host.netkeel("apply", "--confirm-within", "1h", host.profiles.path);
    expect([host.netkeel("confirm").status, host.netkeel("confirm").status]).toEqual([0, 1]);
    const before = snapshot(host);
    expect(host.netkeel("checkpoint", "3s").status).toBe(0);
    apply(host, { br0: undefined, ...via(1) });
    apply(host, via(3));
    await isRestored(host);
    expect([snapshot(host), outcomes(host)]).toEqual([before, ["confirmed", "rolled-back", "rolled-back", "restored"]]);
    await eventually(() =>
      expect(host.run(["pgrep", "--ns", String(host.pid), "--nslist", "net", "-f", "cli.cjs guard"]).stdout).toBe(""),
    );
  });
});

describe("the daemon", () => {
  test("has applied an edit before `apply --confirm-within` can guard it, which says so", async () => {
    const { host } = await liveHost();
    declare(host, via(2));
    await host.startDaemon();
    expect(host.netkeel("apply", "--confirm-within", "1h", host.profiles.path)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("netkeel checkpoint"),
    });
  });

  test("undoes an edit after a checkpoint, across restarts, and holds until the source changes", async () => {
    const { host } = await liveHost();
    declare(host, via(1));
    let daemon = await host.startDaemon();
    const restart = async () => {
      await daemon.stop("SIGKILL");
      daemon = await host.startDaemon();
    };
    host.netkeel("checkpoint", "5s");
    declare(host, via(2));
    await eventually(() => expect(outcomes(host).at(-1)).toBe("pending"));
    await restart();
    expect([gatewayOf(host), status(host).pending]).toMatchObject(["2", { awaits: "confirm" }]);
    await hasGateway(host, 1);
    await restart();
    daemon.signal("SIGHUP");
    expect([status(host).source.offered, gatewayOf(host)]).toMatchObject([{ state: "rolled-back" }, "1"]);
    declare(host, via(3));
    await hasGateway(host, 3);
    expect(status(host)).toMatchObject({ source: { offered: null }, pending: null });
  });

  test("with confirmWithin puts every revision on trial, the first and one made while it was stopped too", async () => {
    const { host } = await liveHost();
    const before = snapshot(host);
    const start = () => host.startDaemon(host.profiles.path, ...withSettings(host, { confirmWithin: "2s" }));
    declare(host, via(2));
    const daemon = await start();
    await isRestored(host);
    expect(snapshot(host)).toEqual(before);
    declare(host, via(3));
    await hasGateway(host, 3);
    expect(host.netkeel("confirm").status).toBe(0);
    await daemon.stop();
    declare(host, via(4));
    await start();
    await isRestored(host);
    expect([gatewayOf(host), outcomes(host)]).toEqual([
      "3",
      ["rolled-back", "restored", "confirmed", "rolled-back", "restored"],
    ]);
  });

  test("boots into the last confirmed revision", async () => {
    const [{ host }, rebooted] = [await liveHost(), await hostWith("eth0")];
    const flags = [host.profiles.path, "--state-dir", host.files.pathOf("state")];
    declare(host, via(1));
    const daemon = await host.startDaemon(...flags);
    host.netkeel("checkpoint", "1h");
    declare(host, via(2));
    await hasGateway(host, 2);
    await daemon.stop();
    await rebooted.startDaemon(...flags);
    expect([gatewayOf(rebooted), status(rebooted).source.offered.reason]).toEqual([
      "1",
      "the host restarted before it was confirmed",
    ]);
  });
});

test.each(["apply", "run"])(
  "after %s, rollback goes back revision by revision, to the host as it was",
  async (command) => {
    const { host } = await liveHost();
    const before = snapshot(host);
    declare(host, via(2));
    if (command === "run") await host.startDaemon();
    for (const last of [2, 3, 4]) apply(host, via(last));
    for (const last of ["3", "2", "1"]) {
      const outcome = host.netkeel("rollback");
      expect(outcome).toMatchObject({ status: 0, stdout: expect.stringContaining("Rolled back") });
      expect(outcome.stdout).not.toContain("(rollback)");
      expect(gatewayOf(host)).toBe(last);
    }
    expect([snapshot(host), host.netkeel("rollback").status]).toEqual([before, 1]);
    expect(host.netkeel("history").stdout).toMatch(
      /rolled-back: `netkeel rollback` was run\n {2}~ route default: via 192.0.2.3/,
    );
    apply(host);
    expect(gatewayOf(host)).toBe("4");
  },
);

describe("probes", () => {
  const SERVE = `require("http").createServer((_, response) => response.end()).listen(80, "10.0.0.1");
    const dns = require("dgram").createSocket("udp4").on("message", (query, { port, address }) => {
      const question = query.subarray(12, query.indexOf(0, 12) + 5);
      dns.send([query.subarray(0, 2), Buffer.from("81800001000100000000", "hex"), question, Buffer.from("c00c000100010000003c00040a000001", "hex")], port, address);
    }).bind(53, "10.0.0.1", () => console.log("ready"));`;

  test.each([
    { ping: "10.0.0.1" },
    { tcp: "10.0.0.1:80" },
    { dns: "example.test" },
    { http: "http://user:s3cret@10.0.0.1/" },
  ])("%j keeps a good change and undoes a bad one", async (probe) => {
    const { host, gateway } = await liveHost();
    const server = gateway.start([process.execPath, "-e", SERVE]);
    await eventually(() => expect(server.stdout).toContain("ready"));
    host.sh(`mount --bind ${host.files.write("resolv.conf", "nameserver 10.0.0.1\n")} /etc/resolv.conf`);
    const config = withSettings(host, { probes: [probe], probeTimeout: "1500ms", confirmWithin: "1h" });
    expect(apply(host, via(1), ...config)).not.toHaveProperty("pending");
    declare(host, via(2));
    const { status, stderr } = host.netkeel("apply", host.profiles.path, ...config);
    expect([status, gatewayOf(host), outcomes(host)]).toEqual([1, "1", ["confirmed", "rolled-back", "restored"]]);
    expect(stderr).toMatch(/passed before the change and not after it[\s\S]*The change was undone/);
    expect(stderr + host.netkeel("history").stdout).not.toContain("s3cret");
  });

  test("in the daemon, one that failed already blames nobody, and an IPv6 one is heeded", async () => {
    const { host } = await liveHost();
    const both = { addresses: ["192.0.2.10/24", "2001:db8::10/64"] };
    declare(host, via(1, both));
    const daemon = await host.startDaemon(
      host.profiles.path,
      ...withSettings(host, { probes: [{ tcp: "10.0.0.1:9" }, { ping: "2001:db8::1" }], probeTimeout: "1s" }),
    );
    declare(host, via(2, both));
    await eventually(() => expect(outcomes(host)).toEqual(["confirmed", "confirmed"]));
    await eventually(() => expect(daemon.stderr).toContain("probes[0] (tcp 10.0.0.1:9) fails already"));
    declare(host, via(2));
    await isRestored(host);
    expect([gatewayOf(host), addresses(host, "eth0")]).toEqual(["2", both.addresses]);
  });
});

describe("awkward moments", () => {
  test("a probe does not judge a change whose route still waits for its source", async () => {
    const { host, gateway } = await liveHost();
    gateway.sh("ip address add 2001:db8:5::1/128 dev lo");
    declare(host, { eth0: { link: { name: "eth0" } } });
    await host.startDaemon(
      host.profiles.path,
      ...withSettings(host, { probes: [{ ping: "2001:db8:5::1" }], probeTimeout: "1s" }),
    );
    const route = { to: "2001:db8:5::1", via: "2001:db8::1", src: "2001:db8:99::2" };
    declare(host, { eth0: { link: { name: "eth0" }, addresses: [`${route.src}/64`], routes: [route] } });
    await isRestored(host);
    host.sh("ping -c1 -W2 2001:db8:5::1");
  });

  test("a rollback on a full disk is recorded when there is room, and holds after a restart", async () => {
    const { host } = await liveHost();
    host.sh("mount -o remount,size=1m /var/lib");
    declare(host, via(1));
    const daemon = await host.startDaemon();
    host.netkeel("checkpoint", "3s");
    declare(host, via(2));
    await eventually(() => expect(outcomes(host).at(-1)).toBe("pending"));
    host.run(["sh", "-c", "cat /dev/zero > /var/lib/filler"]);
    await hasGateway(host, 1);
    host.sh("rm /var/lib/filler");
    await eventually(() => host.sh("test ! -e /var/lib/netkeel/source-*/trial.json"));
    await daemon.stop();
    await host.startDaemon();
    expect([gatewayOf(host), status(host).source.offered.state]).toEqual(["1", "rolled-back"]);
  });

  test("after a boot, rollback returns to the earlier profiles and not to a blank kernel", async () => {
    const [host, rebooted] = [await hostWith("eth0"), await hostWith("eth0")];
    const state = ["--state-dir", host.files.pathOf("state")];
    apply(host, via(1), ...state);
    declare(host, via(2));
    rebooted.netkeel("apply", host.profiles.path, ...state);
    expect([rebooted.netkeel("rollback", ...state).status, gatewayOf(rebooted)]).toEqual([0, "1"]);
  });

  test("during an apply's probes, another source is refused and rollback gets through", async () => {
    const { host } = await liveHost();
    declare(host, via(2));
    const command = host.start([
      ...NETKEEL,
      "apply",
      host.profiles.path,
      ...withSettings(host, { probes: [{ ping: "10.0.0.1" }], probeTimeout: "1h" }),
    ]);
    await hasGateway(host, 2);
    expect(host.netkeel("apply", "--take-over", "--allow-empty", host.files.folder("other").path).stderr).toContain(
      "awaits confirmation",
    );
    expect([host.netkeel("rollback").status, await command.exited, gatewayOf(host)]).toEqual([0, 1, "1"]);
  });
});
