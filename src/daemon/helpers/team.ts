import type { Helper, HelperContext } from "./helper.js";

export function create(_context: HelperContext): Helper {
  return { backends: {}, complete: () => undefined };
}
