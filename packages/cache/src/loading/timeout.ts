import { codedError, describeValue, MAX_DELAY } from "@holdfast/writer/internal";

/** The timer of `loadTimeout`. It keeps the process alive only while a caller waits, who is owed an answer. */
export class LoadTimer {
  readonly #timer: ReturnType<typeof setTimeout>;

  /** No timer for a timeout that is beyond what one can wait, which is over 24 days. */
  static start(timeout: number, subject: unknown, fail: (error: Error) => void): LoadTimer | undefined {
    return timeout > MAX_DELAY ? undefined : new LoadTimer(timeout, subject, fail);
  }

  private constructor(timeout: number, subject: unknown, fail: (error: Error) => void) {
    this.#timer = setTimeout(() => {
      fail(codedError("ERR_TIMEOUT", `Loading ${describeValue(subject)} took over ${timeout} ms.`));
    }, timeout);
  }

  setAwaited(isAwaited: boolean): void {
    // A browser's timer is a number, and holds nothing open.
    const timer = this.#timer as { ref?(): void; unref?(): void };
    if (isAwaited) timer.ref?.();
    else timer.unref?.();
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
