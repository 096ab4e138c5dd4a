import { finished } from "node:stream";
import { codedError } from "../internal/errors.js";
import type { Sink } from "../streams/queued-writer.js";
import type { NodeWritable } from "./node-writable.js";
import { listenForDrain, mayDropCallback, watchUntilEmpty } from "./patched-stream.js";
import { flushResponse, resetUnframedConnection } from "./response.js";

const silenced = new WeakSet<NodeWritable>();

/** A broken stream emits "error" later, which would end the process although the producer has been told. */
function ignoreLaterErrors(stream: NodeWritable): void {
  // Stdout outlives its errors, and would gather a listener for each writer.
  if (silenced.has(stream)) return;
  silenced.add(stream);
  stream.on("error", () => {});
}

function writeAfterEnd(): Error {
  return codedError("ERR_STREAM_WRITE_AFTER_END", "The stream was ended while its writer had text for it.");
}

/**
 * A chunk counts as taken when the stream calls back. Middleware such as `compression()` drops that callback, so
 * on a patched stream the chunk also counts as taken once the stream has drained or holds nothing.
 */
export class NodeSink implements Sink {
  readonly #stream: NodeWritable;
  readonly #onFailure: (error: unknown) => void;
  readonly #stopListening: () => void;
  /** These two settle the `write` or `end` that is under way. */
  #onFinish: (() => void) | undefined;
  #reject: ((error: unknown) => void) | undefined;
  /** Ends the wait that stands in for the callback of a patched stream. */
  #stopWaiting: (() => void) | undefined;
  #hasFinished = false;
  #isBroken = false;

  constructor(stream: NodeWritable, onFailure: (error: unknown) => void) {
    this.#stream = stream;
    this.#onFailure = onFailure;
    // This also hears of a stream that is destroyed without an error, whose write callbacks may never run.
    this.#stopListening = finished(stream as NodeJS.WritableStream, { readable: false }, (error) => {
      if (error) {
        this.#fail(error);
      } else {
        this.#hasFinished = true;
        this.#onFinish?.();
      }
    });
  }

  write(text: string): Promise<void> {
    return this.#attempt((taken) => {
      const isPatched = mayDropCallback(this.#stream);
      if (isPatched && this.#hasFinished) throw writeAfterEnd();
      let hasCalledBack = false;
      const answer = this.#stream.write(text, "utf8", (error) => {
        hasCalledBack = true;
        if (error) this.#fail(error);
        else taken();
      });
      if (!isPatched) return;

      const stopListeningForDrain = listenForDrain(this.#stream, answer, taken);
      this.#stopWaiting = stopListeningForDrain ?? watchUntilEmpty(this.#stream, taken);
      if (stopListeningForDrain) {
        // A stream that someone else has ended never drains.
        this.#onFinish = (): void => {
          if (!hasCalledBack) this.#fail(writeAfterEnd());
        };
      }
    });
  }

  flush(): void {
    flushResponse(this.#stream);
  }

  end(): Promise<void> {
    return this.#attempt((ended) => {
      this.#onFinish = ended;
      if (this.#hasFinished) ended();
      else this.#stream.end();
    });
  }

  abort(reason: unknown): void {
    this.#isBroken = true;
    resetUnframedConnection(this.#stream);
    // Destroyed with no error, an HTTP/2 stream ends as if it were whole.
    this.#stream.destroy?.((reason as Error) || codedError("ERR_CLOSED", "The stream writer was aborted."));
  }

  release(): void {
    this.#stopWaiting?.();
    this.#stopListening();
    if (this.#isBroken) ignoreLaterErrors(this.#stream);
  }

  /** Runs `start`, and waits until it calls `succeed` or the stream fails. */
  async #attempt(start: (succeed: () => void) => void): Promise<void> {
    try {
      await new Promise<void>((resolve, reject) => {
        this.#reject = reject;
        start(resolve);
      });
    } catch (error) {
      this.#isBroken = true;
      throw error;
    } finally {
      this.#stopWaiting?.();
      this.#stopWaiting = undefined;
      this.#onFinish = undefined;
      this.#reject = undefined;
    }
  }

  #fail(error: unknown): void {
    this.#isBroken = true;
    this.#reject?.(error);
    this.#onFailure(error);
  }
}
