import { grown } from "@holdfast/writer/internal";

const NO_NUMBERS = new Float64Array();

/** A number for each index. It takes no memory until one differs from the blank value. */
export class NumberColumn<Index extends number> {
  #numbers = NO_NUMBERS;
  readonly #blank: number;

  constructor(blank: number) {
    this.#blank = blank;
  }

  get(index: Index): number {
    return index < this.#numbers.length ? this.#numbers[index]! : this.#blank;
  }

  set(index: Index, value: number): void {
    if (index < this.#numbers.length) this.#numbers[index] = value;
    else if (value !== this.#blank) this.#append(index, value);
  }

  #append(index: Index, value: number): void {
    const { length } = this.#numbers;
    this.#numbers = grown(this.#numbers, index + (index >> 1) + 2).fill(this.#blank, length);
    this.#numbers[index] = value;
  }
}
