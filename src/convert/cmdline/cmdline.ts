/** dracut's kernel arguments, as nm-initrd-generator reads them and, where it does not, as dracut's manual has them. */
import type { Format } from "../import/format.js";
import type { InputFile } from "../import/input-file.js";
import { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { isOn, readArguments } from "./arguments.js";
import { readDevices } from "./devices.js";
import { readIpArguments } from "./ip.js";
import { Links } from "./links.js";
import { writeProfiles } from "./profiles.js";
import { readRoutes } from "./routes.js";
import { bindBootDevice, readNames } from "./selection.js";

const NETWORK_ARGUMENT = /(^|[\s"'])(ip|rd\.route|nameserver|vlan|bond|bridge|team|ifname|bootdev|BOOTIF)=\S/;
/** A section, a script, a stanza or a YAML key. */
const OTHER_FORMAT = /^[ \t]*([[{]|#!|(iface|auto|source)\s|[\w-]+:(\s|$)|(DEVICE|TYPE|BOOTPROTO)=)/;
/** Those that the kernel and udev act on, such as `net.ifnames`, stay in force and need no profile. */
const WITHOUT_EQUIVALENT = /^(rd\.(net\.|znet|ethtool$)|fcoe$|nfsaddrs$)/;
const NETWORK_ROOT = /^(dhcp|\/dev\/nfs|nfs|cifs:|nbd:|iscsi:)/;

export const cmdline: Format = {
  usualPaths: ["/etc/cmdline.d", "/etc/cmdline", "/proc/cmdline"],
  recognises,
  import(paths, job) {
    const { inputs, notes } = job;
    const filesIn = (path: string): string[] => {
      const usual = inputs.expand([path], /^[^.].*\.conf$|^cmdline$/);
      return usual.length > 0 ? usual : inputs.expand([path], /^[^.]/).filter((one) => recognises(inputs.peek(one)));
    };
    const all = new Section("the command line", { file: paths[0] ?? "", line: 1, column: 1 });
    for (const file of paths.flatMap(filesIn).flatMap((path) => inputs.read(path) ?? []))
      for (const argument of readArguments(file, notes)) all.add(argument.name, argument);

    const links = new Links();
    readNames(all, links);
    readDevices(all, links, notes);
    readIpArguments(all, links, notes);
    bindBootDevice(all, links);
    const hostRoutes = readRoutes(all, links, notes);
    writeProfiles(all, links, hostRoutes, job);

    for (const name of all.keys()) if (!WITHOUT_EQUIVALENT.test(name)) all.skip(name);
    for (const firmware of [all.one("rd.iscsi.ibft"), all.one("rd.iscsi.firmware")])
      if (isOn(firmware)) firmware?.lacks();
    all.reportRest();
    const need = needOfNetwork(all);
    if (need && links.all.length === 0 && !all.has("ip"))
      notes.differs(
        need.place,
        `${need.name} names no link, so none gets a profile, where the initrd tries DHCP on all`,
        "add ip=dhcp for that",
      );
  },
};

function recognises(file: InputFile | undefined): boolean {
  if (!file || file.lines.some((line) => OTHER_FORMAT.test(line))) return false;
  return file.lines.some((line) => !/^\s*#/.test(line) && NETWORK_ARGUMENT.test(line));
}

function needOfNetwork(all: Section): Setting | undefined {
  const need = all.one("rd.neednet");
  return isOn(need) ? need : all.all("root", "netroot").find(({ value }) => NETWORK_ROOT.test(value));
}
