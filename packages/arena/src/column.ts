import { grown, invalidArgument } from "@holdfast/writer/internal";
import { capacityFor } from "./slots.js";

/** The constructor of a typed array, such as `Float32Array` or `BigInt64Array`. */
export interface ColumnType {
  /** Makes an array of zeros. */
  new (length: number): ArrayBufferView & ArrayLike<number | bigint>;
  /** The size of one element. */
  readonly BYTES_PER_ELEMENT: number;
}

/** What all typed arrays have in common. */
export interface Cells extends ArrayBufferView {
  [slot: number]: number | bigint;
  readonly length: number;
  set(source: Cells): void;
  subarray(start: number, end: number): Cells;
}

/** One field of every entry: a typed array by slot that grows. */
export class Column {
  cells: Cells;
  readonly #name: string;
  readonly #zero: number | bigint;
  #view: Cells | undefined;

  constructor(name: string, type: ColumnType, length: number) {
    if (typeof type !== "function" || !type.BYTES_PER_ELEMENT) {
      throw invalidArgument(`The type of field ${JSON.stringify(name)}`, "a typed array constructor", type);
    }
    this.#name = name;
    this.#zero = new type(1)[0]!;
    this.cells = new type(length) as Cells;
  }

  /** Makes room for a slot, and wipes what an earlier entry left in it. */
  reset(slot: number): void {
    if (slot >= this.cells.length) {
      this.cells = grown(this.cells, capacityFor(slot));
      this.#view = undefined;
    }
    this.cells[slot] = this.#zero;
  }

  /** Refuses what a typed array would silently turn into 0 or NaN. */
  check(value: unknown): void {
    if (typeof value !== typeof this.#zero) {
      throw invalidArgument(`Field ${JSON.stringify(this.#name)}`, `a ${typeof this.#zero}`, value);
    }
  }

  /** The first `length` cells, sharing their memory. */
  view(length: number): Cells {
    if (this.#view?.length !== length) this.#view = this.cells.subarray(0, length);
    return this.#view;
  }
}
