import { addressBytes, familyOf, formatPrefix, networkOf, type Prefix } from "../../model/ip.js";
import { SCOPES } from "../../model/numbers.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { classfulLength, loosePrefix } from "../vocabulary/addresses.js";
import { skipHarmless } from "./fields.js";
import { integer, inverted, truthOf, word } from "./values.js";
import type { Work } from "./work.js";

export function takeAddresses(work: Work): void {
  for (const section of work.unit.each("Address")) takeAddress(section, work);
}

/** By name or number. */
export function scopeOf(setting: Setting): keyof typeof SCOPES | undefined {
  const names = ["global", "site", "link", "host"] as const;
  if (!/^(\d+|nowhere)$/.test(setting.value)) return setting.choice(names);
  return names.find((name) => SCOPES[name] === Number(setting.value)) ?? setting.lacksValue();
}

function takeAddress(section: Section, work: Work): void {
  const { draft, notes, vrfTable } = work;
  const [written, far] = [section.one("Address"), section.one("Peer")];
  if (!written) return void notes.error(section.place, "missing-key", "[Address] needs Address=");
  // The two share one prefix length, and the later one sets it.
  const last = section.all("Address", "Peer").at(-1) ?? written;
  const [own, peer] = [written, far].map((setting) => setting && prefixOf(setting, setting === last, work));
  const subnet = own && { address: (peer ?? own).address, length: (last === far ? peer : own)?.length ?? own.length };
  if (own?.address === "0.0.0.0" || own?.address === "::")
    notes.lacks(written.place, "an address from networkd's own pool");
  if (!own || !subnet || own.address === "0.0.0.0" || own.address === "::") return void section.skip();
  const family = familyOf(own.address);
  const forIpv4 = (key: string): Setting | undefined => {
    const setting = section.one(key);
    if (setting && family === "ipv6") notes.ineffective(setting.place, `${key}= has no effect on an IPv6 address`);
    return family === "ipv4" ? setting : undefined;
  };
  const [scope, broadcast, lifetime] = [forIpv4("Scope"), forIpv4("Broadcast"), section.one("PreferredLifetime")];
  if (broadcast && !truthOf(broadcast) && !isBroadcastOf(own, broadcast.value)) broadcast.lacks();
  // The old key meant the opposite of its name.
  const [oldKey, metricKey] = [section.one("PrefixRoute"), section.one("RouteMetric")];
  const hasRoute = section.one("AddPrefixRoute")?.boolean() ?? (oldKey && inverted(oldKey)) ?? true;
  const metric = metricKey && integer(metricKey);
  const needsRoute = hasRoute && Boolean(metric) && (family === "ipv6" || subnet.length < 32 || peer !== undefined);
  const entry = {
    address: peer ? own.address : formatPrefix(own),
    peer: peer && formatPrefix(subnet),
    label: forIpv4("Label")?.value,
    scope: scope && scope.value !== "global" ? scopeOf(scope) : undefined,
    prefixRoute: hasRoute && !needsRoute,
    dad: detectionOf(section.one("DuplicateAddressDetection"), own),
    preferredLifetime: lifetime?.choice({ forever: "forever", infinity: "forever", 0: "0s" }),
  };
  draft.merge(written, { addresses: [entry] });
  if (needsRoute && metricKey) {
    const to = formatPrefix({ ...subnet, address: networkOf(subnet) });
    draft.merge(metricKey, {
      routes: [{ to, src: family === "ipv4" ? own.address : undefined, metric, table: vrfTable }],
    });
  }
  skipHarmless(section, { HomeAddress: false, ManageTemporaryAddress: false, AutoJoin: false });
}

function prefixOf(setting: Setting, setsLength: boolean, { notes }: Work): Prefix | undefined {
  const prefix = loosePrefix(setting.prefix() ?? "");
  if (!prefix || setting.value.includes("/") || !setsLength) return prefix;
  const length = familyOf(prefix.address) === "ipv4" ? classfulLength(prefix.address) : prefix.length;
  notes.differs(
    setting.place,
    `this has no prefix length, and versions of systemd guess different ones; /${length} is taken`,
  );
  return { ...prefix, length };
}

/** Undefined where it is netkeel's default. */
function detectionOf(setting: Setting | undefined, { address }: Prefix): boolean | undefined {
  const family = familyOf(address);
  // A boolean here once set the kernel's "nodad" flag, and keeps that sense.
  const families = { ipv4: ["ipv4"], ipv6: ["ipv6"], both: ["ipv4", "ipv6"], none: [], yes: [], no: ["ipv6"] };
  const checked: readonly string[] | undefined = setting && word(setting, families);
  const isChecked = checked?.includes(family) ?? (family === "ipv6" || address.startsWith("169.254."));
  return isChecked === (family === "ipv6") ? undefined : isChecked;
}

function isBroadcastOf({ address, length }: Prefix, candidate: string): boolean {
  const hostBits = 2 ** (32 - length) - 1;
  const other = loosePrefix(candidate)?.address;
  return other !== undefined && addressBytes(other).readInt32BE() === (addressBytes(address).readInt32BE() | hostBits);
}
