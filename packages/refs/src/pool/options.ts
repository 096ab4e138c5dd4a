import {
  checkArgument,
  checkFunction,
  checkOptions,
  FUNCTION,
  integerFrom,
  invalidOption,
  MAX_DELAY,
  NON_NEGATIVE,
  OBJECT,
  type OptionRules,
  type Rule,
} from "@holdfast/writer/internal";
import { disposeOwn } from "../holders/dispose-own.js";

/** Options of a {@link SharedMap}. */
export interface SharedMapOptions<K, V> {
  /**
   * Makes the value of a key. The signal aborts if no one can get the value any more: the map is closed,
   * or the key is invalidated and all its callers have aborted, or this call fails.
   */
  create: (key: K, context: { signal: AbortSignal }) => V | PromiseLike<V>;
  /** Cleans up a value, and may be async. Default: its own `Symbol.dispose` or `Symbol.asyncDispose`. */
  dispose?: ((value: V, key: K) => unknown) | undefined;
  /**
   * How long a value that no one holds is kept: below 2^31 ms, or `Infinity`.
   * Default 0, or `Infinity` if `maxIdle` is given.
   */
  idleMs?: number | undefined;
  /** `idleMs`, by the name that it has on a `Cache`. If both are given, `idleMs` is used. */
  idle?: number | ((key: K, value: V) => number) | undefined;
  /**
   * How many values may exist at once, counting those that are opening, closing or invalidated. At the cap,
   * the value that has been idle longest makes room. With none idle, callers wait in order. Default: no limit.
   */
  max?: number | undefined;
  /**
   * How many callers may be waiting, for room under `max` or for a `create` that another caller began. One more
   * rejects at once with `ERR_LIMIT`. Default: no limit.
   */
  maxWaiting?: number | undefined;
  /** How many idle values are kept or, with `weigh`, their total weight. The longest idle ones close first. */
  maxIdle?: number | undefined;
  /** What a value counts towards `maxIdle`: a finite number, zero or more. Asked each time it becomes idle. */
  weigh?: ((value: V, key: K) => number) | undefined;
  /**
   * Receives every error of `dispose`, `weigh` and `idleMs`, and that of a `create` whose callers have all aborted.
   * Without it, a disposer's error comes out of the last `release()` or of `close()`, or else is left uncaught.
   */
  onError?: ((error: unknown, key: K) => void) | undefined;
}

/** {@link SharedMapOptions}, with an idle time that may differ from key to key. */
export interface SharedMapKeyedOptions<K, V> extends Omit<SharedMapOptions<K, V>, "idleMs"> {
  /** How long a value that no one holds is kept. A function is asked each time a value becomes idle. */
  idleMs?: number | ((key: K, value: V) => number) | undefined;
}

/** The options, checked and with their defaults. `idleMsOf` and `weightOf` throw rather than return a bad number. */
export interface PoolSettings<K, V> {
  readonly create: SharedMapOptions<K, V>["create"];
  readonly dispose: (value: V, key: K) => unknown;
  readonly idleMsOf: (key: K, value: V) => number;
  readonly weightOf: (value: V, key: K) => number;
  readonly max: number;
  readonly maxWaiting: number;
  readonly maxIdle: number;
  readonly onError: ((error: unknown, key: K) => void) | undefined;
}

const IDLE_TIME: Rule = {
  expected: "0 to 2^31-1, or Infinity",
  accepts: (ms) => typeof ms === "number" && ms >= 0 && (Math.floor(ms) <= MAX_DELAY || ms === Infinity),
};

const IDLE_OPTION: Rule = {
  expected: "0 to 2^31-1, Infinity or a function",
  accepts: (value) => IDLE_TIME.accepts(value) || FUNCTION.accepts(value),
};

const WEIGHT: Rule = {
  expected: "a finite number, zero or more",
  accepts: (weight) => Number.isFinite(weight) && NON_NEGATIVE.accepts(weight),
};

const RULES: OptionRules<SharedMapKeyedOptions<unknown, unknown>> = {
  create: FUNCTION,
  dispose: FUNCTION,
  idleMs: IDLE_OPTION,
  idle: IDLE_OPTION,
  maxWaiting: integerFrom(0),
  max: integerFrom(1),
  maxIdle: NON_NEGATIVE,
  weigh: FUNCTION,
  onError: FUNCTION,
};

/** `create`, `dispose` and `onError` get `map` as their `this`. */
export function settingsOf<K, V>(options: SharedMapKeyedOptions<K, V>, map: object): PoolSettings<K, V> {
  if (OBJECT.accepts(options)) checkOptions(options, RULES);
  checkFunction("create", options?.create, invalidOption);
  const {
    create,
    dispose = disposeOwn,
    max = Infinity,
    maxWaiting = Infinity,
    maxIdle,
    weigh,
    onError,
  } = options;
  if (weigh !== undefined && maxIdle === undefined) {
    throw invalidOption("maxIdle", "given with weigh, since max counts values and not weight", maxIdle);
  }
  const idleMs = options.idleMs ?? options.idle ?? (maxIdle === undefined ? 0 : Infinity);
  const idleName = options.idleMs === undefined ? "idle" : "idleMs";
  return {
    create: create.bind(map),
    dispose: dispose.bind(map),
    idleMsOf: typeof idleMs === "number" ? () => idleMs : checkingResult(idleName, idleMs, IDLE_TIME),
    weightOf: weigh === undefined ? () => 1 : checkingResult("weigh", weigh, WEIGHT),
    max,
    maxWaiting,
    maxIdle: maxIdle ?? Infinity,
    onError: onError?.bind(map),
  };
}

function checkingResult<Args extends unknown[]>(
  name: string,
  callback: (...args: Args) => number,
  rule: Rule,
): (...args: Args) => number {
  return (...args) => {
    const result = callback(...args);
    checkArgument(`The result of ${name}`, result, rule);
    return result;
  };
}
