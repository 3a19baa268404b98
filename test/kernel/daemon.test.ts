import { describe, expect, test } from "vitest";
import { eventually, profile, traceWritesOf } from "../support/index.js";
import { addresses, declare, hostWith, link, plug, profileStatus, routes, rules, snapshot, status } from "./helpers.js";

const ETH0 = {
  link: { name: "eth0", mtu: 1400 },
  addresses: ["192.0.2.1/24", "2001:db8::1/64"],
  routes: [
    { to: "default", via: "192.0.2.254" },
    { to: "10.0.0.0/8", src: "192.0.2.1", dev: "br0" },
    { to: "2001:db8:1::/48", via: "2001:db8::fe" },
  ],
  rules: [{ priority: 10, table: 10 }],
};
const BR0 = [
  { link: { name: "br0", kind: "bridge" }, bridge: { priority: 5 }, addresses: ["198.51.100.1/24"] },
  { link: { name: "eth1", controller: "br0" }, bridgePort: { priority: 9 } },
];
const numbered = (last) => ({ link: { name: "eth0" }, addresses: [`192.0.2.${last}/24`] });
const hasOnly = (host, last) => eventually(() => expect(addresses(host, "eth0")).toEqual([`192.0.2.${last}/24`]));

async function running(files) {
  const host = await hostWith("eth0", "eth1");
  declare(host, files);
  return { host, daemon: await host.startDaemon() };
}

describe("drift", () => {
  test.each([
    ["address del 192.0.2.1/24 dev eth0", "eth0: added address 192.0.2.1/24 on eth0 (drift: it had been removed)"],
    ["address del 2001:db8::1/64 dev eth0", "added address 2001:db8::1/64"],
    ["route del default", "eth0: added route default via 192.0.2.254 dev eth0 (drift: it had been removed)"],
    ["route replace default via 192.0.2.9", "via 192.0.2.9 dev eth0 -> via 192.0.2.254 dev eth0 (drift"],
    ["route prepend default via 192.0.2.9", "it hides the declared route"],
    ["route add 10.5.0.0/16 dev eth0 proto 107", "(drift: it is not declared)"],
    ["route flush table main", "added route 192.0.2.0/24 dev eth0 src 192.0.2.1"],
    ["-6 route flush proto 107", "added route 2001:db8:1::/48"],
    ["rule del priority 10", "added rule 10: from all lookup 10"],
    ["link set eth0 mtu 1000", "mtu 1000 -> 1400 (drift: it had been changed)"],
    ["link set eth0 down", "down -> up"],
    ["link del br0", "added bridge br0"],
    ["link set br0 name other0", "name other0 -> br0"],
    ["link set eth1 nomaster", "controller none -> br0"],
    ["link set br0 type bridge priority 6", "bridge.priority 6 -> 5"],
    ["link set eth1 type bridge_slave priority 1", "bridgePort.priority 1 -> 9"],
  ])("ip %s is repaired and logged", async (command, logged) => {
    const { host, daemon } = await running({ eth0: ETH0, br0: BR0 });
    const before = snapshot(host);
    host.sh(`ip ${command}`);
    await eventually(() => expect(daemon.stderr).toContain(logged));
    await eventually(() => expect(snapshot(host)).toEqual(before));
  });
});

describe("waiting", () => {
  test("an absent link is configured when it appears, and again when it comes back", async () => {
    const { host } = await running({
      usb: { link: { name: "usb0" }, addresses: ["192.0.2.1/24"], routes: [{ to: "default", via: "192.0.2.9" }] },
    });
    for (const _ of [1, 2]) {
      await eventually(() =>
        expect(host.netkeel("status").stdout).toContain("profile usb  waiting: usb0 is not there"),
      );
      plug(host, "usb0");
      await eventually(() => expect(routes(host)).toEqual(["default via 192.0.2.9 dev usb0 proto 107"]));
      expect(status(host).devices).toContainEqual(expect.objectContaining({ name: "usb0", profile: "usb" }));
      host.sh("ip link del usb0");
    }
  });

  test("an IPv6 source waits for its address, and carrier loss removes nothing", async () => {
    const eth0 = {
      link: { name: "eth0" },
      addresses: ["2001:db8::1/64"],
      routes: [{ to: "2001:db8:1::/48", src: "2001:db8::1" }],
    };
    const { host, daemon } = await running({ eth0 });
    await eventually(() => expect(routes(host, 6)).toHaveLength(1));
    const writes = await traceWritesOf(host, daemon, async () => {
      host.sh("ip link set eth0far down");
      await eventually(() => expect(host.netkeel("status").stdout).toContain("unavailable: no carrier"));
    });
    expect([writes, addresses(host, "eth0"), daemon.stderr.includes("error")]).toEqual([[], ["2001:db8::1/64"], false]);
  });
});

describe("files", () => {
  test.each([
    ["a rename into place", "cp $NEW/eth0.json $DIR/.tmp; mv $DIR/.tmp $DIR/eth0.json"],
    ["truncate and write", ": > $DIR/eth0.json; sleep 0.2; cat $NEW/eth0.json > $DIR/eth0.json"],
    ["rm and cp", "rm $DIR/eth0.json; sleep 0.2; cp $NEW/eth0.json $DIR"],
    ["rsync", "rsync -rc --delete $NEW/ $DIR"],
    ["a replaced directory", "rm -r $DIR; sleep 0.2; cp -r $NEW $DIR"],
    [
      "git checkout",
      `cd $DIR; git init -q; git --work-tree=$NEW add .; git -c user.name=t -c user.email=t@example.com commit -qm new
       git checkout -q -f HEAD`,
    ],
    [
      "a ConfigMap's swap",
      `cd $DIR; mkdir ..1; cp eth0.json ..1; ln -s ..1 ..data; ln -s ..data/eth0.json .new; mv .new eth0.json; sleep 0.2
       cp -r $NEW ..2; ln -s ..2 ..tmp; mv -T ..tmp ..data; rm -r ..1`,
    ],
  ])("%s takes effect with only the writes that it needs", async (_, script) => {
    const { host, daemon } = await running({ eth0: numbered(1) });
    const next = host.files.folder("next");
    next.write("eth0.json", profile({ ...numbered(1), routes: [{ to: "10.0.0.0/8" }] }));
    const writes = await traceWritesOf(host, daemon, async () => {
      host.sh(script, { env: { DIR: host.profiles.path, NEW: next.path } });
      await eventually(() => expect(routes(host)).toHaveLength(1));
    });
    expect(writes).toEqual(["RTM_NEWROUTE"]);
  });

  test("an invalid file keeps its last good version, also across a restart, while the others go on", async () => {
    const { host, daemon } = await running({ eth0: numbered(1) });
    declare(host, { eth0: { ...numbered(2), adresses: [] }, rules: { rules: [{ priority: 7 }] } });
    await eventually(() => expect(rules(host)).toHaveLength(4));
    await eventually(() => expect(daemon.stderr).toMatch(/eth0.json:\d+:3: unknown key "adresses"/));
    await daemon.stop();
    host.sh("ip address flush dev eth0");
    await host.startDaemon();
    expect([addresses(host, "eth0"), profileStatus(host, "eth0").state]).toEqual([["192.0.2.1/24"], "held"]);
    declare(host, { eth0: numbered(2) });
    await hasOnly(host, 2);
  });

  test("a file that the kernel refuses is undone, and does not hold up the others", async () => {
    const { host } = await running({ eth0: numbered(1) });
    declare(host, {
      eth0: { ...numbered(2), routes: [{ to: "default", via: "203.0.113.1" }] },
      rules: { rules: [{ priority: 7 }] },
    });
    await eventually(() => expect(rules(host)).toHaveLength(4));
    expect(profileStatus(host, "eth0").reason).toContain("Nexthop has invalid gateway");
    expect(addresses(host, "eth0")).toEqual(["192.0.2.1/24"]);
  });

  test("a new file that contradicts an old one is set aside", async () => {
    const { host } = await running({ eth0: { link: { name: "eth0", mtu: 1400 } } });
    declare(host, { another: { link: { name: "eth0", mtu: 1300 } } });
    await eventually(() =>
      expect(profileStatus(host, "another")).toMatchObject({
        state: "invalid",
        reason: expect.stringContaining("another.json"),
      }),
    );
    expect(link(host, "eth0").mtu).toBe(1400);
  });

  test("the last file's deletion is obeyed, but a missing directory is not an empty one", async () => {
    const { host, daemon } = await running({ eth0: numbered(1) });
    host.sh(`mv ${host.profiles.path} ${host.profiles.path}.away`);
    await eventually(() => expect(status(host).source.problem).toContain("does not exist"));
    await daemon.stop();
    host.sh("ip address flush dev eth0");
    await host.startDaemon();
    await hasOnly(host, 1);
    host.sh(`mv ${host.profiles.path}.away ${host.profiles.path}`);
    await eventually(() => expect(status(host).source.problem).toBeNull());
    declare(host, { eth0: undefined });
    await eventually(() => expect(addresses(host, "eth0")).toEqual([]));
  });
});

describe("starting and stopping", () => {
  test.each(["SIGTERM", "SIGINT", "SIGKILL"])(
    "%s removes nothing, and a profile removed meanwhile goes at the next start",
    async (signal) => {
      const { host, daemon } = await running({ eth0: numbered(1), br0: BR0 });
      const before = snapshot(host);
      expect(await daemon.stop(signal)).toBe(signal === "SIGKILL" ? 137 : 0);
      expect(snapshot(host)).toEqual(before);
      declare(host, { br0: undefined });
      await host.startDaemon();
      expect([link(host, "br0"), addresses(host, "eth0")]).toEqual([undefined, ["192.0.2.1/24"]]);
    },
  );

  test("at start all that can be applied is, and what failed is tried again", async () => {
    const { host } = await running({
      eth0: { ...numbered(1), routes: [{ to: "default", via: "203.0.113.1" }, { to: "10.0.0.0/8" }] },
    });
    expect([routes(host).length, profileStatus(host, "eth0").state]).toEqual([1, "failed"]);
    host.sh("ip address add 203.0.113.2/24 dev eth0");
    await eventually(() => expect(profileStatus(host, "eth0").state).toBe("active"));
    expect(routes(host)).toHaveLength(2);
  });
});
