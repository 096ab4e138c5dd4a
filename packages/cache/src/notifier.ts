import { DeliveryQueue, isThenable } from "@holdfast/writer/internal";
import type { EvictReason } from "./types.js";

/** Takes an error that has no caller to go to. Never throws. */
export type Report = (error: unknown) => void;

/** The `Report` for the option `onError`. Unlike `reportUncaught` it logs, since a failed reload must not end the process. */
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

type EvictListener<K, V> = (value: V, key: K, reason: EvictReason) => unknown;

/** Holds the values that have left until the change is complete, and then hands them to `onEvict`. */
export class Notifier<K, V> {
  readonly #queue: DeliveryQueue<Departure<K, V>>;
  readonly #report: Report;

  constructor(listener: EvictListener<K, V>, report: Report) {
    this.#report = report;
    this.#queue = new DeliveryQueue(({ key, value, reason }) => {
      const result = listener(value, key, reason);
      if (isThenable(result)) result.then(undefined, report);
    });
  }

  add(key: K, value: V, reason: EvictReason): void {
    this.#queue.add({ key, value, reason });
  }

  /**
   * Calls the listener for all that is waiting: in order, never nested, and on past errors. With `throwsFirst`, the
   * first error is thrown at the end. Every other error is reported.
   */
  deliver(throwsFirst: boolean): void {
    const errors = this.#queue.drain();
    if (errors.length === 0) return;
    for (const error of throwsFirst ? errors.slice(1) : errors) this.#report(error);
    if (throwsFirst) throw errors[0];
  }
}
