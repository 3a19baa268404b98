import type { Format } from "../import/format.js";

export const nmstate: Format = { usualPaths: [], recognises: () => false, import() {} };
