/** Rises whenever the same task and seed would give other numbers. Points are independent, so each keeps its own. */
export const ENGINE_VERSION = 2;
