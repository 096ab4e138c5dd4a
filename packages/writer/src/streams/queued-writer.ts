import type { OptionRules } from "../internal/checks.js";
import { ASYNC_DISPOSE } from "../internal/dispose.js";
import { codedError } from "../internal/errors.js";
import { BOOLEAN } from "../internal/rules.js";
import { completeLength } from "../text/surrogates.js";
import { checkText } from "../writer.js";
import type { StreamWriter, StreamWriterOptions } from "./stream-writer.js";
import { Turn } from "./turns.js";

/** One kind of stream, reduced to what a stream writer needs. One `write` or `end` is under way at a time. */
export interface Sink {
  /** Whether the reader has gone and text is being dropped, where that is no failure. */
  readonly brokenPipe?: boolean;
  /** Resolves when the stream has taken `text`. */
  write(text: string): Promise<void>;
  /** Asks the stream to pass on what it has taken. */
  flush?(): void;
  end(): Promise<void>;
  /** Fails the stream. It may come after `release`, if the writer failed before it was aborted. */
  abort(reason: unknown): Promise<void> | void;
  /** Hands the stream back to its owner. */
  release(): void;
}

/** What a sink may ask of its writer. */
export interface SinkOwner {
  /** Reports a failure that comes between calls. */
  fail(error: unknown): void;
  /** Removes and returns the text that waits for the sink. */
  takeQueue(): string;
}

export const STREAM_RULES: OptionRules<StreamWriterOptions> = {
  end: BOOLEAN,
  bufferSize: {
    expected: "an integer of at least 0",
    accepts: (value) => Number.isInteger(value) && (value as number) >= 0,
  },
};

const READY = /* @__PURE__ */ Promise.resolve();

/** Keeps one chunk on its way to the sink, and gathers the next in the meantime. */
export class QueuedWriter implements StreamWriter {
  readonly #sink: Sink;
  readonly #ends: boolean;
  readonly #bufferSize: number;
  readonly #turn = new Turn();
  #queue = "";
  #sending = false;
  /** Chunks that the sink has taken. */
  #sent = 0;
  /** Boxed, because a stream can fail with `undefined`. */
  #failure: { error: unknown; thrown: boolean } | undefined;
  #closing: Promise<void> | undefined;
  /** Set once `close` has finished or `abort` is called. A failure alone does not set it. */
  #isDone = false;
  /** Once the sink is released, the stream's later errors are ignored. */
  #released = false;
  #waiters: (() => void)[] = [];

  constructor(connect: (owner: SinkOwner) => Sink, { end = true, bufferSize = 65_536 }: StreamWriterOptions) {
    this.#ends = end;
    this.#bufferSize = bufferSize;
    this.#sink = connect({ fail: (error) => this.#fail(error), takeQueue: () => this.#takeChunk() });
  }

  get brokenPipe(): boolean {
    return this.#sink.brokenPipe === true;
  }

  write(text: string): void {
    checkText(text);
    this.#throwIfFailed();
    if (this.#closing) throw codedError("ERR_CLOSED", "Cannot write to a stream writer after close().");
    this.#queue += text;
    if (!this.#sending) void this.#send();
  }

  ready(): Promise<void> {
    // Producers await this after every line, and nearly always find room.
    if (!this.#failure && this.#hasRoom() && !this.#turn.isOver()) return READY;
    return this.#pause(this.#hasRoom);
  }

  async flush(): Promise<void> {
    // Counting chunks, rather than waiting for silence, keeps later writes from delaying this call.
    const goal = this.#sent + (this.#queue ? 2 : 1);
    await this.#pause(() => !this.#sending || this.#sent >= goal);
    if (!this.#closing) this.#sink.flush?.();
  }

  close(): Promise<void> {
    // Deferred, so that `#closing` is set by the time the stream's own code runs.
    this.#closing ??= Promise.resolve().then(() => this.#finish());
    return this.#closing;
  }

  async abort(reason: unknown = codedError("ERR_CLOSED", "The stream writer was aborted.")): Promise<void> {
    if (this.#isDone) return;
    this.#isDone = true;
    if (!this.#failure) {
      this.#failure = { error: reason, thrown: true };
      this.#closing ??= Promise.resolve();
    }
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

  /** @internal Keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "StreamWriter";
  }

  async #finish(): Promise<void> {
    try {
      if (!this.#sending) void this.#send();
      await this.#until(() => !this.#sending);
      if (this.#ends) await this.#endStream();
    } catch (error) {
      // A broken pipe fails a writer only to stop its producer, and this one has finished.
      if (!this.brokenPipe || this.#isDone) throw error;
    }
    this.#isDone = true;
    this.#release();
  }

  /** Waits by `#until`, so that an `abort` ends the wait for a stream that is stuck. */
  #endStream(): Promise<void> {
    let ended = false;
    this.#sink.end().then(
      () => {
        ended = true;
        this.#wake();
      },
      (error) => this.#fail(error),
    );
    return this.#until(() => ended);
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

  readonly #hasRoom = (): boolean => !this.#sending || this.#queue.length < this.#bufferSize;

  /** A fast stream answers in microtasks, so a producer that awaits only it would starve timers and I/O. */
  #pause(isMet: () => boolean): Promise<void> {
    return this.#turn.isOver() ? this.#turn.awaitNext().then(() => this.#until(isMet)) : this.#until(isMet);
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
    if (this.#released) return;
    this.#released = true;
    this.#sink.release();
  }

  #throwIfFailed(): void {
    if (!this.#failure) return;
    this.#failure.thrown = true;
    throw this.#failure.error;
  }
}
