/** Who each link is, and whether netkeel may touch it. */
import { type Device, type Identity, matches } from "../../desired/devices/device.js";
import type { Ledger, LinkRecord } from "../../model/ledger.js";
import type { ObservedLink } from "../../model/link.js";
import type { Observed } from "../../model/state.js";
import { linkOfRecord } from "../../plan/ownership.js";
import { type Hardware, hardwareOf } from "../../platform/linux/hardware.js";
import type { Settings } from "../../profile/generated/settings.js";
import { readPoses } from "../sandbox/poses.js";
import { UdevWatch } from "./udev-watch.js";

export const UNMANAGED_REASONS = {
  settings: "the settings list it as unmanaged",
  command: "the command `netkeel unmanage` has released it",
  "udev-rule": "a udev rule marks it as unmanaged",
  "udev-pending": "waiting for udev",
} as const;

export type UnmanagedCause = keyof typeof UNMANAGED_REASONS;

/** The links at one moment. */
export interface Survey {
  /** Those that netkeel did not make. */
  devices(): Device[];
  unmanagedCause(link: ObservedLink): UnmanagedCause | undefined;
}

const LOOPBACK_INDEX = 1;

export class Inventory {
  readonly udev = new UdevWatch();
  private readonly hardware = new WeakMap<ObservedLink, Hardware>();

  constructor(
    private readonly observed: Observed,
    private readonly unmanaged: NonNullable<Settings["unmanaged"]> = [],
    private readonly runDir: string,
  ) {}

  /** Whether any link can be unmanaged at all. */
  mayExclude({ choices }: Ledger): boolean {
    return this.unmanaged.length > 0 || this.udev.isRunning || Object.keys(choices.isManaged).length > 0;
  }

  survey(ledger: Ledger): Survey {
    const records = new Map(ledger.links.map((record) => [linkOfRecord(record, this.observed), record]));
    const unmanagedCause = (link: ObservedLink): UnmanagedCause | undefined =>
      this.causeOf(link, records.get(link), ledger.choices.isManaged[link.index]);
    const devices = (): Device[] => {
      const poses = readPoses(this.runDir);
      return [...this.observed.links.values()].flatMap((link) => {
        const { index, name } = link;
        const [record, pose] = [records.get(link), poses[index]];
        if (record?.created) return [];
        const identity = pose ? { ...this.identityOf(link, record), ...pose } : this.identityOf(link, record);
        const cause = unmanagedCause(link);
        return {
          index,
          name,
          identity,
          isMatchable: index !== LOOPBACK_INDEX && pose !== null,
          unmanaged: cause && { reason: UNMANAGED_REASONS[cause], isBrief: cause === "udev-pending" },
          ownAddresses: Object.keys(record?.addresses ?? {}),
          servedBy: record?.profile,
        };
      });
    };
    return { devices, unmanagedCause };
  }

  isListed(identity: Identity): boolean {
    return this.unmanaged.some((entry) => matches(typeof entry === "string" ? { name: [entry] } : entry, identity));
  }

  private causeOf(
    link: ObservedLink,
    record: LinkRecord | undefined,
    isManaged: boolean | undefined,
  ): UnmanagedCause | undefined {
    if (this.unmanaged.length > 0 && this.isListed(this.identityOf(link, record))) return "settings";
    if (isManaged !== undefined) return isManaged ? undefined : "command";
    if (record?.created) return undefined;
    const properties = this.udev.propertiesOf(link.index);
    // udev goes over a link again when it is renamed.
    if (!properties) return record || link.index === LOOPBACK_INDEX ? undefined : "udev-pending";
    const isAnothers = !["netkeel", "", undefined].includes(properties.get("ID_NET_MANAGED_BY"));
    return isAnothers || /^(1|true|yes)$/.test(properties.get("NETKEEL_UNMANAGED") ?? "") ? "udev-rule" : undefined;
  }

  private identityOf(link: ObservedLink, record: LinkRecord | undefined): Identity {
    const hardware = (): Hardware => {
      const found = this.hardware.get(link) ?? hardwareOf(link);
      this.hardware.set(link, found);
      return found;
    };
    const { observed, udev } = this;
    return {
      name: record?.earlierName ?? link.name,
      get mac() {
        return (
          link.permanentMac ??
          (borrowsMac(link, observed) ? "" : String(record?.settings.mac?.earlier ?? link.settings.get("mac") ?? ""))
        );
      },
      get driver() {
        return hardware().driver;
      },
      get path() {
        return udev.propertiesOf(link.index)?.get("ID_PATH") ?? hardware().path;
      },
    };
  }
}

/** A VLAN has its parent's, and a bridge or bond that of a port. */
function borrowsMac(link: ObservedLink, { links }: Observed): boolean {
  const isLender = (other: ObservedLink | undefined): boolean =>
    other?.settings.get("mac") === link.settings.get("mac");
  if (link.kind !== "bridge" && link.kind !== "bond")
    return link.kind !== "veth" && isLender(links.get(link.parentIndex ?? 0));
  return [...links.values()].some((other) => other.controllerIndex === link.index && isLender(other));
}
