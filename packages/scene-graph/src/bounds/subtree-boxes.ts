// The box around each subtree, kept until something in that subtree changes.
//
// 1. A row is KNOWN if its box is up to date. All its children are then known too.
// 2. `#parents` has the parent that a row had when it was last seen. A change withdraws the mark along that path and
//    stops at the first row without it, so it costs no more than the reads did.
// 3. Row 0 stands for the whole scene.
import { grown } from "@holdfast/writer/internal";
import type { WorldCache, WorldWatcher } from "../scene/world-cache.js";
import type { Row } from "../tree/row.js";
import { BOX_LAYOUT, boxAt, enclose, isEmpty, makeEmpty } from "./box.js";
import type { BoxIndex } from "./box-index.js";
import type { Box } from "./types.js";

const { BOX } = BOX_LAYOUT;

export class SubtreeBoxes implements WorldWatcher {
  readonly #cache: WorldCache;
  readonly #index: BoxIndex;
  readonly #includeHidden: boolean;
  // By row.
  #isKnown: Uint8Array = new Uint8Array(0);
  #parents: Int32Array = new Int32Array(0);
  #boxes: Float64Array = new Float64Array(0);

  /** Watches the scene until `close`. */
  constructor(cache: WorldCache, index: BoxIndex, includeHidden: boolean) {
    this.#cache = cache;
    this.#index = index;
    this.#includeHidden = includeHidden;
    cache.watch(this);
  }

  close(): void {
    this.#cache.unwatch(this);
  }

  /** Costs the children of each row in the subtree under which something has changed. */
  boxOf(top: Row): Box | undefined {
    this.#cache.settle();
    this.#reserve(this.#cache.transforms.capacity);
    const { links } = this.#cache.forest;
    const unknown: Row[] = this.#isKnown[top] ? [] : [top];
    for (let index = 0; index < unknown.length; index++) {
      for (let child = links.first(unknown[index]!); child !== 0; child = links.next(child)) {
        if (!this.#isKnown[child]) unknown.push(child);
      }
    }
    for (const row of unknown.reverse()) this.#compute(row);
    return isEmpty(this.#boxes, top * BOX) ? undefined : boxAt(this.#boxes, top * BOX);
  }

  /** Notes that the row's own box has changed. */
  forget(lowest: Row): void {
    for (let row = lowest; this.#isKnown[row]; row = this.#parents[row] as Row) this.#isKnown[row] = 0;
  }

  recomputed(rows: Int32Array, count: number): void {
    const { links } = this.#cache.forest;
    for (let index = 0; index < count; index++) {
      const row = rows[index] as Row;
      this.forget(row);
      // The row may be new under its parent.
      this.forget(links.parent(row));
    }
  }

  deleted(row: Row): void {
    this.forget(row);
  }

  cleared(): void {
    this.#isKnown = new Uint8Array(0);
    this.#parents = new Int32Array(0);
    this.#boxes = new Float64Array(0);
  }

  #reserve(capacity: number): void {
    if (capacity <= this.#isKnown.length) return;
    this.#boxes = grown(this.#boxes, capacity * BOX);
    this.#parents = grown(this.#parents, capacity);
    this.#isKnown = grown(this.#isKnown, capacity);
  }

  /** The row's children must be known. */
  #compute(row: Row): void {
    const { links } = this.#cache.forest;
    const { tracked } = this.#index;
    const boxes = this.#boxes;
    const entry = tracked.entryAt(row);
    const counts = entry !== undefined && (this.#includeHidden || tracked.isShown(entry));
    if (counts) this.#index.turnedBox(entry).hull(boxes, row * BOX);
    if (!counts || isEmpty(boxes, row * BOX)) makeEmpty(boxes, row * BOX);
    for (let child = links.first(row); child !== 0; child = links.next(child)) {
      enclose(boxes, row * BOX, boxes, child * BOX);
    }
    this.#parents[row] = links.parent(row);
    this.#isKnown[row] = 1;
  }
}
