import { codedError, combinedError, describeValue } from "@holdfast/writer/internal";
import { listEntries } from "../support/summary.js";
import { WaitQueue } from "../waiting/wait-queue.js";
import type { Resource } from "./resource.js";

/** How many values the message of an aborted `close` lists. */
const MAX_LISTED = 10;

/** The calls of `close` that are under way, and the errors that they will reject with. */
export class Shutdown<K, V> {
  readonly #alive: ReadonlySet<Resource<K, V>>;
  readonly #queue = new WaitQueue();
  #callers = 0;
  #failures: unknown[] = [];

  constructor(alive: ReadonlySet<Resource<K, V>>) {
    this.#alive = alive;
  }

  /** Keeps an error for `close` to reject with. Returns false if no call is under way, so that it would be lost. */
  collect(error: unknown): boolean {
    if (this.#callers === 0) return false;
    this.#failures.push(error);
    return true;
  }

  onResourceEnded(): void {
    this.#queue.serve();
  }

  /** One call of `close`: runs `begin`, then waits until nothing is alive. */
  async run(begin: () => void, signal: AbortSignal | undefined): Promise<void> {
    this.#callers++;
    try {
      begin();
      // This always yields, so a second call in the same turn shares the failures of the first.
      await this.#waitForAll(signal);
    } finally {
      this.#callers--;
    }
    const failures = [...this.#failures];
    if (this.#callers === 0) this.#failures = [];
    if (failures.length > 0) throw combinedError(failures, "Disposers failed.");
  }

  async #waitForAll(signal: AbortSignal | undefined): Promise<void> {
    if (this.#alive.size === 0) return;
    try {
      await this.#queue.wait(() => this.#alive.size === 0, signal);
    } catch (reason) {
      // What was only queued has been cancelled, and never had a value.
      const left = [...this.#alive].filter((resource) => resource.state !== "queued");
      if (left.length > 0) throw this.#stillOpen(left, reason);
    }
  }

  #stillOpen(left: readonly Resource<K, V>[], reason: unknown): Error {
    const listing = listEntries(left, (resource) => resource.describe(describeValue), MAX_LISTED);
    const error = codedError(
      "ERR_STILL_OPEN",
      `Gave up closing a SharedMap. These are still open:${listing}`,
    );
    const reasonName = (reason as Partial<Error> | null)?.name;
    return Object.assign(error, {
      // Code that tells a timeout by its name works as for any other wait.
      name: reasonName === "TimeoutError" ? reasonName : "AbortError",
      cause: reason,
      keys: [...new Set(left.map((resource) => resource.key))],
      errors: [...this.#failures],
    });
  }
}
