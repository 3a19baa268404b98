/** nmstate's desired states, and what `nmstatectl show` prints. Defaults are those of its NetworkManager back end. */
import type { Format } from "../import/format.js";
import type { InputFile } from "../import/input-file.js";
import type { Inputs } from "../import/inputs.js";
import { readYaml } from "../import/yaml.js";
import { importDns, importHostname } from "./host.js";
import { importInterfaces } from "./interfaces.js";
import { importRoutes } from "./routes.js";
import { importRules } from "./rules.js";
import { State } from "./state.js";

const LISTS = "interfaces";
const MAPPINGS = "routes|route-rules|dns-resolver|hostname|ovs-db|ovn|desiredState";
const OWN_KEY = new RegExp(
  `(^[ \\t]*["']?|[{,] ?["']|\\{ ?)((${LISTS})["']?[ \\t]*:[ \\t]*([[#]|$)|(${MAPPINGS})["']?[ \\t]*:[ \\t]*([{#]|$))`,
  "m",
);
const NETPLAN = /^[ \t{]*["']?network["']?[ \t]*:[ \t]*([{#]|$)/m;
const APPLIED = /\.applied$/;

export const nmstate: Format = {
  usualPaths: ["/etc/nmstate"],
  recognises,
  import(paths, job) {
    const { inputs, notes } = job;
    const state = new State(notes);
    for (const file of paths.flatMap((path) => filesIn(path, inputs)).flatMap((path) => inputs.read(path) ?? []))
      for (const document of readYaml(file, notes)) state.apply(document);
    const links = importInterfaces(state, job);
    importRoutes(state.routes.entries, links, job);
    importRules(state.rules, links, job);
    importDns(state.sections.get("dns-resolver"), links, job);
    importHostname(state.sections.get("hostname"), job);
  },
};

function recognises(file: InputFile | undefined): boolean {
  return file !== undefined && OWN_KEY.test(file.text) && !NETPLAN.test(file.text);
}

/** nmstate.service renames `NAME.yml` to `NAME.applied`, or leaves a copy of that name beside it. */
function filesIn(path: string, inputs: Inputs): string[] {
  if (!inputs.isDirectory(path)) return [path];
  const usual = inputs.expand([path], /^[^.].*\.(ya?ml|json|applied)$/);
  if (usual.length === 0) return inputs.expand([path], /^[^.]/).filter((one) => recognises(inputs.peek(one)));
  return usual.filter((one) => !APPLIED.test(one) || !inputs.exists(one.replace(APPLIED, ".yml")));
}
