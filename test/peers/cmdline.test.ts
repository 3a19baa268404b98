import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dnsmasq } from "../services/servers.js";
import { eventually, NETKEEL, newNamespace, outputOf } from "../support/index.js";
import { snapshot } from "../support/snapshot.js";
import { imported } from "../unit/convert/helpers.js";
import { program, startNetworkManager } from "./network-manager.js";

/** Gives the folder of the keyfiles. */
function generate(host, line, name = "keyfiles") {
  const { path } = host.files.folder(name);
  const folders = ["-c", path, "-i", "/run/initrd", "-r", "/run/conf.d"];
  const generator = program("nm-initrd-generator");
  outputOf("nm-initrd-generator", host.run([...generator, ...folders, "--", ...line.split(" ")]));
  return path;
}

async function cabledHost() {
  const host = await newNamespace();
  const peer = await host.addPeer();
  const each = (script) => [0, 1, 2, 3, 4].map(script).join("\n");
  host.sh(each((n) => `ip link add eth${n} address 02:00:00:00:00:0${n} type veth peer lan${n} netns ${peer.pid}`));
  peer.sh(`${each((n) => `ip link set lan${n} up`)}; ip address add 10.4.0.1/24 dev lan4`);
  await dnsmasq(peer, "--dhcp-range=10.4.0.50,10.4.0.50,1h");
  return host;
}

/**
 * NetworkManager adds the route to a subnet itself, with the link's metric, and counts the metrics of one type up in
 * the order in which the links come up.
 */
function networkOf(host) {
  // The generator turns STP off, so a port's cost has no effect.
  const state = JSON.stringify(snapshot((script) => host.sh(script))).replace(/\\?"cost\\?":\d+,/g, "");
  const { addresses, routes, ...rest } = JSON.parse(state);
  const plain = (line) =>
    line
      .replace(/,"noprefixroute":true/, "")
      .replace(/"metric":10\d\b/, '"metric":100')
      .replace(/^(?!.*"gateway")(.*),"metric":\d+/, "$1");
  return { ...rest, addresses: addresses.map(plain).sort(), routes: routes.map(plain).sort() };
}

test("NetworkManager on the generator's keyfiles, and netkeel on the import, leave the same network", async () => {
  const line = [
    "root=/dev/vda1 quiet nameserver=10.0.0.53",
    "ip=10.0.0.2::10.0.0.1:255.255.255.0::eth0:none:1400:02:00:00:00:01:00 ip=[fd00::2]::[fd00::1]:64::eth0:none",
    "rd.route=10.8.0.0/16:10.0.0.9 rd.route=[fd08::/48]:[fd00::9]:eth0 rd.route=10.9.0.0/16::br0",
    "bridge=br0:eth1,eth2 ip=172.16.0.2::172.16.0.1:::br0:off::02:00:00:00:01:01",
    "ip=02-00-00-00-00-03:link6:9000 BOOTIF=01-02-00-00-00-00-04",
  ].join(" ");
  const [theirs, ours] = [await cabledHost(), await cabledHost()];
  await startNetworkManager(theirs, generate(theirs, line));
  const importing = [...NETKEEL, "import", "--strict", "--from", "cmdline", "-", "--out", ours.profiles.path];
  outputOf("import", ours.run(importing, { input: line }));
  outputOf("apply", ours.netkeel("apply", ours.profiles.path));

  expect(networkOf(ours).addresses.join()).toContain("10.4.0.50");
  await eventually(() => expect(networkOf(ours)).toEqual(networkOf(theirs)), 20_000);
});

function factsOfKeyfiles(folder) {
  const files = readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`, "utf8"));
  const valueIn = (text, section, key) => new RegExp(`\\[${section}\\][^[]*?^${key}=(.*)`, "m").exec(text)?.[1];
  return files.map((text) => {
    const value = (section, key) => valueIn(text, section, key);
    const controller = files.find((other) => valueIn(other, "connection", "uuid") === value("connection", "master"));
    return {
      name: value("connection", "interface-name"),
      mac: value("ethernet", "mac-address")?.toLowerCase(),
      kind: value("connection", "type"),
      controller: controller && valueIn(controller, "connection", "interface-name"),
      parent: value("vlan", "parent"),
      vlan: value("vlan", "id"),
      mode: value("bond", "mode"),
      mtu: value("ethernet", "mtu"),
      addresses: [...text.matchAll(/^address\d+=([^,\n]+)/gm)].map(([, address]) => address),
      ipv4: value("ipv4", "method") === "auto",
      ipv6: value("ipv6", "method") === "auto",
      hasIpv6: value("ipv6", "method") !== "disabled",
    };
  });
}

function factsOfProfiles(profiles) {
  const links = Object.values(profiles).filter(({ link, match }) => link ?? match);
  return links.map(({ link = {}, match, vlan, bond, addresses = [], dhcp4, slaac, sysctl }) => ({
    name: link.name,
    mac: match?.mac?.[0],
    kind: link.kind ?? "ethernet",
    controller: link.controller,
    parent: link.parent,
    vlan: vlan?.id.toString(),
    mode: bond?.mode,
    mtu: link.mtu?.toString(),
    addresses,
    ipv4: Boolean(dhcp4),
    ipv6: Boolean(slaac),
    hasIpv6: !sysctl,
  }));
}

test("the generator finds the same links and methods, also of kinds that this kernel may lack", async () => {
  const host = await newNamespace();
  const lines = [
    "ip=dhcp",
    "ip=auto6 BOOTIF=02:00:00:00:00:01",
    "ip=a:any ip=b:dhcp6 ip=c:dhcp,dhcp6 ip=d:none ip=e:link6 ip=:::::f:single-dhcp:1300 bootdev=g",
    "ip=10.0.0.2:::::a ip=192.168.0.2:::::b:dhcp ip=[fd00::2]:::::c:auto6 ip=[fd01::2]:::48::d:on",
    "ip=10.0.0.2:::24::a:none ip=a:dhcp ip=b:dhcp6 ip=b:dhcp rd.route=10.9.0.0/16::c",
    "bond=bond0:a,b:mode=802.3ad,miimon=50:9000 vlan=bond0.0007:bond0 vlan=vlan8:bond0 ip=vlan8:dhcp6",
    "ip=a:any vlan=a.5:a bridge=br1:a.5 bond=bond1:b,c",
    "bridge",
    "nameserver=10.0.0.53 rd.peerdns=0",
  ];
  const sorted = (facts) => facts.sort((one, other) => `${one.name}`.localeCompare(`${other.name}`));
  for (const [index, line] of lines.entries()) {
    const { profiles, errors } = imported("cmdline", { cmdline: line });
    expect(errors).toEqual([]);
    expect(sorted(factsOfProfiles(profiles)), line).toEqual(sorted(factsOfKeyfiles(generate(host, line, `${index}`))));
  }
});
