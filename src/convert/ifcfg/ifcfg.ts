import type { Format } from "../import/format.js";

export const ifcfg: Format = { usualPaths: [], recognises: () => false, import() {} };
