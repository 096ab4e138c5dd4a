import { completeLength } from "../text/surrogates.js";
import { writeAll } from "./write-all.js";

/**
 * What is waiting for a descriptor: some bytes, then some text. Text stays a string until it is written,
 * because joining short strings and encoding once is several times faster than encoding each.
 */
export class OutputBuffer {
  /** The caller appends to this directly. */
  text = "";
  readonly #fd: number;
  readonly #capacity: number;
  /** Allocated on first use: most outputs never see bytes. */
  #bytes: Uint8Array | undefined;
  #byteCount = 0;

  constructor(fd: number, capacity: number) {
    this.#fd = fd;
    this.#capacity = capacity;
  }

  get isEmpty(): boolean {
    return !this.text && !this.#byteCount;
  }

  addBytes(bytes: Uint8Array): void {
    if (!bytes.length) return;
    if (this.text) this.#store(this.#takeText(this.text.length));
    this.#store(bytes);
  }

  /** Writes everything, except for half a character at the end unless `isFinal`. */
  drain(isFinal: boolean): void {
    this.#drainBytes();
    if (this.text) writeAll(this.#fd, this.#takeText(isFinal ? this.text.length : completeLength(this.text)));
  }

  clear(): void {
    this.text = "";
    this.#bytes = undefined;
    this.#byteCount = 0;
  }

  #takeText(length: number): Uint8Array {
    const { text } = this;
    this.text = text.slice(length);
    return Buffer.from(text.slice(0, length));
  }

  #store(bytes: Uint8Array): void {
    if (this.#byteCount + bytes.length > this.#capacity) this.#drainBytes();
    if (bytes.length >= this.#capacity) {
      writeAll(this.#fd, bytes);
      return;
    }
    this.#bytes ??= new Uint8Array(this.#capacity);
    this.#bytes.set(bytes, this.#byteCount);
    this.#byteCount += bytes.length;
  }

  #drainBytes(): void {
    if (!this.#byteCount) return;
    writeAll(this.#fd, this.#bytes!.subarray(0, this.#byteCount));
    this.#byteCount = 0;
  }
}
