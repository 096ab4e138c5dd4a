// What frameworks and test runners do to these objects. tooling/smoke runs the real Vue and Jest.
import assert from "node:assert";
import { open } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { bundle } from "../../../tooling/config/bundle-size.js";
import { withCode } from "../../../tooling/config/testing.js";
import { LockMap, RefCell, RwLock, SharedMap, share, trackLeaks } from "../src/index.js";

test("every object has a tag of its own, which keeps Vue's proxy off", () => {
  const tracker = trackLeaks();
  tracker.stop();
  const objects = {
    Shared: share(1),
    Weak: share(1).downgrade(),
    SharedMap: new SharedMap({ create: String }),
    RefCell: new RefCell(1),
    ReadGuard: new RefCell(1).borrow(),
    WriteGuard: new RefCell(1).borrowMut(),
    RwLock: new RwLock(),
    LockMap: new LockMap(),
    LeakTracker: tracker,
  };
  for (const [name, object] of Object.entries(objects)) {
    expect(Object.prototype.toString.call(object)).toBe(`[object ${name}]`);
    expect(() => object.writeTo(3)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  }
});

describe("deep equality", () => {
  async function pool(suffix, ...keys) {
    const map = new SharedMap({ create: (key) => key + suffix });
    for (const key of keys) await map.acquire(key);
    return map;
  }
  async function locks(method, ...keys) {
    const map = new LockMap();
    for (const key of keys) await map[method](key);
    return map;
  }

  test.each([
    [pool, ["1", "a"], [["1"], ["1", "b"], ["2", "a"], ["1", "a", "a"]]],
    [locks, ["read", "a"], [["read"], ["read", "b"], ["write", "a"]]],
  ])("of a map goes by its contents (%#)", async (make, history, others) => {
    const [map, twin] = [await make(...history), await make(...history)];
    assert.deepStrictEqual(map, twin);
    expect(map).toEqual(twin);
    for (const other of others) {
      const different = await make(...other);
      assert.notDeepStrictEqual(map, different);
      expect(map).not.toEqual(different);
    }
    expect(JSON.stringify(map)).toBe("{}");
  });
});

test("in a realm of its own, as under Jest, the default disposer closes a file handle", async () => {
  const source = 'import { share } from "./src/index.ts"; globalThis.share = share;';
  const realm = {};
  runInNewContext(await bundle(source, fileURLToPath(new URL("..", import.meta.url))), realm);
  const file = await open(fileURLToPath(import.meta.url));
  await realm.share(file).release();
  expect(file.fd).toBe(-1);
});

/** Each call that waits, set up so that it has to. */
const waits = {
  acquire: (options) => new SharedMap({ create: () => new Promise(() => {}) }).acquire(1, options),
  "RwLock.read": (options) => {
    const lock = new RwLock();
    lock.tryWrite();
    return lock.read(options);
  },
  ...Object.fromEntries(
    ["write", "writeAll"].map((method) => [
      `LockMap.${method}`,
      (options) => {
        const [locks, key] = [new LockMap(), ["a"]];
        for (const taken of [key, "a"]) locks.tryWrite(taken);
        return locks[method](key, options);
      },
    ]),
  ),
};

describe.each(Object.entries(waits))("%s", (_, wait) => {
  test("takes a signal with neither throwIfAborted nor reason, as jsdom's", async () => {
    const signal = Object.assign(new EventTarget(), { aborted: false });
    const waiting = wait({ signal, unrelated: true });
    signal.dispatchEvent(new Event("abort"));
    signal.aborted = true;
    signal.dispatchEvent(new Event("abort"));
    await expect(waiting).rejects.toMatchObject({ name: "AbortError" });
    await expect(wait({ signal })).rejects.toMatchObject({ name: "AbortError" });
  });

  test("refuses a misspelt or malformed signal", async () => {
    await expect(wait({ singal: AbortSignal.abort() })).rejects.toThrow(
      withCode("ERR_INVALID_OPTION", '"signal"'),
    );
    await expect(wait({ signal: {} })).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT", "signal"));
  });
});

test("constructors refuse a misspelt option, and pass over an unrelated one", () => {
  for (const [given, meant] of [
    ["idleMS", "idleMs"],
    ["weight", "weigh"],
    ["dispos", "dispose"],
  ]) {
    expect(() => new SharedMap({ create: String, [given]: 1 })).toThrow(
      withCode("ERR_INVALID_OPTION", `"${meant}"`),
    );
  }
  expect(() => new RefCell(1, { debgu: true })).toThrow(withCode("ERR_INVALID_OPTION", '"debug"'));
  expect(new SharedMap({ create: String, min: 1, name: "db" }).size).toBe(0);
  for (const options of [null, { debug: "1", name: "cart" }])
    expect(new RefCell(1, options).read(String)).toBe("1");
});
