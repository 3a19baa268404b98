/** Lists of ports, and how a port joins its controller. */
import { listMatches } from "../../model/patterns.js";
import type { Setting } from "../import/setting.js";
import type { Link } from "./link.js";
import { expandGlob, expandRanges, globsOfRegex } from "./names.js";
import type { Network } from "./network.js";

const MOST_LINKS = 100_000;

/** `all` is what the word of that name stands for. */
export function readPorts(list: Setting, controller: Link, all: readonly string[], network: Network): undefined {
  const globs: string[] = [];
  let mode = "";
  for (const word of list.split(/\s+/)) {
    if (/^(no)?(regex|glob)$/.test(word.value)) {
      mode = word.value;
      continue;
    }
    if (network.links.size > MOST_LINKS) return list.error(`the files come to more than ${MOST_LINKS} links`);
    if (word.value === "all") globs.push(...all);
    else if (mode === "regex") globs.push(...(globsOfRegex(word.value) ?? word.lacksValue("Name the ports.") ?? []));
    else if (word.value !== "none") {
      const names = (mode === "glob" ? expandGlob : expandRanges)(word.value) ?? word.invalid("at most 4096 ports");
      for (const name of names ?? []) addPort(network.link(name, list.place), controller, list);
    }
    // For bridge-utils it holds until `noregex`.
    if (network.isIfupdown2) mode = "";
  }
  if (globs.length === 0) return;
  const known = [...network.links].filter(({ name }) => network.find(name) && listMatches(globs, [name]));
  for (const port of known) if (port !== controller) addPort(port, controller, list);
  const others = network.addProfile(`${controller.name}-ports`, list.place);
  others.draft.merge(list, { match: { name: [...globs, ...known.map(({ name }) => `!${name}`)] } });
  addPort(others, controller, list);
}

export function addPort(port: Link, controller: Link, source: Setting): void {
  controller.ports.set(port, source);
  controller.needs.add(port);
}

/** Once it is known what comes up by itself. A controller that does not must not take a link that is in use. */
export function attachPorts(network: Network): void {
  const controllers = [...network.kept()].sort((one, other) => Number(!one.start) - Number(!other.start));
  for (const controller of controllers)
    for (const [port, source] of [...controller.ports]) {
      const link = { controller: controller.name };
      const earlier = port.section.controller;
      if (!earlier && (controller.start || !port.start)) {
        port.draft.merge(source, { link });
        continue;
      }
      controller.ports.delete(port);
      if (controller.start) {
        source.error(`${port.name} is a port of both ${earlier} and ${controller.name}`);
        continue;
      }
      const spare = network.addProfile(`${controller.name}-${port.name}`, source.place);
      const { kind, parent } = port.section;
      const own = kind && { [kind]: Reflect.get(port.draft.document, kind) };
      spare.draft.merge(source, { ...own, link: { name: port.name, kind, parent, ...link } });
      controller.ports.set(spare, source);
    }
}
