/** As much of the protocol buffer wire format as etcd's key-value and lease calls need. */

export type Field = readonly [number: number, value: bigint | string | Buffer];

export function encode(...fields: readonly Field[]): Buffer {
  return Buffer.concat(
    fields.flatMap(([number, value]) => {
      if (typeof value === "bigint") return [varint(BigInt(number << 3)), varint(value)];
      const bytes = Buffer.from(value);
      return [varint(BigInt((number << 3) | 2)), varint(BigInt(bytes.length)), bytes];
    }),
  );
}

export class Decoded {
  private readonly fields: Field[] = [];

  constructor(bytes: Buffer) {
    let offset = 0;
    const next = (): bigint => {
      let value = 0n;
      for (let shift = 0n; ; shift += 7n) {
        const byte = bytes.readUInt8(offset++);
        value |= BigInt(byte & 0x7f) << shift;
        if (byte < 0x80) return value;
      }
    };
    while (offset < bytes.length) {
      const tag = Number(next());
      if ((tag & 7) === 0) {
        this.fields.push([tag >> 3, next()]);
        continue;
      }
      const length = (tag & 7) === 2 ? Number(next()) : (tag & 7) === 1 ? 8 : 4;
      this.fields.push([tag >> 3, bytes.subarray(offset, offset + length)]);
      offset += length;
    }
  }

  /** A field that is left out is zero. */
  integer(number: number): bigint {
    const value = this.fields.find((field) => field[0] === number)?.[1];
    return typeof value === "bigint" ? value : 0n;
  }

  text(number: number): string {
    return this.all(number)[0]?.toString() ?? "";
  }

  all(number: number): Buffer[] {
    return this.fields.flatMap(([found, value]) => (found === number && Buffer.isBuffer(value) ? [value] : []));
  }
}

function varint(value: bigint): Buffer {
  const bytes: number[] = [];
  let rest = value;
  for (; rest > 0x7fn; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80);
  return Buffer.from([...bytes, Number(rest)]);
}
