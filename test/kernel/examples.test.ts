import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually, newNamespace } from "../support/index.js";

const EXAMPLES = ["profiles", ...readdirSync("profiles").map((name) => `profiles/${name}`)];

// The hypervisor's profiles are for other hostnames. The full-kernel tier applies them.
test.each(EXAMPLES)("%s is valid, and applies whole", async (dir) => {
  const host = await newNamespace();
  expect(host.netkeel("validate", "--strict", dir).status).toBe(0);
  const { status, stdout } = host.netkeel("sandbox", dir, "--", "netkeel", "plan", "--json", dir);
  expect(status).toBe(0);
  // Nothing answers on the home router's uplink. The services tier gives it a provider.
  const waiting = ["profiles", "profiles/home-router"].includes(dir) ? [{ link: "wan0", on: "lease" }] : [];
  expect(JSON.parse(stdout)).toMatchObject({ steps: [], waiting });
});

const LISTEN = `const socket = require("dgram").createSocket("udp4").bind(1900, () => {
  socket.addMembership("239.255.255.250", "192.168.1.3");
  console.log("joined");
}).on("message", (text) => console.log(String(text)));`;

const ANNOUNCE = `const socket = require("dgram").createSocket("udp4").bind(() => {
  socket.setMulticastInterface("192.168.1.2");
  socket.send(process.argv[1], 1900, "239.255.255.250", () =>
    socket.send(process.argv[1] + " sent", 1900, "192.168.1.3", () => socket.close()));
});`;

/** The example's router, between a media server that is also the LAN's querier, and a TV whose reports get lost. */
async function homeLan() {
  const router = await newNamespace();
  const server = await router.addPeer({ here: "lan1", there: "eth0" });
  const tv = await router.addPeer({ here: "lan2", there: "eth0" });
  tv.sh(`ip address add 192.168.1.3/24 dev eth0
    nft 'add table ip t; add chain ip t out { type filter hook output priority 0; }; add rule ip t out ip protocol igmp drop'`);
  server.sh(`ip link add br0 type bridge mcast_querier 1 mcast_query_use_ifaddr 1 mcast_query_interval 100 \\
      mcast_startup_query_interval 100 mcast_query_response_interval 10
    ip link set eth0 master br0; ip link set eth0 type bridge_slave mcast_router 2
    ip address add 192.168.1.2/24 dev br0; ip link set br0 up`);
  const listener = tv.start([process.execPath, "-e", LISTEN]);
  await eventually(() => expect(listener.stdout).toContain("joined"));
  let count = 0;
  return {
    router,
    setSnooping(on) {
      const text = readFileSync("profiles/home-router/br-lan.json", "utf8");
      router.profiles.write("br-lan.json", text.replace('"multicastSnooping": false', `"multicastSnooping": ${on}`));
      expect(router.netkeel("apply", router.profiles.path).status).toBe(0);
    },
    /** A unicast packet follows the multicast one, so its arrival shows that the other had its chance. */
    async multicastArrives() {
      const word = `packet-${++count}`;
      server.run([process.execPath, "-e", ANNOUNCE, word]);
      await eventually(() => expect(listener.stdout).toContain(`${word} sent\n`), 3000);
      return listener.stdout.includes(`${word}\n`);
    },
  };
}

test("the home router floods multicast that a snooping bridge would keep from the TV", async () => {
  const { setSnooping, multicastArrives } = await homeLan();
  setSnooping(true);
  await eventually(async () => expect(await multicastArrives()).toBe(false));
  setSnooping(false);
  expect(await multicastArrives()).toBe(true);
});

test("the firewall rule in the home router's notes lets forwarded multicast pass", async () => {
  const { router, setSnooping, multicastArrives } = await homeLan();
  setSnooping(false);
  router.sh(`nft 'add table inet filter; add chain inet filter forward { type filter hook forward priority 0; }
    add rule inet filter forward ip daddr 224.0.0.0/4 drop'`);
  const hasBridgeNetfilter = router.run(["sysctl", "-w", "net.bridge.bridge-nf-call-iptables=1"]).status === 0;
  await eventually(async () => expect(await multicastArrives()).toBe(!hasBridgeNetfilter));
  router.sh(/^nft .*/m.exec(readFileSync("profiles/home-router/README.md", "utf8"))[0]);
  expect(await multicastArrives()).toBe(true);
});
