/** Newer qdiscs have an attribute for each option, which its row names. The older ones have a struct each. */
import { definedValues, type Values } from "../../../model/items/item.js";
import { formatHandle, parseHandle } from "../../../model/items/tc.js";
import { optionsOf, type TcOption } from "../../../model/items/tc-options.js";
import { entriesOf, type OptionValue } from "../../../model/options/option.js";
import type { Attributes, Writer } from "../wire.js";
import { bytesOf, encodeWideRate, fieldsOf, rateSpec, TCA, ticksOf, U32_MAX } from "./tc-wire.js";

const CAKE = { OVERHEAD: 6, RAW: 12 } as const;
const HTB = { INIT: 2, VERSION: 3 } as const;
const TBF = { PARMS: 1, RATE64: 4, PRATE64: 5, BURST: 6, PBURST: 7 } as const;
const NETEM = { REORDER: 3, CORRUPT: 4, RATE: 6, RATE64: 8, LATENCY64: 10, JITTER64: 11, STRUCT_SIZE: 24 } as const;
const SECOND = 1_000_000;

interface StructCodec {
  /** `number` gives an option's value, or else its initial one, or else zero. */
  encode(writer: Writer, number: (key: string) => number, values: Values): void;
  decode(attributes: Attributes, handle: number): Values;
}

const FIFO: StructCodec = {
  encode: (writer, number, values) => void ("limit" in values && writer.struct(TCA.OPTIONS, [number("limit")])),
  decode: (attributes) => ({ limit: fieldsOf(attributes, TCA.OPTIONS)(0) }),
};

const STRUCTS: Readonly<Record<string, StructCodec>> = {
  pfifo: FIFO,
  bfifo: FIFO,
  pfifo_head_drop: FIFO,
  sfq: {
    encode: (writer, number) =>
      writer.struct(TCA.OPTIONS, [
        number("quantum"),
        number("perturb") / SECOND,
        // Any limit that is spelled out caps the flows, and the default one is below the default flows.
        number("limit") === optionsOf("sfq").limit?.initial ? 0 : number("limit"),
        ...["divisor", "flows"].map(number),
      ]),
    decode(attributes) {
      const field = fieldsOf(attributes, TCA.OPTIONS);
      return { quantum: field(0), perturb: field(1) * SECOND, limit: field(2), divisor: field(3), flows: field(4) };
    },
  },
  htb: {
    encode(writer, number, values) {
      const minor = parseHandle(String(values.default || ":")) & 0xffff;
      writer.nested(TCA.OPTIONS, () => writer.struct(HTB.INIT, [HTB.VERSION, number("r2q"), minor, 0, 0]));
    },
    decode(attributes, handle) {
      const field = fieldsOf(attributes.nested(TCA.OPTIONS), HTB.INIT);
      return { r2q: field(1), default: field(2) === 0 ? "" : formatHandle(handle + (field(2) & 0xffff)) };
    },
  },
  tbf: {
    encode(writer, number) {
      const [rate, peak, burst, minBurst] = [number("rate"), number("peakRate"), number("burst"), number("minBurst")];
      writer.nested(TCA.OPTIONS, () => {
        writer.struct(TBF.PARMS, [
          ...rateSpec(rate),
          ...rateSpec(peak),
          number("limit"),
          ticksOf(burst, rate),
          ticksOf(minBurst, peak),
        ]);
        writer.number(TBF.BURST, burst);
        if (peak > 0) writer.number(TBF.PBURST, minBurst);
        encodeWideRate(writer, TBF.RATE64, rate);
        encodeWideRate(writer, TBF.PRATE64, peak);
      });
    },
    decode(attributes) {
      const options = attributes.nested(TCA.OPTIONS);
      const field = fieldsOf(options, TBF.PARMS);
      const [rate, peakRate] = [
        options?.number(TBF.RATE64, 8) ?? field(2),
        options?.number(TBF.PRATE64, 8) ?? field(5),
      ];
      return { rate, peakRate, limit: field(6), burst: bytesOf(field(7), rate), minBurst: bytesOf(field(8), peakRate) };
    },
  },
  prio: {
    encode(writer, number, { priomap = String(optionsOf("prio").priomap?.initial) }) {
      writer.sized(TCA.OPTIONS, () => writer.word(number("bands")).raw(Uint8Array.from(entriesOf(priomap), Number)));
    },
    decode: (attributes) => ({
      bands: fieldsOf(attributes, TCA.OPTIONS)(0),
      priomap: attributes.bytes(TCA.OPTIONS)?.subarray(4, 20).join(" ") ?? "",
    }),
  },
  netem: {
    // A change keeps whatever attribute it leaves out.
    encode: (writer, number) =>
      writer.sized(TCA.OPTIONS, () => {
        const gap = Number(number("reorder") > 0);
        for (const field of [0, number("limit"), number("loss"), gap, number("duplicate"), 0]) writer.word(field);
        writer.number(NETEM.LATENCY64, 1000 * number("delay"), 8).number(NETEM.JITTER64, 1000 * number("jitter"), 8);
        writer.struct(NETEM.REORDER, [number("reorder"), 0]).struct(NETEM.CORRUPT, [number("corrupt"), 0]);
        writer.struct(NETEM.RATE, [Math.min(number("rate"), U32_MAX), 0, 0, 0]);
        encodeWideRate(writer, NETEM.RATE64, number("rate"));
      }),
    decode(attributes) {
      const [field, rest] = [fieldsOf(attributes, TCA.OPTIONS), attributes.behind(TCA.OPTIONS, NETEM.STRUCT_SIZE)];
      const microseconds = (type: number): number => Math.round((rest?.number(type, 8) ?? 0) / 1000);
      return {
        limit: field(1),
        delay: microseconds(NETEM.LATENCY64),
        jitter: microseconds(NETEM.JITTER64),
        loss: field(2),
        duplicate: field(4),
        reorder: rest?.number(NETEM.REORDER) ?? 0,
        corrupt: rest?.number(NETEM.CORRUPT) ?? 0,
        rate: rest?.number(NETEM.RATE64, 8) ?? rest?.number(NETEM.RATE) ?? 0,
      };
    },
  },
};

/** Where options have attributes, only `keys` are sent. */
export function encodeQdiscOptions(writer: Writer, values: Values, keys: readonly string[]): void {
  const options = optionsOf(values.kind);
  const struct = STRUCTS[String(values.kind)];
  if (struct) return void struct.encode(writer, (key) => Number(values[key] ?? options[key]?.initial) || 0, values);
  if (Object.keys(options).length === 0) return;
  writer.nested(TCA.OPTIONS, () => {
    for (const key of keys) {
      const [option, value = ""] = [options[key], values[key]];
      if (option?.attribute !== undefined) writer.number(option.attribute, numberOf(option, value), option.size);
      if (key !== "overhead") continue;
      writer.number(CAKE.OVERHEAD, Number(value));
      if (value === "") writer.number(CAKE.RAW, 0);
    }
  });
}

export function decodeQdiscOptions(kind: string, attributes: Attributes, handle: number): Values {
  const struct = STRUCTS[kind];
  if (struct) return struct.decode(attributes, handle);
  const found = attributes.nested(TCA.OPTIONS);
  const decode = (option: TcOption): OptionValue | undefined => {
    if (option.attribute === undefined) return found?.has(CAKE.RAW) ? "" : (found?.number(CAKE.OVERHEAD) ?? 0) | 0;
    const number = found?.number(option.attribute, option.size) ?? option.off;
    if (number === undefined || number === option.off) return number === undefined ? undefined : "";
    return option.flag ? number !== 0 : (option.names?.[number] ?? (option.isPowerOfTwo ? 2 ** number : number));
  };
  return definedValues(
    Object.fromEntries(Object.entries(optionsOf(kind)).map(([key, option]) => [key, decode(option)])),
  );
}

function numberOf({ names, off = 0, isPowerOfTwo }: TcOption, value: OptionValue): number {
  if (value === "") return off;
  return names?.indexOf(String(value)) ?? (isPowerOfTwo ? Math.log2(Number(value)) : Number(value));
}
