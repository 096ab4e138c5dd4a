import { LazyIterator } from "@holdfast/writer/internal";
import type { Slot } from "../core/ids.js";
import type { IndexPlace } from "../keys/cut.js";
import type { IndexRange } from "./index-range.js";
import { Scan } from "./scan.js";

/** Where each record stood when a page last yielded it. */
export type Bookmarks<T extends object> = WeakMap<T, IndexPlace>;

/** Iterates over all that a query asks for: its stretch, less what its test, offset and limit leave out. */
export class Page<T extends object> extends LazyIterator<T> {
  readonly #query: IndexRange<T>;
  readonly #scan: Scan<T>;
  readonly #bookmarks: Bookmarks<T> | undefined;
  /** Matches still to skip. Without a test the scan skips them itself, in O(log n). */
  #toSkip: number;
  #toYield: number;

  constructor(query: IndexRange<T>, bookmarks?: Bookmarks<T>) {
    super();
    this.#query = query;
    this.#bookmarks = bookmarks;
    this.#toSkip = query.accepts === undefined ? 0 : query.offset;
    this.#toYield = query.limit ?? Number.POSITIVE_INFINITY;
    this.#scan = new Scan(query, query.offset === this.#toSkip ? 0 : query.offset);
  }

  next(): IteratorResult<T, undefined> {
    const record = this.#query.store.rows.at(this.nextSlot());
    if (record === undefined) return { value: undefined, done: true };
    this.#bookmarks?.set(record, this.place());
    return { value: record, done: false };
  }

  /** A page that is left early stays ended. */
  override return(): IteratorResult<T, undefined> {
    this.#toYield = 0;
    return { value: undefined, done: true };
  }

  nextSlot(): Slot | undefined {
    const accepts = this.#query.accepts;
    while (this.#toYield > 0) {
      const slot = this.#scan.nextSlot();
      if (slot === undefined) return undefined;
      if (accepts !== undefined && !accepts(this.place().key)) continue;
      if (this.#toSkip === 0) {
        this.#toYield--;
        return slot;
      }
      this.#toSkip--;
    }
    return undefined;
  }

  /** The place of the entry just yielded. It must be read before anything changes. */
  place(): IndexPlace {
    return this.#scan.place();
  }
}
