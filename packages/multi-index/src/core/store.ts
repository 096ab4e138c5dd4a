/** In a column, marks a hole or a record that a partial index leaves out. `undefined` is a key. */
export const ABSENT: unique symbol = Symbol();

export type Stored<Value> = Value | typeof ABSENT;

/**
 * The storage of one index. A change to a slot is split into steps that may fail, `read` and `prepare`, and one
 * that cannot, `commit`. Every store takes the first two before any takes the last.
 */
export interface Store<T, Value = unknown> {
  /** By slot: what the index remembers about each record. The engine writes it. */
  readonly column: Stored<Value>[];
  /** What the column should hold for `record`. Returning `old` itself says that the index need not change. */
  read(record: T, old: Stored<Value>, slot: number): Value;
  prepare?(slot: number, old: Stored<Value>, next: Stored<Value>): void;
  /** Moves the slot's entries, and logs how to undo that. Only a custom store runs user code here, or throws. */
  commit(slot: number, old: Stored<Value>, next: Stored<Value>): void;
  /** Called once the slot has another record, even if its keys are the same. */
  follow?(slot: number): void;
  /** Builds the index anew from its column, far faster than commits would. Throws at a duplicate key. */
  load?(): void;
  /** Follows a compaction, which has already been made in the column. */
  renumber?(moves: Int32Array): void;
  isValid(): boolean;
}

/** An index as it was declared. */
export interface Definition<T> {
  name: string;
  key: (record: T) => unknown;
  where?: ((record: T) => unknown) | undefined;
  unique?: boolean | undefined;
  multi?: boolean | undefined;
  compare?: ((a: unknown, b: unknown) => number) | undefined;
  isCustom?: boolean;
}
