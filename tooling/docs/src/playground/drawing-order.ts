// The order in which a canvas with no depth buffer has to draw.
//
// Distance alone cannot order a small box and the wide ground that it stands on. But ground is level, so its heights
// cut the world into layers, and a layer can only cover those that are further from the eye. With ground at height 0
// and the eye above it, a box from -1 to 2 is drawn in two pieces: -1 to 0, then the ground, then 0 to 2.
import type { NodeId } from "@holdfast/scene-graph";
import type { Box } from "@holdfast/scene-graph/bounds";
import type { Look } from "./model.js";
import { radiusOf } from "./vector.js";

/** A box that reaches no further than this through the ground stands on it. */
const ROUNDING = 1e-6;

/** A node that is in view. */
export interface Sprite {
  node: NodeId;
  look: Look;
  /** In the world. */
  hull: Box;
  /** From the eye to the middle of the hull. */
  distance: number;
}

/** A sprite, or the part of it that lies in one layer. */
export interface Piece extends Sprite {
  /** The heights between which to draw it, unless it is whole. */
  cut: { bottom: number; top: number } | undefined;
  /** How far its layer is above or below the eye. */
  layerDistance: number;
}

export function backToFront(sprites: Sprite[], eyeHeight: number): Piece[] {
  const levels = [...new Set(sprites.filter(isGround).map(({ hull }) => hull[1]))].sort((a, b) => a - b);
  return sprites
    .flatMap((sprite) => piecesOf(sprite, levels, eyeHeight))
    .sort(
      (a, b) =>
        // Ground is as far away as the layer behind it, which it covers.
        b.layerDistance - a.layerDistance ||
        Number(isGround(a)) - Number(isGround(b)) ||
        depthOf(b) - depthOf(a),
    );
}

function piecesOf(sprite: Sprite, levels: number[], eyeHeight: number): Piece[] {
  const [, minY, , , maxY] = sprite.hull;
  if (isGround(sprite)) return [{ ...sprite, cut: undefined, layerDistance: Math.abs(minY - eyeHeight) }];
  const crossed = levels.filter((level) => level > minY + ROUNDING && level < maxY - ROUNDING);
  const floor = levels.filter((level) => level <= minY + ROUNDING).at(-1) ?? -Infinity;
  const ceiling = levels.find((level) => level > (crossed.at(-1) ?? floor)) ?? Infinity;
  return [floor, ...crossed].map((bottom, index) => {
    const top = crossed[index] ?? ceiling;
    const cut = crossed.length > 0 ? { bottom: Math.max(bottom, minY), top: Math.min(top, maxY) } : undefined;
    return { ...sprite, cut, layerDistance: Math.max(bottom - eyeHeight, eyeHeight - top, 0) };
  });
}

function isGround({ look }: Sprite): boolean {
  return look.kind === "ground";
}

/** Glass goes by its far side, so that what is in it or on it is drawn later and stays clear. */
function depthOf({ look, hull, distance }: Sprite): number {
  return look.kind === "glass" ? distance + radiusOf(hull) : distance;
}
