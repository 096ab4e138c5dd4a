import { type NodeId, SceneGraph, setAxisAngle, type Vector3 } from "@holdfast/scene-graph";
import { SceneBounds } from "@holdfast/scene-graph/bounds";
import { type Look, type Model, modelOf, type Part, standingBox } from "./model.js";

const ROWS = [..."ABCDEFGHIJKLM"];
/** From the centre of one block to that of the next, with a street between them. */
const SPACING = 14;
const BLOCK_SIZE = 11;
const LOTS = [
  [-2.7, -2.7],
  [2.7, -2.7],
  [-2.7, 2.7],
  [2.7, 2.7],
] as const;
const WALL_HUES = [195, 210, 172, 18, 350, 255];

const solid = (...colour: Look["colour"]): Look => ({ colour, kind: "solid" });

/** The same numbers from 0 to 1 on every visit, by the generator of Park and Miller. */
function repeatableRandom(): () => number {
  const MODULUS = 2 ** 31 - 1;
  let state = 20_260;
  return () => {
    state = (state * 48_271) % MODULUS;
    return state / MODULUS;
  };
}

/** A town of which the camera sees only a part: streets hold blocks, which hold houses, trees and cars. */
export function town(): Model {
  const scene = new SceneGraph<Part>();
  const bounds = new SceneBounds(scene);
  const random = repeatableRandom();

  /** Adds a box of this size that stands on `position`. */
  function add(name: string, parent: NodeId, position: Vector3, size: Vector3, look: Look): NodeId {
    const node = scene.add({ name, look }, parent);
    scene.setPosition(node, ...position);
    bounds.set(node, standingBox(size));
    return node;
  }

  function addBuilding(address: string, block: NodeId, position: Vector3): void {
    const isTower = random() < 0.2;
    const height = isTower ? 5 + 4 * random() : 1.6 + 1.6 * random();
    const hue = WALL_HUES[Math.floor(random() * WALL_HUES.length)]!;
    const name = `${isTower ? "Tower" : "House"} ${address}`;
    const walls = add(name, block, position, [3.2, height, 3.2], solid(hue, 42, 68));
    add(
      `Roof ${address}`,
      walls,
      [0, height, 0],
      isTower ? [1.8, 0.8, 1.8] : [3.6, 0.35, 3.6],
      solid(hue, 34, 50),
    );
  }

  function addTree(address: string, block: NodeId, position: Vector3): void {
    const trunk = add(`Tree ${address}`, block, position, [0.45, 1.2, 0.45], solid(28, 32, 42));
    const side = 1.6 + random();
    add(`Crown ${address}`, trunk, [0, 1.2, 0], [side, side, side], solid(125 + 35 * random(), 42, 50));
    setAxisAngle(scene, trunk, 0, 1, 0, Math.PI * random());
  }

  const offsetOf = (index: number): number => (index - (ROWS.length - 1) / 2) * SPACING;
  for (const [row, letter] of ROWS.entries()) {
    const street = scene.add({ name: `Street ${letter}`, look: { colour: [218, 18, 15], kind: "ground" } });
    const reach = (ROWS.length * SPACING) / 2;
    scene.setPosition(street, 0, 0, offsetOf(row));
    bounds.set(street, [-reach, 0, -SPACING / 2, reach, 0, SPACING / 2]);
    for (const column of ROWS.keys()) {
      const address = `${letter}${column + 1}`;
      const isPark = random() < 0.2;
      const look: Look = { colour: isPark ? [150, 24, 25] : [215, 16, 26], kind: "ground" };
      const name = `${isPark ? "Park" : "Block"} ${address}`;
      const block = add(name, street, [offsetOf(column), 0.02, 0], [BLOCK_SIZE, 0, BLOCK_SIZE], look);
      for (const [lot, [x, z]] of LOTS.entries()) {
        const addToLot = isPark || random() < 0.2 ? addTree : addBuilding;
        addToLot(`${address}.${lot + 1}`, block, [x, 0, z]);
      }
      const kerb: Vector3 = [8 * random() - 4, 0, BLOCK_SIZE / 2 + 0.8];
      if (random() < 0.5) add(`Car ${address}`, block, kerb, [1.8, 0.7, 0.9], solid(360 * random(), 65, 64));
    }
  }

  return modelOf({ title: "Town", scene, bounds, warnings: [], firstView: [-17, 0, -17, 17, 2, 17] });
}
