import { ANY, invalidArgument, invalidSnapshot, type OptionRules } from "@holdfast/writer/internal";
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import { checkPlace, type PlaceOptions, type TreeOptions } from "../tree/options.js";
import type { Row } from "../tree/row.js";
import {
  checkSnapshot,
  listField,
  type RestoreOptions,
  readSnapshot,
  type TreeSnapshot,
} from "../tree/snapshot.js";
import { forestOf, Tree } from "../tree/tree.js";
import { type Affine, localPoint, toMatrix } from "./affine.js";
import { deliver, requireFinite, requireMatrix, requireRoom, requireRotation } from "./arguments.js";
import { keptTransform } from "./keep-world.js";
import { rotationOf, scaleOf } from "./rotation.js";
import { type SceneTraits, sceneTraits } from "./traits.js";
import { isSavedTransform } from "./transforms.js";
import type { Matrix4, NumberArray, Quaternion, Vector3 } from "./types.js";
import { isSameBasis } from "./vector.js";
import { WorldCache } from "./world-cache.js";
import { WORLD } from "./world-key.js";

/** Options of {@link SceneGraph.move}. */
export interface MoveOptions extends PlaceOptions {
  /**
   * Changes the local transform so that the world transform stays as it is, shear included. A rotation and a scale
   * stay a rotation and a scale, with the same signs, wherever those can express the result.
   */
  keepWorld?: boolean | undefined;
}

const MOVE_RULES: OptionRules<MoveOptions> = { before: ANY, keepWorld: ANY };

/** A scene as plain data. */
export interface SceneSnapshot<T> extends TreeSnapshot<T> {
  /**
   * The local transform of each of `nodes`: its position, then either a quaternion and a scale (10 numbers in all)
   * or the x, y and z axes of a matrix (12 in all).
   */
  transforms: number[][];
  /** The nodes that are themselves hidden. */
  hidden: NodeId[];
}

/**
 * A {@link Tree} whose nodes have transforms, in double precision. A new node has the identity.
 *
 * Setters take amortised O(1), and refuse numbers that are not finite. What is read in world space is never
 * stale: it costs O(1) after {@link update}, and at most O(depth) before. Getters return a new array, or fill
 * `out` and return that. Converting from world space into a space of zero scale throws `ERR_SINGULAR`.
 */
export class SceneGraph<T = unknown> extends Tree<T> {
  readonly #forest: Forest = forestOf(this);
  readonly #cache: WorldCache = new WorldCache(this.#forest);
  readonly #traits: SceneTraits = sceneTraits(this.#cache);

  /**
   * Makes an empty scene.
   *
   * @throws `ERR_INVALID_OPTION` for a bad option.
   */
  constructor(options?: TreeOptions<T>) {
    super(options);
    this.#forest.traits = { transform: this.#traits.transform, visible: this.#traits.visible };
    this.#forest.pinInWorld = (row) => this.#pinInWorld(row);
  }

  /**
   * Rebuilds a scene from {@link toJSON}, with the same ids, transforms and visibility.
   *
   * @throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot. `ERR_LIMIT` past `maxSlots`. `ERR_INVALID_OPTION` for a
   * bad option. What `revive` throws.
   */
  static override fromJSON<T>(snapshot: SceneSnapshot<T>, options?: RestoreOptions<T>): SceneGraph<T>;
  /**
   * Rebuilds a scene from parsed JSON. The structure is validated; only `revive` can vouch for the values.
   *
   * @throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot. `ERR_LIMIT` past `maxSlots`. `ERR_INVALID_OPTION` for a
   * bad option. What `revive` throws.
   */
  static override fromJSON<T = unknown>(snapshot: unknown, options?: RestoreOptions<T>): SceneGraph<T>;
  static override fromJSON<T>(snapshot: unknown, options?: RestoreOptions<T>): SceneGraph<T> {
    const scene = new SceneGraph<T>(options);
    const entries = checkSnapshot(snapshot);
    const transforms = listField(snapshot, "transforms", entries.length);
    const damaged = transforms.findIndex((transform) => !isSavedTransform(transform));
    if (damaged >= 0)
      throw invalidSnapshot(
        `transforms[${damaged}]`,
        "10 or 12 finite numbers, with no zero quaternion",
        transforms[damaged],
      );
    const hidden = listField(snapshot, "hidden") as NodeId[];
    const unknown = new Set<unknown>(hidden);
    if (unknown.size > 0) for (const entry of entries) unknown.delete(Object(entry)[0]);
    if (unknown.size > 0) throw invalidSnapshot("each of hidden", "one of nodes", [...unknown][0]);

    const forest = scene.#forest;
    const cache = scene.#cache;
    readSnapshot(forest, snapshot, options, (capacity) => cache.reserve(capacity));
    (snapshot as SceneSnapshot<T>).nodes.forEach((node, index) => {
      cache.transforms.load(forest.find(node), transforms[index] as number[]);
    });
    for (const node of hidden) cache.setVisible(forest.find(node), false);
    return scene;
  }

  /**
   * Moves a subtree as {@link Tree.move} does. The node keeps its local transform, unless `keepWorld` is set.
   *
   * @throws `ERR_CYCLE` if `parent` is in the subtree. `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT`
   * if `before` is not a child of `parent`. `ERR_INVALID_OPTION` for a misspelt option. `ERR_SINGULAR` for
   * `keepWorld` under a zero scale.
   */
  override move(node: NodeId, parent: NodeId | undefined, options?: MoveOptions): this {
    checkPlace(options, MOVE_RULES);
    if (!options?.keepWorld || this.parent(node) === parent) return super.move(node, parent, options);
    const row = this.#forest.rowOf(node);
    const parentRow = this.#forest.optionalRow(parent);
    this.#forest.refuseCycle(row, parentRow);
    const local = keptTransform(this.#cache.transforms, row, this.#whereIs(row), this.#world(parentRow));
    return this.#forest.editor.asOneStep(() => {
      super.move(node, parent, options);
      this.#forest.setTrait(this.#traits.transform, row, local);
      return this;
    });
  }

  /**
   * Sets the position relative to the parent.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a number that is not finite.
   */
  setPosition(node: NodeId, x: number, y: number, z: number): this {
    const forest = this.#forest;
    const cache = this.#cache;
    const row = forest.rowOf(node);
    requireFinite("position", x, y, z);
    if (forest.recorder !== undefined) return this.#setPart("position", row, x, y, z);
    cache.transforms.setPosition(row, x, y, z);
    cache.touch(row);
    forest.countChange();
    return this;
  }

  /**
   * Sets the rotation relative to the parent from a quaternion, which is normalised. Drops local shear.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a number that is not finite, or a
   * quaternion of zeros.
   */
  setRotation(node: NodeId, x: number, y: number, z: number, w: number): this {
    const forest = this.#forest;
    const cache = this.#cache;
    const row = forest.rowOf(node);
    if (forest.recorder !== undefined || !cache.transforms.trySetRotation(row, x, y, z, w)) {
      return this.#setAnyRotation(row, x, y, z, w);
    }
    cache.turn(row);
    forest.countChange();
    return this;
  }

  /**
   * Sets the scale relative to the parent. It may be zero or negative. Drops local shear.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a number that is not finite.
   */
  setScale(node: NodeId, x: number, y: number, z: number): this {
    const forest = this.#forest;
    const cache = this.#cache;
    const row = forest.rowOf(node);
    requireFinite("scale", x, y, z);
    if (forest.recorder !== undefined) return this.#setPart("scale", row, x, y, z);
    cache.transforms.setScale(row, x, y, z);
    cache.turn(row);
    forest.countChange();
    return this;
  }

  /**
   * Sets the local transform to a copy of any affine matrix of 16 numbers, column-major, shear included.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a number that is not finite, another
   * length, or a last row other than 0, 0, 0, 1.
   */
  setMatrix(node: NodeId, matrix: ArrayLike<number>): this {
    const row = this.#forest.rowOf(node);
    requireMatrix(matrix);
    const trait = this.#traits.transform;
    const previous = this.#forest.willChange(trait, row);
    this.#cache.transforms.setMatrix(row, matrix);
    this.#cache.turn(row);
    this.#forest.didChange(trait, row, previous);
    return this;
  }

  /**
   * Sets the local position so that the node lies at this point of the world.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a number that is not finite.
   * `ERR_SINGULAR` if an ancestor has a zero scale.
   */
  setWorldPosition(node: NodeId, x: number, y: number, z: number): this {
    requireFinite("position", x, y, z);
    const space = this.#world(this.#forest.find(this.parent(node)));
    return this.setPosition(node, ...localPoint(space, [x, y, z]));
  }

  /**
   * Shows or hides the node, and with it its subtree. Hidden nodes keep their transforms up to date.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` if `visible` is not a boolean.
   */
  setVisible(node: NodeId, visible: boolean): this {
    if (typeof visible !== "boolean") throw invalidArgument("visible", "true or false", visible);
    const row = this.#forest.rowOf(node);
    if (visible === this.#cache.isVisible(row)) return this;
    const previous = this.#forest.willChange(this.#traits.visible, row);
    this.#cache.setVisible(row, visible);
    this.#forest.didChange(this.#traits.visible, row, previous);
    return this;
  }

  /**
   * The node's own setting, whatever its ancestors have.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  visible(node: NodeId): boolean {
    return this.#cache.isVisible(this.#forest.rowOf(node));
  }

  /**
   * Whether the node and all its ancestors are visible.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  worldVisible(node: NodeId): boolean {
    return this.#cache.isVisibleInWorld(this.#forest.rowOf(node));
  }

  /**
   * The position relative to the parent.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` if `out` is too short.
   */
  position<Out extends NumberArray = Vector3>(node: NodeId, out?: Out): NoInfer<Out> {
    return deliver(this.#cache.transforms.position(this.#forest.rowOf(node)), out);
  }

  /**
   * The rotation relative to the parent, as a unit quaternion.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` if `out` is too short.
   */
  rotation<Out extends NumberArray = Quaternion>(node: NodeId, out?: Out): NoInfer<Out> {
    return deliver(this.#cache.transforms.rotation(this.#forest.rowOf(node)), out);
  }

  /**
   * The scale relative to the parent. A matrix that mirrors gives a negative x.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` if `out` is too short.
   */
  scale<Out extends NumberArray = Vector3>(node: NodeId, out?: Out): NoInfer<Out> {
    return deliver(this.#cache.transforms.scale(this.#forest.rowOf(node)), out);
  }

  /**
   * The transform relative to the parent: 16 numbers, column-major.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` if `out` is too short.
   */
  localMatrix<Out extends NumberArray = Matrix4>(node: NodeId, out?: Out): NoInfer<Out> {
    return deliver(toMatrix(this.#cache.transforms.local(this.#forest.rowOf(node))), out);
  }

  /**
   * The transform from the node's space to the world: 16 numbers, column-major, from `out[offset]` on.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` if `out` is too short, or `offset` is not
   * a whole number.
   */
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
   * Where the node's origin lies in the world.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` if `out` is too short.
   */
  worldPosition<Out extends NumberArray = Vector3>(node: NodeId, out?: Out): NoInfer<Out> {
    const row = this.#forest.rowOf(node);
    return deliver(this.#cache.current(row).worldPosition(row), out);
  }

  /**
   * The rotation in the world, as a unit quaternion. Under shear, the x axis is exact and y leans nearest.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` if `out` is too short.
   */
  worldRotation<Out extends NumberArray = Quaternion>(node: NodeId, out?: Out): NoInfer<Out> {
    return deliver(rotationOf(this.#world(this.#forest.rowOf(node)).basis), out);
  }

  /**
   * The length in the world of each of the node's axes. Mirroring gives a negative x.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` if `out` is too short.
   */
  worldScale<Out extends NumberArray = Vector3>(node: NodeId, out?: Out): NoInfer<Out> {
    return deliver(scaleOf(this.#world(this.#forest.rowOf(node)).basis), out);
  }

  /**
   * Recomputes every node that was added, transformed, reparented, shown or hidden since the last update, and
   * all below them. Returns how many those are, whether or not they were read in between. O(that number).
   */
  update(): number {
    return this.#cache.update();
  }

  /** The nodes that the last {@link update} recomputed, less those deleted since, parents first. Lazy. */
  changed(): IteratorObject<NodeId, undefined> {
    return this.#cache.changed();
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

  /** Names the class. */
  override get [Symbol.toStringTag](): string {
    return "SceneGraph";
  }

  /** @internal */
  get [WORLD](): WorldCache {
    return this.#cache;
  }

  #setAnyRotation(row: Row, x: number, y: number, z: number, w: number): this {
    requireRotation(x, y, z, w);
    return this.#setPart("rotation", row, x, y, z, w);
  }

  /**
   * Sets a part in a way that can be recorded. The setters leave this to a method of its own because they are
   * several times as fast while they are small enough to be inlined into the caller's loop.
   */
  #setPart(part: "position" | "rotation" | "scale", row: Row, ...state: number[]): this {
    // Setting the rotation or scale of a matrix turns all of it into parts, so undo then needs the whole.
    const isPart = part === "position" || this.#cache.transforms.isParts(row);
    const recorded = this.#traits[isPart ? part : "transform"];
    const previous = this.#forest.willChange(recorded, row);
    this.#traits[part].write(row, state);
    this.#forest.didChange(recorded, row, previous);
    return this;
  }

  #pinInWorld(row: Row): () => void {
    const was = this.#whereIs(row);
    return (): void => {
      const space = this.#world(this.#forest.links.parent(row));
      const { basis, origin } = was.oldSpace;
      if (isSameBasis(space.basis, basis) && space.origin.every((part, axis) => part === origin[axis]))
        return;
      try {
        this.#forest.setTrait(
          this.#traits.transform,
          row,
          keptTransform(this.#cache.transforms, row, was, space),
        );
      } catch (error) {
        // Under a flat parent no local transform would do, and an undo must not fail for that.
        if ((error as { code?: unknown }).code !== "ERR_SINGULAR") throw error;
      }
    };
  }

  #whereIs(row: Row): { world: Affine; oldSpace: Affine } {
    return { world: this.#world(row), oldSpace: this.#world(this.#forest.links.parent(row)) };
  }

  #world(row: Row): Affine {
    return this.#cache.current(row).world(row);
  }
}

/** An array that holds doubles from the start, so that filling it converts nothing. */
function newMatrix<Out extends NumberArray>(): Out {
  return [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] as NumberArray as Out;
}
