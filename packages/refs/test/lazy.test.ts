import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { lazy } from "../src/index.js";
import { boom, explode } from "./support.js";

describe("lazy", () => {
  test("retries a throw, then keeps the result, even undefined", () => {
    const create = vi.fn().mockImplementationOnce(explode);
    const get = lazy(create);
    expect(create).not.toHaveBeenCalled();
    expect(get).toThrow(boom);
    expect([get(), get()]).toEqual([undefined, undefined]);
    expect(create).toHaveBeenCalledTimes(2);
  });

  test("re-entry is an error, also through another lazy value or an async function", async () => {
    const a = lazy(() => b());
    const b = lazy(() => a());
    expect(a).toThrow(withCode("ERR_REENTRANT"));
    const later = lazy(async () => later());
    await expect(later()).rejects.toThrow(withCode("ERR_REENTRANT"));
  });

  test("refuses what is not a function", () => {
    expect(() => lazy(Promise.resolve())).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  });

  test("lets go of create once it has succeeded", async () => {
    let create = async () => 1;
    const watched = new WeakRef(create);
    const get = lazy(create);
    create = undefined;
    await get();
    await collectGarbage();
    expect([watched.deref(), await get()]).toEqual([undefined, 1]);
  });

  test("in every interleaving, one create runs at a time and none after a success", async () => {
    await fc.assert(
      fc.asyncProperty(fc.scheduler(), fc.nat(3), async (scheduler, failures) => {
        const pause = () => scheduler.schedule(Promise.resolve());
        const log = [];
        const get = lazy(async () => {
          const attempt = log.push("start") >> 1;
          await pause();
          log.push("end");
          return attempt < failures ? explode() : attempt;
        });
        const insist = () => pause().then(get).catch(insist);
        expect(await scheduler.waitFor(Promise.all([insist(), insist(), insist()]))).toEqual(
          Array(3).fill(failures),
        );
        expect(log.join("")).toBe("startend".repeat(failures + 1));
      }),
    );
  });
});
