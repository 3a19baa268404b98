import type { Setting } from "../import/setting.js";
import type { Words } from "../vocabulary/words.js";
import type { Link, Unit } from "./link.js";
import { withoutAlias } from "./names.js";
import type { Network } from "./network.js";

export type Program = (call: Invocation) => void;

/** One simple command of a stanza. */
export class Invocation {
  readonly source: Setting;

  constructor(
    readonly words: Words,
    readonly unit: Unit,
    readonly network: Network,
    /** The file that it writes to. */
    readonly output: string | undefined,
    /** Its line runs no other program. */
    readonly isAlone: boolean,
  ) {
    this.source = words.source;
  }

  lacks(): undefined {
    return reportCommand(this.source);
  }

  /** The link that the command changes. A stanza that is brought up by hand must not change one that is always up. */
  linkNamed(device: string | undefined): Link | undefined {
    const own = this.unit.link;
    if (!device) return this.source.error(`this ${this.source.name} command names no link`);
    if (withoutAlias(device) === own.section.name) return own;
    const link = this.network.link(withoutAlias(device), this.source.place);
    if (link.isLeftOut || (link.start && !own.start)) return this.lacks();
    own.needs.add(link);
    return link;
  }
}

export function reportCommand(line: Setting): undefined {
  return line.with("", `this ${line.name} command`).lacks("A hook in /etc/netkeel/dispatcher.d can run it.");
}
