import { ASYNC_DISPOSE } from "../internal/dispose.js";
import { codedError, invalidOption } from "../internal/errors.js";
import { checkText } from "../text/check-text.js";
import { completeLength } from "../text/surrogates.js";
import type { StreamWriter, StreamWriterOptions } from "./stream-writer.js";

/** One kind of stream, reduced to what a {@link QueuedWriter} needs. */
export interface Sink {
  /** Resolves when the stream has taken `text`. There is one such call at a time. */
  write(text: string): Promise<void>;
  end(): Promise<void>;
  abort(reason: unknown): Promise<void> | void;
  /** Hands the stream back to its owner. */
  release(): void;
}

/** Keeps one chunk on its way to the sink, and gathers the next in the meantime. */
export class QueuedWriter implements StreamWriter {
  readonly #sink: Sink;
  readonly #ends: boolean;
  readonly #bufferSize: number;
  #queue = "";
  #sending = false;
  /** Chunks that the sink has taken. */
  #sent = 0;
  /** Boxed, because a stream can fail with `undefined`. */
  #failure: { error: unknown; thrown: boolean } | undefined;
  #closing: Promise<void> | undefined;
  /** Once the stream is handed back, nothing that happens to it concerns this writer. */
  #released = false;
  #waiters: (() => void)[] = [];

  /** `connect` runs after the options are checked, and is told where to report a failure between calls. */
  constructor(
    connect: (fail: (error: unknown) => void) => Sink,
    { end = true, bufferSize = 65_536 }: StreamWriterOptions,
  ) {
    if (typeof end !== "boolean") throw invalidOption("end", "true or false", end);
    if (!Number.isInteger(bufferSize) || bufferSize < 0) {
      throw invalidOption("bufferSize", "an integer of at least 0", bufferSize);
    }
    this.#ends = end;
    this.#bufferSize = bufferSize;
    this.#sink = connect((error) => this.#fail(error));
  }

  write(text: string): void {
    checkText(text);
    this.#throwIfFailed();
    if (this.#closing) throw codedError("ERR_CLOSED", "Cannot write to a stream writer after close().");
    this.#queue += text;
    if (!this.#sending) void this.#send();
  }

  ready(): Promise<void> {
    return this.#until(() => !this.#sending || this.#queue.length < this.#bufferSize);
  }

  flush(): Promise<void> {
    // Counting chunks, rather than waiting for silence, keeps later writes from delaying this call.
    const goal = this.#sent + (this.#queue ? 2 : 1);
    return this.#until(() => !this.#sending || this.#sent >= goal);
  }

  close(): Promise<void> {
    // Deferred, so that `#closing` is set by the time the stream's own code runs.
    this.#closing ??= Promise.resolve().then(() => this.#finish());
    return this.#closing;
  }

  async abort(reason: unknown = codedError("ERR_CLOSED", "The stream writer was aborted.")): Promise<void> {
    if (this.#failure || this.#released) return;
    this.#failure = { error: reason, thrown: true };
    this.#closing ??= Promise.resolve();
    this.#queue = "";
    this.#wake();
    try {
      if (this.#ends) await this.#sink.abort(reason);
    } finally {
      this.#release();
    }
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    // Throwing the error that is already leaving the block would bury it in a SuppressedError.
    if (!this.#failure?.thrown) await this.close();
  }

  async #finish(): Promise<void> {
    if (!this.#sending) void this.#send();
    await this.#until(() => !this.#sending);
    if (this.#ends) {
      let ended = false;
      this.#sink.end().then(
        () => {
          ended = true;
          this.#wake();
        },
        (error) => this.#fail(error),
      );
      await this.#until(() => ended);
    }
    this.#release();
  }

  /** Never rejects: a failure is kept for the producer's next call. */
  async #send(): Promise<void> {
    this.#sending = true;
    try {
      for (let chunk = this.#takeChunk(); chunk; chunk = this.#takeChunk()) {
        this.#wake();
        await this.#sink.write(chunk);
        this.#sent++;
      }
    } catch (error) {
      this.#fail(error);
    }
    this.#sending = false;
    this.#wake();
  }

  #takeChunk(): string {
    const queue = this.#queue;
    const length = this.#closing ? queue.length : completeLength(queue);
    this.#queue = queue.slice(length);
    return queue.slice(0, length);
  }

  async #until(isMet: () => boolean): Promise<void> {
    while (!this.#failure && !isMet()) await new Promise<void>((resolve) => this.#waiters.push(resolve));
    this.#throwIfFailed();
  }

  #wake(): void {
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  #fail(error: unknown): void {
    if (this.#failure || this.#released) return;
    this.#failure = { error, thrown: false };
    this.#queue = "";
    this.#release();
    this.#wake();
  }

  #release(): void {
    this.#released = true;
    this.#sink.release();
  }

  #throwIfFailed(): void {
    if (!this.#failure) return;
    this.#failure.thrown = true;
    throw this.#failure.error;
  }
}
