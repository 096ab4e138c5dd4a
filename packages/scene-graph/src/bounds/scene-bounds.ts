import type { Printable, Writer } from "@holdfast/writer";
import {
  checkFunction,
  checkOptions,
  compareBy,
  DISPOSE,
  INSPECT,
  type Inspect,
  type InspectOptions,
  inspectCollection,
  invalidArgument,
  writeListing,
} from "@holdfast/writer/internal";
import { type NodeId, type NumberArray, SceneGraph } from "../index.js";
import { deliver } from "../scene/arguments.js";
import type { TrackedEntry } from "../scene/tracker-table.js";
import type { WorldCache } from "../scene/world-cache.js";
import { WORLD } from "../scene/world-key.js";
import type { Row } from "../tree/row.js";
import {
  DISTANCE_RULES,
  FRUSTUM_RULES,
  IN_BOX_RULES,
  OVERLAP_RULES,
  POINT_RULES,
  readBox,
  readPointAsLine,
  readProjection,
  readRay,
} from "./arguments.js";
import { BOX_LAYOUT, boxAt } from "./box.js";
import { BoxIndex } from "./box-index.js";
import { entriesAtPoint, entriesInRegion } from "./box-search.js";
import { topmostFirst } from "./drawing-order.js";
import { frustumPlanes } from "./frustum-search.js";
import { NearestHits } from "./nearest-hits.js";
import { forEachOverlap } from "./overlapping-pairs.js";
import { PointProbe, RayProbe } from "./probes.js";
import { readBoundsSnapshot, writeBoundsSnapshot } from "./snapshot.js";
import { SubtreeBoxes } from "./subtree-boxes.js";
import { TurnedBox } from "./turned-box.js";
import type {
  BoundsSnapshot,
  Box,
  FrustumOptions,
  InBoxOptions,
  NearestHit,
  NearestOptions,
  OverlapOptions,
  PointOptions,
  QueryOptions,
  RaycastOptions,
  RayHit,
} from "./types.js";

const { BOX } = BOX_LAYOUT;

/**
 * A box for any node of a scene, and the queries of picking and culling over those boxes.
 *
 * It is a map from a node to a box in that node's own space, and it follows its scene by itself. What it returns is
 * never stale: it needs no `update()`, and has no effect on `changed()`. A deleted node's box goes with it, and comes
 * back with it in an undo or a rollback. A query first pays for what has moved since the last one.
 */
export class SceneBounds implements Printable {
  readonly #scene: SceneGraph;
  readonly #cache: WorldCache;
  readonly #index: BoxIndex;
  // Made when they are first asked for.
  #subtrees: SubtreeBoxes | undefined;
  #visibleSubtrees: SubtreeBoxes | undefined;
  readonly #scratch: Float64Array = new Float64Array(BOX);

  /**
   * Starts with no boxes. Once it has had one, the scene keeps it alive until {@link clear}.
   * @throws `ERR_INVALID_ARGUMENT` for anything but a scene.
   */
  constructor(scene: SceneGraph) {
    if (!(scene instanceof SceneGraph)) throw invalidArgument("scene", "a SceneGraph", scene);
    this.#scene = scene;
    this.#cache = scene[WORLD];
    this.#index = new BoxIndex(this.#cache);
    compareBy(this, () => new Map(this.entries()));
  }

  /**
   * Rebuilds the boxes from {@link toJSON}, for the scene that they were saved with or one restored from it.
   * @throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot, or one that names a node that is not live in `scene`.
   */
  static fromJSON(scene: SceneGraph, snapshot: unknown): SceneBounds {
    const bounds = new SceneBounds(scene);
    for (const [node, box] of readBoundsSnapshot(scene, snapshot)) bounds.set(node, box);
    return bounds;
  }

  /** The number of live nodes that have a box. */
  get size(): number {
    return this.#index.tracked.size;
  }

  /**
   * Gives a node a copy of `[minX, minY, minZ, maxX, maxY, maxZ]`, in its own space. It may be flat. O(1).
   * @throws `ERR_STALE_HANDLE` for a deleted node, and `ERR_INVALID_ARGUMENT` for a box that is not finite or is inside out.
   */
  set(node: NodeId, box: ArrayLike<number>): this {
    const row = this.#cache.forest.rowOf(node);
    this.#index.set(row, readBox(box, this.#scratch, "finite"));
    this.#forgetSubtrees(row);
    return this;
  }

  /**
   * The box that was set for a live node, and `undefined` for anything else. O(1).
   * @throws `ERR_INVALID_ARGUMENT` if `out` is too short.
   */
  get<Out extends NumberArray = Box>(node: NodeId | null | undefined, out?: Out): NoInfer<Out> | undefined {
    const entry = this.#index.tracked.entryOf(node);
    return entry === undefined ? undefined : deliver(this.#index.localBox(entry), out);
  }

  /** Whether the node is live and has a box. O(1). */
  has(node: NodeId | null | undefined): boolean {
    return this.#index.tracked.entryOf(node) !== undefined;
  }

  /** Takes away the box of a live node. Returns whether it had one. O(1). */
  delete(node: NodeId | null | undefined): boolean {
    const { tracked } = this.#index;
    const entry = tracked.entryOf(node);
    if (entry === undefined) return false;
    this.#forgetSubtrees(tracked.rowOf(entry));
    tracked.release(entry);
    return true;
  }

  /** Takes away every box, and so lets go of the scene. */
  clear(): void {
    this.#subtrees?.close();
    this.#visibleSubtrees?.close();
    this.#subtrees = this.#visibleSubtrees = undefined;
    this.#index.tracked.clear();
  }

  /**
   * The smallest axis-aligned box in the world that holds the node's own box, if it has one. At most O(depth).
   * @throws `ERR_STALE_HANDLE` for a deleted node, and `ERR_INVALID_ARGUMENT` if `out` is too short.
   */
  world<Out extends NumberArray = Box>(node: NodeId, out?: Out): NoInfer<Out> | undefined {
    const entry = this.#index.tracked.entryAt(this.#cache.forest.rowOf(node));
    if (entry === undefined) return undefined;
    this.#index.turnedBox(entry).hull(this.#scratch, 0);
    return deliver(boxAt(this.#scratch, 0), out);
  }

  /**
   * The box around the {@link world} boxes of a node and all below it, or of the whole scene if no node is given.
   * Hidden nodes count. It is `undefined` if none has a box. Only what has changed is measured again.
   * @throws What {@link world} throws.
   */
  subtree<Out extends NumberArray = Box>(node?: NodeId, out?: Out): NoInfer<Out> | undefined {
    const row = this.#cache.forest.optionalRow(node);
    if (this.size === 0) return undefined;
    this.#subtrees ??= new SubtreeBoxes(this.#cache, this.#index, true);
    const box = this.#subtrees.boxOf(row);
    return box && deliver(box, out);
  }

  /**
   * As {@link subtree}, but only of the nodes that are visible in the world.
   * @throws What {@link world} throws.
   */
  visibleSubtree<Out extends NumberArray = Box>(node?: NodeId, out?: Out): NoInfer<Out> | undefined {
    const row = this.#cache.forest.optionalRow(node);
    if (this.size === 0) return undefined;
    this.#visibleSubtrees ??= new SubtreeBoxes(this.#cache, this.#index, false);
    const box = this.#visibleSubtrees.boxOf(row);
    return box && deliver(box, out);
  }

  /**
   * The nodes whose turned boxes a ray meets, nearest first. `direction` may have any length but zero. It is lazy,
   * so the nearest hit costs about O(log n).
   *
   * The scene may be changed on the way. Each hit is true when it is yielded, and no node is yielded twice. A node
   * that stays as it is will not be missed; one that is added or moved may be.
   * @throws `ERR_INVALID_ARGUMENT` and `ERR_INVALID_OPTION`.
   */
  raycast(
    origin: ArrayLike<number>,
    direction: ArrayLike<number>,
    options?: RaycastOptions,
  ): IteratorObject<RayHit, undefined> {
    const ray = readRay(origin, direction);
    checkOptions(options, DISTANCE_RULES);
    const probe = new RayProbe(ray, options?.maxDistance ?? Infinity);
    return new NearestHits(this.#index, probe, options?.includeHidden ?? false);
  }

  /**
   * The nodes by the distance from a point to their turned boxes, nearest first. For a point of two numbers, it is
   * measured in x and y alone. It is lazy, and the scene may be changed on the way, as for {@link raycast}.
   * @throws `ERR_INVALID_ARGUMENT` and `ERR_INVALID_OPTION`.
   */
  nearest(point: ArrayLike<number>, options?: NearestOptions): IteratorObject<NearestHit, undefined> {
    const line = readPointAsLine(point);
    checkOptions(options, DISTANCE_RULES);
    const probe = new PointProbe(line, options?.maxDistance ?? Infinity);
    return new NearestHits(this.#index, probe, options?.includeHidden ?? false);
  }

  /**
   * The nodes whose turned boxes hold a point, or are within `tolerance` of it, topmost first: the one that a pre-order
   * walk draws last comes first. A point of two numbers is at every z.
   * @throws `ERR_INVALID_ARGUMENT` and `ERR_INVALID_OPTION`.
   */
  atPoint(point: ArrayLike<number>, options?: PointOptions): NodeId[] {
    const line = readPointAsLine(point);
    checkOptions(options, POINT_RULES);
    const entries = entriesAtPoint(this.#index, line, options?.tolerance ?? 0);
    return topmostFirst(this.#scene, this.#nodesOf(entries, options));
  }

  /**
   * The nodes whose {@link world} boxes touch or overlap a box, which may be infinite. In no promised order. With `exact`
   * the turned box itself must touch it, and with `contained` lie wholly inside.
   * @throws `ERR_INVALID_ARGUMENT` and `ERR_INVALID_OPTION`.
   */
  inBox(box: ArrayLike<number>, options?: InBoxOptions): NodeId[] {
    const region = readBox(box, new Float64Array(BOX), "region");
    checkOptions(options, IN_BOX_RULES);
    return this.#nodesOf(entriesInRegion(this.#index, region, options), options);
  }

  /**
   * Each two nodes whose {@link world} boxes touch or overlap, once. With `exact` their turned boxes must. Neither the
   * pairs nor the two nodes of one are in a promised order.
   * @throws `ERR_INVALID_OPTION`.
   */
  pairs(options?: OverlapOptions): [NodeId, NodeId][] {
    checkOptions(options, OVERLAP_RULES);
    const { includeHidden = false, exact = false } = options ?? {};
    const index = this.#index;
    const { tracked } = index;
    const other = new TurnedBox();
    const pairs: [NodeId, NodeId][] = [];
    forEachOverlap(
      index.hierarchy(),
      (entry, out, at) => {
        index.turnedBox(entry).hull(out, at);
        return includeHidden || tracked.isShown(entry);
      },
      (a, b) => {
        if (exact && !index.turnedBox(a).overlaps(index.turnedBox(b, other))) return;
        pairs.push([tracked.nodeOf(a)!, tracked.nodeOf(b)!]);
      },
    );
    return pairs;
  }

  /**
   * The nodes that a camera may see, in no promised order: those whose {@link world} boxes are not wholly outside
   * one plane of its frustum. `viewProjection` is the projection matrix times the view matrix, column-major.
   * @throws `ERR_INVALID_ARGUMENT` and `ERR_INVALID_OPTION`.
   */
  inFrustum(viewProjection: ArrayLike<number>, options?: FrustumOptions): NodeId[] {
    const matrix = readProjection(viewProjection);
    checkOptions(options, FRUSTUM_RULES);
    const planes = frustumPlanes(matrix, options?.depthRange);
    return this.#nodesOf(this.#index.inFrustum(planes), options);
  }

  /** The live nodes that have a box, in no promised order. One that keeps its box is seen once. */
  keys(): IteratorObject<NodeId, undefined> {
    return this.#index.tracked.map((node) => node);
  }

  /** A copy of each local box, in the order of {@link keys}. */
  values(): IteratorObject<Box, undefined> {
    return this.#index.tracked.map((_node, entry) => this.#index.localBox(entry));
  }

  /** Each `[node, local box]` pair, in the order of {@link keys}. */
  entries(): IteratorObject<[NodeId, Box], undefined> {
    return this.#index.tracked.map((node, entry): [NodeId, Box] => [node, this.#index.localBox(entry)]);
  }

  /** The same as {@link entries}. */
  [Symbol.iterator](): IteratorObject<[NodeId, Box], undefined> {
    return this.entries();
  }

  /**
   * Calls `visit` for each of {@link entries}.
   * @throws `ERR_INVALID_ARGUMENT` if `visit` is not a function.
   */
  forEach(visit: (box: Box, node: NodeId, bounds: this) => void): void {
    checkFunction("visit", visit);
    for (const [node, box] of this.entries()) visit(box, node, this);
  }

  /** A snapshot for {@link SceneBounds.fromJSON}, to keep beside that of the scene. It has the live nodes' boxes. */
  toJSON(): BoundsSnapshot {
    return writeBoundsSnapshot(this);
  }

  /** The same as {@link clear}, for `using`. */
  [DISPOSE](): void {
    this.clear();
  }

  /** Lists each node with its local box. */
  writeTo(out: Writer): void {
    writeListing(out, "SceneBounds", this.size, this);
  }

  /** Names the class. It also keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "SceneBounds";
  }

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection("SceneBounds", this.size, this, args);
  }

  #forgetSubtrees(row: Row): void {
    this.#subtrees?.forget(row);
    this.#visibleSubtrees?.forget(row);
  }

  #nodesOf(entries: ArrayLike<number>, options: QueryOptions | undefined): NodeId[] {
    const { tracked } = this.#index;
    const cache = this.#cache;
    const includeHidden = options?.includeHidden === true;
    const nodes = new Array<NodeId>(entries.length);
    let count = 0;
    for (let index = 0; index < entries.length; index++) {
      const row = tracked.rowOf(entries[index] as TrackedEntry);
      if (includeHidden || cache.isVisibleInWorld(row)) nodes[count++] = cache.forest.nodeAt(row)!;
    }
    nodes.length = count;
    return nodes;
  }
}
