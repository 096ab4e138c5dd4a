// What distances are measured from: a ray, along which they count, or a point.

import { STANDARD_AXES } from "../scene/rotation.js";
import type { TrackedEntry } from "../scene/tracker-table.js";
import type { Vector3 } from "../scene/types.js";
import { cross, dot, lengthOf, unit } from "../scene/vector.js";
import { BOX_LAYOUT } from "./box.js";
import type { BvhCells } from "./cells.js";
import type { Prefilter } from "./moved-entries.js";
import { searchNearest, squaredDistance } from "./nearest-entry.js";
import { distanceToBox } from "./point-distance.js";
import { type Line, ROUNDING, type TurnedBox } from "./turned-box.js";

const { MAX } = BOX_LAYOUT;

/** The distance of what is missed, or is too far. */
export const MISSED = Infinity;

const FAR_BEYOND_ROUNDING = 1e-9;

export interface Probe {
  /** How often a search may start again after a change, before all the remaining hits are listed instead. */
  readonly restarts: number;
  /** The distance to the axis-aligned box at `at`. It is no more than the distance to anything in that box. */
  toAlignedBox(boxes: Float64Array, at: number): number;
  toTurnedBox(box: TurnedBox): number;
  /** For the scan of the boxes that have moved. */
  prefilter?(): Prefilter;
  /** A quicker search for the first hit alone, as {@link searchNearest} is. */
  searchFirst?(cells: BvhCells, measure: (entry: TrackedEntry) => number): void;
}

export class RayProbe implements Probe {
  /** A ray hits few boxes, so listing them is cheap. */
  readonly restarts: number = 0;
  readonly #ray: Line;
  readonly #maxDistance: number;
  /** One over each part of the direction. */
  readonly #slowness: number[];

  constructor(ray: Line, maxDistance: number) {
    this.#ray = ray;
    this.#maxDistance = maxDistance;
    this.#slowness = ray.direction.map((part) => 1 / part);
  }

  toAlignedBox(boxes: Float64Array, at: number): number {
    const { origin } = this.#ray;
    let enter = 0;
    let exit = this.#maxDistance;
    for (let axis = 0; axis < 3; axis++) {
      const slowness = this.#slowness[axis]!;
      const near = slowness < 0 ? MAX : 0;
      const first = (boxes[at + axis + near]! - origin[axis]!) * slowness;
      const last = (boxes[at + axis + MAX - near]! - origin[axis]!) * slowness;
      // A ray that runs within a face gives NaN here, which rightly narrows nothing.
      if (first > enter) enter = first;
      if (last < exit) exit = last;
    }
    return enter <= exit * (1 + ROUNDING) ? enter : MISSED;
  }

  toTurnedBox(box: TurnedBox): number {
    const distance = box.meet(this.#ray);
    return distance !== undefined && distance <= this.#maxDistance ? distance : MISSED;
  }

  prefilter(): Prefilter {
    return new PlaneOfRay(this.#ray);
  }
}

/** Rules out the boxes that are clear of one plane through a ray, judged by their centres and a generous radius. */
class PlaneOfRay implements Prefilter {
  readonly #normal: Vector3;
  /** How far the plane lies along its normal. */
  readonly #offset: number;
  readonly #slack: number;

  constructor({ origin, direction }: Line) {
    const lengths = direction.map(Math.abs);
    // A ray that runs along a flat scene then gets a plane that cuts across it.
    this.#normal = unit(cross(direction, STANDARD_AXES[lengths.indexOf(Math.min(...lengths))]!));
    this.#offset = dot(this.#normal, origin);
    this.#slack = FAR_BEYOND_ROUNDING * lengthOf(origin);
  }

  rulesOut(transform: Float64Array, boxes: Float64Array, from: number): boolean {
    const normalX = this.#normal[0];
    const normalY = this.#normal[1];
    const normalZ = this.#normal[2];
    let height = normalX * transform[9]! + normalY * transform[10]! + normalZ * transform[11]! - this.#offset;
    let radius =
      FAR_BEYOND_ROUNDING * (Math.abs(transform[9]!) + Math.abs(transform[10]!) + Math.abs(transform[11]!));
    for (let own = 0; own < 3; own++) {
      const x = transform[3 * own]!;
      const y = transform[3 * own + 1]!;
      const z = transform[3 * own + 2]!;
      const max = boxes[from + MAX + own]!;
      const mid = max * 0.5 + boxes[from + own]! * 0.5;
      const half = max - mid;
      height += (normalX * x + normalY * y + normalZ * z) * mid;
      radius +=
        (Math.abs(x) + Math.abs(y) + Math.abs(z)) * (half + FAR_BEYOND_ROUNDING * (Math.abs(mid) + half));
    }
    return Math.abs(height) > radius + this.#slack;
  }
}

export class PointProbe implements Probe {
  /** Every box is at some distance from a point, so listing them is the last resort. */
  readonly restarts: number = 16;
  readonly #point: Line;
  readonly #maxDistance: number;

  constructor(point: Line, maxDistance: number) {
    this.#point = point;
    this.#maxDistance = maxDistance;
  }

  toAlignedBox(boxes: Float64Array, at: number): number {
    const { origin, start } = this.#point;
    const squared = squaredDistance(boxes, at, origin[0], origin[1], origin[2], start === 0);
    // Where the square overflows, the least distance that does so stands in for the true one.
    const distance = Math.sqrt(squared < Infinity ? squared : Number.MAX_VALUE / 4) * (1 - ROUNDING);
    return distance <= this.#maxDistance ? distance : MISSED;
  }

  toTurnedBox(box: TurnedBox): number {
    const distance = distanceToBox(box, this.#point);
    return distance <= this.#maxDistance ? distance : MISSED;
  }

  searchFirst(cells: BvhCells, measure: (entry: TrackedEntry) => number): void {
    searchNearest(cells, this.#point, this.#maxDistance, measure);
  }
}
