// Builds dist/. With --clean nothing is left of earlier builds, as a package needs.
import { bundle } from "./bundling/bundle.js";
import { declarations } from "./bundling/declarations.js";
import { licenceNotices } from "./bundling/licences.js";
import { writeDist } from "./bundling/write-dist.js";

const [{ chunks, entries, inputs }, types] = await Promise.all([bundle(), declarations()]);
writeDist("dist", [...chunks, ...types, licenceNotices(inputs), ...entries], process.argv.includes("--clean"));
