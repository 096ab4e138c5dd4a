import { checkFunction, codedError } from "@holdfast/writer/internal";
import { Borrows } from "./borrows.js";
import { type ReadGuard, useAndRelease, type WriteGuard } from "./guards.js";
import { lazy } from "./lazy.js";
import { type Ledger, listHolders, traceCall } from "./leaks.js";
import { type Show, Summarized } from "./summary.js";

/** Options of a {@link RefCell}. */
export interface RefCellOptions {
  /** Makes a conflict say where the other borrows were taken. Costs a stack trace for each borrow. */
  debug?: boolean | undefined;
}

/** A value with many readers or one writer. A borrow that would break the rule throws `ERR_BORROWED`. */
export class RefCell<T> extends Summarized {
  readonly #borrows: Borrows<T>;
  readonly #ledger: Ledger | undefined;

  /** Makes a cell that holds `value`. */
  constructor(value: T, options?: RefCellOptions) {
    super();
    this.#borrows = new Borrows(value);
    if (options?.debug) this.#ledger = new Map();
  }

  /** How many write borrows have ended, whether or not they changed the value. */
  get version(): number {
    return this.#borrows.version;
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
    return this.#borrows.tryRead(traceCall(this.#ledger));
  }

  /** Like `borrowMut`, but a conflict returns `undefined`. */
  tryBorrowMut(): WriteGuard<T> | undefined {
    return this.#borrows.tryWrite(traceCall(this.#ledger));
  }

  /** Calls `use` under a read borrow, which lasts until a promise that it returns has settled. */
  read<R>(use: (value: T) => R): R {
    return useAndRelease(this.borrow(), use);
  }

  /** Like `read`, under a write borrow. Change the value in place, or assign to `guard.value`. */
  write<R>(use: (value: T, guard: WriteGuard<T>) => R): R {
    return useAndRelease(this.borrowMut(), use);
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
  override summarize(show: Show): string {
    return `RefCell(${this.#borrows.state()}) ${show(this.#borrows.value)}`;
  }

  #refuse(action: string): never {
    const others = this.#ledger
      ? listHolders(this.#ledger, 10)
      : " { debug: true } shows where it was taken.";
    throw codedError("ERR_BORROWED", `Cannot ${action} ${this}. Release the other borrow first.${others}`);
  }
}
