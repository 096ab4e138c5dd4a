import { reportUncaught, Subscribers } from "@holdfast/writer/internal";
import type { Change, ChangeListener } from "../changes.js";

/** Follows a collection more closely than a listener can. Live queries install one. */
export interface Observer {
  /** Called when the outermost call or transaction has ended, before any listener. Never throws. */
  catchUp(isCommitted: boolean): void;
  /** Called after the collection's listeners, to call its own. Never throws. */
  notify(): void;
}

/** Tells users what has changed, and of the errors that have no caller, once no transaction is open. */
export class Announcer<T> {
  readonly onError: ((error: unknown) => void) | undefined;
  observer: Observer | undefined;
  readonly #subscribers: Subscribers<readonly Change<T>[]>;
  /** Not yet committed. */
  #changes: Change<T>[] = [];
  #errors: unknown[] = [];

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

  /** `onError` may change the collection, so it cannot be called in the middle of a rollback. */
  reportLater(error: unknown): void {
    this.#errors.push(error);
  }

  announce(isCommitted: boolean): void {
    const observer = this.observer;
    observer?.catchUp(isCommitted);
    if (this.#changes.length > 0) {
      const changes = this.#changes;
      this.#changes = [];
      this.#subscribers.publish(changes);
    }
    observer?.notify();
    if (this.#errors.length > 0) {
      for (const error of this.#errors.splice(0)) reportUncaught(error, this.onError);
    }
  }
}
