import { TABLES } from "../../model/numbers.js";
import { quote } from "../../profile/wording.js";
import type { Inputs } from "../import/inputs.js";
import type { Setting } from "../import/setting.js";

export type Table = number | keyof typeof TABLES;

/** Of two entries for one name the later counts. */
const FOLDERS = ["/usr/lib/iproute2", "/usr/share/iproute2", "/etc/iproute2"];

/** Routing tables by the names that iproute2's rt_tables gives them. */
export class IpTables {
  private numbers: Map<string, number> | undefined;

  constructor(private readonly inputs: Inputs) {}

  /** Reports a name that the host does not know. */
  read(setting: Setting): Table | undefined {
    const { value } = setting;
    if (value === "main" || value === "local" || value === "default") return value;
    if (/^(\d+|0x[\da-f]+|)$/i.test(value)) return setting.integer() === 0 ? "main" : setting.integer();
    const hint = "/etc/iproute2/rt_tables does not name it. With another host's files, give --root.";
    return this.numberOf(value) ?? setting.with("", `an entry for the unknown table ${quote(value)}`).lacks(hint);
  }

  numberOf(name: string): number | undefined {
    this.numbers ??= this.load();
    return this.numbers.get(name);
  }

  /** For a name that the imported files bring, such as a VRF's. */
  define(name: string, number: number): void {
    this.numbers ??= this.load();
    this.numbers.set(name, number);
  }

  private load(): Map<string, number> {
    const { inputs } = this;
    const lines = FOLDERS.flatMap((folder) => [`${folder}/rt_tables`, `${folder}/rt_tables.d/*.conf`])
      .flatMap((pattern) => inputs.glob(pattern, "."))
      .flatMap((path) => inputs.peek(path)?.lines ?? []);
    const entries = lines.flatMap((line): [string, number][] => {
      const [, number, name] = /^\s*(0x[\da-f]+|\d+)\s+([^\s#]+)/i.exec(line) ?? [];
      return name ? [[name, Number(number)]] : [];
    });
    return new Map([...Object.entries(TABLES), ...entries]);
  }
}
