import type { Printable, Writer } from "@holdfast/writer";
import {
  ChurnMap,
  checkFunction,
  codedError,
  describeValue,
  INSPECT,
  type Inspect,
  type InspectOptions,
  inspectCollection,
  invalidArgument,
  writeCompactTable,
} from "@holdfast/writer/internal";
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
export interface SpatialIndex<T> extends Printable {
  /** How many records the index holds. */
  readonly size: number;
  /**
   * The records whose boxes meet `box`, in insertion order. They are found when iteration starts; one that is
   * deleted or moved away before its turn is left out. Typically O(log n + k log k) for k results.
   * @throws `ERR_INVALID_ARGUMENT` if an edge of `box` is not a number, or a minimum exceeds its maximum.
   */
  search(box: Box): IteratorObject<T, undefined>;
  /**
   * Whether any record's box meets `box`. It stops at the first.
   * @throws `ERR_INVALID_ARGUMENT` if an edge of `box` is not a number, or a minimum exceeds its maximum.
   */
  collides(box: Box): boolean;
  /** Writes a table of the boxes and their records. */
  writeTo(out: Writer): void;
}

/** What the tree holds. It names no record, so it can wait for its removal without keeping one alive. */
interface TreeBox extends Box {
  readonly serial: number;
}

interface Member<T> {
  readonly item: TreeBox;
  readonly entry: CustomEntry<T, Box>;
}

/** With more edits waiting than this share of the items, loading the tree anew is faster. */
const MAX_BACKLOG_SHARE = 1 / 4;

const EDGES = ["minX", "minY", "maxX", "maxY"] as const;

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
  readonly #tree = new RBush<TreeBox>();
  /** By serial. */
  readonly #members = new ChurnMap<number, Member<T>>();
  /**
   * What to do to the tree before the next search. Absent once there is so much that the tree is to be loaded
   * anew, which also packs it better.
   */
  #backlog: Map<TreeBox, "insert" | "remove"> | undefined;

  constructor(boxOf: (record: T) => Box) {
    this.#boxOf = boxOf;
    const members = this.#members;
    // Closures, so that the methods work unbound and in a copy such as `{ ...view }`.
    const view = {
      get size(): number {
        return members.size;
      },
      search: (box: Box): IteratorObject<T, undefined> => this.#search(searchArea(box)),
      collides: (box: Box): boolean => this.#currentTree().collides(searchArea(box)),
      writeTo: (out: Writer): void => {
        const rows = this.#boxes().map(([box, record]) => [...EDGES.map((edge) => box[edge]), record]);
        writeCompactTable(out, rows, { header: [...EDGES, "record"] });
      },
      [INSPECT]: (...args: [number | null, InspectOptions, Inspect]): string =>
        inspectCollection("SpatialIndex", members.size, this.#boxes(), args),
    };
    Object.defineProperty(view, Symbol.toStringTag, { value: "SpatialIndex" });
    this.view = view;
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
    const item: TreeBox = { minX, minY, maxX, maxY, serial: entry.serial };
    this.#members.add(entry.serial, { item, entry });
    this.#postpone(item, "insert");
  }

  remove({ serial }: CustomEntry<T, Box>): void {
    const { item } = this.#members.get(serial)!;
    this.#members.delete(serial);
    if (this.#backlog?.has(item)) this.#backlog.delete(item);
    else this.#postpone(item, "remove");
  }

  isValid(entries: readonly CustomEntry<T, Box>[]): boolean {
    const items = this.#currentTree().all();
    return (
      items.length === entries.length &&
      this.#members.size === entries.length &&
      items.every((item) => this.#members.get(item.serial)?.item === item) &&
      entries.every((entry) => this.#members.get(entry.serial)?.entry === entry)
    );
  }

  /** Each record after a copy of its box, in insertion order. */
  #boxes(): [Box, T][] {
    const entries = Array.from(this.#members.values(), ({ entry }) => entry);
    return entries.sort((a, b) => a.serial - b.serial).map(({ key, record }) => [{ ...key }, record]);
  }

  #postpone(item: TreeBox, edit: "insert" | "remove"): void {
    if (this.#backlog === undefined) return;
    this.#backlog.set(item, edit);
    if (this.#backlog.size > this.#members.size * MAX_BACKLOG_SHARE) {
      this.#backlog = undefined;
      this.#tree.clear();
    }
  }

  #currentTree(): RBush<TreeBox> {
    if (this.#backlog === undefined) {
      this.#tree.load(Array.from(this.#members.values(), ({ item }) => item));
      this.#backlog = new Map();
    } else if (this.#backlog.size > 0) {
      for (const [item, edit] of this.#backlog) this.#tree[edit](item);
      this.#backlog.clear();
    }
    return this.#tree;
  }

  *#search(area: Box): Generator<T, undefined> {
    const serials = this.#currentTree()
      .search(area)
      .map((item) => item.serial);
    for (const serial of new Float64Array(serials).sort()) {
      const member = this.#members.get(serial);
      if (member && meet(member.item, area)) yield member.entry.record;
    }
  }
}

/**
 * A two-dimensional index on an R-tree, for a builder's `custom` method: `.custom("area", spatial(boxOf))`.
 * It needs the package rbush.
 * @throws `ERR_INVALID_ARGUMENT` if `boxOf` is not a function.
 */
export function spatial<T>(boxOf: (record: T) => Box): () => CustomIndex<T, Box, SpatialIndex<T>> {
  checkFunction("boxOf", boxOf);
  return () => new BoxIndex(boxOf);
}
