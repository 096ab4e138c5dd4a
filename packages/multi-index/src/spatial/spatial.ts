import { codedError, describeValue, invalidArgument } from "@holdfast/writer/internal";
import RBush from "rbush";
import type { CustomEntry, CustomIndex } from "../index.js";

/** A rectangle with its edges along the axes. A point is a box whose minimum and maximum are the same. */
export interface Box {
  /** The lowest x. */
  readonly minX: number;
  /** The lowest y. */
  readonly minY: number;
  /** The highest x. */
  readonly maxX: number;
  /** The highest y. */
  readonly maxY: number;
}

/** Finds records by their boxes. Edges belong to a box, so two boxes that only touch do meet. */
export interface SpatialIndex<T> {
  /** How many records the index holds. */
  readonly size: number;
  /**
   * The records whose boxes meet `box`, in insertion order. They are found when iteration starts; one that is
   * deleted or moved away before its turn is left out. Typically O(log n + k log k) for k results.
   */
  search(box: Box): IteratorObject<T, undefined>;
  /** Whether any record's box meets `box`. It stops at the first. */
  collides(box: Box): boolean;
}

interface Item<T> extends Box {
  readonly entry: CustomEntry<T, Box>;
}

/** A copy of `box`, or `undefined` if it is not one. rbush loses entries that have a NaN or are inside out. */
function copyBox(box: Box, isCoordinate: (value: number) => boolean): Box | undefined {
  const { minX, minY, maxX, maxY } = box ?? {};
  const isValid = [minX, minY, maxX, maxY].every(isCoordinate) && minX <= maxX && minY <= maxY;
  return isValid ? { minX, minY, maxX, maxY } : undefined;
}

function searchArea(box: Box): Box {
  const area = copyBox(box, (value) => typeof value === "number");
  if (!area) throw invalidArgument("box", "{ minX, minY, maxX, maxY } with each min at most its max", box);
  return area;
}

function meet(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

class BoxIndex<T> implements CustomIndex<T, Box, SpatialIndex<T>> {
  readonly view: SpatialIndex<T>;
  readonly #boxOf: (record: T) => Box;
  readonly #tree = new RBush<Item<T>>();
  /** By serial. */
  readonly #items = new Map<number, Item<T>>();
  /** Not in the tree until the next search, because loading many at once is several times as fast. */
  readonly #pending = new Set<Item<T>>();

  constructor(boxOf: (record: T) => Box) {
    this.#boxOf = boxOf;
    const items = this.#items;
    this.view = {
      get size(): number {
        return items.size;
      },
      search: (box: Box): IteratorObject<T, undefined> => this.#search(searchArea(box)),
      collides: (box: Box): boolean => this.#loadedTree().collides(searchArea(box)),
    };
  }

  key(record: T): Box {
    const boxOf = this.#boxOf;
    const given = boxOf(record);
    const box = copyBox(given, Number.isFinite);
    if (box) return box;
    throw codedError(
      "ERR_INVALID_KEY",
      `A spatial index cannot hold ${describeValue(given)}. Use a finite { minX, minY, maxX, maxY } with each min at most its max.`,
      TypeError,
    );
  }

  add(entry: CustomEntry<T, Box>): void {
    const { minX, minY, maxX, maxY } = entry.key;
    const item: Item<T> = { minX, minY, maxX, maxY, entry };
    this.#items.set(entry.serial, item);
    this.#pending.add(item);
  }

  remove({ serial }: CustomEntry<T, Box>): void {
    const item = this.#items.get(serial)!;
    this.#items.delete(serial);
    if (!this.#pending.delete(item)) this.#tree.remove(item);
  }

  isValid(entries: readonly CustomEntry<T, Box>[]): boolean {
    const stored = this.#loadedTree().all();
    return (
      stored.length === entries.length &&
      this.#items.size === entries.length &&
      stored.every((item) => this.#items.get(item.entry.serial) === item) &&
      entries.every((entry) => this.#items.get(entry.serial)?.entry === entry)
    );
  }

  #loadedTree(): RBush<Item<T>> {
    const pending = this.#pending;
    if (!pending.size) return this.#tree;
    // A small batch loaded as one subtree would span the whole plane and slow down every search.
    if (pending.size * 4 > this.#items.size) this.#tree.clear().load([...this.#items.values()]);
    else for (const item of pending) this.#tree.insert(item);
    pending.clear();
    return this.#tree;
  }

  *#search(area: Box): Generator<T, undefined> {
    const serials = this.#loadedTree()
      .search(area)
      .map((item) => item.entry.serial);
    for (const serial of new Float64Array(serials).sort()) {
      const item = this.#items.get(serial);
      if (item && meet(item, area)) yield item.entry.record;
    }
  }
}

/**
 * A two-dimensional index on an R-tree, for a builder's `custom` method: `.custom("area", spatial(boxOf))`.
 * It needs the package rbush.
 */
export function spatial<T>(boxOf: (record: T) => Box): () => CustomIndex<T, Box, SpatialIndex<T>> {
  if (typeof boxOf !== "function") throw invalidArgument("boxOf", "a function", boxOf);
  return () => new BoxIndex(boxOf);
}
