// Adds COUNT routes of protocol bgp to the main table, in batches of netlink requests: bgp-routes.ts COUNT
import { existsSync } from "node:fs";
import { libc, must } from "../src/platform/linux/libc.js";
import { GATEWAY } from "./workload.js";

const [AF_NETLINK, SOCK_RAW, NETLINK_ROUTE] = [16, 3, 0];
const BATCH = 200;
/** 32.0.0.0, from where a million /24 prefixes meet no workload's. */
const FIRST_PREFIX = 32 << 24;
const DESTINATION_OFFSET = 32;
const REQUEST = Uint8Array.of(
  ...[44, 0, 0, 0, 24, 0, 0x01, 0x06, 0, 0, 0, 0, 0, 0, 0, 0], // 44 bytes, RTM_NEWROUTE, request | excl | create
  ...[2, 24, 0, 0, 254, 186, 0, 1, 0, 0, 0, 0], // IPv4, /24, main, bgp, universe, unicast
  ...[8, 0, 1, 0, 0, 0, 0, 0], // RTA_DST
  ...[8, 0, 5, 0, ...GATEWAY.split(".").map(Number)], // RTA_GATEWAY
);

if (!existsSync("/etc/.host")) throw new Error("this runs only on a host that the benchmark made");

const count = Number(process.argv[2]);
const socket = must(libc().socket(AF_NETLINK, SOCK_RAW, NETLINK_ROUTE), "open a netlink socket");
const requests = Buffer.alloc(BATCH * REQUEST.length, REQUEST);
for (let sent = 0; sent < count; sent += BATCH) {
  const size = Math.min(BATCH, count - sent);
  for (let index = 0; index < size; index++) {
    requests.writeUInt32BE(FIRST_PREFIX + (sent + index) * 256, index * REQUEST.length + DESTINATION_OFFSET);
  }
  must(libc().send(socket, requests, size * REQUEST.length), "add routes");
}
