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
