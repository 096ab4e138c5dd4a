import type { Printable, Writer } from "@holdfast/writer";
import {
  checkArgument,
  checkFunction,
  codedError,
  compareBy,
  INSPECT,
  type Inspect,
  type InspectOptions,
  ITERABLE,
  inspectCollection,
  invalidArgument,
  invalidSnapshot,
  writeListing,
} from "@holdfast/writer/internal";
import { listField, snapshotFields } from "./snapshot.js";

/** An interner as plain data. */
export interface InternerSnapshot {
  /** The version of this format. */
  version: 1;
  /** The number of strings, so that a lost one is noticed before it shifts the ids. */
  size: number;
  /** Each string, at the index that is its id. */
  strings: string[];
}

/** The most that a Map holds in V8. */
const STRING_LIMIT = 0x100_0000;

/**
 * A slice of a string may point into the whole, and would keep a source file alive for the sake of one word.
 * Slicing a concatenation makes the engine copy the characters first.
 */
function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/**
 * Gives each distinct string an id, counting from 0, and keeps one copy of it. Ids are permanent: nothing is
 * ever removed. It reads as a `Map` from string to id, in id order, and holds up to 16,777,216 strings.
 */
export class Interner implements Printable {
  readonly #ids: Map<string, number> = new Map();
  readonly #strings: string[] = [];

  /**
   * Makes an interner and interns `strings`, in order.
   * @throws `ERR_INVALID_ARGUMENT` unless `strings` is an iterable of strings, and `ERR_LIMIT` for too many.
   */
  constructor(strings: Iterable<string> = []) {
    checkArgument("strings", strings, ITERABLE);
    compareBy(this, () => this.#strings);
    for (const text of strings) this.intern(text);
  }

  /**
   * Rebuilds an interner from {@link toJSON}, with the same ids.
   * @throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot.
   */
  static fromJSON(snapshot: unknown): Interner {
    const fields = snapshotFields(snapshot);
    const strings = listField(fields, "strings");
    if (fields.size !== strings.length) {
      throw invalidSnapshot("size", `${strings.length}, the length of strings`, fields.size);
    }
    const interner = new Interner();
    for (let id = 0; id < strings.length; id++) {
      const text = strings[id];
      if (typeof text !== "string" || interner.intern(text) !== id) {
        throw invalidSnapshot(`strings[${id}]`, "a string that no earlier id has", text);
      }
    }
    return interner;
  }

  /** The number of strings, which is also the next id. */
  get size(): number {
    return this.#strings.length;
  }

  /**
   * The id of a string, which is added if it is new. One hash lookup for a known string.
   * @throws `ERR_INVALID_ARGUMENT` if `text` is not a string, and `ERR_LIMIT` when the interner is full.
   */
  intern(text: string): number {
    return this.#ids.get(text) ?? this.#add(text);
  }

  /** The string with this id, or `undefined`. O(1). */
  resolve(id: number): string | undefined {
    return typeof id === "number" ? this.#strings[id] : undefined;
  }

  /** The id of a string, or `undefined` if it has none. Adds nothing. */
  get(text: string): number | undefined {
    return this.#ids.get(text);
  }

  /** Whether a string has an id. */
  has(text: string): boolean {
    return this.#ids.has(text);
  }

  /** The strings. Like the other iterators, it also yields what is interned on the way. */
  keys(): IteratorObject<string, undefined> {
    return this.#ids.keys();
  }

  /** The ids. */
  values(): IteratorObject<number, undefined> {
    return this.#ids.values();
  }

  /** The `[string, id]` pairs. */
  entries(): IteratorObject<[string, number], undefined> {
    return this.#ids.entries();
  }

  /** The same as {@link entries}. */
  [Symbol.iterator](): IteratorObject<[string, number], undefined> {
    return this.entries();
  }

  /**
   * Calls `visit` for each string, with the id first as a `Map` from string to id would.
   * @throws `ERR_INVALID_ARGUMENT` if `visit` is not a function.
   */
  forEach(visit: (id: number, text: string, interner: this) => void): void {
    checkFunction("visit", visit);
    for (let id = 0; id < this.#strings.length; id++) visit(id, this.#strings[id]!, this);
  }

  /** A snapshot for {@link Interner.fromJSON}. */
  toJSON(): InternerSnapshot {
    return { version: 1, size: this.size, strings: this.#strings.slice() };
  }

  /** Writes a heading, then one line for each string. */
  writeTo(out: Writer): void {
    writeListing(out, "Interner", this.size, this);
  }

  /** Names the class. It also keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "Interner";
  }

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection("Interner", this.size, this, args);
  }

  #add(text: string): number {
    if (typeof text !== "string") throw invalidArgument("text", "a string", text);
    const id = this.#strings.length;
    if (id === STRING_LIMIT) {
      const message = `The interner is full: it holds ${STRING_LIMIT} strings. Use a second one.`;
      throw codedError("ERR_LIMIT", message, RangeError);
    }
    const copy = detached(text);
    this.#ids.set(copy, id);
    this.#strings.push(copy);
    return id;
  }
}
