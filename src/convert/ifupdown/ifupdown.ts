import type { Format } from "../import/format.js";

export const ifupdown: Format = { usualPaths: [], recognises: () => false, import() {} };
