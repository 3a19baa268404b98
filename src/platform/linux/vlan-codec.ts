/** A bridge's VLANs travel in link messages of the bridge family. */
import {
  formatVlans,
  PVID,
  parseVlans,
  runsOf,
  UNTAGGED,
  type VlanRun,
  type Vlans,
  vlansOfRuns,
} from "../../model/vlans.js";
import { AF, Attributes, eachAttribute, type Message, NLM_F, RTM, type Writer } from "./wire.js";

const RTM_SETLINK = 19;
const IFINFOMSG_SIZE = 16;
const IFLA = { AF_SPEC: 26, EXT_MASK: 29 } as const;
const IFLA_BRIDGE = { FLAGS: 0, VLAN_INFO: 2 } as const;
const BRIDGE_FLAGS_SELF = 2;
const RTEXT_FILTER_BRVLAN_COMPRESSED = 4;
const RANGE = { BEGIN: 8, END: 16 } as const;

export function requestVlans(writer: Writer): void {
  header(writer.message(RTM.GETLINK, NLM_F.DUMP), 0).number(IFLA.EXT_MASK, RTEXT_FILTER_BRVLAN_COMPRESSED);
}

/** Undefined for a message without any: a network card's driver may answer for the same link too. */
export function decodeVlans(message: Message): [index: number, vlans: string] | undefined {
  const { view, start, end } = message;
  const runs: VlanRun[] = [];
  eachAttribute(
    view,
    ...(new Attributes(message, start + IFINFOMSG_SIZE, end).bounds(IFLA.AF_SPEC) ?? [0, 0]),
    (type, payload, payloadEnd) => {
      if (type !== IFLA_BRIDGE.VLAN_INFO || payloadEnd - payload < 4) return;
      const [flags, id] = [view.getUint16(payload, true), view.getUint16(payload + 2, true)];
      const open = flags & RANGE.END ? runs.at(-1) : undefined;
      if (open) open.last = id;
      else runs.push({ first: id, last: id, flags: flags & (PVID | UNTAGGED) });
    },
  );
  return runs.length > 0 ? [view.getInt32(start + 4, true), formatVlans(vlansOfRuns(runs))] : undefined;
}

/** Names only the VLANs that differ, and adds before it deletes. */
export function encodeVlans(writer: Writer, index: number, isBridge: boolean, from: unknown, to: unknown): void {
  const [before, after] = [parseVlans(from), parseVlans(to)];
  const send = (type: number, vlans: Vlans): void => {
    if (vlans.size === 0) return;
    const info = (flags: number, id: number): Writer => writer.number(IFLA_BRIDGE.VLAN_INFO, flags | (id << 16));
    header(writer.message(type, 0), index).nested(IFLA.AF_SPEC, () => {
      if (isBridge) writer.number(IFLA_BRIDGE.FLAGS, BRIDGE_FLAGS_SELF, 2);
      for (const { first, last, flags } of runsOf(vlans)) {
        info(last > first ? flags | RANGE.BEGIN : flags, first);
        if (last > first) info(flags | RANGE.END, last);
      }
    });
  };
  send(RTM_SETLINK, new Map([...after].filter(([id, flags]) => before.get(id) !== flags)));
  send(RTM.DELLINK, new Map([...before.keys()].filter((id) => !after.has(id)).map((id) => [id, 0])));
}

function header(writer: Writer, index: number): Writer {
  return writer.word(AF.bridge).word(index).word(0).word(0);
}
