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
import { type Ledger, listHolders, traceCall } from "../support/tracing.js";
import { type Access, Borrows } from "./borrows.js";
import { type Guarded, ReadGuard, useAndRelease, WriteGuard } from "./guards.js";

/** Options of a {@link RefCell}. */
export interface RefCellOptions {
  /** Makes a conflict say where the other borrows were taken. Costs a stack trace for each borrow. */
  debug?: boolean | undefined;
}

const RULES: OptionRules<RefCellOptions> = { debug: ANY };

/** How many of the borrows in the way a conflict's message lists. */
const MAX_LISTED = 10;

/** What the guards of a `RefCell` share. */
class BorrowedValue<T> implements Guarded<T> {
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
  readonly #ledger: Ledger | undefined;

  /** Makes a cell that holds `value`. */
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

  /** Borrows for reading. Throws if there is a writer. */
  borrow(): ReadGuard<T> {
    return this.tryBorrow() ?? this.#refuse("read");
  }

  /** Borrows for writing. Throws if there is a reader or a writer. */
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

  /** Calls `use` under a read borrow, which lasts until a promise that it returns has settled. */
  read<R>(use: (value: T) => R): R {
    checkFunction("use", use);
    return useAndRelease(this.borrow(), use);
  }

  /** Like `read`, under a write borrow. Change the value in place, or assign to `guard.value`. */
  write<R>(use: (value: T, guard: WriteGuard<T>) => R): R {
    checkFunction("use", use);
    return useAndRelease(this.borrowMut(), use);
  }

  /** `read`, by the name it has on an `RwLock`. It does not wait, and returns what `use` returns. */
  withRead<R>(use: (value: T) => R): R {
    return this.read(use);
  }

  /** `write`, by the name it has on an `RwLock`. It does not wait, and returns what `use` returns. */
  withWrite<R>(use: (value: T, guard: WriteGuard<T>) => R): R {
    return this.write(use);
  }

  /**
   * A function that returns `read(compute)`, and computes again only after a write or a failure.
   * Like any reader, it throws while there is a writer.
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
