import type { Format } from "../import/format.js";

export const networkd: Format = { usualPaths: [], recognises: () => false, import() {} };
