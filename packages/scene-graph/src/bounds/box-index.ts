// The local boxes of a scene's nodes, and a hierarchy of where they lie in the world.
//
// The hierarchy catches up only when a query asks for it. It holds hidden nodes too, so showing one is cheap.
import { grown } from "@holdfast/writer/internal";
import type { Entry } from "../scene/followers.js";
import { Following } from "../scene/following.js";
import type { WorldCache } from "../scene/world-cache.js";
import type { Row } from "../tree/row.js";
import { BOX_LAYOUT, boxAt, copyBox, isEmpty } from "./box.js";
import { BoxTree } from "./box-tree.js";
import type { Cells } from "./cells.js";
import { FrustumSearch } from "./frustum-search.js";
import { TurnedBox } from "./turned-box.js";
import type { Box } from "./types.js";

const { BOX } = BOX_LAYOUT;

/** Building the hierarchy afresh is quicker than moving more than this share of its leaves, or this few. */
const REBUILD_SHARE = 1 / 8;
const REBUILD_MINIMUM = 32;

export class BoxIndex {
  readonly following: Following;
  /** Differs once the hierarchy, or anything that it was made from, has changed. */
  revision = 0;
  readonly #cache: WorldCache;
  /** By entry. */
  #localBoxes: Float64Array = new Float64Array(0);
  #tree: BoxTree = new BoxTree();
  #frustumSearch: FrustumSearch = new FrustumSearch();
  readonly #turnedBox: TurnedBox = new TurnedBox();
  readonly #hull: Float64Array = new Float64Array(BOX);

  constructor(cache: WorldCache) {
    this.#cache = cache;
    this.following = new Following(cache, () => {
      this.#localBoxes = new Float64Array(0);
      this.#tree = new BoxTree();
      this.#frustumSearch = new FrustumSearch();
      this.revision++;
    });
  }

  set(row: Row, box: Float64Array): void {
    const { following } = this;
    const entry = following.entryAt(row) ?? following.add(row);
    if (entry * BOX >= this.#localBoxes.length)
      this.#localBoxes = grown(this.#localBoxes, following.capacity * BOX);
    copyBox(this.#localBoxes, entry * BOX, box, 0);
    following.markStale(entry);
  }

  localBox(entry: Entry): Box {
    return boxAt(this.#localBoxes, entry * BOX);
  }

  /** The box of a live entry as it lies in the world. It is good until the next call. */
  turnedBox(entry: Entry): TurnedBox {
    const box = this.#turnedBox;
    const row = this.following.rowOf(entry);
    this.#cache.current(row).readWorld(row, box.transform);
    copyBox(box.local, 0, this.#localBoxes, entry * BOX);
    return box;
  }

  /** The hierarchy, up to date. Its leaves are a little larger than the world boxes, to allow for rounding. */
  hierarchy(): Cells {
    const stale = this.following.takeStale();
    if (stale.length > 0) this.revision++;
    if (stale.length > Math.max(REBUILD_MINIMUM, this.following.end * REBUILD_SHARE)) this.#rebuild();
    else this.#moveLeaves(stale);
    return this.#tree.cells;
  }

  /** The entries that are not wholly outside any of the planes. They are good until the next call. */
  inFrustum(planes: Float64Array): Int32Array {
    return this.#frustumSearch.entries(this.hierarchy(), planes);
  }

  #moveLeaves(entries: Int32Array): void {
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index] as Entry;
      if (this.#writeLeafBox(entry, this.#hull, 0)) this.#tree.set(entry, this.#hull);
      else this.#tree.delete(entry);
    }
  }

  #rebuild(): void {
    const { end, size } = this.following;
    const boxes = new Float64Array(end * BOX);
    const entries = new Int32Array(size);
    let count = 0;
    for (let entry = 0 as Entry; entry < end; entry++) {
      if (this.#writeLeafBox(entry, boxes, entry * BOX)) entries[count++] = entry;
    }
    this.#tree.rebuild(entries.subarray(0, count), boxes);
  }

  /** Returns false if the entry should have no leaf: it is not live, or its transform has overflowed. */
  #writeLeafBox(entry: Entry, out: Float64Array, at: number): boolean {
    if (this.following.rowOf(entry) === 0) return false;
    this.turnedBox(entry).looseHull(out, at);
    return !isEmpty(out, at);
  }
}
