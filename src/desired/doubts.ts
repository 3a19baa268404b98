import type { Diagnostic } from "../model/diagnostic.js";
import type { JsonPath, Profile } from "../profile/profile.js";
import { suggest } from "../profile/suggest.js";
import { quote } from "../profile/wording.js";
import type { Intent } from "./desire.js";

const NEEDS_PACKETS = ["dhcp4", "dhcp6", "slaac", "shared"] as const;

/** Warnings of what the kernel would take, but is likely to cut the host off. */
export function doubtsAbout({ profiles, links }: Intent, elsewhere: readonly Profile[]): Diagnostic[] {
  const controllers = new Set(profiles.map(({ document }) => document.link?.controller));
  const portless = [...links.values()]
    .filter(({ name, shape }) => shape?.kind === "bridge" && !controllers.has(name))
    .map(({ name }) => name);
  // A profile that matches may serve a link of any name.
  const delegating = profiles.flatMap(({ document: { link, dhcp6 } }) =>
    typeof dhcp6 === "object" && dhcp6.prefixDelegation ? [link?.name] : [],
  );
  const warnings: Diagnostic[] = [];
  const ids = [...profiles, ...elsewhere].map(({ id }) => id);
  for (const { document, locate } of profiles) {
    const { link, addresses = [], secondaries = [], dhcp4, dhcp6 } = document;
    const warn = (path: JsonPath, code: string, message: string, hint: string): void =>
      void warnings.push({ ...locate(path), severity: "warning", code, message, hint });
    for (const [index, id] of secondaries.entries()) {
      if (ids.includes(id)) continue;
      const likely = suggest(id, ids);
      warn(
        ["secondaries", index],
        "unknown-profile",
        `no profile is called ${quote(id)}`,
        likely ? `did you mean ${quote(likely)}?` : "a profile's id is its file's path without .json",
      );
    }
    if (!link) continue;
    const meant = link.controller && !links.has(link.controller) && suggest(link.controller, portless);
    if (meant) {
      const message = `no profile declares ${link.controller}, while ${meant} has no ports`;
      warn(["link", "controller"], "unknown-controller", message, `did you mean "${meant}"?`);
    }
    const controller = link.controller ?? links.get(link.name ?? "")?.settings.get("controller");
    if (controller && ["bridge", "bond"].includes(links.get(String(controller))?.shape?.kind ?? "")) {
      const lead = `${link.name ?? "the device"} is a port, so what arrives on it goes to ${controller}`;
      if (addresses.length > 0)
        warn(["addresses"], "address-on-port", `${lead} and not to these addresses`, `put them on ${controller}`);
      for (const key of NEEDS_PACKETS.filter((one) => document[one]))
        warn([key], "address-on-port", `${lead} and not to ${key}`, `put it on ${controller}`);
    }
    if (document.teamPort && controller && !meant && links.get(String(controller))?.shape?.kind !== "team") {
      const message = `no profile declares ${controller} as a team, so these options would wait for ever`;
      warn(["teamPort"], "unknown-controller", message, `give ${controller} a profile with "kind": "team"`);
    }
    if (link.kind === "bridge" && !links.get(link.name ?? "")?.settings.has("mac") && (dhcp4 || dhcp6)) {
      const message = `${link.name} takes the lowest MAC of its ports, so a new port can cost it its lease`;
      warn([dhcp4 ? "dhcp4" : "dhcp6"], "unsteady-mac", message, 'set "mac" in "link"; the uplink\'s keeps its lease');
    }
    const from = document.delegatedPrefix?.from;
    if (document.delegatedPrefix && !delegating.some((name) => name === undefined || name === (from ?? name))) {
      const message = `no profile asks for a prefix${from === undefined ? "" : ` on ${from}`}`;
      warn(["delegatedPrefix"], "no-delegation", message, 'the uplink needs "dhcp6": { "prefixDelegation": true }');
    }
  }
  return warnings;
}
