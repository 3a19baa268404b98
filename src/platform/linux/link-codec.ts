import type { LinkShape, ObservedLink } from "../../model/link.js";
import { linkKind } from "../../model/link-kinds.js";
import { formatMac } from "../../model/mac.js";
import { LINK_SECTIONS, type LinkSetting } from "../../model/options/link-settings.js";
import type { OptionValue } from "../../model/options/option.js";
import type { SettingChange } from "../../model/step.js";
import { decodeOption, encodeOption } from "./option-codec.js";
import { isTransientTun, tunKindOf } from "./tun.js";
import { encodeVlans } from "./vlan-codec.js";
import { AF, Attributes, type Message, NLM_F, RTM, type Writer } from "./wire.js";

const IFINFOMSG_SIZE = 16;
const IFF_UP = 1;
const IFF_LOWER_UP = 0x10000;
const IFLA = {
  IFNAME: 3,
  LINK: 5,
  MASTER: 10,
  TXQLEN: 13,
  LINKINFO: 18,
  AF_SPEC: 26,
  EXT_MASK: 29,
  LINK_NETNSID: 37,
  PERM_ADDRESS: 54,
} as const;
const IFLA_INFO = { KIND: 1, DATA: 2, SLAVE_KIND: 4, SLAVE_DATA: 5 } as const;
const IFLA_INET_CONF = 1;
const IFLA_BR = { ROOT_PORT: 12, TOPOLOGY_CHANGE: 14 } as const;
const VETH_INFO_PEER = 1;
const BOND_PORT_PERM_HWADDR = 4;
const RTEXT_FILTER_SKIP_STATS = 8;

/** Asks for one link, or without an index for all. */
export function requestLinks(writer: Writer, index?: number): void {
  header(writer.message(RTM.GETLINK, index === undefined ? NLM_F.DUMP : 0), index ?? 0);
  writer.number(IFLA.EXT_MASK, RTEXT_FILTER_SKIP_STATS);
}

export function encodeAddLink(
  writer: Writer,
  name: string,
  { kind, peer, options }: LinkShape,
  parentIndex?: number,
): void {
  const { parent, options: rows = [] } = linkKind(kind);
  header(writer.message(RTM.NEWLINK, NLM_F.CREATE | NLM_F.EXCL), 0).string(IFLA.IFNAME, name);
  if (parent === "required" && parentIndex !== undefined) writer.number(IFLA.LINK, parentIndex);
  writer.nested(IFLA.LINKINFO, () => {
    writer.string(IFLA_INFO.KIND, kind);
    if (peer === undefined && !rows.some(({ fixed }) => fixed)) return;
    writer.nested(IFLA_INFO.DATA, () => {
      if (peer !== undefined) writer.sized(VETH_INFO_PEER, () => header(writer, 0).string(IFLA.IFNAME, peer));
      if (typeof parent === "number" && parentIndex !== undefined) writer.number(parent, parentIndex);
      for (const row of rows) {
        const value = options?.[`${kind}.${row.name}`] ?? (row.isAlwaysSent ? row.initial : undefined);
        if (value !== undefined) encodeOption(writer, row, value);
      }
    });
  });
}

export function encodeDeleteLink(writer: Writer, index: number): void {
  header(writer.message(RTM.DELLINK, 0), index);
}

export function encodeRename(writer: Writer, index: number, name: string): void {
  header(writer.message(RTM.NEWLINK, 0), index).string(IFLA.IFNAME, name);
}

export function encodeUp(writer: Writer, index: number, up: boolean): void {
  header(writer.message(RTM.NEWLINK, 0), index, up ? IFF_UP : 0, IFF_UP);
}

/** One setting a message: the kernel stops at the first attribute that it refuses, and does not say which. */
export function encodeSetting(
  writer: Writer,
  index: number,
  setting: LinkSetting,
  value: OptionValue,
  earlier?: OptionValue,
): void {
  if (setting.key === "up") {
    encodeUp(writer, index, value === true);
    return;
  }
  if (setting.wire === "vlans") {
    encodeVlans(writer, index, setting.place === "kind", earlier, value);
    return;
  }
  const option = (): void => encodeOption(writer, setting, value, earlier);
  header(writer.message(RTM.NEWLINK, 0), index);
  if (setting.place === "link") {
    option();
  } else if (setting.place === "ipv4") {
    writer.nested(IFLA.AF_SPEC, () => writer.nested(AF.ipv4, () => writer.nested(IFLA_INET_CONF, option)));
  } else if (setting.place === "port") {
    writer.nested(IFLA.LINKINFO, () => writer.nested(IFLA_INFO.SLAVE_DATA, option));
  } else {
    writer.nested(IFLA.LINKINFO, () =>
      writer.string(IFLA_INFO.KIND, setting.kind ?? "").nested(IFLA_INFO.DATA, option),
    );
  }
}

/** Of two attributes of one type the kernel reads the later. */
export function encodeAllOptions(
  writer: Writer,
  index: number,
  rawOptions: string,
  changes: readonly SettingChange[],
): void {
  header(writer.message(RTM.NEWLINK, 0), index).nested(IFLA.LINKINFO, () =>
    writer.string(IFLA_INFO.KIND, changes[0]?.setting.kind ?? "").nested(IFLA_INFO.DATA, () => {
      writer.raw(Buffer.from(rawOptions, "base64"));
      for (const { setting, to } of changes) encodeOption(writer, setting, to);
    }),
  );
}

/** All that is taken from a link event: events can be partial, so the rest is asked for afresh. */
export function peekLink({ view, start, type }: Message): { index: number; downOrGone: boolean } {
  // A port that leaves a bridge sends RTM_DELLINK in the bridge's family, though the link lives on.
  const gone = type === RTM.DELLINK && view.getUint8(start) === 0;
  return { index: view.getInt32(start + 4, true), downOrGone: gone || !(view.getUint32(start + 8, true) & IFF_UP) };
}

export function decodeLink(message: Message): ObservedLink | undefined {
  const attributes = new Attributes(message, message.start + IFINFOMSG_SIZE, message.end);
  const name = attributes.string(IFLA.IFNAME);
  if (name === undefined) return undefined;
  const flags = message.view.getUint32(message.start + 8, true);
  const info = attributes.nested(IFLA.LINKINFO);
  const driverKind = info?.string(IFLA_INFO.KIND);
  const controllerKind = info?.string(IFLA_INFO.SLAVE_KIND);
  const kindData = info?.nested(IFLA_INFO.DATA);
  const kind = driverKind === "tun" ? tunKindOf(kindData) : driverKind;
  const portData = info?.nested(IFLA_INFO.SLAVE_DATA);
  const ipv4 = attributes.nested(IFLA.AF_SPEC)?.nested(AF.ipv4);

  const read = (setting: LinkSetting): OptionValue | undefined => {
    if (setting.key === "up") return (flags & IFF_UP) !== 0;
    if (setting.place === "link") return decodeOption(attributes, setting);
    if (setting.place === "kind")
      return kindData && setting.kind === kind ? decodeOption(kindData, setting) : undefined;
    if (setting.place === "port") {
      return portData && setting.kind === controllerKind ? decodeOption(portData, setting) : undefined;
    }
    // The kernel takes these as attributes, and reports them as one array that starts at number 1.
    const value = ipv4?.number(IFLA_INET_CONF, 4, 4 * (setting.attribute - 1));
    return value === undefined ? undefined : value !== 0;
  };
  const masked = kind === "bridge" && kindData ? maskedByStp(kindData) : [];
  const settings = new Map<string, OptionValue>();
  const { parent, options = [], undeclarable } = linkKind(kind);
  const parentIndex = typeof parent === "number" ? kindData?.number(parent) : attributes.number(IFLA.LINK);
  for (const section of LINK_SECTIONS) {
    const owner = section.settings[0]?.kind;
    if (owner !== undefined && owner !== kind && owner !== controllerKind) continue;
    for (const setting of section.settings) {
      const value = read(setting);
      if (value !== undefined && !masked.includes(setting.key)) settings.set(setting.key, value);
    }
  }
  const permanentMac =
    attributes.bytes(IFLA.PERM_ADDRESS) ??
    (controllerKind === "bond" ? portData?.bytes(BOND_PORT_PERM_HWADDR) : undefined);
  return {
    index: message.view.getInt32(message.start + 4, true),
    name,
    kind,
    up: (flags & IFF_UP) !== 0,
    carrier: (flags & IFF_LOWER_UP) !== 0,
    txQueueLength: attributes.number(IFLA.TXQLEN) ?? 0,
    permanentMac: permanentMac && formatMac(permanentMac),
    parentIndex: attributes.has(IFLA.LINK_NETNSID) ? undefined : parentIndex || undefined,
    controllerIndex: attributes.number(IFLA.MASTER),
    controllerKind,
    settings,
    rawOptions: options.some(({ resetsOthers }) => resetsOthers)
      ? info?.bytes(IFLA_INFO.DATA)?.toString("base64")
      : undefined,
    masked,
    undeclarable: undeclarable && kindData && namesOfSet(undeclarable, kindData),
    isTransient: (driverKind === "tun" && isTransientTun(kindData)) || undefined,
  };
}

/** Some flags are an attribute without a value. */
function namesOfSet(attributes: Readonly<Record<string, number>>, data: Attributes): string[] {
  const isSet = (bytes: Buffer | undefined): boolean => bytes?.length === 0 || bytes?.some(Boolean) === true;
  return Object.entries(attributes).flatMap(([name, type]) => (isSet(data.bytes(type)) ? name : []));
}

/** Under STP a bridge reports the root bridge's timers, and during a topology change a shortened ageing time. */
function maskedByStp(bridge: Attributes): string[] {
  return [
    ...(bridge.number(IFLA_BR.ROOT_PORT, 2) ? ["bridge.forwardDelay", "bridge.helloTime", "bridge.maxAge"] : []),
    ...(bridge.number(IFLA_BR.TOPOLOGY_CHANGE, 1) ? ["bridge.ageingTime"] : []),
  ];
}

function header(writer: Writer, index: number, flags = 0, changedFlags = 0): Writer {
  return writer.word(0).word(index).word(flags).word(changedFlags);
}
