export { Arena, type ArenaOptions, type ArenaRestoreOptions } from "./arena.js";
export type { ColumnType } from "./column.js";
export { type ColumnRow, type ColumnSchema, Columns } from "./columns.js";
export type { Handle } from "./handle.js";
export { Interner, type InternerSnapshot } from "./interner.js";
export type { HandleOwner, SlotOwner } from "./owner.js";
export { SecondaryMap } from "./secondary-map.js";
export type { ArenaSnapshot } from "./snapshot.js";
