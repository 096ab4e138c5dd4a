import { invalidArgument, invalidOption, invalidSnapshot } from "@holdfast/writer/internal";
import { requireOptions } from "../tree/arguments.js";
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import { listField, type RestoreOptions, readSnapshot, type TreeSnapshot } from "../tree/snapshot.js";
import { type CopyOptions, forestOf, type PlaceOptions, Tree } from "../tree/tree.js";
import { type Affine, localBasis, localDirection, localPoint, transformPoint } from "./affine.js";
import {
  deliver,
  readVector,
  requireFinite,
  requireMatrix,
  requireRoom,
  requireRotation,
} from "./arguments.js";
import { axesOf, facing, fromAxisAngle, fromEuler, rotationOf, scaleOf } from "./rotation.js";
import type { EulerOrder, Matrix4, NumberArray, Quaternion, Vector3 } from "./types.js";
import { lengthOf, plus, scaled } from "./vector.js";
import { WorldCache } from "./world-cache.js";

/** Options of {@link SceneGraph.move}. */
export interface MoveOptions extends PlaceOptions {
  /** Changes the local transform so that the world transform stays as it is, shear included. */
  keepWorld?: boolean | undefined;
}

/** Options of {@link SceneGraph.lookAt}. */
export interface LookAtOptions {
  /** The world direction that the node's y axis leans to. Default `[0, 1, 0]`. */
  up?: ArrayLike<number> | undefined;
  /** The axis to point at the target. Default `"-z"`, as for cameras and lights; glTF models face `"+z"`. */
  forward?: "-z" | "+z" | undefined;
}

/** A scene as plain data. */
export interface SceneSnapshot<T> extends TreeSnapshot<T> {
  /**
   * The local transform of each of `nodes`: no numbers for the identity; 10 for a rotation, a scale and a
   * position; or 12 for the x, y and z axes and the position of a matrix.
   */
  transforms: number[][];
  /** The nodes that are themselves hidden. */
  hidden: NodeId[];
}

const EULER_ORDERS: readonly EulerOrder[] = ["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"];

/**
 * A {@link Tree} whose nodes have transforms, in double precision. A new node has the identity.
 *
 * Setters take amortised O(1), and refuse numbers that are not finite. What is read in world space is never
 * stale: it costs O(1) after {@link update}, and at most O(depth) before. Getters return a new array, or fill
 * `out` and return that. Converting from world space into a space of zero scale throws `ERR_SINGULAR`.
 */
export class SceneGraph<T = unknown> extends Tree<T> {
  readonly #forest: Forest<T> = forestOf(this);
  readonly #cache: WorldCache<T> = new WorldCache(this.#forest);

  /**
   * Rebuilds a scene from {@link toJSON}, with the same ids, transforms and visibility.
   * Throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot.
   */
  static override fromJSON<T>(snapshot: SceneSnapshot<T>, options?: RestoreOptions<T>): SceneGraph<T>;
  /** Rebuilds a scene from parsed JSON. The structure is validated; only `revive` can vouch for the values. */
  static override fromJSON<T = unknown>(snapshot: unknown, options?: RestoreOptions<T>): SceneGraph<T>;
  static override fromJSON<T>(snapshot: unknown, options?: RestoreOptions<T>): SceneGraph<T> {
    const scene = new SceneGraph<T>();
    readSnapshot(scene.#forest, snapshot, options);
    const transforms = listField(snapshot, "transforms", scene.size);
    listField(snapshot, "nodes").forEach((node, index) => {
      if (!scene.#cache.transforms.load(scene.#forest.rowOf(node as NodeId), transforms[index])) {
        const expected = "0, 12, or 10 finite numbers that start with a unit quaternion";
        throw invalidSnapshot(`transforms[${index}]`, expected, transforms[index]);
      }
    });
    for (const node of listField(snapshot, "hidden") as NodeId[]) {
      if (!scene.has(node)) throw invalidSnapshot("each of hidden", "one of nodes", node);
      scene.setVisible(node, false);
    }
    return scene;
  }

  /** Moves a subtree as {@link Tree.move} does. The node keeps its local transform, unless `keepWorld` is set. */
  override move(node: NodeId, parent: NodeId | undefined, options?: MoveOptions): this {
    if (!options?.keepWorld || this.parent(node) === parent) return super.move(node, parent, options);
    const row = this.#forest.rowOf(node);
    const parentRow = this.#forest.optionalRow(parent);
    this.#forest.refuseCycle(row, parentRow);
    const space = this.#world(parentRow);
    const { basis, origin } = this.#world(row);
    const local = { basis: localBasis(space, basis), origin: localPoint(space, origin) };
    super.move(node, parent, options);
    this.#cache.transforms.setAffine(row, local);
    this.#cache.touch(row);
    return this;
  }

  /** Copies a subtree as {@link Tree.copy} does, with local transforms and visibility if it comes from a scene. */
  override copy(node: NodeId, parent?: NodeId, options?: CopyOptions<T>): NodeId {
    const from = options?.from ?? this;
    if (!(from instanceof SceneGraph)) return super.copy(node, parent, options);
    const originals = Array.from(from.walk(node), (original) => ({
      transform: from.#cache.transforms.save(from.#forest.rowOf(original)),
      visible: from.visible(original),
    }));
    const top = super.copy(node, parent, options);
    let index = 0;
    for (const copy of this.walk(top)) {
      const { transform, visible } = originals[index++]!;
      this.#cache.transforms.load(this.#forest.rowOf(copy), transform);
      this.setVisible(copy, visible);
    }
    return top;
  }

  /** Sets the position relative to the parent. */
  setPosition(node: NodeId, x: number, y: number, z: number): this {
    const row = this.#forest.rowOf(node);
    requireFinite("position", x, y, z);
    this.#cache.transforms.setPosition(row, x, y, z);
    this.#cache.touch(row);
    return this;
  }

  /** Sets the rotation relative to the parent from a quaternion, which is normalised. Drops local shear. */
  setRotation(node: NodeId, x: number, y: number, z: number, w: number): this {
    const row = this.#forest.rowOf(node);
    requireRotation(x, y, z, w);
    this.#cache.transforms.setRotation(row, x, y, z, w);
    this.#cache.touch(row);
    return this;
  }

  /** Sets the rotation from Euler angles in radians, with the orders of three.js. Drops local shear. */
  setEuler(node: NodeId, x: number, y: number, z: number, order: EulerOrder = "XYZ"): this {
    requireFinite("angles", x, y, z);
    if (!EULER_ORDERS.includes(order)) throw invalidArgument("order", `one of ${EULER_ORDERS}`, order);
    return this.setRotation(node, ...fromEuler([x, y, z], order));
  }

  /** Sets the rotation to a turn about an axis of any length but zero. Drops local shear. */
  setAxisAngle(node: NodeId, x: number, y: number, z: number, radians: number): this {
    requireFinite("axis", x, y, z);
    if (!(x || y || z)) throw invalidArgument("axis", "longer than zero", [x, y, z]);
    if (!Number.isFinite(radians)) throw invalidArgument("radians", "a finite number", radians);
    return this.setRotation(node, ...fromAxisAngle([x, y, z], radians));
  }

  /** Sets the scale relative to the parent. It may be zero or negative. Drops local shear. */
  setScale(node: NodeId, x: number, y: number, z: number): this {
    const row = this.#forest.rowOf(node);
    requireFinite("scale", x, y, z);
    this.#cache.transforms.setScale(row, x, y, z);
    this.#cache.touch(row);
    return this;
  }

  /** Sets the local transform to a copy of any affine matrix of 16 numbers, column-major, shear included. */
  setMatrix(node: NodeId, matrix: ArrayLike<number>): this {
    const row = this.#forest.rowOf(node);
    requireMatrix(matrix);
    this.#cache.transforms.setMatrix(row, matrix);
    this.#cache.touch(row);
    return this;
  }

  /** Sets the local position so that the node lies at this point of the world. */
  setWorldPosition(node: NodeId, x: number, y: number, z: number): this {
    requireFinite("position", x, y, z);
    return this.setPosition(node, ...localPoint(this.#parentSpace(node), [x, y, z]));
  }

  /** Sets the local rotation so that the node has this rotation in the world, even under uneven scale. */
  setWorldRotation(node: NodeId, x: number, y: number, z: number, w: number): this {
    requireRotation(x, y, z, w);
    const length = Math.hypot(x, y, z, w);
    const axes = axesOf([x / length, y / length, z / length, w / length]);
    return this.setRotation(node, ...rotationOf(localBasis(this.#parentSpace(node), axes)));
  }

  /** Turns the node to face a point of the world, even under uneven scale. A target at its origin is ignored. */
  lookAt(node: NodeId, x: number, y: number, z: number, options: LookAtOptions = {}): this {
    requireFinite("target", x, y, z);
    requireOptions(options);
    const { up = [0, 1, 0], forward = "-z" } = options;
    if (forward !== "-z" && forward !== "+z") throw invalidOption("forward", '"-z" or "+z"', forward);
    const { basis } = this.#parentSpace(node);
    const localUp = localDirection(basis, readVector("up", up));
    const sight = localDirection(basis, plus([x, y, z], this.worldPosition(node), -1));
    if (lengthOf(sight) === 0) return this;
    // A negative scale turns an axis round after the rotation has placed it.
    const [, scaleY, scaleZ] = this.scale(node);
    const zAxis = scaled(sight, (forward === "+z" ? 1 : -1) * (Math.sign(scaleZ) || 1));
    return this.setRotation(node, ...facing(zAxis, scaled(localUp, Math.sign(scaleY) || 1)));
  }

  /** Shows or hides the node, and with it its subtree. Hidden nodes keep their transforms up to date. */
  setVisible(node: NodeId, visible: boolean): this {
    if (typeof visible !== "boolean") throw invalidArgument("visible", "true or false", visible);
    this.#cache.setVisible(this.#forest.rowOf(node), visible);
    return this;
  }

  /** The node's own setting, whatever its ancestors have. */
  visible(node: NodeId): boolean {
    return this.#cache.isVisible(this.#forest.rowOf(node));
  }

  /** Whether the node and all its ancestors are visible. */
  worldVisible(node: NodeId): boolean {
    return this.#cache.isVisibleInWorld(this.#forest.rowOf(node));
  }

  /** The position relative to the parent. */
  position<Out extends NumberArray = Vector3>(node: NodeId, out?: Out): NoInfer<Out> {
    return deliver(this.#cache.transforms.position(this.#forest.rowOf(node)), out);
  }

  /** The rotation relative to the parent, as a unit quaternion. */
  rotation<Out extends NumberArray = Quaternion>(node: NodeId, out?: Out): NoInfer<Out> {
    return deliver(this.#cache.transforms.rotation(this.#forest.rowOf(node)), out);
  }

  /** The scale relative to the parent. A matrix that mirrors gives a negative x. */
  scale<Out extends NumberArray = Vector3>(node: NodeId, out?: Out): NoInfer<Out> {
    return deliver(this.#cache.transforms.scale(this.#forest.rowOf(node)), out);
  }

  /** The transform relative to the parent: 16 numbers, column-major. */
  localMatrix<Out extends NumberArray = Matrix4>(node: NodeId, out: Out = newMatrix()): NoInfer<Out> {
    requireRoom(out, 0, 16);
    this.#cache.transforms.copyLocalMatrix(this.#forest.rowOf(node), out, 0);
    return out;
  }

  /** The transform from the node's space to the world: 16 numbers, column-major, from `out[offset]` on. */
  worldMatrix<Out extends NumberArray = Matrix4>(
    node: NodeId,
    out: Out = newMatrix(),
    offset: number = 0,
  ): NoInfer<Out> {
    const row = this.#forest.rowOf(node);
    requireRoom(out, offset, 16);
    this.#cache.current(row).copyWorldMatrix(row, out, offset);
    return out;
  }

  /**
   * Packs the world matrices of `nodes` into `out`, 16 numbers each from `out[offset]` on, as a GPU takes
   * them. Returns how many matrices it wrote. If a node is stale or `out` is too short, it writes nothing.
   */
  copyWorldMatrices(nodes: Iterable<NodeId>, out: NumberArray, offset: number = 0): number {
    if (!nodes?.[Symbol.iterator]) throw invalidArgument("nodes", "an iterable of node ids", nodes);
    const rows = Array.from(nodes).map((node) => this.#forest.rowOf(node));
    requireRoom(out, offset, rows.length * 16);
    for (let index = 0; index < rows.length; index++) {
      this.#cache.current(rows[index]!).copyWorldMatrix(rows[index]!, out, offset + index * 16);
    }
    return rows.length;
  }

  /** Where the node's origin lies in the world. */
  worldPosition<Out extends NumberArray = Vector3>(node: NodeId, out?: Out): NoInfer<Out> {
    const row = this.#forest.rowOf(node);
    return deliver(this.#cache.current(row).worldPosition(row), out);
  }

  /** The rotation in the world, as a unit quaternion. Under shear, the x axis is exact and y leans nearest. */
  worldRotation<Out extends NumberArray = Quaternion>(node: NodeId, out?: Out): NoInfer<Out> {
    return deliver(rotationOf(this.#world(this.#forest.rowOf(node)).basis), out);
  }

  /** The length in the world of each of the node's axes. Mirroring gives a negative x. */
  worldScale<Out extends NumberArray = Vector3>(node: NodeId, out?: Out): NoInfer<Out> {
    return deliver(scaleOf(this.#world(this.#forest.rowOf(node)).basis), out);
  }

  /** Converts a point from the node's space to the world. `out` may be `point` itself. */
  localToWorld<Out extends NumberArray = Vector3>(
    node: NodeId,
    point: ArrayLike<number>,
    out?: Out,
  ): NoInfer<Out> {
    return deliver(transformPoint(this.#world(this.#forest.rowOf(node)), readVector("point", point)), out);
  }

  /** Converts a point from the world to the node's space. `out` may be `point` itself. */
  worldToLocal<Out extends NumberArray = Vector3>(
    node: NodeId,
    point: ArrayLike<number>,
    out?: Out,
  ): NoInfer<Out> {
    return deliver(localPoint(this.#world(this.#forest.rowOf(node)), readVector("point", point)), out);
  }

  /**
   * Recomputes every node that was added, transformed, reparented, shown or hidden since the last update, and
   * all below them. Returns how many those are, whether or not they were read in between. O(that number).
   */
  update(): number {
    return this.#cache.update();
  }

  /** The nodes that the last {@link update} recomputed, less those deleted since, in no set order. */
  changed(): IteratorObject<NodeId, undefined> {
    // The next update reuses the list of rows, so the ids are read now.
    const nodes = this.#cache.changedRows().map((row) => this.#forest.nodeAt(row)!);
    return liveNodes(this.#forest, nodes);
  }

  /** A snapshot for {@link SceneGraph.fromJSON}. It refers to the values and does not copy them. */
  override toJSON(): SceneSnapshot<T> {
    const snapshot = super.toJSON();
    return {
      ...snapshot,
      transforms: snapshot.nodes.map((node) => this.#cache.transforms.save(this.#forest.rowOf(node))),
      hidden: snapshot.nodes.filter((node) => !this.visible(node)),
    };
  }

  #world(row: number): Affine {
    return this.#cache.current(row).world(row);
  }

  #parentSpace(node: NodeId): Affine {
    return this.#world(this.#forest.links.parent(this.#forest.rowOf(node)));
  }
}

/** An array that holds doubles from the start, so that filling it converts nothing. */
function newMatrix<Out extends NumberArray>(): Out {
  return [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] as NumberArray as Out;
}

function* liveNodes<T>(forest: Forest<T>, nodes: NodeId[]): Generator<NodeId, undefined> {
  for (let index = 0; index < nodes.length; index++) if (forest.find(nodes[index])) yield nodes[index]!;
}
