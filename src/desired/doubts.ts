import type { Diagnostic } from "../model/diagnostic.js";
import type { Desired } from "../model/state.js";
import type { JsonPath, Profile } from "../profile/profile.js";
import { suggest } from "../profile/suggest.js";

/** Warnings of what the kernel would take, but is likely to cut the host off. */
export function doubtsAbout(profiles: readonly Profile[], { links }: Desired): Diagnostic[] {
  const controllers = new Set([...links.values()].map(({ settings }) => settings.get("controller")));
  const portless = [...links.values()]
    .filter(({ name, shape }) => shape?.kind === "bridge" && !controllers.has(name))
    .map(({ name }) => name);
  const warnings: Diagnostic[] = [];
  for (const { document, locate } of profiles) {
    const { link, addresses = [] } = document;
    if (!link) continue;
    const warn = (path: JsonPath, code: string, message: string, hint: string): void =>
      void warnings.push({ ...locate(path), severity: "warning", code, message, hint });
    const meant = link.controller && !links.has(link.controller) && suggest(link.controller, portless);
    if (meant) {
      const message = `no profile declares ${link.controller}, while ${meant} has no ports`;
      warn(["link", "controller"], "unknown-controller", message, `did you mean "${meant}"?`);
    }
    const controller = links.get(link.name)?.settings.get("controller");
    if (
      controller &&
      addresses.length > 0 &&
      ["bridge", "bond"].includes(links.get(String(controller))?.shape?.kind ?? "")
    ) {
      const message = `${link.name} is a port, so what arrives on it goes to ${controller} and not to these addresses`;
      warn(["addresses"], "address-on-port", message, `put them on ${controller}`);
    }
  }
  return warnings;
}
