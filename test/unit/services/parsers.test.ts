import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { payloadOf } from "../../../src/services/dhcp4/datagram.js";
import { leaseOf as lease4Of } from "../../../src/services/dhcp4/lease.js";
import { decodeReply as decode4 } from "../../../src/services/dhcp4/message.js";
import { leaseOf as lease6Of } from "../../../src/services/dhcp6/lease.js";
import { decodeReply as decode6 } from "../../../src/services/dhcp6/message.js";
import { decodeLldp } from "../../../src/services/lldp/frame.js";
import { decodeAdvertisement, withAdvertisement } from "../../../src/services/ndp/routers.js";
import {
  advertisement,
  bytes,
  dhcp4Reply,
  ip6,
  lldp,
  name,
  ndOption,
  option4,
  option6,
  text,
  tlv,
  u32,
  udp4,
} from "./packets.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1500);
const CLEAN_NAME = /^[a-z0-9_][a-z0-9_.-]{0,252}$/i;
const ADDRESS = /^[0-9a-f:.]+$/;

const edit = fc.record({
  kind: fc.constantFrom("set", "set", "set", "set", "insert", "drop", "cut", "repeat"),
  at: fc.nat(),
  byte: fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 10, 32, 36, 46, 59, 96, 0xc0, 255)),
});

function mutated(packet, edits) {
  return edits.reduce((data, { kind, at: anywhere, byte }) => {
    const at = anywhere % (data.length + 1);
    const [head, tail] = [data.subarray(0, at), data.subarray(at)];
    if (kind === "cut") return head;
    if (kind === "repeat") return bytes(head, ...Array(1 + (byte % 8)).fill(tail)).subarray(0, 9000);
    return kind === "drop" ? bytes(head, tail.subarray(1)) : bytes(head, byte, tail.subarray(kind === "set" ? 1 : 0));
  }, packet);
}

/** `read` wraps the mutated part anew, so that checksums are right. `isSound` judges what it makes of it. */
function fuzz(part, read, isSound) {
  let accepted = 0;
  const holds = (edits) => {
    const result = read(mutated(part, edits));
    if (result) accepted++;
    return !result || isSound(result);
  };
  fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), holds), { seed: 6, numRuns: RUNS });
  // Both ways must have been taken, or little has been shown.
  expect(accepted).toBeGreaterThan(RUNS / 50);
  expect(accepted).toBeLessThan(RUNS);
}

const all = (list, most, pattern) => list.length <= most && list.every((entry) => pattern.test(entry));
const hasCleanDns = ({ servers, search }) => all(servers, 8, ADDRESS) && all(search, 16, CLEAN_NAME);
const isInOrder = (...times) => times.every((time, index) => Number.isFinite(time) && time >= (times[index - 1] ?? 0));

describe("DHCPv4", () => {
  const options = [
    option4(3, "0a000101"),
    option4(6, "0a000135 0a000136"),
    option4(12, text("web-1")),
    option4(15, text("lan.example")),
    option4(26, "0578"),
    option4(58, u32(100)),
    option4(59, u32(200)),
    option4(121, "0c ac10 0a000102"),
    option4(119, name("a.example"), 1, text("b")),
    option4(52, 3),
  ];
  const reply = dhcp4Reply(
    { file: bytes(option4(119, "c002"), 255), sname: bytes(option4(121, "00 0a000103"), 255) },
    ...options,
  );
  const read = (packet) => {
    const payload = payloadOf(packet);
    const decoded = payload && decode4(payload);
    return decoded && lease4Of(decoded, "", 0);
  };
  const isSound = (lease) =>
    hasCleanDns(lease) &&
    CLEAN_NAME.test(lease.hostname ?? "none") &&
    all(
      lease.routes.map(({ to }) => to),
      256,
      /^[\d.]+\/([12]?\d|3[012])$/,
    ) &&
    (lease.mtu ?? 576) >= 576 &&
    isInOrder(1, lease.length, 32) &&
    isInOrder(1, lease.renewAt, lease.rebindAt, lease.validUntil);

  test("the parts of an option are joined across the overloaded fields", () => {
    expect(read(udp4(reply))).toMatchObject({
      address: "10.0.1.50",
      length: 24,
      search: ["a.example", "b.example"],
      routes: [
        { to: "172.16.0.0/12", via: "10.0.1.2" },
        { to: "0.0.0.0/0", via: "10.0.1.3" },
      ],
      renewAt: 100,
      rebindAt: 200,
    });
  });

  test("a name that points at itself ends, and a wrong checksum drops the packet", () => {
    expect(read(udp4(dhcp4Reply({}, option4(119, "c000")))).search).toEqual([]);
    expect(read(udp4(reply).fill(9, 100, 101))).toBeUndefined();
  });

  test("mutated options", () =>
    fuzz(reply.subarray(240), (part) => read(udp4(bytes(reply.subarray(0, 240), part))), isSound));
  test("mutated messages", () => fuzz(reply, (part) => read(udp4(part)), isSound));
  test("mutated headers", () =>
    fuzz(udp4(reply).subarray(0, 28).fill(0, 26), (part) => read(bytes(part, reply)), isSound));
});

describe("DHCPv6", () => {
  const reply = bytes(
    "07 010203",
    option6(1, "00030001020000000001"),
    option6(2, "00030001020000000101"),
    option6(3, u32(1), u32(100), u32(200), option6(5, ip6("20010db8", 0x50), u32(300), u32(400))),
    option6(
      25,
      u32(1),
      u32(50),
      u32(250),
      option6(26, u32(500), u32(600), 56, ip6("20010db8", 0)),
      option6(13, "0000"),
    ),
    option6(23, ip6("20010db8", 0x53)),
    option6(24, name("a.example"), name("b.example")),
    option6(7, 9),
    option6(82, u32(3600)),
    option6(83, u32(59)),
  );
  const held = lease6Of(decode6(reply, 1), undefined, 0);

  test("the earliest timers count, and a pace out of bounds does not", () => {
    expect(held).toMatchObject({
      prefixes: [{ address: "2001:db8::", length: 56 }],
      renewAt: 50,
      rebindAt: 200,
      validUntil: 600,
    });
    expect(decode6(reply, 1)).toMatchObject({ preference: 9, solicitEvery: 3600, informEvery: undefined });
  });

  test("mutated replies", () => {
    const read = (packet) => {
      const decoded = decode6(packet, 1);
      return decoded && lease6Of(decoded, held, 10);
    };
    fuzz(
      reply,
      read,
      (lease) =>
        hasCleanDns(lease) &&
        [lease.addresses, lease.prefixes].every((list) =>
          all(
            list.map(({ address }) => address),
            8,
            ADDRESS,
          ),
        ) &&
        lease.prefixes.every(({ length }) => isInOrder(16, length, 64)) &&
        [...lease.addresses, ...lease.prefixes].every((one) => isInOrder(one.preferredUntil, one.validUntil)) &&
        isInOrder(10, lease.renewAt, lease.rebindAt, lease.validUntil),
    );
  });
});

describe("router advertisements", () => {
  const options = bytes(
    ndOption(25, 600, bytes(ip6("20010db8", 0x53), ip6("20010db8", 0x54))),
    ndOption(31, 600, bytes(name("a.example"), name("b.example"))),
  );
  const hear = (...packets) =>
    packets.reduce((known, packet) => withAdvertisement(known, decodeAdvertisement(packet), 0), undefined);
  const isSound = (news) => {
    const { servers, search } = withAdvertisement(hear(advertisement({}, options)), news, 1);
    return hasCleanDns({ servers: Object.keys(servers), search: Object.keys(search) });
  };

  test("a lifetime of zero withdraws a server", () => {
    const withdrawal = advertisement({}, ndOption(25, 0, ip6("20010db8", 0x53)));
    expect(hear(advertisement({}, options), withdrawal).servers).toEqual({ "2001:db8::54": 600 });
  });

  test("only the router that has offered DHCPv6 can take the offer back", () => {
    expect(hear(advertisement({ flags: 0x40 }), advertisement({ router: 2 })).offers).toBe("information");
    expect(hear(advertisement({ flags: 0x80 }), advertisement({ flags: 0x40 })).offers).toBe("information");
  });

  test("mutated options", () => fuzz(options, (part) => decodeAdvertisement(advertisement({}, part)), isSound));
  test("mutated headers", () => {
    const packet = advertisement({}, options);
    fuzz(packet.subarray(0, 8), (part) => decodeAdvertisement(bytes(part, packet.subarray(8))), isSound);
  });
});

describe("LLDP", () => {
  const frame = lldp(
    "chassis",
    tlv(4, text("uplink")),
    tlv(5, text("switch-1")),
    tlv(7, "0014 0004"),
    tlv(8, "05 01 0a000101 02 00000001 00"),
    tlv(127, "0080c201 000a"),
  );

  test("a frame is read", () => {
    expect(decodeLldp(frame)).toMatchObject({
      neighbour: { systemName: "switch-1", capabilities: ["bridge"], managementAddresses: ["10.0.1.1"], vlan: 10 },
      seconds: 120,
    });
  });

  test("mutated frames", () =>
    fuzz(
      frame,
      decodeLldp,
      ({ neighbour }) =>
        all(neighbour.managementAddresses, 8, ADDRESS) &&
        all(Object.values(neighbour).map(String), 8, /^\P{Cc}{0,4096}$/u),
    ));
});
