import type { Reporter } from "../reporter.js";
import { adapterOf, type Emitter, isKeyv6, type KeyvShape } from "./shape.js";

/** An error that was emitted while a call ran, and so may be that call's. */
export interface EmittedError {
  readonly error: unknown;
  /** Whether other calls were running too. */
  readonly hadOtherCalls: boolean;
}

export interface KeyvReply<T> {
  readonly result: T;
  readonly emitted: EmittedError | undefined;
}

/** A record that cannot be parsed says nothing of the store, or of other calls. */
export function isParseError(error: unknown): boolean {
  return (error as Partial<Error> | null | undefined)?.name === "SyntaxError";
}

/**
 * Keyv and its adapters mostly emit an error and then resolve as if all were well, and the event does not say
 * which call it belongs to. This tells each call what was emitted while it ran.
 */
export class EmittedErrors<V> {
  /**
   * The Keyv on which to call `delete` and `clear`. Those have no way to fail but by an event, so where Keyv 5 was
   * told to emit none, this is a view of it that emits its errors to this class alone.
   */
  readonly emitting: KeyvShape<V>;
  readonly #unsubscribers: (() => void)[] = [];
  #running = 0;
  /** A new object for each event, since a store may emit one error twice. */
  #last: EmittedError | undefined;

  constructor(keyv: KeyvShape<V>, reporter: Reporter) {
    const adapter = adapterOf(keyv);
    this.emitting = keyv;
    if (isKeyv6(keyv)) {
      // Keyv 6 also emits what it cannot decode. It follows a real failure with "stat:error".
      let lastError: unknown;
      this.#listen(keyv, "error", (error) => {
        lastError = error;
        reporter.event(error);
      });
      this.#listen(keyv, "stat:error", () => this.#record(lastError));
      this.#listen(adapter!, "error", this.#record);
    } else if (adapter && keyv.opts?.emitErrors === false) {
      const emit = (event: string, error: unknown): void => {
        if (event === "error") this.#record(error);
        else (keyv as { emit?(event: string): unknown }).emit?.(event);
      };
      this.emitting = Object.create(keyv, { emit: { value: emit } });
      this.#listen(adapter, "error", this.#record);
    } else {
      this.#listen(keyv, "error", (error) => {
        this.#record(error);
        reporter.event(error);
      });
    }
  }

  async during<T>(send: () => PromiseLike<T>): Promise<KeyvReply<T>> {
    const before = this.#last;
    this.#running++;
    try {
      const result = await send();
      return { result, emitted: this.#last === before ? undefined : this.#last };
    } finally {
      this.#running--;
    }
  }

  close(): void {
    for (const unsubscribe of this.#unsubscribers) unsubscribe();
  }

  #listen(emitter: Emitter, event: string, listener: (error: unknown) => void): void {
    emitter.on?.(event, listener);
    this.#unsubscribers.push(() => emitter.off?.(event, listener));
  }

  readonly #record = (error: unknown): void => {
    if (!isParseError(error)) this.#last = { error, hadOtherCalls: this.#running > 1 };
  };
}
