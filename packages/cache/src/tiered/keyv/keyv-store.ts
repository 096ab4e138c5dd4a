import { describeValue } from "@holdfast/writer/internal";
import { isLive, NO_TAGS, type StoredValue, storeLifetime } from "../entry.js";
import { damagedRecord, storeError } from "../errors.js";
import type { Reporter } from "../reporter.js";
import type { SendWrite, SharedStore, TimedCall } from "../store.js";
import type { KeyvLike, KeyvRecord } from "../types.js";
import { checkClear } from "./checks.js";
import { EmittedErrors, isParseError, type KeyvReply } from "./emitted-errors.js";
import { adapterOf, isMap, type KeyvShape, namespaceOf, unambiguousKey } from "./shape.js";

/** A Keyv of version 4, 5 or 6 as a store. Its records are Keyv's own: `{ value, expires }`. */
export class KeyvStore<V> implements SharedStore<V> {
  readonly maxTrust = Infinity;
  readonly keepsOrder = false;
  readonly #keyv: KeyvShape<V>;
  readonly #reporter: Reporter;
  readonly #errors: EmittedErrors<V>;
  #isClosed = false;

  constructor(keyv: KeyvLike<V>, reporter: Reporter) {
    this.#keyv = keyv;
    this.#reporter = reporter;
    this.#errors = new EmittedErrors(keyv, reporter);
  }

  get defaultTtl(): number {
    return (this.#keyv.ttl ?? this.#keyv.opts?.ttl) || Infinity;
  }

  async read(keys: readonly string[]): Promise<(StoredValue<V> | undefined)[]> {
    // Nothing is awaited before the Keyv is called, or a later delete or clear would overtake the read.
    const records = await (this.#canReadTogether(keys) ? this.#readTogether(keys) : this.#readEach(keys));
    return keys.map((key, index) => this.#toStored(key, records[index]));
  }

  prepareWrite(key: string, stored: StoredValue<V>): SendWrite {
    return () => (isLive(stored) ? this.#set(key, stored) : this.#delete(key));
  }

  checkClear(): void {
    checkClear(this.#keyv);
  }

  async clear(step: TimedCall): Promise<void> {
    await step(async () => {
      const { emitted } = await this.#errors.during(() => this.#errors.emitting.clear());
      if (emitted) throw emitted.error;
    });
  }

  close(): void {
    this.#isClosed = true;
    this.#errors.close();
  }

  #canReadTogether(keys: readonly string[]): boolean {
    const keyv = this.#keyv;
    // Without the adapter's help there is no round trip to save, and Keyv 5 would turn failures into misses.
    if (keys.length < 2 || !keyv.getManyRaw || typeof adapterOf(keyv)?.getMany !== "function") return false;
    // Versions of Keyv 5 differ in whether a batch prefixes such a key again.
    const prefix = `${namespaceOf(keyv)}:`;
    return !keys.some((key) => key.startsWith(prefix));
  }

  async #readTogether(keys: readonly string[]): Promise<unknown[]> {
    let reply: KeyvReply<unknown[]>;
    try {
      reply = await this.#errors.during(() => this.#keyv.getManyRaw!([...keys]));
    } catch (error) {
      if (this.#isClosed) throw error;
      // One damaged record fails the whole batch. If the store is at fault, the single reads say so.
      return this.#readEach(keys);
    }
    if (reply.emitted && !reply.result.some(Boolean)) throw reply.emitted.error;
    return reply.result;
  }

  #readEach(keys: readonly string[]): Promise<unknown[]> {
    return Promise.all(keys.map((key) => this.#readOne(key)));
  }

  async #readOne(key: string): Promise<unknown> {
    const keyv = this.#keyv;
    const name = unambiguousKey(keyv, key);
    let reply: KeyvReply<unknown>;
    try {
      reply = await this.#errors.during(() =>
        keyv.getRaw ? keyv.getRaw(name) : keyv.get(name, { raw: true }),
      );
    } catch (error) {
      if (!isParseError(error) && !(await this.#holds(name))) throw error;
      this.#reporter.failure(damagedRecord(key, error));
      return undefined;
    }
    if (reply.emitted && !reply.result) throw reply.emitted.error;
    return reply.result;
  }

  /** After a read has thrown: whether the store works and has the key, so that the record must be at fault. */
  async #holds(key: string): Promise<boolean> {
    const adapter = adapterOf(this.#keyv);
    // A plain Map cannot fail, and Keyv would decode the record again to tell whether it has it.
    if (isMap(adapter)) return adapter.get === Map.prototype.get;
    if (typeof adapter?.has !== "function" || this.#isClosed) return false;
    try {
      return (await this.#keyv.has?.(key)) === true;
    } catch {
      return false;
    }
  }

  #toStored(key: string, record: unknown): StoredValue<V> | undefined {
    if (record === undefined || record === null) return undefined;
    if (isRecord<V>(record)) {
      const stored = { value: record.value as V, expires: record.expires ?? Infinity, tags: NO_TAGS };
      return isLive(stored) ? stored : undefined;
    }
    const advice =
      typeof record === "string" ? " If the store is a bare adapter, wrap it in new Keyv()." : "";
    const found = `${describeValue(record)} for ${describeValue(key)}`;
    this.#reporter.failure(storeError(`The store gave ${found}, not a Keyv record.${advice}`));
    return undefined;
  }

  async #set(key: string, stored: StoredValue<V>): Promise<boolean> {
    // To Keyv, 0 means forever in spite of its default.
    const forever = this.defaultTtl === Infinity ? undefined : 0;
    const send = () =>
      this.#keyv.set(
        unambiguousKey(this.#keyv, key),
        stored.value,
        stored.expires === Infinity ? forever : storeLifetime(stored),
      );
    let reply = await this.#errors.during(send);
    if (reply.result !== false && this.#isWorthRepeating(reply)) reply = await this.#errors.during(send);
    if (reply.emitted) throw reply.emitted.error;
    if (reply.result === false) throw storeError(`The store refused to set ${describeValue(key)}.`);
    return false;
  }

  async #delete(key: string): Promise<boolean> {
    const send = () => this.#errors.emitting.delete(unambiguousKey(this.#keyv, key));
    const first = await this.#errors.during(send);
    const last = this.#isWorthRepeating(first) ? await this.#errors.during(send) : first;
    if (last.emitted) throw last.emitted.error;
    return first.result === true || last.result === true;
  }

  /** A write is sent once more if the error that was emitted meanwhile may as well have been another call's. */
  #isWorthRepeating({ emitted }: KeyvReply<unknown>): boolean {
    return emitted?.hadOtherCalls === true && !this.#isClosed;
  }
}

/** Keyv's serializer leaves `value` out if it is `undefined`, so a record without one must have nothing foreign. */
function isRecord<V>(record: NonNullable<unknown>): record is KeyvRecord<V> {
  if (typeof record !== "object" || Array.isArray(record)) return false;
  return "value" in record || Object.keys(record).every((name) => name === "expires");
}
