/** What netlink does not tell of a device. */
import { readFileSync, realpathSync } from "node:fs";
import type { ObservedLink } from "../../model/link.js";
import { libc, SOCK_CLOEXEC } from "./libc.js";

const AF_UNIX = 1;
const SOCK_DGRAM = 2;
const SIOCETHTOOL = 0x8946;
/** ETHTOOL_GDRVINFO, and its struct ethtool_drvinfo. */
const DRVINFO = { COMMAND: 3, SIZE: 196, DRIVER: 4, BUS_INFO: 100, TEXT_SIZE: 32 } as const;
const PCI_ADDRESS = /^[0-9a-f]{4,}:[0-9a-f]{2}:[0-9a-f]{2}\.[0-7]$/;

export interface Hardware {
  driver: string;
  /** As udev would put it; "" for a virtual link. */
  path: string;
}

export function hardwareOf(link: ObservedLink): Hardware {
  // Memory that V8 does not move.
  const info = Buffer.allocUnsafeSlow(DRVINFO.SIZE).fill(0);
  info.writeUInt32LE(DRVINFO.COMMAND);
  const fd = libc().socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
  libc().linkIoctl(fd, SIOCETHTOOL, link.name, info);
  libc().close(fd);
  const textAt = (offset: number): string =>
    info.toString("utf8", offset, offset + DRVINFO.TEXT_SIZE).replace(/\0.*/s, "");
  return {
    driver: textAt(DRVINFO.DRIVER) || (link.kind ?? ""),
    path: pathOf(sysfsDevice(link) ?? textAt(DRVINFO.BUS_INFO)),
  };
}

/** Knows the buses on which network cards sit: PCI, USB and the platform's. */
export function pathOf(devicePath: string): string {
  const steps = devicePath.split("/");
  const pci = steps.findLast((step) => PCI_ADDRESS.test(step));
  const usb = steps.findLast((step) => /^\d+-[\d.]+:\d+\.\d+$/.test(step));
  const end = steps.findIndex((step) => /^(pci[0-9a-f]+:|usb\d|virtio\d|mmc_host$)/.test(step));
  const platform = steps.includes("platform") ? steps.at(end < 0 ? -1 : end - 1) : undefined;
  return [platform && `platform-${platform}`, pci && `pci-${pci}`, usb?.replace(/^\d+-/, "usb-0:")]
    .filter(Boolean)
    .join("-");
}

/** What a file in the link's sysfs folder says. */
export function sysfsFact(link: ObservedLink, file: "addr_assign_type" | "speed"): number | undefined {
  return inSysfs(link, (folder) => Number(readFileSync(`${folder}/${file}`, "latin1")));
}

function sysfsDevice(link: ObservedLink): string | undefined {
  return inSysfs(link, (folder) => realpathSync(`${folder}/device`));
}

export function inSysfs<Fact>(
  { name, index, settings }: ObservedLink,
  look: (folder: string) => Fact,
): Fact | undefined {
  const folder = `/sys/class/net/${name}`;
  const read = (file: string): string => readFileSync(`${folder}/${file}`, "latin1").trim();
  try {
    // sysfs shows the links of the namespace that mounted it.
    const isSame = read("ifindex") === String(index) && read("address") === (settings.get("mac") ?? "");
    return isSame ? look(folder) : undefined;
  } catch {
    return undefined;
  }
}
