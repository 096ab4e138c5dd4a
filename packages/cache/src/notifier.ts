import { isThenable } from "@holdfast/writer/internal";
import type { EvictReason } from "./types.js";

/** Takes an error that has no caller to go to. Never throws. */
export type Report = (error: unknown) => void;

/** The `Report` for the option `onError`. */
export function reporterOf(onError: ((error: unknown) => unknown) | undefined): Report {
  return (error): void => {
    try {
      const result = (onError ?? log)(error);
      if (isThenable(result)) result.then(undefined, log);
    } catch (failure) {
      log(failure);
    }
  };
}

function log(error: unknown): void {
  console.error(error);
}

interface Departure<K, V> {
  readonly key: K;
  readonly value: V;
  readonly reason: EvictReason;
}

type Listener<K, V> = (value: V, key: K, reason: EvictReason) => unknown;

/** Holds the values that have left until the change is complete, and then hands them to `onEvict`. */
export class Notifier<K, V> {
  readonly #listener: Listener<K, V>;
  readonly #report: Report;
  #waiting: Departure<K, V>[] = [];
  #isDelivering = false;

  constructor(listener: Listener<K, V>, report: Report) {
    this.#listener = listener;
    this.#report = report;
  }

  add(key: K, value: V, reason: EvictReason): void {
    this.#waiting.push({ key, value, reason });
  }

  /**
   * Calls the listener for all that is waiting: in order, never nested, and on past errors. With `throwsFirst`, the
   * first error is thrown at the end. Every other error is reported.
   */
  deliver(throwsFirst: boolean): void {
    if (this.#isDelivering || this.#waiting.length === 0) return;
    this.#isDelivering = true;
    const listener = this.#listener;
    let first: { error: unknown } | undefined;
    while (this.#waiting.length > 0) {
      const batch = this.#waiting;
      this.#waiting = [];
      for (const { key, value, reason } of batch) {
        try {
          const result = listener(value, key, reason);
          if (isThenable(result)) result.then(undefined, this.#report);
        } catch (error) {
          if (throwsFirst && first === undefined) first = { error };
          else this.#report(error);
        }
      }
    }
    this.#isDelivering = false;
    if (first !== undefined) throw first.error;
  }
}
