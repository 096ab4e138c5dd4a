import type { Cursor } from "../range.js";

/** V8's WeakMap slows to a crawl at about two million keys, so departures are kept in two generations. */
const GENERATION_SIZE = 500_000;

/** Where records used to stand in an ordered index, so that paging can resume after them. Keeps none alive. */
export class Bookmarks {
  /** Where a record stood when it was last the end of a page. */
  readonly pageEnds = new WeakMap<object, Cursor<unknown>>();
  #recent = new WeakMap<object, Cursor<unknown>>();
  #older = this.#recent;
  #departures = 0;

  noteDeparture(record: object, place: Cursor<unknown>): void {
    if (++this.#departures % GENERATION_SIZE === 0) {
      this.#older = this.#recent;
      this.#recent = new WeakMap();
    }
    this.#recent.set(record, place);
  }

  /** Where to resume after `record`, which now stands at `current` if it is in the index. */
  find(record: object, current: Cursor<unknown> | undefined): Cursor<unknown> | undefined {
    const place = current ?? this.#recent.get(record) ?? this.#older.get(record);
    const pageEnd = this.pageEnds.get(record);
    // A different serial means that the record was deleted and inserted again since that page.
    return pageEnd && (!place || place.serial === pageEnd.serial) ? pageEnd : place;
  }
}
