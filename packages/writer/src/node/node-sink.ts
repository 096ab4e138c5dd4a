import { finished } from "node:stream";
import { codedError } from "../internal/errors.js";
import type { Sink } from "../streams/sink.js";
import { nextTurn } from "../streams/turns.js";
import type { NodeWritable } from "./node-writable.js";
import { flushResponse, listenForRoom, mayDropCallback, resetUnframedResponse } from "./response.js";

function writeAfterEnd(): Error {
  return codedError("ERR_STREAM_WRITE_AFTER_END", "The stream was ended while its writer had text for it.");
}

/**
 * A chunk counts as taken when the stream calls back. Middleware such as `compression()` drops that callback, so
 * a patched stream is also believed when it says that it has room, as `pipe` would believe it.
 */
export class NodeSink implements Sink {
  readonly #stream: NodeWritable;
  readonly #onFailure: (error: unknown) => void;
  readonly #stopListening: () => void;
  /** These two settle the `write` or `end` that is under way. */
  #onFinish: (() => void) | undefined;
  #reject: ((error: unknown) => void) | undefined;
  #stopListeningForRoom: (() => void) | undefined;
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

      this.#stopListeningForRoom = listenForRoom(this.#stream, answer, taken);
      if (this.#stopListeningForRoom) {
        // A stream that someone else has ended never drains.
        this.#onFinish = (): void => {
          if (!hasCalledBack) this.#fail(writeAfterEnd());
        };
      } else {
        // The pause lets small writes gather: a compressor is slow to take them one by one.
        void nextTurn().then(taken);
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
    resetUnframedResponse(this.#stream);
    // Destroyed with no error, an HTTP/2 stream ends as if it were whole.
    this.#stream.destroy?.((reason as Error) || codedError("ERR_CLOSED", "The stream writer was aborted."));
  }

  release(): void {
    this.#stopListeningForRoom?.();
    // A broken stream emits "error" later, which would end the process although the producer has been told.
    if (!this.#isBroken) this.#stopListening();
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
      this.#stopListeningForRoom?.();
      this.#stopListeningForRoom = undefined;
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
