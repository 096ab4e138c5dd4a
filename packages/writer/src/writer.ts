/** Anything that takes text. `process.stdout` already is one. */
export interface Writer {
  /** Takes the next piece of text, which need not be a whole line. */
  write(text: string): void;
}

/** Anything that can describe itself to a {@link Writer}. */
export interface Printable {
  /** Writes a description for people to read, in whole lines. */
  writeTo(out: Writer): void;
}
