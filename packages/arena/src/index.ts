export { Arena, type ArenaOptions, type ArenaRestoreOptions } from "./arena.js";
export type { ColumnType } from "./column.js";
export { type ColumnRow, type ColumnSchema, Columns, type ColumnsRestoreOptions } from "./columns.js";
export type { ColumnsSnapshot } from "./columns-snapshot.js";
export type { Handle } from "./handle.js";
export { Interner, type InternerSnapshot } from "./interner.js";
export type { HandleOwner, SlotOwner } from "./owner.js";
export { SecondaryMap, type SecondaryMapRestoreOptions, type SecondaryMapSnapshot } from "./secondary-map.js";
export type { ArenaSnapshot } from "./snapshot.js";
