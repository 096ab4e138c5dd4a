import { DeliveryQueue } from "./delivery-queue.js";
import { checkFunction } from "./errors.js";
import { reportUncaught } from "./report.js";

interface Subscription<Message> {
  readonly listener: (message: Message) => void;
}

/**
 * The listeners behind a `subscribe` method.
 *
 * 1. Every listener hears every message in the same order: what a listener causes waits for its turn.
 * 2. A listener that throws stops no other. Its error goes to `onError`, or else to the runtime.
 * 3. A listener that leaves hears nothing more. One that joins hears the messages whose delivery starts later.
 */
export class Subscribers<Message> {
  readonly #subscriptions = new Set<Subscription<Message>>();
  readonly #onError: ((error: unknown) => void) | undefined;
  readonly #queue = new DeliveryQueue<Message>((message) => this.#deliver(message));

  constructor(onError?: (error: unknown) => void) {
    this.#onError = onError;
  }

  get size(): number {
    return this.#subscriptions.size;
  }

  /** Returns the function that unsubscribes. Subscribing one function twice makes two subscriptions. */
  subscribe(listener: (message: Message) => void): () => void {
    checkFunction("listener", listener);
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return (): void => {
      this.#subscriptions.delete(subscription);
    };
  }

  /** Never throws. */
  publish(message: Message): void {
    this.#queue.add(message);
    this.#queue.drain();
  }

  #deliver(message: Message): void {
    for (const subscription of [...this.#subscriptions]) {
      if (!this.#subscriptions.has(subscription)) continue;
      const { listener } = subscription;
      try {
        listener(message);
      } catch (error) {
        reportUncaught(error, this.#onError);
      }
    }
  }
}
