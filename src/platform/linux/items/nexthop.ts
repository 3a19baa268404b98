import type { Family } from "../../../model/ip.js";
import type { Item } from "../../../model/items/item.js";
import { formatMembers, membersOf } from "../../../model/items/nexthop.js";
import { RTNH_F_ONLINK } from "../route-codec.js";
import { AF, Attributes, familyFromNumber, type Message, NLM_F, RTM } from "../wire.js";
import { type Backend, type Kernel, linkNameOf, overRtnetlink } from "./backend.js";

const NHMSG_SIZE = 8;
const NHA = { ID: 1, GROUP: 2, BLACKHOLE: 4, OIF: 5, GATEWAY: 6 } as const;
const MEMBER_SIZE = 8;

export const NEXTHOPS: Backend = {
  read: (kernel) =>
    kernel.requests.read(
      (writer) => writer.message(RTM.GETNEXTHOP, NLM_F.DUMP).word(0).word(0),
      (message) => decodeNexthop(kernel, message),
    ),
  write: overRtnetlink((writer, { op, item: { id, values } }, { indexOf, ownProtocol }) => {
    if (op === "delete") return void writer.message(RTM.DELNEXTHOP, 0).word(0).word(0).number(NHA.ID, Number(id));
    writer.message(RTM.NEWNEXTHOP, NLM_F.CREATE | (op === "add" ? NLM_F.EXCL : NLM_F.REPLACE));
    writer.octets(values.family ? AF[values.family as Family] : 0, 0, Number(values["#protocol"] ?? ownProtocol), 0);
    writer.word(values.onlink ? RTNH_F_ONLINK : 0).number(NHA.ID, Number(id));
    if (values.group)
      writer.struct(
        NHA.GROUP,
        membersOf(values).flatMap((member) => [member.id, member.weight - 1]),
      );
    if (values.blackhole) writer.bytes(NHA.BLACKHOLE, Buffer.alloc(0));
    if (values.dev) writer.number(NHA.OIF, indexOf(String(values.dev)));
    if (values.via) writer.address(NHA.GATEWAY, String(values.via));
  }),
};

function decodeNexthop(kernel: Kernel, message: Message): Item {
  const { view, start, end } = message;
  const attributes = new Attributes(message, start + NHMSG_SIZE, end);
  const members = Array.from({ length: (attributes.bytes(NHA.GROUP)?.length ?? 0) / MEMBER_SIZE }, (_, index) => ({
    id: attributes.number(NHA.GROUP, 4, MEMBER_SIZE * index) ?? 0,
    weight: (attributes.number(NHA.GROUP, 2, MEMBER_SIZE * index + 4) ?? 0) + 1,
  }));
  const values = {
    via: attributes.address(NHA.GATEWAY) ?? "",
    dev: linkNameOf(kernel, attributes.number(NHA.OIF)),
    onlink: (view.getUint32(start + 4, true) & RTNH_F_ONLINK) !== 0,
    blackhole: attributes.has(NHA.BLACKHOLE),
    family: familyFromNumber(view.getUint8(start)) ?? "",
    group: formatMembers(members),
    "#protocol": view.getUint8(start + 2),
  };
  return { type: "nexthop", id: String(attributes.number(NHA.ID)), values };
}
