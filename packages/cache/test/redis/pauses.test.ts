import { describe, expect, test } from "vitest";
import { clients, newRedis, openCache, program, untilListening } from "./support.js";

const TIMEOUT = 400;

function blockEventLoop(milliseconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

describe.skipIf(!program).each(Object.keys(clients))("with %s", (library) => {
  test.each([
    ["before the commands are written", () => {}],
    ["while the replies wait to be read", () => new Promise(setImmediate)],
  ])("an event loop that pauses %s causes no load and no error", async (_, beforePause) => {
    const { server } = await newRedis();
    const cache = openCache(await clients[library](server), {
      timeout: TIMEOUT,
      store: { pingInterval: 100 },
    });
    await untilListening(cache);
    const keys = Array.from({ length: 30 }, (_, n) => `${n}`);
    // Each tagged value takes a second round trip, which can only start after the pause.
    await cache.fetchAll(keys, (missing) => missing.map((key) => [key, "stored"]), { tags: ["t"] });
    cache.clearLocal();

    const written = cache.set("a", 1, { tags: ["t"] });
    const fetched = Promise.all(keys.map((key) => cache.fetch(key, () => "loaded")));
    await beforePause();
    blockEventLoop(TIMEOUT * 1.2);
    await written;
    expect([new Set(await fetched), cache.errors, cache.localSize]).toEqual([new Set(["stored"]), [], 31]);
  });
});
