/** Items' values as teamd.conf has them. */
import type { Values } from "../../model/items/item.js";
import { entriesOf, type OptionValue } from "../../model/options/option.js";

export interface PortConfig {
  prio?: number;
  sticky?: boolean;
}

export function teamdConfig(device: string, values: Values, ports: Readonly<Record<string, PortConfig>>): string {
  const given = (key: string): OptionValue | undefined => (values[key] === "" ? undefined : values[key]);
  const milliseconds = (key: string): number | undefined =>
    given(key) === undefined ? undefined : Number(values[key]) / 1000;
  return JSON.stringify({
    device,
    hwaddr: given("mac"),
    runner: {
      name: values.runner,
      tx_hash: given("txHash") && entriesOf(values.txHash ?? ""),
      fast_rate: given("lacpRate") && values.lacpRate === "fast",
      active: given("lacpActive"),
      min_ports: given("minPorts"),
    },
    link_watch: {
      name: given("linkWatch") ?? "ethtool",
      target_host: given("target"),
      interval: milliseconds("interval"),
      missed_max: given("missedMax"),
      delay_up: milliseconds("delayUp"),
      delay_down: milliseconds("delayDown"),
    },
    ports,
  });
}

/** teamd refuses an update without a priority. */
export function portConfig({ priority = 0, sticky }: Values): PortConfig {
  return { prio: Number(priority), sticky: sticky === true };
}
