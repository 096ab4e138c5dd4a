/** The way from an output's buffer to its descriptor. Calls block until they are done. */
export interface Channel {
  /** Whether nothing is held back. */
  readonly isEmpty: boolean;
  /** Sends `bytes`, which the caller may reuse afterwards. The start of a line may be held back. */
  write(bytes: Uint8Array): void;
  /** Sends what is held back. */
  flush(): void;
  /** Forgets what is held back. */
  clear(): void;
}
