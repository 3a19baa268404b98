import type { Format } from "../import/format.js";

export const keyfile: Format = { usualPaths: [], recognises: () => false, import() {} };
