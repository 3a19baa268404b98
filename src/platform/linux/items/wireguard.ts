import { randomBytes } from "node:crypto";
import { familyOf, formatAddress, writeAddress } from "../../../model/ip.js";
import type { Item, Values } from "../../../model/items/item.js";
import { formatEndpoint, parseEndpoint } from "../../../model/items/wireguard.js";
import { entriesOf } from "../../../model/options/option.js";
import type { ItemStep } from "../../../model/step.js";
import type { Begin } from "../generic.js";
import { AF, type Attributes, NLM_F, type Writer } from "../wire.js";
import { type Backend, type Kernel, ownerOf } from "./backend.js";

const FAMILY = "wireguard";
const COMMAND = { GET: 0, SET: 1 } as const;
const DEVICE = { IFINDEX: 1, PRIVATE_KEY: 3, LISTEN_PORT: 6, FWMARK: 7, PEERS: 8 } as const;
const PEER = {
  PUBLIC_KEY: 1,
  PRESHARED_KEY: 2,
  FLAGS: 3,
  ENDPOINT: 4,
  KEEPALIVE: 5,
  HANDSHAKE: 6,
  ALLOWED_IPS: 9,
} as const;
const ALLOWED_IP = { FAMILY: 1, ADDRESS: 2, LENGTH: 3 } as const;
const REMOVE_ME = 1;
const KEY_BYTES = 32;
const SECOND = 1_000_000;
/** So many fit an attribute's 16 bits of length. */
const PREFIXES_A_MESSAGE = 1000;

export const WIREGUARD: Backend = {
  read: (kernel, linkIndex) =>
    readDevice(
      kernel,
      linkIndex,
      (reply): Item => ({
        type: "wireguard",
        id: "",
        values: {
          privateKey: decodeKey(reply.bytes(DEVICE.PRIVATE_KEY)),
          listenPort: reply.number(DEVICE.LISTEN_PORT, 2) ?? 0,
          fwmark: reply.number(DEVICE.FWMARK) ?? 0,
        },
      }),
    ).slice(0, 1),
  write: (kernel, steps) =>
    kernel.generic.write(FAMILY, steps, (begin, step) => {
      const { values } = step.item;
      const writer = begin(COMMAND.SET).number(DEVICE.IFINDEX, ownerOf(kernel, step));
      if (step.keys.includes("privateKey")) writer.bytes(DEVICE.PRIVATE_KEY, encodeKey(values.privateKey));
      if (step.keys.includes("listenPort")) writer.number(DEVICE.LISTEN_PORT, Number(values.listenPort), 2);
      if (step.keys.includes("fwmark")) writer.number(DEVICE.FWMARK, Number(values.fwmark));
    }),
};

export const PEERS: Backend = {
  read(kernel, linkIndex) {
    // A peer with many prefixes goes on in the next message.
    const peers = new Map<string, { values: Values; prefixes: string[] }>();
    readDevice(kernel, linkIndex, (reply) => {
      for (const peer of reply.children(DEVICE.PEERS)) {
        const id = decodeKey(peer.bytes(PEER.PUBLIC_KEY));
        const entry = peers.get(id) ?? { values: decodePeer(peer), prefixes: [] };
        for (const allowed of peer.children(PEER.ALLOWED_IPS))
          entry.prefixes.push(`${allowed.address(ALLOWED_IP.ADDRESS)}/${allowed.number(ALLOWED_IP.LENGTH, 1)}`);
        peers.set(id, entry);
      }
    });
    return [...peers].map(([id, { values, prefixes }]) => ({
      type: "peer",
      id,
      values: { ...values, allowedIps: [...new Set(prefixes)].sort().join(" ") },
    }));
  },
  write(kernel, steps) {
    const wanted = new Set(
      steps.flatMap((step) =>
        step.op === "delete" ? [] : prefixesOf(step.item.values).map((prefix) => `${step.link} ${prefix}`),
      ),
    );
    const parts = steps.flatMap((step) =>
      partsOf(step, (prefix) => wanted.has(`${step.link} ${prefix}`)).map((encode) => ({ step, encode })),
    );
    return kernel.generic
      .write(FAMILY, parts, (begin, { step, encode }) => encodePeers(begin, ownerOf(kernel, step), encode))
      .map((rejection) => ({ ...rejection, item: rejection.item.step }));
  },
};

type Part = (writer: Writer) => void;

/** A message each. `isWanted` tells of a prefix that moves to another peer, which takes it away by itself. */
function partsOf({ op, item: { id, values }, before, keys }: ItemStep, isWanted: (prefix: string) => boolean): Part[] {
  const key = encodeKey(id);
  if (op === "delete") return [(writer) => encodeRemoval(writer, key)];
  const earlier = new Set(prefixesOf(before));
  const given = (name: string): boolean => (op === "add" ? Boolean(values[name]) : keys.includes(name));
  const options: Part = (writer) =>
    encodePeer(writer, key, () => {
      if (given("presharedKey")) writer.bytes(PEER.PRESHARED_KEY, encodeKey(values.presharedKey));
      if (given("endpoint")) writer.bytes(PEER.ENDPOINT, encodeEndpoint(String(values.endpoint)));
      if (given("persistentKeepalive")) writer.number(PEER.KEEPALIVE, Number(values.persistentKeepalive) / SECOND, 2);
    });
  const additions = inChunks(prefixesOf(values).filter((prefix) => !earlier.has(prefix))).map(
    (prefixes): Part =>
      (writer) =>
        encodePrefixes(writer, key, prefixes),
  );
  // Replacing the list would drop packets for a moment. So a peer that exists for no time takes the prefixes along.
  const removals = inChunks([...earlier].filter((prefix) => !isWanted(prefix))).map(
    (prefixes): Part =>
      (writer) => {
        const throwaway = randomBytes(KEY_BYTES);
        encodePrefixes(writer, throwaway, prefixes);
        encodeRemoval(writer, throwaway);
      },
  );
  return [options, ...additions, ...removals];
}

function readDevice<Value>(
  { generic, observed }: Kernel,
  linkIndex: number,
  decode: (reply: Attributes) => Value,
): Value[] {
  if (observed.links.get(linkIndex)?.kind !== FAMILY) return [];
  return generic.read(FAMILY, (begin) => begin(COMMAND.GET, NLM_F.DUMP).number(DEVICE.IFINDEX, linkIndex), decode);
}

function decodePeer(peer: Attributes): Values {
  const socket = peer.atLeast(8, PEER.ENDPOINT);
  const address =
    socket && (socket.readUInt16LE() === AF.ipv4 ? formatAddress(socket, 4, 4) : formatAddress(socket, 8, 16));
  return {
    presharedKey: decodeKey(peer.bytes(PEER.PRESHARED_KEY)),
    endpoint: socket && address ? formatEndpoint(address, socket.readUInt16BE(2)) : "",
    persistentKeepalive: (peer.number(PEER.KEEPALIVE, 2) ?? 0) * SECOND,
    "#handshake": peer.number(PEER.HANDSHAKE, 8) ?? 0,
  };
}

function encodePeers(begin: Begin, linkIndex: number, encode: Part): void {
  const writer = begin(COMMAND.SET).number(DEVICE.IFINDEX, linkIndex);
  writer.nested(DEVICE.PEERS, () => encode(writer));
}

function encodePeer(writer: Writer, key: Buffer, rest: () => void): void {
  writer.nested(0, () => {
    writer.bytes(PEER.PUBLIC_KEY, key);
    rest();
  });
}

function encodeRemoval(writer: Writer, key: Buffer): void {
  encodePeer(writer, key, () => writer.number(PEER.FLAGS, REMOVE_ME));
}

function encodePrefixes(writer: Writer, key: Buffer, prefixes: readonly string[]): void {
  const encode = ([address = "", length]: string[]): Writer =>
    writer
      .number(ALLOWED_IP.FAMILY, AF[familyOf(address)], 2)
      .address(ALLOWED_IP.ADDRESS, address)
      .number(ALLOWED_IP.LENGTH, Number(length), 1);
  encodePeer(writer, key, () =>
    writer.nested(PEER.ALLOWED_IPS, () => {
      for (const prefix of prefixes) writer.nested(0, () => encode(prefix.split("/")));
    }),
  );
}

/** A struct sockaddr_in or sockaddr_in6. */
function encodeEndpoint(text: string): Buffer {
  const { address = "0.0.0.0", port = 0 } = parseEndpoint(text) ?? {};
  const family = familyOf(address);
  const socket = Buffer.alloc(family === "ipv4" ? 16 : 28);
  socket.writeUInt16LE(AF[family]);
  socket.writeUInt16BE(port, 2);
  writeAddress(address, socket, family === "ipv4" ? 4 : 8);
  return socket;
}

/** A key of zeros is none. */
function decodeKey(bytes: Buffer | undefined): string {
  return bytes?.some(Boolean) ? bytes.toString("base64") : "";
}

function encodeKey(key: unknown): Buffer {
  return key ? Buffer.from(String(key), "base64") : Buffer.alloc(KEY_BYTES);
}

function prefixesOf(values: Values | undefined): string[] {
  return entriesOf(values?.allowedIps ?? "");
}

function inChunks(prefixes: readonly string[]): string[][] {
  return Array.from({ length: Math.ceil(prefixes.length / PREFIXES_A_MESSAGE) }, (_, index) =>
    prefixes.slice(index * PREFIXES_A_MESSAGE, (index + 1) * PREFIXES_A_MESSAGE),
  );
}
