/** Wi-Fi, wired 802.1X and MACsec. */
import { join } from "node:path";
import type { Additions } from "../../desired/dynamic/additions.js";
import { type Keyring, networkOf } from "../../desired/helpers/networks.js";
import type { DesiredItem } from "../../model/items/item.js";
import type { ObservedLink } from "../../model/link.js";
import type { Wait } from "../../model/step.js";
import { formatSsid, ssidText } from "../../model/wifi.js";
import { absenceOf } from "../../platform/linux/programs.js";
import { unescapedSsid } from "../../services/supplicant/control.js";
import { RefusalReader } from "../../services/supplicant/events.js";
import { isLocked, systemAuthorities } from "../../services/supplicant/keys.js";
import { Refusals } from "../../services/supplicant/refusals.js";
import { Supplicants } from "../../services/supplicant/supplicants.js";
import { wirelessIndexes } from "../../services/wireless/nl80211.js";
import { radioOf, watchRadios } from "../../services/wireless/rfkill.js";
import type { Resolved } from "../resolved.js";
import type { Helped, Helper, HelperContext, HelperStatus } from "./helper.js";

/** MACsec's key agreement sends no events. */
const MACSEC_LOOK_MS = 1000;
const NEWS = /^(CTRL-EVENT-(CONNECTED|DISCONNECTED|EAP-SUCCESS|NETWORK-REMOVED|TERMINATING)|AP-(EN|DIS)ABLED)/;
const DRIVERS = { wifi: "nl80211", wired: "wired", macsec: "macsec_linux" } as const;

type Role = keyof typeof DRIVERS;

export function create(context: HelperContext): Helper {
  return new SupplicantHelper(context);
}

class SupplicantHelper implements Helper {
  readonly backends: Helper["backends"];
  private readonly supplicants: Supplicants;
  private readonly refusals: Refusals;
  private readonly reader: RefusalReader;
  private readonly keyring: Keyring;
  /** By name, the links in force, as of the last run. */
  private links = new Map<string, { role: Role; hasCarrier: boolean; isReady: boolean }>();
  private readonly wireless = new WeakMap<ObservedLink, boolean>();
  private stopWatchingRadios: (() => void) | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly context: HelperContext) {
    this.supplicants = new Supplicants(context.folder, {
      onProcesses: () => this.lookAgain(),
      onEvent: (linkName, event) => this.hear(linkName, event),
    });
    this.backends = this.supplicants.backends;
    this.refusals = new Refusals(join(context.folder, "refusals.json"));
    this.reader = new RefusalReader(this.supplicants);
    this.keyring = { secret: context.secret, isLocked, systemAuthorities };
  }

  complete(additions: Additions, helped: readonly Helped[], resolved: Resolved): void {
    for (const one of helped) {
      const { profile, linkName, isShapeOnly } = one;
      const wait = (on: Wait["on"], reason: string): void =>
        void additions.waits.push({ profile: profile.id, linkName, on, reason });
      const [link, declared, role] = [
        this.context.observed.linkNamed(linkName),
        resolved.links.get(linkName),
        roleOf(one),
      ];
      if (isShapeOnly || declared?.settings.get("up") !== true) continue;
      const device = role === "macsec" ? this.context.observed.links.get(link?.parentIndex ?? 0) : link;
      const absence = this.supplicants.processes.processOf(linkName) ? undefined : absenceOf("wpa_supplicant");
      if (absence) wait("helper", absence);
      if (absence || !link || !device) continue;
      const blocked = role === "wifi" ? blockOn(link) : undefined;
      // The kernel keeps such a link down.
      if (blocked) additions.to(linkName).settings = { up: false };
      if (blocked) wait("carrier", blocked);
      else if (role === "wifi" && !this.isWireless(link)) wait("helper", `${linkName} is no Wi-Fi device`);
      else this.addSupplicant(additions, one, { link, device }, resolved, wait);
    }
  }

  serve(helped: readonly Helped[]): void {
    const { supplicants, context } = this;
    const earlier = this.links;
    this.links = new Map(
      helped.map((one) => {
        const [name, role] = [one.linkName, roleOf(one)];
        const hasCarrier = context.observed.linkNamed(name)?.carrier ?? false;
        // The wired driver does not notice a cable that was plugged in again, perhaps to another switch.
        if (role === "wired" && hasCarrier && earlier.get(name)?.hasCarrier === false)
          supplicants.ask(name, "REAUTHENTICATE");
        return [name, { role, hasCarrier, isReady: this.isReady(name, role) }];
      }),
    );
    supplicants.processes.serve([...this.links.keys()]);
    supplicants.listenTo([...this.links.keys()]);
    if (helped.some((one) => roleOf(one) === "wifi")) this.stopWatchingRadios ??= watchRadios(context.onNews);
    this.schedule();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.stopWatchingRadios?.();
    this.stopWatchingRadios = undefined;
    this.supplicants.listenTo([]);
    this.supplicants.processes.stop();
  }

  retry(profile: string): void {
    this.refusals.forgive(profile);
  }

  isWireless(link: ObservedLink): boolean {
    const known = this.wireless.get(link) ?? (link.kind === undefined && wirelessIndexes().has(link.index));
    this.wireless.set(link, known);
    return known;
  }

  joinedBy(linkName: string): string | undefined {
    const status = this.supplicants.statusOf(linkName);
    if (status.get("wpa_state") !== "COMPLETED") return undefined;
    const joined = this.supplicants.recordsOf(linkName).find(({ number }) => String(number) === status.get("id"));
    return joined?.values.profile?.toString();
  }

  holdsBack(linkName: string): boolean {
    return this.links.get(linkName)?.isReady === false;
  }

  unavailability(linkName: string): string | undefined {
    const [link, role] = [this.context.observed.linkNamed(linkName), this.links.get(linkName)?.role];
    if (role === "wired" && link?.up && !link.carrier) return "no carrier";
    return link && role === "wifi" ? blockOn(link) : undefined;
  }

  statusOf(linkName: string): HelperStatus {
    const [link, { role, isReady = false } = {}] = [
      this.context.observed.linkNamed(linkName),
      this.links.get(linkName),
    ];
    if (role === "wired") return { ieee8021x: { authorized: isReady } };
    if (role === "macsec") return { macsec: { secured: isReady } };
    if (!link || !this.isWireless(link)) return {};
    const status = isReady ? this.supplicants.statusOf(linkName) : undefined;
    const ssid = status && unescapedSsid(status.get("ssid") ?? "");
    const wifi = {
      ssid: ssid ? (ssidText(ssid) ?? formatSsid(ssid)) : null,
      bssid: status?.get("bssid") ?? null,
      frequency: Number(status?.get("freq")) || null,
      radio: radioOf(link),
    };
    return { wifi };
  }

  private addSupplicant(
    additions: Additions,
    helped: Helped,
    { link, device }: { link: ObservedLink; device: ObservedLink },
    { placement }: Resolved,
    wait: (on: Wait["on"], reason: string) => void,
  ): void {
    const [{ profile, linkName }, role] = [helped, roleOf(helped)];
    const [values, implied] = [{ driver: DRIVERS[role] }, { device: device.name, ifindex: link.index }];
    const obstacle = this.supplicants.processes.obstacleTo(linkName, { ...values, ...implied });
    if (obstacle) return void wait("helper", obstacle);
    additions.addItem({ type: "supplicant", id: linkName, link: undefined, profile: profile.id, values, implied });
    const networks: DesiredItem[] = [];
    const troubles: string[] = [];
    let outdated: string | undefined;
    for (const candidate of placement?.contests?.get(link.index)?.candidates ?? [profile]) {
      const { item, lack } = networkOf(candidate, linkName, this.keyring);
      // A secret that cannot be read just now must not cost the connection.
      const present = lack ? this.context.observed.item(item.type, 0, item.id) : undefined;
      const trouble = lack ?? this.refusals.reasonFor({ ...item, values: { ...item.implied, ...item.values } });
      if (present || !trouble) networks.push(present ? { ...item, values: {}, implied: present.values } : item);
      if (present && candidate === profile) outdated = `${lack}; meanwhile the connection stays as it was`;
      if (trouble) troubles.push(candidate === profile ? trouble : `${candidate.id}: ${trouble}`);
    }
    for (const network of networks) additions.addItem(network);
    // The kernel takes no station as a bridge's port.
    const isEarly =
      role === "wifi" &&
      link.controllerIndex === undefined &&
      Boolean(profile.document.link?.controller) &&
      this.supplicants.statusOf(linkName).get("mode") !== "AP";
    if (isEarly) additions.to(linkName).settings = { controller: "" };
    // The carrier of Wi-Fi follows the supplicant's news.
    else if (this.isReady(linkName, role) && (role !== "wifi" || link.carrier)) {
      if (outdated !== undefined) wait("secret", outdated);
      return;
    }
    if (troubles[0]) wait("secret", troubles[0]);
    if (networks.length > 0)
      wait(role !== "wifi" && device.up && !device.carrier ? "carrier" : "connection", awaited(helped, networks));
  }

  private isReady(linkName: string, role: Role): boolean {
    const status = this.supplicants.statusOf(linkName);
    if (role === "macsec") return status.get("Secured") === "Yes";
    return (
      status.get("wpa_state") === "COMPLETED" && (role === "wifi" || status.get("suppPortStatus") === "Authorized")
    );
  }

  private hear(linkName: string, event: string): void {
    const refusal = this.reader.read(linkName, event);
    const isRefused = refusal && this.refusals.note(refusal.network, refusal.reason);
    if (isRefused)
      this.context.log.warn(`${linkName}: ${refusal.network.values.profile}: ${refusal.reason}`, {
        event: "service",
        device: linkName,
        service: "supplicant",
      });
    const joined = event.startsWith("CTRL-EVENT-CONNECTED") ? this.joinedBy(linkName) : undefined;
    if (joined !== undefined) this.refusals.forgive(joined);
    if (isRefused || NEWS.test(event)) this.lookAgain();
  }

  private lookAgain(): void {
    this.context.forget(["supplicant", "supplicant-network"]);
    this.context.onNews();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    const macsecs = [...this.links].filter(([, { role }]) => role === "macsec");
    const rest = this.refusals.nextEnd();
    const look = (): void => {
      const hasChanged = macsecs.some(([name, { isReady }]) => this.isReady(name, "macsec") !== isReady);
      if (hasChanged || (rest !== undefined && rest <= delay)) this.context.onNews();
      else this.schedule();
    };
    const delay = Math.min(
      rest ?? Number.POSITIVE_INFINITY,
      macsecs.length > 0 ? MACSEC_LOOK_MS : Number.POSITIVE_INFINITY,
    );
    if (Number.isFinite(delay)) this.timer = setTimeout(look, delay + 1).unref();
  }
}

function roleOf({ profile: { document } }: Helped): Role {
  return document.wifi ? "wifi" : document.macsec ? "macsec" : "wired";
}

function blockOn(link: ObservedLink): string | undefined {
  const radio = radioOf(link);
  if (radio === "on") return undefined;
  return `the radio of ${link.name} is blocked ${radio === "soft-blocked" ? "in software; `netkeel wifi radio on` lifts that" : "by a switch"}`;
}

function awaited({ linkName, profile: { document } }: Helped, networks: readonly DesiredItem[]): string {
  if (document.macsec) return `${linkName} has no peer with its key yet`;
  if (!document.wifi) return `${linkName} has not passed 802.1X yet`;
  const names = networks.map(({ values, implied }) => values.ssid ?? implied?.ssid).join(" or ");
  return `${linkName} has not ${document.wifi.mode === "ap" ? "started" : "joined"} ${names} yet`;
}
