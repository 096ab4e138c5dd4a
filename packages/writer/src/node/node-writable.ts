/** The part of a Node `Writable` that is used, so that these types need no `@types/node`. */
export interface NodeWritable {
  /** Takes a chunk, and calls back when it is written. */
  write(text: string, encoding: "utf8", done: (error?: Error | null) => void): unknown;
  /** Finishes the stream. */
  end(): unknown;
  /** Subscribes to its events. */
  on(event: string, listener: () => void): unknown;
  /** Gives the stream up. */
  destroy?(error?: Error): unknown;
}
