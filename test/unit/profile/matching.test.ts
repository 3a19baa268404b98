import { expect, test } from "vitest";
import { Reader } from "../../../src/daemon/reader.js";
import { pathOf } from "../../../src/platform/linux/hardware.js";
import { CLAIM, fileOf, mistakesIn } from "./helpers.js";

test.each([
  [
    { match: { name: ["eth*"] }, addresses: ["192.0.2.1/24"], routes: [{ to: "10.0.0.0/8" }], waitDeviceTimeout: "5s" },
    [],
  ],
  [{ match: { mac: ["!02-00-00-00-00-0A", "52:54:*"] }, link: { mtu: 9000 } }, []],
  [{ link: { mtu: 9000 } }, ['missing-key "link"']],
  [
    { match: { name: ["!&eth0", "!", "eth0 eth1"] } },
    ['invalid-value "!&eth0"', 'invalid-value "!"', 'invalid-name "eth0 eth1"'],
  ],
  [{ match: {} }, ["missing-key {"]],
  [{ match: { name: [] } }, ["invalid-value ["]],
  [{ match: { mac: ["02:00:00:00:00"] } }, ['invalid-address "02:00:00:00:00"']],
  [{ match: { name: ["a"] }, link: { name: "br0", kind: "bridge" } }, ['conflicting-keys "kind"']],
  [{ link: { name: "tun0", kind: "tun", mac: "02:00:00:00:00:01" } }, ['wrong-kind "mac"']],
])("%j has the mistakes %j", (sections, mistakes) => {
  expect(mistakesIn(sections)).toEqual(mistakes);
});

const mtu = (value, keys = {}) => ({ link: { name: "eth0", mtu: value }, ...keys });
const twoDefaults = [
  { to: "default", via: "192.0.2.1" },
  { to: "default", via: "192.0.2.2" },
];

test.each([
  ["alternatives by priority", [mtu(1400), mtu(1300, { priority: 1 })], []],
  ["alternatives by command", [mtu(1400), mtu(1300, { autoconnect: false }), mtu(1280, { autoconnect: false })], []],
  [
    "two ways to one name",
    [mtu(1400, { match: { driver: ["igb"] } }), mtu(1300, { match: { driver: ["ixgbe"] } })],
    [],
  ],
  ["equals that lose", [mtu(1400), mtu(1300), mtu(1500, { priority: 1 })], ["contradiction"]],
  ["a profile that is off, with itself", [{ autoconnect: false, routes: twoDefaults }], ["contradiction"]],
  ["a matching profile, with itself", [{ match: { name: ["*"] }, routes: twoDefaults }], ["contradiction"]],
  ["secondaries in a cycle", [{ secondaries: ["1"] }, { secondaries: ["0"] }], ["contradiction"]],
  ["an unknown secondary", [{ secondaries: ["vpn"] }], ["unknown-profile"]],
])("%s", (_, profiles, codes) => {
  const files = profiles.map((keys, index) => fileOf(JSON.stringify({ ...CLAIM, ...keys }), `${index}.json`));
  expect(new Reader("reader").check(files).diagnostics.map(({ code }) => code)).toEqual(codes);
});

test.each([
  ["/sys/devices/pci0000:00/0000:00:1c.0/0000:03:00.1", "pci-0000:03:00.1"],
  ["/sys/devices/pci0000:00/0000:00:03.0/virtio0", "pci-0000:00:03.0"],
  ["/sys/devices/pci0000:00/0000:00:14.0/usb2/2-1/2-1.4/2-1.4:1.0", "pci-0000:00:14.0-usb-0:1.4:1.0"],
  ["/sys/devices/platform/scb/fd580000.ethernet", "platform-fd580000.ethernet"],
  ["/sys/devices/platform/soc/3f980000.usb/usb1/1-1/1-1.1/1-1.1:1.0", "platform-3f980000.usb-usb-0:1.1:1.0"],
  ["0000:00:02.0", "pci-0000:00:02.0"],
  ["", ""],
])("without udev, the device at %j has the path %j", (device, path) => {
  expect(pathOf(device)).toBe(path);
});
