// The box of a mesh comes from the `min` and `max` of its accessors, so no buffer is read. Meshes are no part of
// the hierarchy: a fault in one costs its box and gives a warning, and never refuses the file.

import type { Box } from "../bounds/types.js";
import { mismatch } from "./errors.js";
import type { Faults } from "./faults.js";
import { type Fields, fieldsOf, indexInto, isAbsent, isIndex, unquoted } from "./fields.js";

const AXES = [0, 1, 2] as const;
/** Where the maximum starts in a box. */
const MAX = 3;
const LEFT_OUT = "It is left out of the boxes";

/** The integer that stands for 1 in a normalized accessor, by `componentType`: signed and unsigned bytes and shorts. */
const NORMALIZED_ONE: Record<number, number> = { 5120: 127, 5121: 255, 5122: 32_767, 5123: 65_535 };

/** Reads each mesh and accessor once, however many nodes share it. */
export class MeshBoxes {
  readonly #json: Fields;
  readonly #faults: Faults;
  readonly #known = {
    meshes: new Map<number, Box | undefined>(),
    accessors: new Map<number, Box | undefined>(),
  };

  constructor(json: Fields, faults: Faults) {
    this.#json = json;
    this.#faults = faults;
  }

  /** A new box for the mesh that the field at `path` refers to. */
  of(mesh: number, path: string): Box | undefined {
    const box = this.#follow("meshes", mesh, path);
    return box && [...box];
  }

  #follow(listName: "meshes" | "accessors", reference: unknown, path: string): Box | undefined {
    const list = this.#json[listName];
    // A file may have been stripped of all but its hierarchy.
    if (isAbsent(reference) || !Array.isArray(list)) return undefined;
    const index = unquoted(reference);
    if (!isIndex(index) || index >= list.length) {
      this.#faults.warn(mismatch(path, indexInto(listName, list.length), reference), LEFT_OUT);
      return undefined;
    }
    const known = this.#known[listName];
    if (!known.has(index)) {
      const [entry, entryPath] = [fieldsOf(list[index]), `${listName}[${index}]`];
      known.set(
        index,
        listName === "meshes" ? this.#readMesh(entry, entryPath) : this.#readAccessor(entry, entryPath),
      );
    }
    return known.get(index);
  }

  #readMesh({ primitives }: Fields, path: string): Box | undefined {
    if (!Array.isArray(primitives)) {
      this.#faults.warn(mismatch(`${path}.primitives`, "an array", primitives), LEFT_OUT);
      return undefined;
    }
    let whole: Box | undefined;
    for (const [index, primitive] of primitives.entries()) {
      const box = this.#readPrimitive(fieldsOf(primitive), `${path}.primitives[${index}]`);
      if (box) whole = whole ? union(whole, box) : box;
    }
    return whole;
  }

  /** As in three.js, the box grows on both sides by the furthest that any one morph target moves a vertex. */
  #readPrimitive({ attributes, targets }: Fields, path: string): Box | undefined {
    const rest = this.#follow("accessors", fieldsOf(attributes).POSITION, `${path}.attributes.POSITION`);
    if (!rest || !Array.isArray(targets)) return rest;
    let box = rest;
    for (const [index, target] of targets.entries()) {
      const shift = this.#follow(
        "accessors",
        fieldsOf(target).POSITION,
        `${path}.targets[${index}].POSITION`,
      );
      if (!shift) continue;
      const reach = AXES.map((axis) => Math.max(Math.abs(shift[axis]), Math.abs(shift[MAX + axis]!)));
      const grown = rest.map((side, at) => (at < MAX ? side - reach[at]! : side + reach[at - MAX]!)) as Box;
      if (grown.every(Number.isFinite)) box = union(box, grown);
    }
    return box;
  }

  #readAccessor({ min, max, normalized, componentType }: Fields, path: string): Box | undefined {
    const [low, high] = [pointOf(min), pointOf(max)];
    if (!low || !high || AXES.some((axis) => low[axis]! > high[axis]!)) {
      const expected = "bounded by a min and a max of 3 finite numbers, in that order";
      this.#faults.warn(mismatch(path, expected, { min, max }), LEFT_OUT);
      return undefined;
    }
    const box = [...low, ...high] as Box;
    const one = normalized && typeof componentType === "number" ? NORMALIZED_ONE[componentType] : undefined;
    // The lowest signed integer stands for -1, as the one above it does.
    return one === undefined ? box : (box.map((side) => Math.max(side / one, -1)) as Box);
  }
}

function pointOf(value: unknown): number[] | undefined {
  if (!Array.isArray(value) || value.length !== AXES.length) return undefined;
  const point = Array.from(value, unquoted);
  return point.every(Number.isFinite) ? (point as number[]) : undefined;
}

function union(a: Box, b: Box): Box {
  return a.map((side, at) => (at < MAX ? Math.min(side, b[at]!) : Math.max(side, b[at]!))) as Box;
}
