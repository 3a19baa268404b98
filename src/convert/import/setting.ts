import type { Place } from "../../model/diagnostic.js";
import { formatDuration } from "../../model/duration.js";
import { formatPrefix } from "../../model/ip.js";
import { listChoices, quote } from "../../profile/wording.js";
import { looseAddress, looseMac, loosePrefix, netmaskLength } from "../vocabulary/addresses.js";
import type { Notes } from "./notes.js";

/** Microseconds, for `Setting.duration`. */
export const UNIT = { us: 1, ms: 1000, cs: 10_000, s: 1_000_000 } as const;

/** One name and value of another format. A reader reports a value that it cannot read, and gives undefined. */
export class Setting {
  constructor(
    protected readonly notes: Notes,
    /** What a message calls it. */
    readonly name: string,
    readonly value: string,
    readonly place: Place,
  ) {}

  /** A part of the value, or another spelling of it, at the same place. */
  with(value: string, name = this.name): Setting {
    return new Setting(this.notes, name, value, this.place);
  }

  split(separator: RegExp = /[\s,]+/): Setting[] {
    return this.value
      .split(separator)
      .filter((part) => part.trim() !== "")
      .map((part) => this.with(part.trim()));
  }

  boolean(): boolean | undefined {
    if (/^(y|yes|t|true|on|1)$/i.test(this.value)) return true;
    return /^(n|no|f|false|off|0)$/i.test(this.value) ? false : this.invalid("yes or no");
  }

  /** Decimal, or hexadecimal after `0x`. */
  integer(): number | undefined {
    const number = /^([-+]?\d+|0x[\da-f]+)$/i.test(this.value) ? Number(this.value) : Number.NaN;
    return Number.isSafeInteger(number) ? number : this.invalid("a whole number");
  }

  /** A bare number of `unit`s, as a profile's duration. */
  duration(unit: number): string | undefined {
    if (!/^\d{1,12}(\.\d+)?$/.test(this.value)) return this.invalid("a number");
    return formatDuration(Math.round(Number(this.value) * unit));
  }

  address(): string | undefined {
    return looseAddress(this.value) ?? this.invalid("an IP address");
  }

  /** `address/length`, also from `address/netmask`. A bare address gets `length`, or else the host's. */
  prefix(length?: number): string | undefined {
    const prefix = loosePrefix(this.value, length);
    return prefix ? formatPrefix(prefix) : this.invalid("an IP address with a prefix length");
  }

  /** A prefix length, from that or from a dotted mask. */
  netmask(): number | undefined {
    return netmaskLength(this.value) ?? this.invalid("a netmask or a prefix length");
  }

  mac(): string | undefined {
    return looseMac(this.value) ?? this.invalid("a MAC address");
  }

  /** In any case. With a record, gives what the word stands for. */
  choice<const Value>(choices: readonly (Value & string)[] | Readonly<Record<string, Value>>): Value | undefined {
    const pairs: [string, Value][] = Array.isArray(choices)
      ? choices.map((one) => [one, one])
      : Object.entries(choices);
    const found = pairs.find(([word]) => word.toLowerCase() === this.value.toLowerCase());
    return found ? found[1] : this.invalid(listChoices(pairs.map(([word]) => word)));
  }

  /** It quotes the value, so it is not for a secret. */
  invalid(expected: string): undefined {
    return this.error(`${this.name} must be ${expected}, not ${quote(this.value)}`);
  }

  error(message: string, hint?: string): undefined {
    this.notes.error(this.place, "invalid-value", message, hint);
    return undefined;
  }

  /** The setting as a whole has no equivalent. */
  lacks(hint?: string): undefined {
    this.notes.lacks(this.place, this.name, hint);
    return undefined;
  }

  /** This value has none, though others have. */
  lacksValue(hint?: string): undefined {
    this.notes.lacks(this.place, `${this.name} ${quote(this.value)}`, hint);
    return undefined;
  }
}
