// When and how the transforms of a large scene are put in order.
//
// An update reads each row's parent. Once many nodes have been reparented those reads land all over memory, and take
// several times as long as the arithmetic. Storing the rows level by level puts each parent shortly ahead of its
// children. Within a level the rows keep their own order, so a loop that goes through the nodes as they were made
// still runs forwards through each level.
import type { Forest } from "../tree/forest.js";
import type { Links } from "../tree/links.js";
import { NO_ROW, type Row } from "../tree/row.js";
import type { Transforms } from "./transforms.js";

/** The share of a scene that has to be edited, and out of place, before rearranging it pays. */
const WORTHWHILE = 1 / 8;
const SAMPLES = 256;
/** A transform this many places from one that was just used is still in the processor's cache. */
const NEAR = 256;

export class StorageOrder {
  /** Nodes added or reparented since the last sweep. */
  recentEdits = 0;
  /** Those before it, since the order was last looked at. */
  #earlierEdits = 0;

  /** Whether enough has been edited that a sweep may rearrange the transforms. */
  isDue(forest: Forest): boolean {
    return this.#earlierEdits >= forest.arena.size * WORTHWHILE;
  }

  /**
   * Rearranges the transforms if that pays. It waits until the shape has been at rest from one sweep to the next,
   * since the work is lost on a scene that is updated only once, or is reshuffled for every frame.
   */
  beforeSweep(forest: Forest, transforms: Transforms): void {
    const isAtRest = this.recentEdits < (forest.arena.size * WORTHWHILE) / 2;
    this.#earlierEdits += this.recentEdits;
    this.recentEdits = 0;
    if (!isAtRest || !this.isDue(forest)) return;
    this.#earlierEdits = 0;
    if (isScattered(forest, transforms)) transforms.arrange(byLevel(forest.links, transforms.capacity));
  }
}

/** Whether many rows, going by a sample, lie ahead of their parents or have parents far from all recent reads. */
function isScattered(forest: Forest, transforms: Transforms): boolean {
  const { storedRows, capacity } = transforms;
  const parentPlace = (place: number): number | undefined => {
    const row = (storedRows?.[place] ?? place) as Row;
    return forest.nodeAt(row) === undefined ? undefined : transforms.placeOf(forest.links.parent(row));
  };
  let sampled = 0;
  let scattered = 0;
  for (let place = 1; place < capacity; place += Math.ceil(capacity / SAMPLES)) {
    const parent = parentPlace(place);
    if (parent === undefined) continue;
    sampled++;
    const isFar = place - parent > NEAR && Math.abs(parent - (parentPlace(place - 1) ?? parent)) > NEAR;
    if (parent > place || isFar) scattered++;
  }
  return scattered > sampled * WORTHWHILE;
}

/** The rows below `capacity` in a counting sort by depth: row 0, then the live rows, then the others. */
function byLevel(links: Links, capacity: number): Int32Array {
  const levels = new Int32Array(capacity);
  let deepest = 0;
  for (let row = links.first(NO_ROW); row !== 0; row = links.following(row, NO_ROW)) {
    levels[row] = levels[links.parent(row)]! + 1;
    deepest = Math.max(deepest, levels[row]!);
  }
  const unused = deepest + 1;
  for (let row = 1; row < capacity; row++) levels[row] ||= unused;

  const starts = new Int32Array(unused + 2);
  for (let row = 0; row < capacity; row++) starts[levels[row]! + 1]!++;
  for (let level = 1; level <= unused; level++) starts[level]! += starts[level - 1]!;
  const rows = new Int32Array(capacity);
  for (let row = 0; row < capacity; row++) rows[starts[levels[row]!]!++] = row;
  return rows;
}
