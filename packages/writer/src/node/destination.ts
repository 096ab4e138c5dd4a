/** An open descriptor, and what has to be done when writing to it ends. Exactly one ending is called. */
export interface Destination {
  readonly fd: number;
  /** Whether what was written counts only once `commit` is called. */
  readonly isAtomic: boolean;
  /** Ends after everything was written. It frees the descriptor even if it throws. */
  commit(): void;
  /** Ends early. */
  abandon(): void;
}
