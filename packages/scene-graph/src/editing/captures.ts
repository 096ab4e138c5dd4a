// The `capture` and `restore` options of a history: the application's own state, such as a selection, beside each step.
import { codedError, reportUncaught } from "@holdfast/writer/internal";
import type { UndoStep } from "./steps.js";

type Captured = UndoStep["before"];

export class Captures {
  /** What was captured ahead of the latest call that could begin a step. */
  before: Captured;
  readonly #capture: () => unknown;
  readonly #restore: (state: unknown) => void;
  readonly #onError: ((error: unknown) => void) | undefined;
  /** The steps that have been committed, and get their state once the listeners have run. */
  #ended: UndoStep[] = [];
  #isCapturing = false;

  constructor(
    capture: () => unknown,
    restore: (state: unknown) => void,
    onError: ((error: unknown) => void) | undefined,
  ) {
    this.#capture = capture;
    this.#restore = restore;
    this.#onError = onError;
  }

  /** `capture` runs after a call has checked its arguments, so a change to the tree could make them stale. */
  refuseInCapture(): void {
    if (this.#isCapturing) {
      throw codedError(
        "ERR_REENTRANT",
        "The capture option of a history must not change the tree or the history.",
      );
    }
  }

  /** Throws what `capture` throws. */
  read(): Captured {
    const capture = this.#capture;
    this.#isCapturing = true;
    try {
      return { state: capture() };
    } finally {
      this.#isCapturing = false;
    }
  }

  stepEnded(step: UndoStep): void {
    this.#ended.push(step);
  }

  /** Gives the steps that have ended their state. They are complete, so an error is reported and not thrown. */
  captureAfter(): void {
    if (this.#ended.length === 0) return;
    const steps = this.#ended.splice(0);
    let after: Captured;
    try {
      after = this.read();
    } catch (error) {
      reportUncaught(error, this.#onError);
    }
    for (const step of steps) step.after = after;
  }

  restore(captured: Captured): void {
    const restore = this.#restore;
    try {
      if (captured) restore(captured.state);
    } catch (error) {
      reportUncaught(error, this.#onError);
    }
  }
}
