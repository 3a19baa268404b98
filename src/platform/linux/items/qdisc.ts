import type { Item } from "../../../model/items/item.js";
import { formatHandle, parseHandle } from "../../../model/items/tc.js";
import { type Message, NLM_F, RTM } from "../wire.js";
import { type BulkBackend, type Kernel, overRtnetlink, ownerOf } from "./backend.js";
import { decodeQdiscOptions, encodeQdiscOptions } from "./qdisc-options.js";
import { decodeTc, parentName, parentNumber, TCA, tcMessage } from "./tc-wire.js";

export const QDISCS: BulkBackend = {
  readAll: readAllQdiscs,
  write: overRtnetlink((writer, step, kernel) => {
    const { op, item, keys } = step;
    const place = {
      linkIndex: ownerOf(kernel, step),
      parent: parentNumber(item.id),
      handle: parseHandle(String(item.values.handle ?? ":")),
    };
    tcMessage(
      writer,
      op === "delete" ? RTM.DELQDISC : RTM.NEWQDISC,
      op === "add" ? NLM_F.CREATE | NLM_F.EXCL : 0,
      place,
    );
    writer.string(TCA.KIND, String(item.values.kind));
    if (op !== "delete") encodeQdiscOptions(writer, item.values, op === "add" ? Object.keys(item.values) : keys);
  }),
};

function readAllQdiscs({ requests }: Kernel): Map<number, Item[]> {
  const byLink = new Map<number, Item[]>();
  for (const [link, item] of requests.read((writer) => tcMessage(writer, RTM.GETQDISC, NLM_F.DUMP, {}), decodeQdisc)) {
    if (!byLink.get(link)?.push(item)) byLink.set(link, [item]);
  }
  return byLink;
}

/** The kernel's default qdiscs have no handle. They can be neither changed nor deleted, and count as absent. */
function decodeQdisc(message: Message): [number, Item] | undefined {
  const { linkIndex, handle, parent, kind, attributes } = decodeTc(message);
  if (handle === 0) return undefined;
  const values = { kind, handle: formatHandle(handle), ...decodeQdiscOptions(kind, attributes, handle) };
  return [linkIndex, { type: "qdisc", id: parentName(parent), values }];
}
