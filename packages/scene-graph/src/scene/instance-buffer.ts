// Dense world matrices for a chosen set of nodes.
//
// 1. An instance is an index below `count`. `#entries` and `#indexes` are each other's inverse.
// 2. Instances change only in `sync`, so in between they describe what was uploaded. An instance whose entry was
//    taken from it meanwhile is a hole.
// 3. `sync` fills holes with newcomers first and then with the last instances, so it moves as few as can be.
import type { Printable, Writer } from "@holdfast/writer";
import {
  checkFunction,
  checkOptions,
  compareBy,
  DISPOSE,
  grown,
  INSPECT,
  type Inspect,
  type InspectOptions,
  inspectCollection,
  integerFrom,
  type OptionRules,
  writeListing,
} from "@holdfast/writer/internal";
import type { NodeId } from "../tree/node-id.js";
import type { InstanceChanges, InstanceMove, InstanceOptions, InstanceRange } from "./instance-types.js";
import { RangeSet } from "./range-set.js";
import { worldOf } from "./require-scene.js";
import type { SceneGraph } from "./scene-graph.js";
import { TrackedNodes } from "./tracked-nodes.js";
import type { TrackedEntry } from "./tracker-table.js";
import type { WorldCache } from "./world-cache.js";

const MATRIX = 16;
/** No index, or no entry. */
const NONE = -1;
const MAX_NODES = 2 ** 24;

const RULES: OptionRules<InstanceOptions> = { capacity: integerFrom(0, MAX_NODES), maxGap: integerFrom(0) };

/**
 * The world matrices of chosen nodes, packed without gaps in single precision, as instanced drawing takes them.
 *
 * It is a set of nodes, of which the visible ones have an instance. It follows its scene by itself: a node that is
 * deleted or hidden loses its instance, and gets one again when it is shown, or brought back by an undo or a
 * rollback. A scene may have any number of buffers. They need no `update()`, and have no effect on `changed()`.
 */
export class InstanceBuffer implements Printable {
  readonly #cache: WorldCache;
  readonly #tracked: TrackedNodes;
  readonly #maxGap: number;
  #matrices: Float32Array = new Float32Array(0);
  #count = 0;
  /** The entry at each index, and its row. */
  #entries: Int32Array = new Int32Array(0);
  #rows: Int32Array = new Int32Array(0);
  /** The index of each entry. */
  #indexes: Int32Array = new Int32Array(0);
  #holes: number[] = [];
  readonly #outdated: RangeSet = new RangeSet();
  /** The shape of the scene at the last sync. While it lasts, no node has been deleted, shown or hidden. */
  #shapeVersion = NONE;

  /**
   * Makes an empty buffer. The scene keeps it alive for as long as it has nodes.
   * @throws `ERR_INVALID_ARGUMENT` for anything but a scene, and `ERR_INVALID_OPTION`.
   */
  constructor(scene: SceneGraph, options?: InstanceOptions) {
    this.#cache = worldOf(scene);
    checkOptions(options, RULES);
    this.#maxGap = options?.maxGap ?? 0;
    this.#tracked = new TrackedNodes(this.#cache, () => {
      this.#count = 0;
      this.#indexes = new Int32Array(0);
      this.#holes = [];
    });
    this.#reserve(options?.capacity ?? 0);
    compareBy(this, () => [
      new Map(this.#listing()),
      Array.from(this.#matrices.subarray(0, this.#count * MATRIX)),
    ]);
  }

  /** 16 numbers for each instance, column-major, then spare room. It is the same array until `sync` resizes it. */
  get matrices(): Float32Array {
    return this.#matrices;
  }

  /** The number of instances to draw, as of the last {@link sync}. */
  get count(): number {
    return this.#count;
  }

  /** The number of chosen nodes, hidden ones included. */
  get size(): number {
    return this.#tracked.size;
  }

  /**
   * Chooses a node, without its subtree. It gets an instance in the next {@link sync}. Amortised O(1).
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  add(node: NodeId): this {
    const tracked = this.#tracked;
    const row = this.#cache.forest.rowOf(node);
    if (tracked.entryAt(row) !== undefined) return this;
    const entry = tracked.add(row);
    const known = this.#indexes.length;
    if (entry >= known) this.#indexes = grown(this.#indexes, tracked.capacity).fill(NONE, known);
    // The entry's last node may have left since the last sync.
    else if (this.#indexes[entry] !== NONE) this.#vacate(entry);
    return this;
  }

  /** Whether the node is live and chosen. O(1). */
  has(node: NodeId | null | undefined): boolean {
    return this.#tracked.entryOf(node) !== undefined;
  }

  /** Takes a node out of the buffer, not out of the scene. Returns whether it was live and chosen. O(1). */
  delete(node: NodeId | null | undefined): boolean {
    const entry = this.#tracked.entryOf(node);
    if (entry !== undefined) this.#tracked.release(entry);
    return entry !== undefined;
  }

  /** Takes out every node and instance at once, and so lets go of the scene. `matrices` stays the same array. */
  clear(): void {
    this.#tracked.clear();
  }

  /** Brings the instances up to date, and says what changed since the last call. O(what changed in the scene). */
  sync(): InstanceChanges {
    const { shapeVersion } = this.#cache;
    const allHaveMoved = shapeVersion === this.#shapeVersion && this.#tracked.takeAllIfOnlyRecomputed();
    const changes = allHaveMoved
      ? { ranges: this.#wholeRange(), moved: [], resized: false }
      : this.#reassign();
    this.#shapeVersion = shapeVersion;
    for (const { start, count } of changes.ranges) {
      this.#cache.transforms.packWorldMatrices(this.#rows, start, start + count, this.#matrices);
    }
    return changes;
  }

  /** The node of an instance as of the last {@link sync}, or `undefined` if there is none or it has left. O(1). */
  nodeAt(index: number): NodeId | undefined {
    const entry = Number.isInteger(index) && index >= 0 && index < this.#count ? this.#entries[index]! : NONE;
    return entry === NONE ? undefined : this.#tracked.nodeOf(entry as TrackedEntry);
  }

  /** The instance of a node as of the last {@link sync}, or -1 if it has none or has left. O(1). */
  indexOf(node: NodeId | null | undefined): number {
    const entry = this.#tracked.entryOf(node);
    return entry === undefined ? NONE : this.#indexes[entry]!;
  }

  /** The chosen nodes, hidden ones included, in no promised order. One that stays is seen once. */
  keys(): IteratorObject<NodeId, undefined> {
    return this.#tracked.map((node) => node);
  }

  /** The same as {@link keys}. */
  [Symbol.iterator](): IteratorObject<NodeId, undefined> {
    return this.keys();
  }

  /**
   * Calls `visit` for each of {@link keys}, with what {@link indexOf} gives for it.
   * @throws `ERR_INVALID_ARGUMENT` if `visit` is not a function.
   */
  forEach(visit: (node: NodeId, index: number, buffer: this) => void): void {
    checkFunction("visit", visit);
    for (const [node, index] of this.#listing()) visit(node, index, this);
  }

  /** The same as {@link clear}, for `using`. */
  [DISPOSE](): void {
    this.clear();
  }

  /** Lists each chosen node with its index. */
  writeTo(out: Writer): void {
    writeListing(out, "InstanceBuffer", this.size, this.#listing());
  }

  /** Names the class. It also keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "InstanceBuffer";
  }

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection("InstanceBuffer", this.size, this.#listing(), args);
  }

  #listing(): Iterable<[NodeId, number]> {
    return this.#tracked.map((node, entry): [NodeId, number] => [node, this.#indexes[entry]!]);
  }

  #reserve(capacity: number): void {
    const matrices = new Float32Array(capacity * MATRIX);
    // The last line of every matrix is 0, 0, 0, 1, so it is written only here.
    for (let corner = MATRIX - 1; corner < matrices.length; corner += MATRIX) matrices[corner] = 1;
    this.#outdated.reserve(capacity);
    this.#rows = grown(this.#rows, capacity);
    this.#entries = grown(this.#entries, capacity);
    this.#matrices = matrices;
  }

  #wholeRange(): InstanceRange[] {
    return this.#count > 0 ? [{ start: 0, count: this.#count }] : [];
  }

  /** Gives an instance to each node that should have one, and to no other. Writes no matrix. */
  #reassign(): InstanceChanges {
    const newcomers = this.#review(this.#tracked.takeStale());
    const count = this.#count - this.#holes.length + newcomers.length;
    const capacity = this.#entries.length;
    const resized = count > capacity;
    if (resized) this.#reserve(Math.max(count, 2 * capacity));
    const moved = this.#fillHoles(newcomers, count);
    this.#count = count;
    const ranges = this.#outdated.drain(count, this.#maxGap);
    return { ranges: resized ? this.#wholeRange() : ranges, moved, resized };
  }

  /** Vacates the instances of stale entries, or marks them outdated. Returns the entries that need one and have none. */
  #review(entries: Int32Array): TrackedEntry[] {
    const tracked = this.#tracked;
    const indexes = this.#indexes;
    const newcomers: TrackedEntry[] = [];
    for (let turn = 0; turn < entries.length; turn++) {
      const entry = entries[turn] as TrackedEntry;
      const isDrawn = tracked.rowOf(entry) !== 0 && tracked.isShown(entry);
      const index = indexes[entry]!;
      if (index === NONE) {
        if (isDrawn) newcomers.push(entry);
      } else if (isDrawn) this.#outdated.add(index);
      else this.#vacate(entry);
    }
    return newcomers;
  }

  #vacate(entry: TrackedEntry): void {
    const index = this.#indexes[entry]!;
    this.#holes.push(index);
    this.#entries[index] = this.#indexes[entry] = NONE;
  }

  /** Gives the newcomers an index, and fills the remaining holes below `count`. */
  #fillHoles(newcomers: TrackedEntry[], count: number): InstanceMove[] {
    const holes = this.#holes.sort((a, b) => b - a);
    this.#holes = [];
    const moved: InstanceMove[] = [];
    const place = (entry: TrackedEntry, to: number): void => {
      moved.push({ node: this.#tracked.nodeOf(entry)!, from: this.#indexes[entry]!, to });
      this.#outdated.add(to);
      this.#rows[to] = this.#tracked.rowOf(entry);
      this.#entries[to] = entry;
      this.#indexes[entry] = to;
    };
    let end = this.#count;
    for (const entry of newcomers) place(entry, holes.pop() ?? end++);
    for (let last = end - 1; last >= count; last--) {
      if (this.#entries[last] !== NONE) place(this.#entries[last] as TrackedEntry, holes.pop()!);
    }
    return moved;
  }
}
