export type { ReadGuard, WriteGuard } from "./guards.js";
export { lazy } from "./lazy.js";
export { type LeakTracker, trackLeaks } from "./leaks.js";
export { RefCell, type RefCellOptions } from "./ref-cell.js";
export { RwLock } from "./rw-lock.js";
export { type Shared, share, shareCyclic, type Weak } from "./shared.js";
export { SharedMap, type SharedMapOptions } from "./shared-map.js";
export type { WaitOptions } from "./wait-queue.js";
