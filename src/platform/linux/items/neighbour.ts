/** Static neighbours and FDB entries, which share their messages. What the kernel has learnt counts as absent. */
import { familyOf } from "../../../model/ip.js";
import { fdbId, isFlooded } from "../../../model/items/fdb.js";
import type { Item, Values } from "../../../model/items/item.js";
import { formatMac, macBytes } from "../../../model/mac.js";
import { VLAN_KEYS } from "../../../model/options/link-settings.js";
import type { ItemStep } from "../../../model/step.js";
import { parseVlans } from "../../../model/vlans.js";
import { AF, Attributes, bigEndian, type Message, NLM_F, RTM, type Writer } from "../wire.js";
import { type Backend, overRtnetlink, ownerOf } from "./backend.js";

const NDMSG_SIZE = 12;
const NDA = { DST: 1, LLADDR: 2, VLAN: 5, PORT: 6, VNI: 7, IFINDEX: 8, MASTER: 9 } as const;
const NUD = { NOARP: 0x40, PERMANENT: 0x80 } as const;
const NTF = { SELF: 2, MASTER: 4, EXT_LEARNED: 0x10, STICKY: 0x40, ROUTER: 0x80 } as const;

interface Entry {
  mac: string;
  state: number;
  flags: number;
  attributes: Attributes;
}

export const NEIGHBOURS: Backend = {
  read: ({ requests }, linkIndex) =>
    requests.read(
      (writer) => writer.message(RTM.GETNEIGH, NLM_F.DUMP).word(0).word(0).word(0).number(NDA.IFINDEX, linkIndex),
      decoderFor(linkIndex, ({ mac, state, flags, attributes }) => {
        const id = attributes.address(NDA.DST);
        const values = { mac, router: (flags & NTF.ROUTER) !== 0 };
        return id && state & NUD.PERMANENT ? { type: "neighbour", id, values } : undefined;
      }),
    ),
  write: overRtnetlink((writer, step, kernel) => {
    const { id, values } = step.item;
    begin(writer, step, NLM_F.REPLACE).word(AF[familyOf(id)]).word(ownerOf(kernel, step));
    writer.octets(NUD.PERMANENT, 0, values.router ? NTF.ROUTER : 0, 0).address(NDA.DST, id);
    if (step.op !== "delete") writer.bytes(NDA.LLADDR, macBytes(String(values.mac)));
  }),
};

export const FDB: Backend = {
  read({ requests, observed }, linkIndex) {
    // An entry outlives its VLAN on the port, and can then be neither changed nor deleted. It counts as absent.
    const list = observed.links.get(linkIndex)?.settings.get(VLAN_KEYS.port);
    const vlans = list === undefined ? undefined : parseVlans(list);
    const isOrphan = ({ "#vlan": vlan }: Values): boolean => typeof vlan === "number" && vlans?.has(vlan) === false;
    return requests.read(
      (writer) => writer.message(RTM.GETNEIGH, NLM_F.DUMP).word(AF.bridge).word(linkIndex).word(0),
      decoderFor(linkIndex, (entry) => {
        const values = entry.flags & NTF.EXT_LEARNED ? undefined : fdbValues(entry);
        return values && !isOrphan(values) ? { type: "fdb", id: fdbId(values), values } : undefined;
      }),
    );
  },
  write: overRtnetlink((writer, step, kernel) => {
    const { "#mac": mac, "#vlan": vlan, dst, vni, port, sticky } = step.item.values;
    begin(writer, step, dst && isFlooded(String(mac)) ? NLM_F.APPEND : NLM_F.REPLACE)
      .word(AF.bridge)
      .word(ownerOf(kernel, step));
    if (dst) writer.octets(NUD.NOARP | NUD.PERMANENT, 0, NTF.SELF, 0).address(NDA.DST, String(dst));
    else writer.octets(NUD.NOARP, 0, NTF.MASTER | (sticky && step.op !== "delete" ? NTF.STICKY : 0), 0);
    writer.bytes(NDA.LLADDR, macBytes(String(mac)));
    if (vlan) writer.number(NDA.VLAN, Number(vlan), 2);
    if (vni) writer.number(NDA.VNI, Number(vni));
    if (port) writer.bytes(NDA.PORT, bigEndian(Number(port), 2));
  }),
};

function fdbValues({ mac, state, flags, attributes }: Entry): Values | undefined {
  const dst = attributes.address(NDA.DST);
  if (dst !== undefined && state & NUD.PERMANENT)
    return {
      "#mac": mac,
      dst,
      vni: attributes.number(NDA.VNI) ?? "",
      port: attributes.bytes(NDA.PORT)?.readUInt16BE() ?? "",
    };
  // A bridge calls its own addresses permanent, and static entries NOARP.
  if (!attributes.has(NDA.MASTER) || state !== NUD.NOARP) return undefined;
  return { "#mac": mac, "#vlan": attributes.number(NDA.VLAN, 2) ?? "", sticky: (flags & NTF.STICKY) !== 0 };
}

function decoderFor(
  linkIndex: number,
  decode: (entry: Entry) => Item | undefined,
): (message: Message) => Item | undefined {
  return (message) => {
    const { view, start, end } = message;
    if (view.getInt32(start + 4, true) !== linkIndex) return undefined;
    const attributes = new Attributes(message, start + NDMSG_SIZE, end);
    const mac = formatMac(attributes.bytes(NDA.LLADDR) ?? Buffer.alloc(0));
    return decode({ mac, state: view.getUint16(start + 8, true), flags: view.getUint8(start + 10), attributes });
  };
}

function begin(writer: Writer, { op }: ItemStep, placing: number): Writer {
  return op === "delete" ? writer.message(RTM.DELNEIGH, 0) : writer.message(RTM.NEWNEIGH, NLM_F.CREATE | placing);
}
