import { DeliveryQueue, reportUncaught, Subscribers } from "@holdfast/writer/internal";
import type { Change, ChangeListener } from "../changes.js";

/** Live views install one, to be up to date before any listener runs. */
export interface CommitObserver {
  /** Called when the outermost call or transaction has ended. Never throws. */
  catchUp(isCommitted: boolean): void;
}

/**
 * Calls the listeners of a collection and of its live views, once no transaction is open. All calls go through one
 * queue, so everyone has heard of a commit before anyone hears of what a listener did in answer to it.
 */
export class Announcer<T> {
  readonly onError: ((error: unknown) => void) | undefined;
  observer: CommitObserver | undefined;
  readonly #subscribers: Subscribers<readonly Change<T>[]>;
  readonly #queue = new DeliveryQueue<() => void>((call) => call());
  /** Not yet committed. */
  #changes: Change<T>[] = [];
  #pauses = 0;

  constructor(onError: ((error: unknown) => void) | undefined) {
    this.onError = onError;
    this.#subscribers = new Subscribers(onError);
  }

  /** Whether changes are worth describing. */
  get hasListeners(): boolean {
    return this.#subscribers.size > 0;
  }

  get changeCount(): number {
    return this.#changes.length;
  }

  subscribe(listener: ChangeListener<T>): () => void {
    return this.#subscribers.subscribe(listener);
  }

  addChange(change: Change<T>): void {
    this.#changes.push(change);
  }

  keepFirstChanges(count: number): void {
    this.#changes.length = count;
  }

  /** `call` must not throw. It is made after those queued before it, once the current call or transaction ends. */
  enqueue(call: () => void): void {
    this.#queue.add(call);
  }

  /** `onError` may change the collection, so it cannot be called in the middle of a rollback. */
  reportLater(error: unknown): void {
    this.enqueue(() => reportUncaught(error, this.onError));
  }

  announce(isCommitted: boolean): void {
    if (this.#changes.length > 0) {
      const changes = this.#changes;
      this.#changes = [];
      this.enqueue(() => this.#subscribers.publish(changes));
    }
    this.observer?.catchUp(isCommitted);
    this.#deliver();
  }

  /** Holds back every call until {@link resume}. */
  pause(): void {
    this.#pauses++;
  }

  resume(): void {
    this.#pauses--;
    this.#deliver();
  }

  #deliver(): void {
    if (this.#pauses === 0) this.#queue.drain();
  }
}
