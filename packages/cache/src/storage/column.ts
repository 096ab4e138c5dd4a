/** A copy of `array` with room for `length` numbers. */
export function extended<T extends Int32Array | Float64Array>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(length);
  copy.set(array);
  return copy;
}

/** A number for each slot. It takes no memory until one differs from the blank value. */
export class Column {
  #numbers = new Float64Array();
  readonly #blank: number;

  constructor(blank: number) {
    this.#blank = blank;
  }

  get(slot: number): number {
    return slot < this.#numbers.length ? this.#numbers[slot]! : this.#blank;
  }

  set(slot: number, value: number): void {
    const { length } = this.#numbers;
    if (slot >= length) {
      if (value === this.#blank) return;
      this.#numbers = extended(this.#numbers, slot * 2).fill(this.#blank, length);
    }
    this.#numbers[slot] = value;
  }
}
