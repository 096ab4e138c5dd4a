import { type Report, reporterOf } from "../notifier.js";

/** Hands errors that no caller gets to `onError`. Its methods never throw. */
export class Reporter {
  readonly #notify: Report;
  /** Errors that `onError` got as events, and must not get again as the failure of each call that they hit. */
  readonly #events = new WeakSet<object>();

  constructor(onError: ((error: unknown) => unknown) | undefined) {
    this.#notify = reporterOf(onError);
  }

  /** Reports something that happened to the store as a whole. */
  readonly event = (error: unknown): void => {
    if (typeof error === "object" && error !== null) this.#events.add(error);
    this.#notify(error);
  };

  /** Reports the failure of one call. */
  readonly failure = (error: unknown): void => {
    if (!this.#events.has(error as object)) this.#notify(error);
  };
}
