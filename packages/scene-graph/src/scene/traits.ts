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
  const describe: Trait["describe"] = (node) => ({ type: "transform", node });
  const ofTransform = (initial: number[], read: Trait["read"], write: Trait["write"]): Trait => ({
    name: "transform",
    initial,
    read,
    write(row: Row, state: readonly number[]): void {
      write(row, state);
      cache.turn(row);
    },
    describe,
  });
  const position: Trait = {
    name: "transform",
    initial: [0, 0, 0],
    read: (row) => cache.transforms.position(row),
    write(row: Row, state: readonly number[]): void {
      cache.transforms.setPosition(row, state[0]!, state[1]!, state[2]!);
      cache.touch(row);
    },
    describe,
  };
  const transform = ofTransform(
    [0, 0, 0, 0, 0, 0, 1, 1, 1, 1],
    (row) => cache.transforms.save(row),
    (row, state) => cache.transforms.restore(row, state),
  );
  return {
    transform: { ...transform, position },
    position,
    // A quaternion that was read back is of unit length already, so setting it again changes no bit.
    rotation: ofTransform(
      [0, 0, 0, 1],
      (row) => cache.transforms.rotation(row),
      (row, state) => cache.transforms.setRotation(row, state[0]!, state[1]!, state[2]!, state[3]!),
    ),
    scale: ofTransform(
      [1, 1, 1],
      (row) => cache.transforms.scale(row),
      (row, state) => cache.transforms.setScale(row, state[0]!, state[1]!, state[2]!),
    ),
    visible: {
      name: "visible",
      initial: [1],
      read: (row) => [cache.isVisible(row) ? 1 : 0],
      write: (row, [isVisible]) => cache.setVisible(row, isVisible === 1),
      describe: (node, [isVisible]) => ({ type: "visible", node, visible: isVisible === 1 }),
    },
  };
}
