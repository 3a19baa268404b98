/** `ifname=`, `BOOTIF=` and `bootdev=`: which device is meant. */
import type { Section } from "../import/section.js";
import { fieldsOf, isOn } from "./arguments.js";
import { hardwareAddress, type Link, type Links } from "./links.js";

export function readNames(all: Section, links: Links): void {
  for (const argument of all.all("ifname")) {
    const { name, rest } = fieldsOf(argument, "name");
    const mac = rest && hardwareAddress(rest.value);
    if (!name || !mac) {
      argument.invalid("NAME:MAC");
    } else if (links.find(name.value) !== links.find(mac)) {
      argument.error("an earlier ifname has this name or this MAC address");
    } else {
      const link = links.use(name, argument.place);
      links.bind(link, { mac });
      link.isUsed = false;
    }
  }
}

export function bindBootDevice(all: Section, links: Links): void {
  const bootif = isOn(all.one("rd.bootif")) === false ? undefined : all.one("BOOTIF");
  if (bootif) {
    // PXE puts the type of the hardware first.
    const mac = hardwareAddress(bootif.value) ?? hardwareAddress(bootif.value.replace(/^[\da-f]{2}[:-]/i, ""));
    if (!mac) bootif.invalid("a MAC address, with or without 01- before it");
    const link = mac ? (narrowWildcard(links, { mac }) ?? links.use(bootif.with(mac), bootif.place)) : undefined;
    // Without an ip= of its own it may well be a device that another argument names, whose profile then wins.
    if (link?.hasIpArgument) links.bootDevice = link;
  }
  const bootdev = all.one("bootdev");
  if (bootdev?.value) {
    const mac = hardwareAddress(bootdev.value);
    const hasOneAddress = (links.wildcard?.subnets.length ?? 0) > 0;
    const narrowed = hasOneAddress ? narrowWildcard(links, mac ? { mac } : { name: bootdev.value }) : undefined;
    links.bootDevice = narrowed ?? links.use(bootdev, bootdev.place);
  }
}

/** Gives an `ip=` without a device to this one, unless other arguments configure it. */
function narrowWildcard(links: Links, device: { name?: string; mac?: string }): Link | undefined {
  const { wildcard } = links;
  const known = links.find(device.name ?? device.mac ?? "");
  if (!wildcard || known?.isUsed) return undefined;
  if (known) links.remove(known);
  links.bind(wildcard, known ?? device);
  return wildcard;
}
