import type { Folder } from "./folder.js";
import type { Argv } from "./processes.js";
import { debianPackages } from "./unpacked.js";

const PACKAGES = debianPackages("firewalld");
const NAME = "org.fedoraproject.FirewallD1";
const CALL = `busctl --auto-start=no --timeout=120 call ${NAME} /${NAME.replaceAll(".", "/")}`;

/** It does not start without them. */
const NEEDED_ZONES = { block: "<zone/>", drop: '<zone target="DROP"/>', trusted: '<zone target="ACCEPT"/>' };

/** What starts firewalld with `drop` as its default, and these zones' XML. Its stock files would take seconds to read. */
export function firewalld(files: Folder, zones: Record<string, string> = {}): Argv {
  const [system, stock] = [files.folder("firewalld"), files.folder("firewalld-stock")];
  system.write("firewalld.conf", "DefaultZone=drop\nIPv6_rpfilter=no\n");
  for (const [name, xml] of Object.entries({ ...NEEDED_ZONES, ...zones })) stock.write(`zones/${name}.xml`, xml);
  const script = PACKAGES.pathOf("usr/sbin/firewalld");
  const paths = [
    `LD_LIBRARY_PATH=${PACKAGES.pathOf("usr/lib/x86_64-linux-gnu")}`,
    `PYTHONPATH=${PACKAGES.pathOf("usr/lib/python3/dist-packages")}`,
    `GI_TYPELIB_PATH=${PACKAGES.pathOf("usr/lib/x86_64-linux-gnu/girepository-1.0")}`,
  ];
  const options = ["--nofork", "--nopid", "--log-target=console", `--log-file=${files.pathOf("firewalld.log")}`];
  const folders = [`--system-config=${system.path}`, `--default-config=${stock.path}`];
  return ["env", ...paths, "/usr/bin/python3", script, ...options, ...folders];
}

/** A shell command that calls one of firewalld's methods, such as `reload` or `zone getZones`. */
export function firewallCall(method: string): string {
  return method.startsWith("zone ") ? `${CALL} ${NAME}.${method}` : `${CALL} ${NAME} ${method}`;
}

export function zoneOf(sh: (script: string) => string, link: string): string {
  return JSON.parse(sh(firewallCall(`zone getZoneOfInterface s ${link}`)).slice(2));
}
