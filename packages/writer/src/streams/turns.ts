/** How long a producer may keep the event loop to itself. */
const TURN_MS = 4;
const LONGEST_STRIDE = 16;

// Taken on load, so that a test which fakes the timers later does not stall a writer.
const { setImmediate: runSoon, setTimeout: runLater, clearTimeout: cancel } = globalThis;

/** Resolves after the event loop has had a chance at timers and I/O, which awaiting a promise does not give it. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (runSoon) {
      runSoon(resolve);
    } else if (typeof MessageChannel === "function") {
      // A browser delays timers by up to a second in a hidden tab, but not messages.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (): void => {
        port1.close();
        resolve();
      };
      port2.postMessage(undefined);
    } else {
      runLater(resolve, 0);
    }
  });
}

export function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => runLater(resolve, milliseconds));
}

/** Settles as `work` does, or resolves after `milliseconds` if that comes first. */
export function waitAtMost(milliseconds: number, work: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = runLater(resolve, milliseconds);
    work.then(resolve, reject).finally(() => cancel(timer));
  });
}

/** Tells when a loop whose awaits all resolve at once has run for long enough. */
export class Turn {
  #start = Date.now();
  #lastReading = this.#start;
  /** Reading the clock costs as much as writing a line, so it is read less often while it stands still. */
  #stride = 1;
  #stepsToReading = 1;

  /** Counts a step of the loop, and tells whether it is time to `awaitNext`. */
  isOver(): boolean {
    if (--this.#stepsToReading > 0) return false;
    const now = Date.now();
    // The clock can be set back.
    if (Math.abs(now - this.#start) >= TURN_MS) return true;
    this.#stride = now === this.#lastReading ? Math.min(this.#stride * 2, LONGEST_STRIDE) : 1;
    this.#stepsToReading = this.#stride;
    this.#lastReading = now;
    return false;
  }

  async awaitNext(): Promise<void> {
    await nextTurn();
    this.#start = Date.now();
  }
}
