import { expect, test } from "vitest";
import { addresses, apply, declare, device, link, plan, plug, profileStatus, withSettings } from "../kernel/helpers.js";
import { eventually } from "../support/index.js";
import { OVS } from "../support/open-vswitch.js";
import { hostFor } from "./host-services.js";

/** The local kernel has no datapath of Open vSwitch's. */
const bridge = (name, ports, { ovs = {}, link = {}, ...keys } = {}) => ({
  link: { name, kind: "ovs", ...link },
  ovs: { datapath: "netdev", ports, ...ovs },
  ...keys,
});
const FOREIGN_BRIDGE = "add-br theirs -- set bridge theirs datapath_type=netdev";

async function switchHost(onTestFinished, ...links) {
  const host = await hostFor(onTestFinished);
  for (const name of links) plug(host, name);
  host.sh(`${OVS.create}; ${OVS.startDatabase}; ${OVS.startSwitch}`);
  const vsctl = (words) => host.sh(`${OVS.vsctl} ${words}`).trim().replaceAll("\n", " ");
  return { host, vsctl };
}

function attempt(host, files, ...flags) {
  declare(host, files);
  const { status, stdout, stderr } = host.netkeel("apply", "--json", "--allow-empty", host.profiles.path, ...flags);
  const report = JSON.parse(stdout);
  return { status, stderr, ...report, reasons: report.waiting.map(({ on, reason }) => `${on}: ${reason}`) };
}

test("each key reaches the switch, changes in place, and goes with its profile", async ({ onTestFinished }) => {
  const { host, vsctl } = await switchHost(onTestFinished, "eth1", "eth2", "eth3");
  const trunk = { name: "eth3", tag: 5, trunks: [20, "10-12", 11], vlanMode: "native-untagged" };
  const own = { mtu: 1400, mac: "02:00:00:00:00:AA" };
  apply(host, {
    br0: bridge("br0", [{ name: "br0", tag: 7 }, { name: "eth1" }, trunk, { name: "in0", type: "internal", tag: 10 }], {
      ovs: { failMode: "secure", stp: true, multicastSnooping: true },
      link: own,
    }),
    in0: { link: { name: "in0", mtu: 9000, mac: "02:00:00:00:00:bb" }, addresses: ["10.0.0.1/24"] },
  });
  expect(vsctl("get port eth3 tag trunks vlan_mode -- get port br0 tag")).toBe("5 [10, 11, 12, 20] native-untagged 7");
  expect(vsctl("get-fail-mode br0")).toBe("secure");
  expect(host.sh(`${OVS.appctl} stp/show br0; ${OVS.appctl} mdb/show br0`)).toContain("eth3");
  expect(link(host, "br0")).toMatchObject({ mtu: 1400, address: "02:00:00:00:00:aa" });
  expect(link(host, "in0")).toMatchObject({ mtu: 9000, address: "02:00:00:00:00:bb" });
  expect([link(host, "eth1").operstate, addresses(host, "in0")]).toEqual(["UP", ["10.0.0.1/24"]]);

  const [uuid, { ifindex }] = [vsctl("get interface eth1 _uuid"), link(host, "br0")];
  vsctl("set bridge br0 other_config:mac-table-size=99");
  const bond = {
    name: "a-bond-with-a-long-name",
    interfaces: ["eth2", "eth1"],
    bondMode: "balance-tcp",
    lacp: "active",
  };
  const { steps } = apply(host, {
    br0: bridge("br0", [bond], { ovs: { rstp: true }, link: { mtu: 1300 } }),
    br1: bridge("br1", [{ name: "eth3" }]),
    in0: undefined,
  });
  expect(steps.find(({ summary }) => summary.startsWith("OVS port eth3"))).toMatchObject({
    op: "change",
    impact: "flap",
  });
  expect(host.sh(`${OVS.appctl} bond/show`)).toMatch(/balance-tcp.*lacp_status: (configured|negotiated).*eth1.*eth2/s);
  expect(host.sh(`${OVS.appctl} rstp/show`)).toContain("br0");
  expect(vsctl("get interface eth1 _uuid -- port-to-br eth3 -- get port eth3 tag trunks")).toBe(`${uuid} br1 [] []`);
  expect(vsctl("get bridge br0 other_config fail_mode")).toBe('{mac-table-size="99"} []');
  expect([link(host, "br0"), link(host, "in0")]).toMatchObject([{ ifindex, mtu: 1300 }, undefined]);

  expect(apply(host, { br0: undefined, br1: undefined }).waiting).toEqual([]);
  expect(vsctl("list interface")).toBe("");
  expect([link(host, "br0"), link(host, "eth1").operstate]).toEqual([undefined, "DOWN"]);
});

test("the host's address moves to the bridge, and a refused change puts all back", async ({ onTestFinished }) => {
  const { host, vsctl } = await switchHost(onTestFinished);
  const peer = await host.addPeer({ here: "eth0", there: "eth0" });
  peer.sh("ip address add 10.0.0.1/24 dev eth0");
  host.sh("ip address add 10.0.0.2/24 dev eth0; ip link set eth0 up; ip route add default via 10.0.0.1");
  const br0 = bridge("br0", [{ name: "eth0" }], {
    addresses: ["10.0.0.2/24"],
    routes: [{ to: "default", via: "10.0.0.1" }],
  });
  const state = () => [addresses(host, "eth0"), addresses(host, "br0"), host.ip("route show default")[0]?.dev];

  const silent = withSettings(host, { probes: [{ ping: "10.0.0.1" }], probeTimeout: "500ms" });
  const cutOff = { ...br0, ovs: { ...br0.ovs, failMode: "secure" } };
  expect(attempt(host, { br0: cutOff }, ...silent)).toMatchObject({ status: 1, rolledBack: true });
  expect([vsctl("list-br"), ...state()]).toEqual(["", ["10.0.0.2/24"], [], "eth0"]);

  apply(host, { br0 });
  expect(state()).toEqual([[], ["10.0.0.2/24"], "br0"]);
  host.sh("ping -c1 -w5 10.0.0.1");

  apply(host, { br0: undefined });
  expect(host.netkeel("rollback")).toMatchObject({ status: 0 });
  expect([vsctl("list-ports br0"), ...state()]).toEqual(["eth0", [], ["10.0.0.2/24"], "br0"]);
});

test("other programs' rows and other owners' are never touched", async ({ onTestFinished }) => {
  const { host, vsctl } = await switchHost(onTestFinished, "eth1", "eth2", "vm0");
  vsctl(`${FOREIGN_BRIDGE} -- add-port theirs eth2`);
  const first = attempt(
    host,
    {
      br0: bridge("br0", [{ name: "eth1" }, { name: "eth2" }]),
      theirs: bridge("theirs", [], { addresses: ["10.0.0.1/24"] }),
    },
    "--take-over",
  );
  expect(first.reasons.sort()).toEqual([
    "conflict: eth2 is an OVS port that netkeel did not make",
    "conflict: theirs is an OVS bridge that netkeel did not make",
  ]);
  expect([addresses(host, "theirs"), link(host, "eth2").operstate]).toEqual([[], "DOWN"]);

  const empty = host.files.folder("empty").path;
  host.sh("mkdir -p /run/other/ovs");
  expect(host.netkeel("apply", empty, "--state-dir", "/run/other").status).toBe(0);
  const elsewhere = (dir) =>
    host.run(["unshare", "--net", process.execPath, "dist/cli.cjs", "apply", "--allow-empty", dir]);
  expect(elsewhere(empty).status).toBe(0);
  expect(elsewhere(host.profiles.path)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("another network namespace"),
  });
  expect(vsctl("list-ports br0")).toBe("eth1");

  vsctl("add-port br0 vm0");
  expect(attempt(host, { br0: undefined, theirs: undefined }).reasons).toEqual([
    "conflict: OVS bridge br0 cannot be deleted while vm0 of another program stands on it",
  ]);
  expect(vsctl("list-ports br0")).toBe("vm0");
  vsctl("del-port vm0");
  host.sh("ip link add link br0 name upper type macvlan");
  expect(attempt(host, {}).reasons.join()).toContain("while upper of another program");

  host.sh("ip link del upper");
  vsctl("set-controller br0 punix:/var/run/openvswitch/br0.controller");
  expect(attempt(host, {}).reasons.join()).toContain("while a controller of another program");
  vsctl("del-controller br0");

  // A boot leaves the rows, and no ledger.
  host.sh("rm /var/lib/netkeel/ledger-*");
  expect(host.netkeel("apply", host.profiles.path).status).toBe(2);
  apply(host);
  expect(vsctl("list-br -- list-ports theirs")).toBe("theirs eth2");
});

test("the daemon waits for Open vSwitch, repairs drift, and outlasts its restarts", async ({ onTestFinished }) => {
  const host = await hostFor(onTestFinished);
  const vsctl = (words) => host.sh(`${OVS.vsctl} ${words}`).trim();
  const reason = () => profileStatus(host, "br0").reason;
  plug(host, "eth1");
  const own = { link: { mtu: 1400, mac: "02:00:00:00:00:aa" }, addresses: ["10.0.0.1/24"] };
  const missing = attempt(host, {
    br0: bridge("br0", [{ name: "eth1", tag: 10 }], own),
    lo: { link: { name: "lo" }, addresses: ["10.1.1.1/32"] },
  });
  expect(missing).toMatchObject({ status: 1, rolledBack: false, failures: [] });
  expect(missing.reasons[0]).toMatch(/^helper: ovsdb-server is not running.*openvswitch-switch/);
  expect(addresses(host, "lo")).toContain("10.1.1.1/32");

  // With the default interval, only the monitor can tell of drift in time.
  const daemon = await host.startDaemon();
  host.sh(`${OVS.create}; ${OVS.startDatabase}`);
  await eventually(() => expect(reason()).toContain("ovs-vswitchd is not running"));
  host.sh(OVS.startSwitch);
  const isWhole = () => {
    expect(vsctl("get port eth1 tag")).toBe("10");
    expect([link(host, "br0"), addresses(host, "br0")]).toMatchObject([
      { mtu: 1400, address: own.link.mac },
      own.addresses,
    ]);
  };
  await eventually(isWhole);
  for (const drift of ["set port eth1 tag=11", "del-port eth1", "del-br br0"]) {
    vsctl(drift);
    await eventually(isWhole);
  }
  host.sh("ip link set br0 mtu 1300 address 02:00:00:00:00:cc");
  await eventually(isWhole);

  host.sh(`${OVS.appctl} exit --cleanup`);
  await eventually(() => expect(link(host, "br0")).toBeUndefined());
  await eventually(() => host.sh("! test -e /run/openvswitch/ovs-vswitchd.pid"));
  host.sh(OVS.startSwitch);
  await eventually(isWhole);

  const { ifindex } = link(host, "br0");
  host.sh(OVS.signal("ovsdb-server", "KILL"));
  await eventually(() => expect(reason()).toContain("ovsdb-server is not running"));
  expect([link(host, "eth1").operstate, addresses(host, "br0")]).toEqual(["UP", own.addresses]);
  host.sh(OVS.startDatabase);
  vsctl("--no-wait set port eth1 tag=12");
  await eventually(isWhole);
  await eventually(() => expect(device(host, "br0").state, daemon.stderr).toBe("activated"));

  expect(host.netkeel("unmanage", "br0").status).toBe(0);
  expect([vsctl("list-ports br0"), link(host, "br0").ifindex]).toEqual(["eth1", ifindex]);
  await daemon.stop("SIGKILL");
  expect(plan(host).steps).toEqual([]);
});

test("what is missing waits, and an interface's error fails its profile", async ({ onTestFinished }) => {
  const { host, vsctl } = await switchHost(onTestFinished);
  host.sh("ip tuntap add tun0 mode tun; ip link add br1 type bridge");
  const ports = [{ name: "eth9" }, { name: "p0", type: "patch", peer: "p1" }, { name: "lo" }];
  const { status, reasons } = attempt(host, { br0: bridge("br0", ports), br1: bridge("br1", []) });
  expect([status, ...reasons.sort()]).toEqual([
    1,
    "conflict: Open vSwitch cannot make br1 while a bridge has that name",
    "device: eth9 is not there",
    "device: the peer p1 of p0 is not there",
    expect.stringMatching(/^helper: Open vSwitch cannot use lo: could not /),
  ]);
  plug(host, "eth9");
  expect(apply(host, { br0: bridge("br0", [ports[0]]), br1: undefined }).waiting).toEqual([]);
  expect(Number(vsctl("get interface eth9 ofport"))).toBeGreaterThan(0);
});

test("a bridge whose datapath cannot be opened fails its profile", async ({ onTestFinished }) => {
  const { host } = await switchHost(onTestFinished);
  // The userspace datapath needs that name for a tap.
  host.sh("ip link add ovs-netdev type bridge");
  const { status, reasons } = attempt(host, { br0: bridge("br0", [{ name: "in0", type: "internal" }]) });
  expect([status, reasons[0]]).toEqual([1, expect.stringMatching(/^helper: ovs-vswitchd has not taken up br0/)]);
});

test("a bridge is not given up for a datapath that the host lacks", async ({ onTestFinished, skip }) => {
  const { host } = await switchHost(onTestFinished);
  skip(host.run(["genl", "ctrl", "get", "name", "ovs_datapath"]).stdout !== "", "this kernel has the module");
  const keys = { addresses: ["10.0.0.1/24"] };
  apply(host, { br0: bridge("br0", [], keys) });
  const { status, steps, reasons } = attempt(host, {
    br0: bridge("br0", [], { ...keys, ovs: { datapath: "system" } }),
  });
  expect([status, steps, addresses(host, "br0")]).toEqual([1, [], keys.addresses]);
  expect(reasons).toEqual([expect.stringMatching(/^helper: br0 keeps its datapath.*kernel module/)]);
});
