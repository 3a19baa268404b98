import type { Diagnostic } from "../model/diagnostic.js";
import type { JsonPath, Profile } from "../profile/profile.js";
import { suggest } from "../profile/suggest.js";
import { quote } from "../profile/wording.js";
import type { Intent } from "./desire.js";

/** Warnings of what the kernel would take, but is likely to cut the host off. */
export function doubtsAbout({ profiles, links }: Intent, elsewhere: readonly Profile[]): Diagnostic[] {
  const controllers = new Set(profiles.map(({ document }) => document.link?.controller));
  const portless = [...links.values()]
    .filter(({ name, shape }) => shape?.kind === "bridge" && !controllers.has(name))
    .map(({ name }) => name);
  const warnings: Diagnostic[] = [];
  const ids = [...profiles, ...elsewhere].map(({ id }) => id);
  for (const { document, locate } of profiles) {
    const { link, addresses = [], secondaries = [] } = document;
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
    if (
      controller &&
      addresses.length > 0 &&
      ["bridge", "bond"].includes(links.get(String(controller))?.shape?.kind ?? "")
    ) {
      const message = `${link.name ?? "the device"} is a port, so what arrives on it goes to ${controller} and not to these addresses`;
      warn(["addresses"], "address-on-port", message, `put them on ${controller}`);
    }
  }
  return warnings;
}
