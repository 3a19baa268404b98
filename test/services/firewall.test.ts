import { expect, test } from "vitest";
import { apply, declare, plan, plug, profileStatus, status } from "../kernel/helpers.js";
import { firewallCall, firewalld, zoneOf } from "../support/firewalld.js";
import { eventually } from "../support/index.js";
import { change, hostFor, startBus } from "./host-services.js";

const ZONES = { public: "<zone/>", home: '<zone><interface name="eth1"/></zone>', dmz: '<zone target="ACCEPT"/>' };
const inZone = (name, zone?) => ({ link: { name }, ...(zone && { firewall: { zone } }) });

async function hostWithBus(onTestFinished) {
  const host = await hostFor(onTestFinished);
  const peer = await host.addPeer({ here: "eth0", there: "eth0" });
  plug(host, "eth1");
  await startBus(host);
  const start = async () => {
    const server = host.start(firewalld(host.files, ZONES));
    await eventually(() =>
      expect(host.run(["sh", "-c", firewallCall("zone getZones")]).stdout, server.stdout + server.stderr).toContain(
        "dmz",
      ),
    );
    return server;
  };
  return { host, peer, start, zones: () => ["eth0", "eth1"].map((name) => zoneOf((script) => host.sh(script), name)) };
}

test.concurrent("a link gets its zone before it comes up, and its earlier one back", async ({ onTestFinished }) => {
  const { host, peer, start, zones } = await hostWithBus(onTestFinished);
  peer.sh("ip address add 192.0.2.9/24 dev eth0");
  const answers = () => peer.run(["ping", "-c1", "-W1", "192.0.2.1"]).status === 0;
  await start();
  const eth0 = { ...inZone("eth0", "dmz"), addresses: ["192.0.2.1/24"] };
  declare(host, { eth0, eth1: inZone("eth1", "dmz") });
  expect(plan(host).steps[0].summary).toContain("firewalld zone of eth0");
  const { steps } = apply(host);
  expect(steps.map(({ type }) => type)).toEqual(["zone", "zone", "link", "link", "address"]);
  expect(zones()).toEqual(["dmz", "dmz"]);
  await eventually(() => expect(answers()).toBe(true));

  // An unknown zone fails its own profile, undoes nothing, and leaves the link where it is.
  declare(host, { eth0: { ...eth0, addresses: ["192.0.2.2/24"] }, eth1: inZone("eth1", "typo") });
  const outcome = host.netkeel("apply", "--json", host.profiles.path);
  expect(outcome.status).toBe(1);
  expect(JSON.parse(outcome.stdout).waiting).toMatchObject([
    { profile: "eth1", reason: 'firewalld has no zone "typo"' },
  ]);
  expect(host.sh("ip address show eth0")).toContain("192.0.2.2");
  expect(zones()).toEqual(["dmz", "dmz"]);

  // A revision that the kernel refuses takes its zone with it.
  declare(host, { eth0: { link: { name: "eth0", mtu: 70_000 }, firewall: { zone: "home" } } });
  expect(JSON.parse(host.netkeel("apply", "--json", host.profiles.path).stdout).rolledBack).toBe(true);
  expect(zones()).toEqual(["dmz", "dmz"]);

  apply(host, { eth0: { ...eth0, firewall: undefined }, eth1: inZone("eth1") });
  expect(zones()).toEqual(["", "home"]);
  expect(answers()).toBe(false);
});

test.concurrent("the daemon follows firewalld's start, reload and restart, and repairs drift", async ({
  onTestFinished,
}) => {
  const { host, start, zones } = await hostWithBus(onTestFinished);
  declare(host, { eth0: inZone("eth0"), eth1: inZone("eth1", "dmz") });
  await host.startDaemon();
  expect(profileStatus(host, "eth1")).toMatchObject({
    state: "failed",
    reason: expect.stringContaining("package firewalld"),
  });
  expect(profileStatus(host, "eth0").state).toBe("active");
  // The daemon's own look comes only after 30 s, so it is the signals that tell it.
  const isInDmz = () => eventually(() => expect(zones()).toEqual(["", "dmz"]));
  const server = await start();
  await isInDmz();
  expect(status(host).devices.find(({ name }) => name === "eth1")).toMatchObject({ zone: "dmz", state: "activated" });
  for (const method of ["reload", "zone changeZoneOfInterface ss public eth1", "zone removeInterface ss dmz eth1"]) {
    host.sh(firewallCall(method));
    await isInDmz();
  }
  await server.stop("SIGTERM");
  await eventually(() => expect(profileStatus(host, "eth1").state).toBe("failed"));
  await start();
  await isInDmz();

  // The earlier zone is no more.
  host.files.remove("firewalld-stock/zones/home.xml");
  host.sh(firewallCall("reload"));
  await isInDmz();
  change(host, { eth1: inZone("eth1") });
  expect(zones()).toEqual(["", ""]);
});
