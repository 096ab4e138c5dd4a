import { DISPOSE } from "../internal/dispose.js";
import { checkFunction, codedError, invalidOption } from "../internal/errors.js";
import { checkText } from "../text/check-text.js";
import { cutsPair } from "../text/surrogates.js";
import type { Writer } from "../writer.js";

/** How a {@link LineSplitter} treats long lines. */
export interface LineSplitterOptions {
  /** The longest line to deliver, in UTF-16 code units: at least 2, or `Infinity`. Default: 1,048,576. */
  maxLength?: number | undefined;
  /** Whether the rest of a longer line follows in pieces (`"split"`, the default) or is dropped. */
  overflow?: "split" | "truncate" | undefined;
}

/**
 * A writer that hands each line to a callback, without its `\n` or `\r\n`. It takes linear time, and keeps
 * little more than `maxLength` characters between writes.
 *
 * If the callback throws, the lines after that one are delivered by the next `write` or `close`. Text that
 * the callback itself writes joins the end of the input.
 */
export class LineSplitter implements Writer {
  readonly #onLine: (line: string, cut: boolean) => void;
  readonly #maxLength: number;
  readonly #truncates: boolean;
  /** Text not yet searched for a newline. It is apart from `#line` so that nothing is searched twice. */
  #input = "";
  /** The undelivered part of the current line. */
  #line = "";
  /** `complete`: the line's end has been seen. `dropping`: it was truncated, and its end has not. */
  #lineState: "open" | "complete" | "dropping" = "open";
  #delivering = false;
  #closed = false;

  /** `cut` tells `onLine` that the line went on beyond the text it is given. */
  constructor(
    onLine: (line: string, cut: boolean) => void,
    { maxLength = 2 ** 20, overflow = "split" }: LineSplitterOptions = {},
  ) {
    checkFunction("onLine", onLine);
    // One character can take two code units.
    if (maxLength !== Infinity && !(Number.isInteger(maxLength) && maxLength >= 2)) {
      throw invalidOption("maxLength", "an integer of at least 2, or Infinity", maxLength);
    }
    if (overflow !== "split" && overflow !== "truncate") {
      throw invalidOption("overflow", '"split" or "truncate"', overflow);
    }
    this.#onLine = onLine;
    this.#maxLength = maxLength;
    this.#truncates = overflow === "truncate";
  }

  /** Takes more text, and delivers the lines that it completes. */
  write(text: string): void {
    checkText(text);
    if (this.#closed) throw codedError("ERR_CLOSED", "Cannot write to a LineSplitter after close().");
    this.#input += text;
    this.#deliver();
  }

  /** Delivers a last line that has no newline, and refuses further writes. Closing twice is harmless. */
  close(): void {
    this.#closed = true;
    this.#deliver();
  }

  /** Closes the splitter at the end of a `using` block. */
  [DISPOSE](): void {
    this.close();
  }

  /** Each step updates the state before it calls back, so the loop can resume after a throw. */
  #deliver(): void {
    if (this.#delivering) return;
    this.#delivering = true;
    try {
      for (;;) {
        if (this.#isTooLong()) this.#deliverPiece();
        else if (this.#lineState === "complete") this.#deliverLine();
        else if (this.#input) this.#readToNewline();
        else if (this.#closed && this.#line) this.#lineState = "complete";
        else return;
      }
    } finally {
      this.#delivering = false;
    }
  }

  #isTooLong(): boolean {
    const excess = this.#line.length - this.#maxLength;
    // A last "\r" may yet turn out to be part of the line ending.
    return excess === 1 ? this.#lineState === "complete" || !this.#line.endsWith("\r") : excess > 0;
  }

  #readToNewline(): void {
    const newline = this.#input.indexOf("\n");
    const isKept = this.#lineState === "open";
    if (newline < 0) {
      if (isKept) this.#line += this.#input;
      this.#input = "";
      return;
    }
    if (isKept) {
      const line = this.#line + this.#input.slice(0, newline);
      this.#line = line.endsWith("\r") ? line.slice(0, -1) : line;
    }
    this.#lineState = isKept ? "complete" : "open";
    this.#input = this.#input.slice(newline + 1);
  }

  #deliverLine(): void {
    const line = this.#line;
    this.#line = "";
    this.#lineState = "open";
    this.#onLine(line, false);
  }

  #deliverPiece(): void {
    const line = this.#line;
    const end = cutsPair(line, this.#maxLength) ? this.#maxLength - 1 : this.#maxLength;
    this.#line = this.#truncates ? "" : line.slice(end);
    if (this.#truncates) this.#lineState = this.#lineState === "complete" ? "open" : "dropping";
    this.#onLine(line.slice(0, end), true);
  }
}
