export { Arena, type ArenaOptions, type ArenaRestoreOptions } from "./arena.js";
export type { Handle } from "./handle.js";
export type { ArenaSnapshot } from "./snapshot.js";
