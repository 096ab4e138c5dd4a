// What can be seen of a real Keyv beyond `KeyvLike`. Its versions differ, and any of this may be absent.
import { tagOf } from "@holdfast/writer/internal";
import type { KeyvLike } from "../types.js";

export interface Emitter {
  on?(event: string, listener: (error: unknown) => void): unknown;
  off?(event: string, listener: (error: unknown) => void): unknown;
}

export interface AdapterShape extends Emitter {
  /** What one of Keyv 6's wrappers holds: a Map, or an older adapter. */
  readonly store?: AdapterShape;
  readonly opts?: { readonly dialect?: unknown; readonly url?: unknown };
  readonly capabilities?: unknown;
  readonly get?: unknown;
  readonly getMany?: unknown;
  readonly has?: unknown;
}

export interface KeyvShape<V> extends KeyvLike<V> {
  /** From Keyv 5 on. */
  readonly store?: AdapterShape;
  readonly namespace?: string;
  /** Up to Keyv 5. */
  readonly opts?: {
    readonly store?: AdapterShape;
    readonly namespace?: string;
    readonly ttl?: number;
    readonly emitErrors?: boolean;
    readonly useKeyPrefix?: boolean;
  };
  /** Keyv 5: the name under which the adapter is given a key. */
  _getKeyPrefix?(key: string): string;
  /** Keyv 6. */
  readonly decode?: unknown;
  has?(key: string): PromiseLike<unknown>;
  getManyRaw?(keys: string[]): PromiseLike<unknown[]>;
}

export function adapterOf(keyv: KeyvShape<unknown>): AdapterShape | undefined {
  return keyv.opts?.store ?? keyv.store;
}

export function namespaceOf(keyv: KeyvShape<unknown>): string | undefined {
  return keyv.namespace ?? keyv.opts?.namespace;
}

/**
 * The key to give to the Keyv. In the namespace "user", Keyv 5 takes "user:7" to be prefixed already, and so to be the
 * key "7". Adding the prefix here gives it the name "user:user:7", as in Keyv 4 and in Keyv 5's own batches.
 */
export function unambiguousKey(keyv: KeyvShape<unknown>, key: string): string {
  const namespace = namespaceOf(keyv);
  if (!namespace || !key.startsWith(`${namespace}:`)) return key;
  const addsPrefix = keyv._getKeyPrefix !== undefined && keyv._getKeyPrefix("") !== "";
  return addsPrefix && keyv._getKeyPrefix!(key) === key ? `${namespace}:${key}` : key;
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || tagOf(value) === "Map";
}

export function isKeyv6(keyv: KeyvShape<unknown>): boolean {
  return typeof keyv.decode === "function" && adapterOf(keyv) !== undefined;
}
