import type { Format } from "../import/format.js";

export const cmdline: Format = { usualPaths: [], recognises: () => false, import() {} };
