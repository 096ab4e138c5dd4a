/**
 * The base of hand-written iterators, for where a generator is too slow. Like a generator, they inherit
 * `map`, `filter` and the other iterator helpers where the runtime has them.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the prototype set below supplies the merged members
export abstract class LazyIterator<T> {
  abstract next(): IteratorResult<T, undefined>;

  [Symbol.iterator](): this {
    return this;
  }

  /** Keeps Vue's proxies off, which cannot reach private fields. Newer runtimes give iterators this tag too. */
  get [Symbol.toStringTag](): string {
    return "Iterator";
  }
}

export interface LazyIterator<T> extends IteratorObject<T, undefined> {}

Object.setPrototypeOf(LazyIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));
