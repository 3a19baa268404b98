import { openHost } from "../../daemon/host.js";
import { NetkeelError } from "../../model/error.js";
import type { ObservedLink } from "../../model/link.js";
import { formatSsid, ssidText } from "../../model/wifi.js";
import { encodeUp } from "../../platform/linux/link-codec.js";
import { requireNetAdmin } from "../../platform/linux/namespace.js";
import { Requests } from "../../platform/linux/requests.js";
import { type HeardNetwork, networksHeardBy, scan, wirelessIndexes } from "../../services/wireless/nl80211.js";
import { radioOf, setRadio } from "../../services/wireless/rfkill.js";
import { type CommonFlags, hostOptions } from "../input.js";
import { terminalLog } from "../logging.js";
import { columns, EXIT, printJson, printText } from "../output.js";

export async function list(device: string | undefined, flags: CommonFlags & { scan: boolean }): Promise<number> {
  if (flags.scan) requireNetAdmin();
  const heard: (HeardNetwork & { device: string })[] = [];
  for (const link of await wirelessLinks(device, flags)) {
    try {
      if (radioOf(link) !== "on") throw new NetkeelError("no-scan", `The radio of ${link.name} is ${radioOf(link)}.`);
      heard.push(...(await listen(link, flags.scan)).map((network) => ({ ...network, device: link.name })));
    } catch (error) {
      if (device !== undefined || !(error instanceof NetkeelError)) throw error;
      terminalLog().warn(error.message);
    }
  }
  heard.sort((one, other) => (other.signal ?? -200) - (one.signal ?? -200));
  if (flags.json) {
    const networks = heard.map(({ ssid, isJoined, signal = null, ...rest }) => ({
      ...rest,
      ssid: ssidText(ssid) ?? null,
      ssidHex: ssid.toString("hex"),
      signal,
      joined: isJoined,
    }));
    printJson({ networks });
    return EXIT.done;
  }
  const rows = heard.map((one) => [
    one.isJoined ? `${one.device} *` : one.device,
    one.ssid.length > 0 ? formatSsid(one.ssid) : "(hidden)",
    one.security.join(" "),
    one.signal === undefined ? "" : `${one.signal} dBm`,
    `${one.frequency} MHz`,
    one.bssid,
  ]);
  printText(
    rows.length > 0
      ? columns([["DEVICE", "SSID", "SECURITY", "SIGNAL", "FREQUENCY", "BSSID"], ...rows])
      : ["No network is in range."],
  );
  return EXIT.done;
}

export async function radio(
  state: "on" | "off" | undefined,
  device: string | undefined,
  flags: CommonFlags,
): Promise<number> {
  const links = await wirelessLinks(device, flags);
  if (state) setRadio(state === "on", device === undefined ? undefined : links[0]);
  const radios = links.map((link) => ({ device: link.name, radio: radioOf(link) }));
  if (flags.json) printJson({ radios });
  else printText(columns(radios.map((one) => [one.device, one.radio])));
  return state === "on" && radios.some((one) => one.radio !== "on") ? EXIT.failed : EXIT.done;
}

async function wirelessLinks(name: string | undefined, flags: CommonFlags): Promise<ObservedLink[]> {
  const host = await openHost(await hostOptions(flags), "read");
  host.keeper.platform.refresh();
  const indexes = wirelessIndexes();
  const links = [...host.keeper.platform.observed.links.values()].filter(
    (link) => indexes.has(link.index) && link.name === (name ?? link.name),
  );
  host.close();
  if (links.length > 0) return links;
  const message = name === undefined ? "This host has no Wi-Fi device." : `${name} is no Wi-Fi device.`;
  throw new NetkeelError("no-radio", message, { invalidInput: name !== undefined });
}

/** A link that is down is up only for the scan, and forgets what it has heard as it goes down again. */
async function listen(link: ObservedLink, scans: boolean): Promise<HeardNetwork[]> {
  const requests = new Requests();
  const setUp = (up: boolean): unknown =>
    scans && !link.up && requests.write([link], (writer) => encodeUp(writer, link.index, up));
  try {
    setUp(true);
    if (scans) await scan(link);
    return networksHeardBy(link);
  } finally {
    setUp(false);
    requests.close();
  }
}
