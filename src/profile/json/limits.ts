export const MAX_DEPTH = 64;

/** A million routes with a dozen fields each fit; a file of nothing but `{},` would otherwise exhaust the heap. */
export const MAX_VALUES = 16_000_000;

/** Checking a file stops after this many errors. */
export const MAX_ERRORS = 100;
