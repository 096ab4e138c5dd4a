// Transforms and visibility in the form in which a tree copies, compares and undoes them.
import type { Row } from "../tree/row.js";
import type { Trait } from "../tree/seams.js";
import type { WorldCache } from "./world-cache.js";

/**
 * `transform` and `visible` are a node's whole state. The other three are parts of `transform`, so that undoing a
 * change of one part leaves alone what was done to the others without being recorded.
 */
export type SceneTraits = Record<"transform" | "visible" | "position" | "rotation" | "scale", Trait>;

export function sceneTraits(cache: WorldCache): SceneTraits {
  const ofTransform = (initial: number[], read: Trait["read"], write: Trait["write"]): Trait => ({
    initial,
    read,
    write(row: Row, state: readonly number[]): void {
      write(row, state);
      cache.turn(row);
    },
    describe: (node) => ({ type: "transform", node }),
  });
  return {
    transform: ofTransform(
      [0, 0, 0, 0, 0, 0, 1, 1, 1, 1],
      (row) => cache.transforms.save(row),
      (row, state) => cache.transforms.restore(row, state),
    ),
    position: ofTransform(
      [0, 0, 0],
      (row) => cache.transforms.position(row),
      (row, [x, y, z]) => cache.transforms.setPosition(row, x!, y!, z!),
    ),
    // A quaternion that was read back is of unit length already, so setting it again changes no bit.
    rotation: ofTransform(
      [0, 0, 0, 1],
      (row) => cache.transforms.rotation(row),
      (row, [x, y, z, w]) => cache.transforms.setRotation(row, x!, y!, z!, w!),
    ),
    scale: ofTransform(
      [1, 1, 1],
      (row) => cache.transforms.scale(row),
      (row, [x, y, z]) => cache.transforms.setScale(row, x!, y!, z!),
    ),
    visible: {
      initial: [1],
      read: (row) => [cache.isVisible(row) ? 1 : 0],
      write: (row, [isVisible]) => cache.setVisible(row, isVisible === 1),
      describe: (node, [isVisible]) => ({ type: "visible", node, visible: isVisible === 1 }),
    },
  };
}
