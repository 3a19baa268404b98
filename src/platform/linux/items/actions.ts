/** A filter's actions: a policer, then a mirred. */
import type { Values } from "../../../model/items/item.js";
import { nameOf } from "../../../model/numbers.js";
import type { Attributes, Writer } from "../wire.js";
import { type Kernel, linkNameOf } from "./backend.js";
import { bytesOf, encodeWideRate, fieldsOf, rateSpec, ticksOf, U32_MAX } from "./tc-wire.js";

const ACTION = { KIND: 1, OPTIONS: 2 } as const;
const POLICE = { PARMS: 1, TABLE: 2, RESULT: 5, RATE64: 8 } as const;
const MIRRED_PARMS = 2;
const VERDICTS: Readonly<Record<string, number>> = { continue: U32_MAX, pass: 0, drop: 2, pipe: 3, stolen: 4 };
/** In the order of the kernel's numbers, from 1. */
const MIRRED_MODES = ["egress redirect", "egress mirror", "ingress redirect", "ingress mirror"];
/** The kernel insists on a table of times by packet size, and no longer reads it. */
const UNREAD_TABLE = { bytes: Buffer.alloc(1024), cellLog: 3 };

/** With `present`, the actions take the places of those that the filter has. */
export function encodeActions(writer: Writer, kernel: Kernel, values: Values, present: Values = {}): void {
  let order = 0;
  const action = (kind: string, options: (index: number) => void): Writer =>
    writer.nested(++order, () =>
      writer.string(ACTION.KIND, kind).nested(ACTION.OPTIONS, () => options(Number(present[`#${kind}`] ?? 0))),
    );
  const [rate, mode] = [Number(values["police.rate"]), values["mirred.action"]];
  if (rate > 0) {
    action("police", (index) => {
      const [exceed = 0, burst] = [
        VERDICTS[String(values["police.exceed"])],
        ticksOf(Number(values["police.burst"]), rate),
      ];
      // Without a size limit of its own it would drop every packet that GRO has merged.
      writer.struct(POLICE.PARMS, [
        index,
        exceed,
        0,
        burst,
        U32_MAX,
        ...rateSpec(rate, UNREAD_TABLE.cellLog),
        ...rateSpec(0),
        0,
        0,
        0,
      ]);
      writer.bytes(POLICE.TABLE, UNREAD_TABLE.bytes).number(POLICE.RESULT, VERDICTS[mode ? "pipe" : "pass"] ?? 0);
      encodeWideRate(writer, POLICE.RATE64, rate);
    });
  }
  if (mode) {
    const verdict = VERDICTS[mode === "mirror" ? "pipe" : "stolen"] ?? 0;
    const number = MIRRED_MODES.indexOf(`${values["mirred.direction"]} ${mode}`) + 1;
    action("mirred", (index) =>
      writer.struct(MIRRED_PARMS, [index, 0, verdict, 0, 0, number, kernel.indexOf(String(values["mirred.dev"]))]),
    );
  }
}

export function decodeActions(kernel: Kernel, actions: readonly Attributes[]): Values {
  const kinds = actions.map((action) => action.string(ACTION.KIND)).join(" ");
  if (!/^(police|mirred|police mirred|)$/.test(kinds)) return { other: `the actions ${kinds}` };
  const decoded = actions.map((action) =>
    action.string(ACTION.KIND) === "police"
      ? decodePolice(action.nested(ACTION.OPTIONS))
      : decodeMirred(kernel, action.nested(ACTION.OPTIONS)),
  );
  return Object.assign({}, ...decoded);
}

function decodePolice(options: Attributes | undefined): Values {
  const field = fieldsOf(options, POLICE.PARMS);
  const rate = options?.number(POLICE.RATE64, 8) ?? field(7);
  return {
    "#police": field(0),
    "police.rate": rate,
    "police.burst": bytesOf(field(3), rate),
    "police.exceed": nameOf(VERDICTS, field(1)),
  };
}

function decodeMirred(kernel: Kernel, options: Attributes | undefined): Values {
  const field = fieldsOf(options, MIRRED_PARMS);
  const [direction = "", action = ""] = MIRRED_MODES[field(5) - 1]?.split(" ") ?? [];
  return {
    "#mirred": field(0),
    "mirred.dev": linkNameOf(kernel, field(6)),
    "mirred.action": action,
    "mirred.direction": direction,
  };
}
