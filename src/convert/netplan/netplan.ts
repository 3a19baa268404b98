import type { Format } from "../import/format.js";

export const netplan: Format = { usualPaths: [], recognises: () => false, import() {} };
