import { describe, expect, test } from "vitest";
import { addresses, declare, device, routes, status } from "../kernel/helpers.js";
import { eventually } from "../support/index.js";
import {
  advertisement,
  bytes,
  dhcp4Reply,
  ip6,
  lldp,
  name,
  ndOption,
  option4,
  text,
  tlv,
  u32,
} from "../unit/services/packets.js";
import { dnsmasq, kea, lldpd, macOf, network, pool, reaches, resolvConf, sendFrames } from "./servers.js";

const on = (n, keys) => ({ link: { name: `eth${n}` }, ...keys });
const has = (host, link, ...wanted) => eventually(() => expect(addresses(host, link)).toEqual(wanted));
const rival = (n) => `02:00:00:00:01:0${n}`;
const ndFrame = (packet) => bytes("333300000001", rival(1), "86dd", packet);
const lldpFrame = (packet) => bytes("0180c200000e", rival(1), "88cc", packet);

/** Answers a DISCOVER with the first list of packets and a REQUEST with the second, under the client's transaction id. */
const PARROT = `
  const replies = JSON.parse(process.argv[1]);
  const socket = require("node:dgram").createSocket("udp4");
  socket.on("message", (query) => {
    for (const hex of replies[query[242] === 1 ? 0 : 1]) {
      const reply = Buffer.from(hex, "hex");
      query.copy(reply, 4, 4, 8);
      socket.send(reply, 68, "10.0.1.255");
    }
  });
  socket.bind(67, () => socket.setBroadcast(true));`;

describe.concurrent("other hosts on the link", () => {
  test("an address that another host has is not used, and that host's MAC is told", async (context) => {
    const { host, peer } = await network(context, 1, 2, 3, 4, 5, 6);
    const squatter = await host.addPeer();
    peer.sh(`ip link add squat link lan1 address ${rival(9)} type macvlan mode bridge; ip link set squat netns ${squatter.pid}
      ip address add 10.0.2.9/24 dev lan2; ip address add 2001:db8:3::9/64 dev lan3; ip address add fe80::ff:fe00:5/64 dev lan5`);
    squatter.sh("ip link set squat up; ip address add 10.0.1.50/24 dev squat");
    host.sh("ip link set eth5 down");
    const server = await dnsmasq(
      peer,
      "--dhcp-range=10.0.1.50,10.0.1.51,1h",
      "--dhcp-sequential-ip",
      "--dhcp-range=10.0.4.50,10.0.4.50,1h",
    );
    peer.sh("ip address add 10.0.4.50/32 dev lo; ip neigh add 10.0.2.8 lladdr 02:00:00:00:09:09 dev lan2 nud stale");
    peer.sh("ip address add 2001:db8:6::50/64 dev lan6");
    const server6 = await kea(peer, 6, { 6: pool("2001:db8:6::50", "2001:db8:6::51") });
    const probed = (address) => ({ address, dad: true });
    declare(host, {
      leased: on(1, { dhcp4: true }),
      fixed: on(2, {
        addresses: [probed("10.0.2.9/24"), probed("10.0.2.8/24")],
        routes: [{ to: "192.0.2.0/24", via: "10.0.2.1", src: "10.0.2.9" }],
      }),
      six: on(3, { addresses: ["2001:db8:3::9/64"] }),
      trusting: on(4, { dhcp4: { dad: false } }),
      twin: on(5, { slaac: true }),
      leased6: on(6, { dhcp6: true }),
    });
    const daemon = await host.startDaemon();
    await eventually(() => expect(server.stderr).toMatch(/DHCPDECLINE\(lan1\) 10.0.1.50/));
    await has(host, "eth2", "10.0.2.8/24");
    await has(host, "eth4", "10.0.4.50/24");
    expect(peer.ip("neigh show 10.0.2.8")[0].lladdr).toBe(macOf(2));
    await eventually(() => {
      expect(daemon.stderr).toContain(`another host (${rival(9)}) has 10.0.1.50`);
      expect(daemon.stderr).toContain(`another host (${rival(3)}) on eth3 has the address 2001:db8:3::9`);
      expect(daemon.stderr).toContain(`another host (${rival(5)}) has the link-local address fe80::ff:fe00:5`);
    });
    expect(device(host, "eth2")).toMatchObject({ state: "failed", reason: expect.stringContaining(rival(2)) });
    expect(device(host, "eth3")).toMatchObject({ state: "failed", reason: expect.stringContaining(rival(3)) });

    peer.sh("ip address del 10.0.2.9/24 dev lan2");
    await has(host, "eth2", "10.0.2.8/24", "10.0.2.9/24");
    await eventually(() => expect(routes(host).join("\n")).toContain("192.0.2.0/24 via 10.0.2.1"));
    await has(host, "eth1", "10.0.1.51/24");
    await has(host, "eth6", "2001:db8:6::51/128");
    expect(server6.log()).toContain("DECLINE (type 9) received");
    expect(daemon.stderr).toContain(`another host (${rival(6)}) has 2001:db8:6::50`);
    expect(daemon.stderr).not.toMatch(/added address (10.0.1.50|2001:db8:6::50)/);
  });

  test("LLDP neighbours show in status, also on a bridge's port, until they take their leave", async (context) => {
    const { host, peer } = await network(context, 1, 2, 3);
    declare(host, {
      one: on(1, { lldp: true }),
      port: { link: { name: "eth2", controller: "br0" }, lldp: true },
      bridge: { link: { name: "br0", kind: "bridge" } },
      deaf: on(3, {}),
    });
    await host.startDaemon();
    const lldpcli = await lldpd(peer, "-S", "a switch", "-m", "10.0.1.1");
    lldpcli("configure", "system", "hostname", "switch-1");
    lldpcli("configure", "lldp", "tx-interval", "1");
    const neighbour = (n) => ({
      systemName: "switch-1",
      systemDescription: "a switch",
      portId: rival(n),
      portDescription: `lan${n}`,
      managementAddresses: ["10.0.1.1"],
    });
    await eventually(() =>
      expect([1, 2, 3].map((n) => device(host, `eth${n}`).lldp)).toMatchObject([
        [neighbour(1)],
        [neighbour(2)],
        undefined,
      ]),
    );
    expect(host.netkeel("status").stdout).toContain("lldp switch-1, port lan1");
    lldpcli("configure", "system", "interface", "pattern", "lan2");
    await eventually(() => expect(device(host, "eth1").lldp).toEqual([]));
  });

  test("malformed packets are counted, and names with syntax in them reach neither a file nor a hook", async (context) => {
    const { host, peer } = await network(context, 1);
    const nasty = ["x\nnameserver 192.0.2.66", "$(nasty).test", "nasty;.test", "-nasty.test"];
    const lease = (type) =>
      dhcp4Reply(
        { type },
        option4(12, text("nasty\n`id`")),
        option4(15, text(nasty[0])),
        option4(119, ...nasty.map(name), name("good.test")),
        option4(6, "7f000002", "0a000135"),
        option4(3, "0a0001ff", "0a000101"),
      );
    const broken = [lease(2).subarray(0, 100), bytes(lease(2).subarray(0, 243), "03ff00")];
    const replies = [[...broken, lease(2)], [lease(5)]].map((list) => list.map((one) => one.toString("hex")));
    peer.start([process.execPath, "-e", PARROT, JSON.stringify(replies)]);
    host.sh(`mkdir -p /etc/netkeel/dispatcher.d; cd /etc/netkeel/dispatcher.d; hostname localhost
      printf '#!/bin/sh\\nenv >> /run/heard\\n' > tell; chmod 755 tell; touch /run/heard`);
    declare(host, { wan: on(1, { dhcp4: { useHostname: true }, slaac: true, lldp: true }) });
    await host.startDaemon();
    await has(host, "eth1", "10.0.1.50/24");
    const search = ndOption(31, 600, bytes(...nasty.map(name), name("fine.test")));
    await sendFrames(peer, "lan1", [
      ndFrame(advertisement({}, search)),
      ndFrame(advertisement({ hopLimit: 64 }, ndOption(25, 600, ip6("20010db8", 0x66)))),
      ndFrame(advertisement({}, bytes("1900 0000 00000000"))),
      lldpFrame(lldp("loud", tlv(5, text("a\u001b[2Jb\nc")))),
      lldpFrame(tlv(5, text("no chassis"))),
    ]);
    await eventually(() => expect(resolvConf(host)).toMatch(/\nsearch good.test fine.test\nnameserver 10.0.1.53\n$/));
    await eventually(() => expect(host.sh("cat /run/heard")).toContain("DHCP4_DOMAIN_SEARCH=good.test\n"));
    expect(host.sh("cat /run/heard /etc/resolv.conf; hostname")).not.toMatch(/nasty|192\.0\.2\.66/);
    expect(routes(host).join("\n")).toContain("default via 10.0.1.1 ");
    await eventually(() => expect(status(host).dropped).toMatchObject({ routers: 2, lldp: 1 }));
    expect(status(host).dropped.dhcp4).toBeGreaterThanOrEqual(2);
    const { stdout } = host.netkeel("status");
    expect(stdout).toMatch(/lldp a.*c, port port/);
    expect(stdout).not.toContain("\u001b");
  });

  test("a flood neither grows the tables nor pushes out what came first, and the daemon goes on working", async (context) => {
    const { host, peer } = await network(context, 1, 2);
    declare(host, { wan: on(1, { slaac: true, lldp: true }) });
    await host.startDaemon();
    const framesOf = (n) => [
      ndFrame(
        advertisement(
          { router: n, lifetime: 600 },
          ndOption(25, 600, ip6("20010db8", n)),
          ndOption(31, 600, name(`d${n}.test`)),
          bytes("0304 40c0", u32(600), u32(600), u32(0), ip6("20010db8", 0)),
        ),
      ),
      lldpFrame(lldp(`chassis-${n}`)),
    ];
    await eventually(async () => {
      await sendFrames(peer, "lan1", framesOf(1));
      expect(device(host, "eth1")).toMatchObject({ routers: ["fe80::1"], lldp: [{ chassisId: "chassis-1" }] });
    });
    const flood = sendFrames(peer, "lan1", Array.from({ length: 500 }, (_, n) => framesOf(n + 2)).flat(), 30);
    declare(host, { other: on(2, { addresses: ["10.0.2.9/24"] }) });
    await has(host, "eth2", "10.0.2.9/24");
    expect(await flood).toBe(0);
    await eventually(() => {
      const { routers, dns, lldp: neighbours } = device(host, "eth1");
      expect([routers, dns.servers, dns.search, neighbours].map(({ length }) => length)).toEqual([8, 8, 8, 32]);
      expect([routers[0], dns.servers[0], neighbours[0].chassisId]).toEqual(["fe80::1", "2001:db8::1", "chassis-1"]);
    });
    expect(reaches(host, "10.0.2.1")).toBe(true);
  });
});
