/** The classes of an htb. Other qdiscs make their own. */
import type { Item } from "../../../model/items/item.js";
import { formatHandle, majorOf, parseHandle } from "../../../model/items/tc.js";
import { type Message, NLM_F, RTM } from "../wire.js";
import { type Backend, overRtnetlink, ownerOf } from "./backend.js";
import { bytesOf, decodeTc, encodeWideRate, fieldsOf, rateSpec, TC_H, TCA, tcMessage, ticksOf } from "./tc-wire.js";

const HTB = { PARMS: 1, RATE64: 6, CEIL64: 7 } as const;

export const CLASSES: Backend = {
  read: ({ requests }, linkIndex) =>
    requests.read((writer) => tcMessage(writer, RTM.GETTCLASS, NLM_F.DUMP, { linkIndex }), decodeClass),
  write: overRtnetlink((writer, step, kernel) => {
    const { op, item } = step;
    const number = (key: string): number => Number(item.values[key] ?? 0);
    const place = {
      linkIndex: ownerOf(kernel, step),
      handle: parseHandle(item.id),
      parent: parseHandle(String(item.values.parent)),
    };
    tcMessage(
      writer,
      op === "delete" ? RTM.DELTCLASS : RTM.NEWTCLASS,
      op === "add" ? NLM_F.CREATE | NLM_F.EXCL : 0,
      place,
    );
    if (op === "delete") return;
    const [rate, ceil] = [number("rate"), number("ceil")];
    const bursts = [ticksOf(number("burst"), rate), ticksOf(number("cburst"), ceil)];
    writer.string(TCA.KIND, "htb").nested(TCA.OPTIONS, () => {
      writer.struct(HTB.PARMS, [...rateSpec(rate), ...rateSpec(ceil), ...bursts, number("quantum"), 0, number("prio")]);
      encodeWideRate(writer, HTB.RATE64, rate);
      encodeWideRate(writer, HTB.CEIL64, ceil);
    });
  }),
};

function decodeClass(message: Message): Item | undefined {
  const { handle, parent, kind, attributes } = decodeTc(message);
  if (kind !== "htb") return undefined;
  const id = formatHandle(handle);
  const options = attributes.nested(TCA.OPTIONS);
  const field = fieldsOf(options, HTB.PARMS);
  const [rate, ceil] = [options?.number(HTB.RATE64, 8) ?? field(2), options?.number(HTB.CEIL64, 8) ?? field(5)];
  const values = {
    parent: parent === TC_H.root ? majorOf(id) : formatHandle(parent),
    rate,
    ceil,
    burst: bytesOf(field(6), rate),
    cburst: bytesOf(field(7), ceil),
    quantum: field(8),
    prio: field(10),
  };
  return { type: "class", id, values };
}
