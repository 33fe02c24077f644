/** The most UTF-16 units in one statement. */
export const MAX_LENGTH = 1_000_000;

/** The most levels of nesting. Everything after the parser recurses, and relies on this. */
export const MAX_DEPTH = 200;
