/** One thing that happened to one record. */
export type Change<T> =
  | {
      /** The record entered or left the collection. */
      readonly type: "insert" | "delete";
      /** The record. */
      readonly record: T;
    }
  | {
      /** The record was replaced or reindexed. */
      readonly type: "update";
      /** The record that is stored now. */
      readonly record: T;
      /** The record that was stored before. After `reindex` it is the same object. */
      readonly previous: T;
    }
  | {
      /** The record moved to an end of a sequenced index. */
      readonly type: "move";
      /** The record. */
      readonly record: T;
      /** The name of the index. */
      readonly index: string;
    };

/** Receives the changes of one call or one whole transaction, in order, once they are committed. */
export type ChangeListener<T> = (changes: readonly Change<T>[]) => void;
