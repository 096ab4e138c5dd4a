import { checkOptions, type OptionRules } from "../internal/checks.js";
import { DISPOSE } from "../internal/dispose.js";
import { checkFunction, codedError, invalidArgument } from "../internal/errors.js";
import { integerFrom, oneOf } from "../internal/rules.js";
import { cutsPair } from "../text/surrogates.js";
import { ChunkDecoder, isBytes } from "../text/utf8.js";
import type { Writer } from "../writer.js";

/** How a {@link LineSplitter} treats long lines. */
export interface LineSplitterOptions {
  /** The longest line to deliver, in UTF-16 code units: at least 2, or `Infinity`. Default: 1,048,576. */
  maxLength?: number | undefined;
  /** Whether the rest of a longer line follows in pieces (`"split"`, the default) or is dropped. */
  overflow?: "split" | "truncate" | undefined;
}

const RULES: OptionRules<LineSplitterOptions> = {
  // One character can take two code units.
  maxLength: /* @__PURE__ */ integerFrom(2),
  overflow: /* @__PURE__ */ oneOf("split", "truncate"),
};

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
  /** Made on first use: many splitters never see bytes. */
  #decoder: ChunkDecoder | undefined;
  /** Text not yet searched for a newline. It is apart from `#line` so that nothing is searched twice. */
  #input = "";
  /** The undelivered part of the current line. */
  #line = "";
  /** `complete`: the line's end has been seen. `dropping`: it was truncated, and its end has not. */
  #lineState: "open" | "complete" | "dropping" = "open";
  #delivering = false;
  #closed = false;

  /**
   * `cut` tells `onLine` that the line went on beyond the text it is given.
   * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
   */
  constructor(onLine: (line: string, cut: boolean) => void, input?: LineSplitterOptions);
  constructor(onLine: (line: string, cut: boolean) => void, options: LineSplitterOptions = {}) {
    checkFunction("onLine", onLine);
    checkOptions(options, RULES);
    const { maxLength = 2 ** 20, overflow = "split" } = options;
    this.#onLine = onLine;
    this.#maxLength = maxLength;
    this.#truncates = overflow === "truncate";
  }

  /**
   * Takes more text, and delivers the lines that it completes.
   * @throws `ERR_INVALID_ARGUMENT` unless it gets text or bytes, `ERR_CLOSED` after `close`, or what `onLine` throws.
   */
  write(text: string): void;
  /**
   * Takes text, or UTF-8 bytes, which may end in the middle of a character and may be reused at once.
   * @throws `ERR_INVALID_ARGUMENT` unless it gets text or bytes, `ERR_CLOSED` after `close`, or what `onLine` throws.
   */
  write(data: string | Uint8Array): void;
  write(data: string | Uint8Array): void {
    const isText = typeof data === "string";
    if (!isText && !isBytes(data)) throw invalidArgument("data", "a string or a Uint8Array", data);
    if (this.#closed) throw codedError("ERR_CLOSED", "Cannot write to a LineSplitter after close().");
    if (!isText) {
      this.#decoder ??= new ChunkDecoder();
      this.#input += this.#decoder.decode(data);
    } else if (data) {
      this.#endBytes();
      this.#input += data;
    }
    this.#deliver();
  }

  /**
   * Delivers a last line that has no newline, and refuses further writes. Closing twice is harmless.
   * @throws What `onLine` throws.
   */
  close(): void {
    this.#closed = true;
    this.#endBytes();
    this.#deliver();
  }

  /**
   * Closes the splitter at the end of a `using` block.
   * @throws What `onLine` throws.
   */
  [DISPOSE](): void {
    this.close();
  }

  /** @internal Keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "LineSplitter";
  }

  /** A character whose bytes stop short cannot be finished by text, nor after the end. */
  #endBytes(): void {
    if (this.#decoder) this.#input += this.#decoder.end();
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
