import { codedError, describeValue, invalidOption } from "@holdfast/writer/internal";
import { type AdapterShape, adapterOf, isKeyv6, isMap, type KeyvShape, namespaceOf } from "./shape.js";

const METHODS = ["get", "set", "delete", "clear"] as const;
const GLOB_CHARACTERS = /[*?[\\]/;

export function checkKeyv(store: unknown): void {
  const keyv = store as KeyvShape<unknown> | null | undefined;
  // A Map has the right methods, but keeps no records.
  if (!keyv || isMap(keyv) || METHODS.some((name) => typeof keyv[name] !== "function")) {
    throw invalidOption("store", "a Keyv instance, or redisStore(client)", store);
  }
  if (isBareAdapter(keyv)) {
    throw codedError(
      "ERR_INVALID_OPTION",
      `Option store must be a Keyv instance, but got the bare adapter ${classNameOf(keyv)}. Pass new Keyv(adapter, { namespace }).`,
      TypeError,
    );
  }
}

/** An adapter has Keyv's methods, but gives back text where Keyv gives a record. */
function isBareAdapter(keyv: KeyvShape<unknown>): boolean {
  const takesRawOption = keyv.get.length > 1;
  if (keyv.getRaw || keyv.opts?.store || takesRawOption) return false;
  const { opts, capabilities } = keyv as AdapterShape;
  return opts?.dialect !== undefined || opts?.url !== undefined || capabilities !== undefined;
}

export function checkClear(keyv: KeyvShape<unknown>): void {
  const reason = whyClearReachesOthers(keyv);
  if (reason === undefined) return;
  throw codedError(
    "ERR_UNSUPPORTED",
    `clear() would remove keys that are not this cache's: ${reason}. If that is meant, call the Keyv's own clear(), and then clearLocal().`,
  );
}

function whyClearReachesOthers(keyv: KeyvShape<unknown>): string | undefined {
  const outer = adapterOf(keyv);
  if (!outer) return undefined;
  const adapter = (isKeyv6(keyv) && outer.store) || outer;
  const namespace = namespaceOf(keyv);
  const kind = `${classNameOf(adapter)} ${adapter.opts?.dialect}`;

  if (/memcache/i.test(kind)) return "Memcached can only be flushed whole, whatever the namespace";
  if (/redis|valkey/i.test(kind) || "noNamespaceAffectsAll" in adapter) {
    if (!namespace) return "the Keyv has no namespace";
    const isUnescapedPattern = !isKeyv6(keyv) && "noNamespaceAffectsAll" in adapter;
    if (isUnescapedPattern && GLOB_CHARACTERS.test(namespace)) {
      return `Redis reads the namespace ${describeValue(namespace)} as a pattern`;
    }
  }
  // Before version 6, Keyv empties a Map whatever namespaces it holds.
  if (isMap(adapter) && !isKeyv6(keyv) && namespace && keyv.opts?.useKeyPrefix !== false) {
    for (const key of adapter.keys()) {
      if (typeof key !== "string" || !key.startsWith(`${namespace}:`)) {
        return `the Keyv's Map also holds ${describeValue(key)}, outside the namespace ${describeValue(namespace)}`;
      }
    }
  }
  return undefined;
}

function classNameOf(value: object): string {
  return value.constructor?.name ?? "Object";
}
