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
export interface TypedArray extends ArrayBufferView {
  [slot: number]: number | bigint;
  readonly length: number;
  set(source: TypedArray): void;
  subarray(start: number, end: number): TypedArray;
}

export function checkColumnType(name: string, type: ColumnType): ColumnType {
  if (typeof type === "function" && type.BYTES_PER_ELEMENT) return type;
  throw invalidArgument(`The type of field ${JSON.stringify(name)}`, "a typed array constructor", type);
}

/** One field of every entry: a typed array by slot that grows. */
export class FieldArray {
  cells: TypedArray;
  readonly #name: string;
  readonly #zero: number | bigint;
  #view: TypedArray | undefined;

  constructor(name: string, type: ColumnType, length: number) {
    checkColumnType(name, type);
    this.#name = name;
    this.#zero = new type(1)[0]!;
    this.cells = new type(length) as TypedArray;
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
  view(length: number): TypedArray {
    if (this.#view?.length !== length) this.#view = this.cells.subarray(0, length);
    return this.#view;
  }
}
