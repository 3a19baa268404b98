/** What is taken from a server's reply. An option that makes no sense is left out. */
import { canonicalDomain, isHostname } from "../../model/dns-name.js";
import { formatAddress, isRemoteUnicast, lastAddressOf, networkOf } from "../../model/ip.js";
import { type Lease4, LONGEST_LIFETIME } from "../../model/lease.js";
import { decodeServers } from "../wire/addresses.js";
import { decodeNames, MOST_NAMES } from "../wire/names.js";
import { OPTION, type Reply } from "./message.js";

/** A shorter lease would keep the host busy with nothing else. */
const LEAST_SECONDS = 4;
const LEAST_MTU = 576;
const MOST_ROUTES = 256;

export function serverOf({ options }: Reply): string | undefined {
  const bytes = options.get(OPTION.SERVER);
  return bytes && bytes.length >= 4 ? formatAddress(bytes, 0, 4) : undefined;
}

/** `start` is when the request was sent. Undefined if the reply holds no usable lease. */
export function leaseOf(reply: Reply, clientId: string, start: number): Lease4 | undefined {
  const { address, options } = reply;
  const number = (code: number, size: 2 | 4): number | undefined =>
    options.get(code)?.length === size ? options.get(code)?.readUIntBE(0, size) : undefined;
  const text = (code: number): string => options.get(code)?.toString("latin1").replace(/\0+$/, "") ?? "";
  const servers = (code: number): string[] => decodeServers(options.get(code), 4, isRemoteUnicast);
  const [server, length] = [serverOf(reply), lengthOf(number(OPTION.SUBNET_MASK, 4), address)];
  const seconds = Math.min(number(OPTION.LEASE_TIME, 4) ?? 0, LONGEST_LIFETIME);
  if (server === undefined || length === undefined || seconds < LEAST_SECONDS || !isRemoteUnicast(address))
    return undefined;
  const within = (time: number | undefined, most: number): number | undefined =>
    time && time < most ? time : undefined;
  const t2 = within(number(OPTION.T2, 4), seconds) ?? 0.875 * seconds;
  const t1 = within(number(OPTION.T1, 4), t2) ?? Math.min(0.5 * seconds, t2);
  // The kernel would refuse a route through the subnet's broadcast address.
  const broadcast = length <= 30 ? lastAddressOf({ address, length }) : undefined;
  if (address === broadcast) return undefined;
  const isGateway = (via: string): boolean => isRemoteUnicast(via) && via !== address && via !== broadcast;
  const search = decodeNames(options.get(OPTION.SEARCH) ?? Buffer.alloc(0), { allowsPointers: true });
  const domains = text(OPTION.DOMAIN)
    .split(" ")
    .flatMap((name) => canonicalDomain(name) ?? []);
  const [mtu = 0, hostname] = [number(OPTION.MTU, 2), text(OPTION.HOSTNAME)];
  return {
    clientId,
    address,
    length,
    server,
    seconds,
    renewAt: start + t1,
    rebindAt: start + t2,
    validUntil: start + seconds,
    router: servers(OPTION.ROUTERS).find(isGateway),
    routes: decodeRoutes(options.get(OPTION.ROUTES) ?? options.get(OPTION.MICROSOFT_ROUTES)).filter(
      ({ via }) => via === undefined || isGateway(via),
    ),
    servers: servers(OPTION.NAME_SERVERS),
    search: search.length > 0 ? search : domains.slice(0, MOST_NAMES),
    ntpServers: servers(OPTION.NTP_SERVERS),
    mtu: mtu >= LEAST_MTU ? mtu : undefined,
    hostname: isHostname(hostname) ? hostname : undefined,
  };
}

/** Without a mask, the address's class tells. */
function lengthOf(mask: number | undefined, address: string): number | undefined {
  const first = Number.parseInt(address, 10);
  if (mask === undefined) return first < 128 ? 8 : first < 192 ? 16 : 24;
  const length = Math.clz32(~mask);
  return length > 0 && mask === (-1 << (32 - length)) >>> 0 ? length : undefined;
}

/** RFC 3442. A list that breaks off counts as none. */
function decodeRoutes(bytes: Buffer = Buffer.alloc(0)): Lease4["routes"] {
  const routes: Lease4["routes"] = [];
  for (let offset = 0; offset < bytes.length && routes.length < MOST_ROUTES; ) {
    const length = bytes.readUInt8(offset++);
    const gatewayAt = offset + Math.ceil(length / 8);
    if (length > 32 || gatewayAt + 4 > bytes.length) return [];
    const address = formatAddress(Buffer.concat([bytes.subarray(offset, gatewayAt)], 4), 0, 4);
    const via = formatAddress(bytes, gatewayAt, 4);
    routes.push({ to: `${networkOf({ address, length })}/${length}`, ...(via !== "0.0.0.0" && { via }) });
    offset = gatewayAt + 4;
  }
  return routes;
}
