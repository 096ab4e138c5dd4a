// The local boxes of a scene's nodes, and a hierarchy of where they lie in the world.
//
// The hierarchy catches up only when a query asks for it. It holds hidden nodes too, so showing one is cheap.
//
// Moving a leaf costs as much as testing its box ten times. So when many boxes have moved they are only listed,
// and the next few queries scan the list. A scene that moves in every frame and casts one ray never touches the
// hierarchy. One that stops moving, or casts many rays, catches up after `SCANS` queries. If that has happened
// after each of the last two large moves, it catches up at once after the next.
import { grown } from "@holdfast/writer/internal";
import { TrackedNodes } from "../scene/tracked-nodes.js";
import type { TrackedEntry } from "../scene/tracker-table.js";
import type { WorldCache } from "../scene/world-cache.js";
import type { Row } from "../tree/row.js";
import { BOX_LAYOUT, boxAt, copyBox } from "./box.js";
import { BoxTree } from "./box-tree.js";
import type { BvhCells } from "./cells.js";
import { FrustumSearch } from "./frustum-search.js";
import { writeLooseHull } from "./loose-hull.js";
import { MovedEntries, type Prefilter, type SearchSpace } from "./moved-entries.js";
import { TurnedBox } from "./turned-box.js";
import type { Box } from "./types.js";

const { BOX } = BOX_LAYOUT;

/** Building the hierarchy afresh is quicker than moving more than this share of its leaves. */
const REBUILD_SHARE = 1 / 8;
/** This many leaves are moved at once, and never by building afresh. */
const FEW = 32;
/** How many queries scan the moved boxes before the hierarchy catches up. */
const SCANS = 3;

export class BoxIndex {
  readonly tracked: TrackedNodes;
  /** Differs once the hierarchy, or anything that it was made from, has changed. */
  revision = 0;
  readonly #cache: WorldCache;
  /** By entry. */
  #localBoxes: Float64Array = new Float64Array(0);
  #tree: BoxTree = new BoxTree();
  #moved: MovedEntries = this.#newMovedEntries();
  /** How many queries there have been since the last large move. */
  #queries = 0;
  /** How many large moves in a row have been followed by more than `SCANS` queries. */
  #busyMoves = 0;
  #frustumSearch: FrustumSearch = new FrustumSearch();
  readonly #turnedBox: TurnedBox = new TurnedBox();
  readonly #hull: Float64Array = new Float64Array(BOX);

  constructor(cache: WorldCache) {
    this.#cache = cache;
    this.tracked = new TrackedNodes(cache, () => {
      this.#localBoxes = new Float64Array(0);
      this.#tree = new BoxTree();
      this.#moved = this.#newMovedEntries();
      this.#frustumSearch = new FrustumSearch();
      this.revision++;
    });
  }

  set(row: Row, box: Float64Array): void {
    const { tracked } = this;
    const entry = tracked.entryAt(row) ?? tracked.add(row);
    if (entry * BOX >= this.#localBoxes.length)
      this.#localBoxes = grown(this.#localBoxes, tracked.capacity * BOX);
    copyBox(this.#localBoxes, entry * BOX, box, 0);
    tracked.markStale(entry);
  }

  localBox(entry: TrackedEntry): Box {
    return boxAt(this.#localBoxes, entry * BOX);
  }

  /** The box of a live entry as it lies in the world. Unless it is put into `box`, it is good until the next call. */
  turnedBox(entry: TrackedEntry, box: TurnedBox = this.#turnedBox): TurnedBox {
    const row = this.tracked.rowOf(entry);
    this.#cache.current(row).readWorld(row, box.transform);
    copyBox(box.local, 0, this.#localBoxes, entry * BOX);
    return box;
  }

  /** Takes note of what has changed in the scene, which may change `revision`. */
  refresh(): void {
    const stale = this.tracked.takeStale();
    if (stale.length === 0) return;
    this.revision++;
    const moved = this.#moved;
    if (moved.count === 0 && (stale.length <= FEW || this.#tree.cells.root === 0)) {
      this.#updateLeaves(stale);
      return;
    }
    if (stale.length > moved.count / 2) {
      this.#busyMoves = this.#queries > SCANS ? this.#busyMoves + 1 : 0;
      this.#queries = 0;
    }
    moved.add(stale, this.tracked.capacity);
  }

  /** What one query is to search. It is good until `revision` changes. */
  searchSpace(): SearchSpace {
    this.refresh();
    const isBusy = ++this.#queries > SCANS || this.#busyMoves >= 2;
    if (isBusy && this.#moved.count > 0) this.#catchUp();
    return { cells: this.#tree.cells, moved: this.#moved };
  }

  /** What one query is to search, if that is the hierarchy alone. */
  hierarchyIfCurrent(): BvhCells | undefined {
    this.refresh();
    if (this.#moved.count > 0) return undefined;
    this.#queries++;
    return this.#tree.cells;
  }

  /** The hierarchy with every leaf up to date. */
  hierarchy(): BvhCells {
    this.refresh();
    if (this.#moved.count > 0) this.#catchUp();
    return this.#tree.cells;
  }

  /** The entries that are not wholly outside any of the planes. They are good until the next call. */
  inFrustum(planes: Float64Array): Int32Array {
    return this.#frustumSearch.entries(this.searchSpace(), planes);
  }

  #newMovedEntries(): MovedEntries {
    return new MovedEntries((entry, out, prefilter) => this.#writeLeafBox(entry, out, 0, prefilter));
  }

  #catchUp(): void {
    this.revision++;
    this.#updateLeaves(this.#moved.take());
  }

  #updateLeaves(entries: Int32Array): void {
    if (entries.length > Math.max(FEW, this.tracked.end * REBUILD_SHARE)) this.#rebuild();
    else this.#moveLeaves(entries);
  }

  #moveLeaves(entries: Int32Array): void {
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index] as TrackedEntry;
      if (this.#writeLeafBox(entry, this.#hull, 0)) this.#tree.set(entry, this.#hull);
      else this.#tree.delete(entry);
    }
  }

  #rebuild(): void {
    const { end, size } = this.tracked;
    const boxes = new Float64Array(end * BOX);
    const entries = new Int32Array(size);
    let count = 0;
    for (let entry = 0 as TrackedEntry; entry < end; entry++) {
      if (this.#writeLeafBox(entry, boxes, entry * BOX)) entries[count++] = entry;
    }
    this.#tree.rebuild(entries.subarray(0, count), boxes);
  }

  /** Returns false if the entry should have no leaf: it is not live, or its transform has overflowed. */
  #writeLeafBox(entry: TrackedEntry, out: Float64Array, at: number, prefilter?: Prefilter): boolean {
    const row = this.tracked.rowOf(entry);
    if (row === 0) return false;
    const { transform } = this.#turnedBox;
    // Taking the stale entries has brought every world transform up to date.
    this.#cache.transforms.readWorld(row, transform);
    if (prefilter?.rulesOut(transform, this.#localBoxes, entry * BOX)) return false;
    return writeLooseHull(transform, this.#localBoxes, entry * BOX, out, at);
  }
}
