const NO_ERRORS: readonly unknown[] = [];

/**
 * Hands items to a callback that may call back in: in order, and never inside itself. What the callback adds waits
 * for its turn, so a chain of any length fits the stack.
 */
export class DeliveryQueue<Item> {
  readonly #deliver: (item: Item) => void;
  #waiting: Item[] = [];
  #isDraining = false;

  constructor(deliver: (item: Item) => void) {
    this.#deliver = deliver;
  }

  get isDraining(): boolean {
    return this.#isDraining;
  }

  add(item: Item): void {
    this.#waiting.push(item);
  }

  /** Delivers all that waits, and returns what the callback threw. Inside the callback it does nothing. */
  drain(): readonly unknown[] {
    if (this.#isDraining) return NO_ERRORS;
    let errors: unknown[] | undefined;
    this.#isDraining = true;
    try {
      while (this.#waiting.length > 0) {
        const batch = this.#waiting;
        this.#waiting = [];
        for (const item of batch) {
          try {
            this.#deliver(item);
          } catch (error) {
            errors ??= [];
            errors.push(error);
          }
        }
      }
    } finally {
      this.#isDraining = false;
    }
    return errors ?? NO_ERRORS;
  }
}
