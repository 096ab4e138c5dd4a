/**
 * @module
 * @mergeModuleWith <project>
 */
export type { Change, ChangeListener } from "./changes.js";
export type { CustomEntry, CustomIndex } from "./custom.js";
export { DuplicateKeyError } from "./errors.js";
export type { HashedIndex, UniqueIndex } from "./indexes/hashed-index.js";
export type { KeyedIndex } from "./indexes/keyed-index.js";
export type { OrderedIndex, UniqueOrderedIndex } from "./indexes/ordered-index.js";
export type { RecordView } from "./indexes/record-view.js";
export type { SequencedIndex } from "./indexes/sequenced-index.js";
export { type MergeOptions, type MergeResult, merge } from "./merge.js";
export { MultiIndex, type MultiIndexBuilder } from "./multi-index.js";
export type {
  Direction,
  HashedOptions,
  IndexOptions,
  KeyOf,
  MultiIndexOptions,
  Order,
  OrderedOptions,
  WithIndex,
} from "./options.js";
export type { Bound, Prefix, RangeBounds, RangeOptions } from "./range.js";
export type { LoadOptions, MultiIndexSequence, MultiIndexSnapshot } from "./snapshot.js";
export { transaction } from "./transaction.js";
