/** Rises whenever the same task and seed would give other numbers. Results of different versions are never pooled. */
export const ENGINE_VERSION = 1;
