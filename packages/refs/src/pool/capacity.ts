import { WaitQueue } from "../waiting/wait-queue.js";

/**
 * The room under `max`, and the queue for it. Room that is given back goes to the front of the queue at once,
 * so there is never both free room and a waiter.
 */
export class Capacity {
  #free: number;
  readonly #queue = new WaitQueue();
  /** The closing values whose room will go to the queue. With this, only one value is closed for each waiter. */
  readonly #expected = new Set<object>();

  constructor(max: number) {
    this.#free = max;
  }

  /** Whether more are waiting than the closing values will make room for. */
  get needsRoom(): boolean {
    return this.#queue.size > this.#expected.size;
  }

  get hasFreeRoom(): boolean {
    return this.#free > 0;
  }

  tryTake(): boolean {
    if (this.#free === 0) return false;
    this.#free--;
    return true;
  }

  /** Joins the queue. `onTaken` is called in the same step that takes the room. */
  wait(onTaken: () => void, signal: AbortSignal): Promise<unknown> {
    // A disposer that earlier callers gave up on may be hung, so a new queue does not count on it.
    if (this.#queue.size === 0) this.#expected.clear();
    return this.#queue.wait(() => {
      const isTaken = this.tryTake();
      if (isTaken) onTaken();
      return isTaken;
    }, signal);
  }

  /** Notes that a value has begun to close. */
  expectRoomFrom(closing: object): void {
    if (this.needsRoom) this.#expected.add(closing);
  }

  giveBack(ended: object): void {
    this.#expected.delete(ended);
    this.#free++;
    this.#queue.serve();
  }
}
