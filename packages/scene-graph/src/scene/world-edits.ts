// Transforms a selection as one piece. The nodes may have different parents, so each gets its own local result.
import { checkArgument, FINITE, ITERABLE, invalidArgument } from "@holdfast/writer/internal";
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import { NO_ROW, type Row } from "../tree/row.js";
import { affineOf, localBasis, localDirection } from "./affine.js";
import { readPoint, readVector, requireMatrix } from "./arguments.js";
import { partsOf } from "./keep-world.js";
import { worldOf } from "./require-scene.js";
import { axesOf, STANDARD_AXES } from "./rotation.js";
import type { SceneGraph } from "./scene-graph.js";
import type { Vector3 } from "./types.js";
import { applied, type Basis, isSameBasis, mapBasis, plus, scaled, unit } from "./vector.js";
import type { WorldCache } from "./world-cache.js";

/** Takes a point `p` of the world to `pivot + basis · (p − pivot) + shift`. */
interface WorldEdit {
  basis: Basis;
  pivot: Vector3;
  shift: Vector3;
}

/**
 * Applies an affine, column-major `matrix` to `nodes` in world space: each world matrix becomes `matrix` times what it
 * was. A node whose ancestor is also listed moves once, with that ancestor. It is one step for listeners and undo.
 *
 * A rotation and a scale stay a rotation and a scale, unless the result is sheared in the parent's space.
 * @throws `ERR_SINGULAR` if a parent's world transform has no inverse, `ERR_STALE_HANDLE` for a deleted node, and
 * `ERR_INVALID_ARGUMENT`. Nothing changes then.
 */
export function transformInWorld(
  scene: SceneGraph,
  nodes: Iterable<NodeId>,
  matrix: ArrayLike<number>,
): void {
  requireMatrix(matrix);
  const { basis, origin } = affineOf(matrix);
  applyEdit(scene, nodes, { basis, pivot: [0, 0, 0], shift: origin });
}

/**
 * Turns `nodes` about a point of the world, as {@link transformInWorld} would. A `pivot` of two numbers has z = 0.
 * `axis` may have any length but zero. About the default, +z, a positive angle turns +x towards +y.
 * @throws What {@link transformInWorld} throws.
 */
export function rotateAbout(
  scene: SceneGraph,
  nodes: Iterable<NodeId>,
  pivot: ArrayLike<number>,
  radians: number,
  axis: ArrayLike<number> = STANDARD_AXES[2],
): void {
  checkArgument("radians", radians, FINITE);
  const direction = unit(readVector("axis", axis));
  if (direction.every((part) => part === 0)) throw invalidArgument("axis", "longer than zero", axis);
  const basis = axesOf([...scaled(direction, Math.sin(radians / 2)), Math.cos(radians / 2)]);
  applyEdit(scene, nodes, { basis, pivot: readPoint("pivot", pivot), shift: [0, 0, 0] });
}

function applyEdit(scene: SceneGraph, nodes: Iterable<NodeId>, edit: WorldEdit): void {
  const cache = worldOf(scene);
  const { forest } = cache;
  checkArgument("nodes", nodes, ITERABLE);
  const rows = outermost(forest, new Set([...nodes].map((node) => forest.rowOf(node))));
  // Whatever can fail comes before the first change.
  const states = rows.map((row) => editedTransform(cache, row, edit));
  forest.editor.asOneStep(() => {
    for (const [index, row] of rows.entries()) {
      const state = states[index]!;
      if (state.length === 3) scene.setPosition(forest.nodeAt(row)!, state[0]!, state[1]!, state[2]!);
      else forest.setTrait(forest.traits.transform!, row, state);
    }
  });
}

/** Those of the rows that have no ancestor among them. It passes each ancestor once. */
function outermost(forest: Forest, rows: ReadonlySet<Row>): Row[] {
  const { links } = forest;
  const movesAlong = new Map<Row, boolean>([[NO_ROW, false]]);
  for (const row of rows) movesAlong.set(row, true);
  return [...rows].filter((row) => {
    const path: Row[] = [];
    let above = links.parent(row);
    for (; !movesAlong.has(above); above = links.parent(above)) path.push(above);
    const isCarried = movesAlong.get(above)!;
    for (const passed of path) movesAlong.set(passed, isCarried);
    return !isCarried;
  });
}

/** The row's new local transform in the form of a snapshot, or only its position if the edit is a translation. */
function editedTransform(cache: WorldCache, row: Row, { basis, pivot, shift }: WorldEdit): number[] {
  const transforms = cache.current(row);
  const world = transforms.world(row);
  const space = transforms.world(cache.forest.links.parent(row)).basis;
  // Adding the movement to the old position leaves a node that is at the pivot exactly where it is.
  const arm = plus(world.origin, pivot, -1);
  const movement = plus(plus(applied(basis, arm), arm, -1), shift, 1);
  const position = plus(transforms.position(row), localDirection(space, requireInRange(movement)), 1);
  requireInRange(position);
  if (isSameBasis(basis, STANDARD_AXES)) return position;

  const edited = (axes: Basis): Basis => mapBasis(axes, (axis) => requireInRange(applied(basis, axis)));
  const axes = localBasis(space, edited(world.basis));
  const old = transforms.isParts(row) && { rotation: transforms.rotation(row), scale: transforms.scale(row) };
  const parts = old && partsOf(axes, old, edited(space), space);
  return parts ? [...position, ...parts.rotation, ...parts.scale] : position.concat(...axes);
}

function requireInRange(vector: Vector3): Vector3 {
  if (!vector.every(Number.isFinite)) throw invalidArgument("The result of the transform", "finite", vector);
  return vector;
}
