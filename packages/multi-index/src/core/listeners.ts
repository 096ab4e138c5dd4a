import { checkFunction } from "@holdfast/writer/internal";
import type { Change, ChangeListener } from "../changes.js";

function rethrow(error: unknown): never {
  throw error;
}

/** Tells users what has changed, and of the errors that have no caller to receive them. */
export class Listeners<T> {
  /** Changes that are not yet committed. Worth collecting only while `isAnyone` holds. */
  readonly pending: Change<T>[] = [];
  readonly #subscriptions = new Set<ChangeListener<T>>();
  /** Committed batches. The first is being delivered. */
  readonly #outbox: Change<T>[][] = [];
  readonly #onError: (error: unknown) => void;

  constructor(onError: (error: unknown) => void = rethrow) {
    this.#onError = onError;
  }

  get isAnyone(): boolean {
    return this.#subscriptions.size > 0;
  }

  subscribe(listener: ChangeListener<T>): () => void {
    checkFunction("listener", listener);
    // Wrapped, so that subscribing one function twice makes two subscriptions.
    const subscription: ChangeListener<T> = (changes) => listener(changes);
    this.#subscriptions.add(subscription);
    return (): void => void this.#subscriptions.delete(subscription);
  }

  /** Delivers the pending changes. */
  announce(): void {
    const outbox = this.#outbox;
    // A listener's own changes queue up, so that every listener hears all changes in the same order.
    if (outbox.push(this.pending.splice(0)) > 1) return;
    for (; outbox.length; outbox.shift()) {
      for (const listener of [...this.#subscriptions]) {
        if (this.#subscriptions.has(listener)) this.reportErrors(() => listener(outbox[0]!));
      }
    }
  }

  /** Runs `callback`, and passes what it throws to `onError` or else to the runtime. Never throws. */
  reportErrors(callback: () => void): void {
    const onError = this.#onError;
    try {
      try {
        callback();
      } catch (error) {
        onError(error);
      }
    } catch (error) {
      queueMicrotask(() => rethrow(error));
    }
  }
}
