import { isThenable } from "@holdfast/writer/internal";
import type { Entries } from "../entries.js";
import { type EngineHost, type EngineOptions, type HeldValue, LoadEngine } from "../loading/engine.js";
import { KeyClaim, Load } from "../loading/load.js";
import { IS_WORKERD, retryIfOrphaned } from "../loading/workerd.js";
import type { CacheStats } from "../types.js";

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Where a memoized function keeps its results. An `Id` stands for one list of arguments. A result is what the function
 * returned, so for an async one it is a promise that has resolved.
 */
export interface Results<Id> {
  readonly size: number;
  readonly host: EngineHost<unknown, unknown>;
  readonly entries?: Entries<unknown, unknown>;
  idOf(self: unknown, args: unknown[]): Id;
  /** A `Map` key that is equal for equal ids. */
  keyOf(id: Id): unknown;
  has(id: Id): boolean;
  /** `value` is `returned` itself, or what that promise resolved to. */
  set(id: Id, args: unknown[], returned: unknown, value: unknown, loadTime: number | undefined): void;
  delete(id: Id): boolean;
  clear(): void;
  stats(): CacheStats;
}

/** A memoized function, and the parts from which its methods are made. */
export interface Memo<Id> {
  readonly memoized: AnyFunction;
  readonly results: Results<Id>;
  readonly calls: Calls<Id>;
}

type CallClaim = KeyClaim<unknown, unknown>;
type HeldResult = HeldValue<unknown> | undefined;

/**
 * The loads of a memoized function. Their steps are to call it, and to keep what it gives. Only the call tells whether
 * it is async, so a load starts once the function has returned a promise.
 */
export class Calls<Id> {
  readonly engine: LoadEngine<unknown, unknown>;
  readonly #fn: AnyFunction;
  readonly #results: Results<Id>;
  /** Whether the last call gave a promise. It decides whether an error that paused a key is thrown or rejected with. */
  #isAsync = false;

  constructor(fn: AnyFunction, results: Results<Id>, options: EngineOptions) {
    this.engine = new LoadEngine(results.host, options);
    this.#fn = fn;
    this.#results = results;
  }

  /** Answers a caller for whom there is no result, or only the stale one `held`. */
  request(id: Id, self: unknown, args: unknown[], held: HeldResult): unknown {
    const { engine } = this;
    const key = this.#results.keyOf(id);
    try {
      let decision: ReturnType<typeof engine.decide>;
      try {
        decision = engine.decide(key, held);
      } catch (error) {
        if (held === undefined ? this.#isAsync : isThenable(held.value)) return Promise.reject(error);
        throw error;
      }
      if (decision === "paused") return held!.value;
      if (decision === "load") return this.#call(id, self, args, held, false);
      if (engine.serves(key, held)) return held!.value;
      if (held === undefined && !IS_WORKERD) return this.#sharedPromise(decision, false);
      return retryIfOrphaned(this.#promise(decision, false), () => this.request(id, self, args, held));
    } finally {
      engine.events?.deliver();
    }
  }

  /** Calls the function, in place of any call under way. */
  refresh(id: Id, self: unknown, args: unknown[]): unknown {
    try {
      return this.#call(id, self, args, this.#recall(id), true);
    } finally {
      this.engine.events?.deliver();
    }
  }

  /**
   * Keeps the result of a call for which there was none, and gives it or the promise for callers to share. While the
   * engine is idle, a caller may make the call itself, which saves a recursive function two frames at each level.
   */
  keep(id: Id, args: unknown[], returned: unknown): unknown {
    if (isThenable(returned))
      return this.#sharedPromise(this.#startLoad(id, args, returned, undefined), false);
    this.#keepValue(id, args, returned, undefined);
    return returned;
  }

  /** The call under way will be neither shared nor kept. Tells whether there was one. */
  forget(id: Id): boolean {
    return !this.engine.isIdle && this.engine.invalidate(this.#results.keyOf(id));
  }

  #call(id: Id, self: unknown, args: unknown[], held: HeldResult, isRefresh: boolean): unknown {
    const { engine } = this;
    const key = this.#results.keyOf(id);
    const startedAt = engine.startTiming();
    let returned: unknown;
    try {
      returned = Reflect.apply(this.#fn, self, args);
    } catch (error) {
      const isServed = !isRefresh && engine.serves(key, held);
      const claim = this.#claimOfEndedCall(key, startedAt);
      claim.load.isRefresh = isRefresh;
      if (held !== undefined) engine.reloads(claim, held);
      engine.fail(claim.load, error);
      if (isServed) return held!.value;
      const fallback = held !== undefined && !isRefresh && engine.staleOnError ? this.#recall(id) : undefined;
      if (fallback === undefined) throw error;
      engine.events?.add({ type: "stale", key, tier: "local" });
      return fallback.value;
    }

    if (isThenable(returned)) {
      const claim = this.#startLoad(id, args, returned, startedAt);
      claim.load.isRefresh = isRefresh;
      if (held !== undefined) engine.reloads(claim, held);
      if (!isRefresh && engine.serves(key, held)) return held!.value;
      return held === undefined || isRefresh
        ? this.#sharedPromise(claim, isRefresh)
        : this.#promise(claim, false);
    }
    // A synchronous function has no background to reload in, so even a stale result counts as missing.
    if (!isRefresh) engine.serves(key, undefined);
    const loadTime =
      startedAt === undefined ? undefined : engine.endCall(this.#claimOfEndedCall(key, startedAt).load);
    this.#keepValue(id, args, returned, loadTime);
    return returned;
  }

  #keepValue(id: Id, args: unknown[], value: unknown, loadTime: number | undefined): void {
    this.#isAsync = false;
    this.forget(id);
    this.#results.set(id, args, value, value, loadTime);
  }

  /** For a call that threw or returned a value. Nobody can join it, and the engine only records its outcome. */
  #claimOfEndedCall(key: unknown, startedAt: number | undefined): CallClaim {
    const claim = new KeyClaim(key, new Load());
    this.engine.beginCall(claim.load, [claim], startedAt);
    return claim;
  }

  #startLoad(
    id: Id,
    args: unknown[],
    returned: PromiseLike<unknown>,
    startedAt: number | undefined,
  ): CallClaim {
    const { engine } = this;
    const key = this.#results.keyOf(id);
    const load = new Load<unknown, unknown>();
    this.#isAsync = true;
    engine.claims.revoke(key);
    const claim = engine.claims.grant(key, load);
    engine.start(load);
    engine.beginCall(load, load.claims, startedAt);

    const finish = (value: unknown): void => {
      if (load.hasEnded) return;
      try {
        const loadTime = engine.endCall(load);
        const promise = load.sharedPromise ?? Promise.resolve(value);
        if (claim.mayStore) this.#results.set(id, args, promise, value, loadTime);
        engine.settle(claim, value);
      } catch (error) {
        engine.fail(load, error);
      }
    };
    Promise.resolve(returned).then(finish, (error) => engine.fail(load, error));
    return claim;
  }

  #sharedPromise(claim: CallClaim, isRefresh: boolean): Promise<unknown> {
    claim.load.sharedPromise ??= this.#promise(claim, isRefresh);
    return claim.load.sharedPromise;
  }

  #promise(claim: CallClaim, isRefresh: boolean): Promise<unknown> {
    return new Promise((resolve, reject) => this.engine.wait(claim, resolve, reject, isRefresh));
  }

  /** With no store behind it, the answer is never a promise. */
  #recall(id: Id): HeldResult {
    return this.#results.host.recall(this.#results.keyOf(id)) as HeldResult;
  }
}
