import type { Format } from "../import/format.js";
import type { InputFile } from "../import/input-file.js";
import { DEVICE_TYPES, readDefinitions } from "./definitions.js";
import { readNetwork } from "./document.js";
import { FOLDERS, filesInOrder } from "./files.js";
import { importLinks } from "./links.js";

/** Not the copies that people leave beside a file, such as `.yaml.bak`. */
const NAME = /\.(ya?ml|json|cfg)$|^[^.]*$/i;
const NETWORK_KEY = /(^|\{)[ \t]*["']?network["']?[ \t]*:/m;
const OWN_KEY = new RegExp(`(^|[{,])[ \\t]*["']?(${DEVICE_TYPES.join("|")}|renderer|version)["']?[ \\t]*:`, "m");
/** cloud-init's network-config may leave out `network`. */
const BARE_KEY = new RegExp(`^(${DEVICE_TYPES.join("|")})[ \\t]*:`, "m");

export const netplan: Format = {
  usualPaths: FOLDERS,
  recognises: ({ name, text }: InputFile) =>
    NAME.test(name) && (BARE_KEY.test(text) || (NETWORK_KEY.test(text) && OWN_KEY.test(text))),
  import(paths, job) {
    const networks = filesInOrder(paths, job).flatMap((file) => readNetwork(file, job.notes) ?? []);
    // What a broken file defines would be missed everywhere else.
    if (job.notes.diagnostics.some(({ severity }) => severity === "error")) return;
    const definitions = readDefinitions(networks, job.notes);
    const renderer = networks.map((network) => network.one("renderer")).findLast(Boolean);
    if (definitions.size === 0 && renderer?.value === "NetworkManager")
      job.notes.differs(
        renderer.place,
        "this leaves every device to NetworkManager",
        "import its files with --from keyfile",
      );
    importLinks(definitions, job);
    for (const { node } of definitions.values()) node.reportRest();
  },
};
