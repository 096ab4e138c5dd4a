import {
  ANY,
  checkFunction,
  checkOptions,
  codedError,
  OBJECT,
  type OptionRules,
} from "@holdfast/writer/internal";
import { lazy } from "../lazy.js";
import { type Show, Summarized } from "../support/summary.js";
import { type HolderLedger, listHolders, traceCall } from "../support/tracing.js";
import { type Access, Borrows } from "./borrows.js";
import { type GuardTarget, ReadGuard, useAndRelease, WriteGuard } from "./guards.js";

/** Options of a {@link RefCell}. */
export interface RefCellOptions {
  /** Makes a conflict say where the other borrows were taken. Costs a stack trace for each borrow. */
  debug?: boolean | undefined;
}

const RULES: OptionRules<RefCellOptions> = { debug: ANY };

/** How many of the borrows in the way a conflict's message lists. */
const MAX_LISTED = 10;

/** What the guards of a `RefCell` share. */
class BorrowedValue<T> implements GuardTarget<T> {
  value: T;
  version = 0;
  readonly borrows = new Borrows();

  constructor(value: T) {
    this.value = value;
  }

  release(): void {
    if (this.borrows.hasWriter) this.version++;
    this.borrows.release();
  }

  describe(show: Show): string {
    return `(${this.borrows.describe()}) ${show(this.value)}`;
  }
}

/** A value with many readers or one writer. A borrow that would break the rule throws `ERR_BORROWED`. */
export class RefCell<T> extends Summarized {
  readonly #cell: BorrowedValue<T>;
  readonly #ledger: HolderLedger | undefined;

  /**
   * Makes a cell that holds `value`.
   * @throws `ERR_INVALID_OPTION` for a misspelt option.
   */
  constructor(value: T, options?: RefCellOptions) {
    super();
    if (OBJECT.accepts(options)) checkOptions(options, RULES);
    this.#cell = new BorrowedValue(value);
    if (options?.debug) this.#ledger = new Map();
  }

  /** How many write borrows have ended, whether or not they changed the value. */
  get version(): number {
    return this.#cell.version;
  }

  /**
   * Borrows for reading.
   * @throws `ERR_BORROWED` if there is a writer.
   */
  borrow(): ReadGuard<T> {
    return this.tryBorrow() ?? this.#refuse("read");
  }

  /**
   * Borrows for writing.
   * @throws `ERR_BORROWED` if there is a reader or a writer.
   */
  borrowMut(): WriteGuard<T> {
    return this.tryBorrowMut() ?? this.#refuse("write");
  }

  /** Like `borrow`, but a conflict returns `undefined`. */
  tryBorrow(): ReadGuard<T> | undefined {
    if (!this.#cell.borrows.tryTake("read")) return undefined;
    return new ReadGuard(this.#cell, traceCall(this.#ledger));
  }

  /** Like `borrowMut`, but a conflict returns `undefined`. */
  tryBorrowMut(): WriteGuard<T> | undefined {
    if (!this.#cell.borrows.tryTake("write")) return undefined;
    return new WriteGuard(this.#cell, traceCall(this.#ledger));
  }

  /**
   * Calls `use` under a read borrow, which lasts until a promise that it returns has settled.
   * @throws `ERR_BORROWED` if there is a writer.
   * @throws `ERR_INVALID_ARGUMENT` if `use` is not a function.
   */
  read<R>(use: (value: T) => R): R {
    checkFunction("use", use);
    return useAndRelease(this.borrow(), use);
  }

  /**
   * Like `read`, under a write borrow. Change the value in place, or assign to `guard.value`.
   * @throws `ERR_BORROWED` if there is a reader or a writer.
   * @throws `ERR_INVALID_ARGUMENT` if `use` is not a function.
   */
  write<R>(use: (value: T, guard: WriteGuard<T>) => R): R {
    checkFunction("use", use);
    return useAndRelease(this.borrowMut(), use);
  }

  /**
   * `read`, by the name it has on an `RwLock`. It does not wait, and returns what `use` returns.
   * @throws `ERR_BORROWED` if there is a writer.
   * @throws `ERR_INVALID_ARGUMENT` if `use` is not a function.
   */
  withRead<R>(use: (value: T) => R): R {
    return this.read(use);
  }

  /**
   * `write`, by the name it has on an `RwLock`. It does not wait, and returns what `use` returns.
   * @throws `ERR_BORROWED` if there is a reader or a writer.
   * @throws `ERR_INVALID_ARGUMENT` if `use` is not a function.
   */
  withWrite<R>(use: (value: T, guard: WriteGuard<T>) => R): R {
    return this.write(use);
  }

  /**
   * A function that returns `read(compute)`, and computes again only after a write or a failure.
   * Like any reader, it throws `ERR_BORROWED` while there is a writer.
   * @throws `ERR_INVALID_ARGUMENT` if `compute` is not a function.
   */
  derive<R>(compute: (value: T) => R): () => R {
    checkFunction("compute", compute);
    let version: number | undefined;
    let current: () => R;
    return () => {
      // A writer may already have made the kept result wrong.
      this.borrow().release();
      if (version !== this.version) {
        version = this.version;
        current = lazy(() => this.read(compute));
      }
      return current();
    };
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return "RefCell";
  }

  /** @internal */
  override summarize(show: Show): string {
    return `RefCell${this.#cell.describe(show)}`;
  }

  #refuse(access: Access): never {
    const others = this.#ledger
      ? listHolders(this.#ledger, MAX_LISTED)
      : " { debug: true } shows where it was taken.";
    throw codedError("ERR_BORROWED", `Cannot ${access} ${this}. Release the other borrow first.${others}`);
  }
}
