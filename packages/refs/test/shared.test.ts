import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { share, shareCyclic } from "../src/index.js";
import { boom, deferred, explode, settle } from "./support.js";

describe("share", () => {
  test("a second release does not take another holder's count", () => {
    const dispose = vi.fn(() => 42);
    const a = share("x", dispose);
    const b = a.clone();
    a.release();
    a.release();
    expect([b.value, b.count, a.count, dispose.mock.calls]).toEqual(["x", 1, 0, []]);
    expect(b.release()).toBeUndefined();
    expect(dispose.mock.calls).toEqual([["x"]]);
  });

  test("a released holder refuses every use", () => {
    const a = share(1);
    a.clone();
    a.release();
    const uses = [
      () => a.value,
      () => a.clone(),
      () => a.downgrade(),
      () => a.project(String),
      () => a.tryUnwrap(),
    ];
    for (const use of uses) expect(use).toThrow(withCode("ERR_STALE_HANDLE"));
  });

  test("the default disposer is the value's own, sync before async, or nothing", async () => {
    const calls = [];
    const both = {
      [Symbol.dispose]() {
        calls.push(this);
      },
      [Symbol.asyncDispose]: explode,
    };
    share(both).release();
    await share({ [Symbol.asyncDispose]: async () => calls.push("async") }).release();
    for (const plain of [undefined, null, 0, {}]) share(plain).release();
    expect(calls).toEqual([both, "async"]);
  });

  test("using releases, and await using waits for the disposer", async () => {
    const log = [];
    {
      await using outer = share("x", async () => {
        await settle();
        log.push("disposed");
      });
      {
        using inner = outer.clone();
        log.push(inner.count);
      }
      log.push(outer.count);
    }
    expect(log).toEqual([2, 1, "disposed"]);
  });

  test("the last release reports the disposer's error, once", async () => {
    const sync = share(1, explode);
    expect(() => sync.release()).toThrow(boom);
    expect(sync.release()).toBeUndefined();
    const closing = deferred();
    const outcome = share(1, () => closing.promise).release();
    closing.reject(boom);
    await expect(outcome).rejects.toBe(boom);
  });

  test("a disposer cannot revive or dispose its value again", () => {
    const seen = [];
    const holder = share(1, () => seen.push(weak.upgrade(), holder.release()));
    const weak = holder.downgrade();
    holder.release();
    expect(seen).toEqual([undefined, undefined]);
  });

  test("a projection that throws, or releases the whole, takes no count", () => {
    const whole = share({});
    expect(() => whole.project(explode)).toThrow(boom);
    expect(whole.count).toBe(1);
    expect(() => whole.project(() => whole.release())).toThrow(withCode("ERR_STALE_HANDLE"));
  });

  test("a long chain of projections needs no recursion", () => {
    const dispose = vi.fn();
    let holder = share(0, dispose);
    for (let step = 0; step < 200_000; step++) {
      using previous = holder;
      holder = previous.project((depth) => depth + 1);
    }
    holder.release();
    expect(dispose.mock.calls).toEqual([[0]]);
  });

  describe("a chain of 20,000, each disposer releasing the next holder", () => {
    function chain(dispose) {
      let head;
      for (let place = 19_999; place >= 0; place--) head = share({ place, next: head }, dispose);
      return head;
    }
    const places = Array.from({ length: 20_000 }, (_, place) => place);

    test("is disposed by the time the first release returns", () => {
      const disposed = [];
      chain(({ place, next }) => {
        disposed.push(place);
        next?.release();
      }).release();
      expect(disposed).toEqual(places);
    });

    test("is disposed also if each disposer makes many calls of its own", () => {
      const disposed = [];
      const within = (calls, work) => (calls === 0 ? work() : within(calls - 1, work));
      chain(({ place, next }) => {
        disposed.push(place);
        within(50, () => next?.release());
      }).release();
      expect(disposed).toEqual(places);
    });

    test("nests like any calls while the stack has room", () => {
      const finished = [];
      chain(({ place, next }) => {
        next?.release();
        finished.push(place);
      }).release();
      expect(finished.slice(-1400)).toEqual(places.slice(0, 1400).reverse());
    });

    test("keeps its order throughout if each release is awaited", async () => {
      const finished = [];
      await chain(async ({ place, next }) => {
        await next?.release();
        finished.push(place);
      }).release();
      expect(finished).toEqual(places.toReversed());
    });

    test("passes an error from its far end to the first release", async () => {
      const failing = ({ next }) => (next ? void next.release() : explode());
      expect(() => chain(failing).release()).toThrow(boom);
      await expect(chain(async ({ next }) => (next ? next.release() : explode())).release()).rejects.toBe(
        boom,
      );
      expect(share(1, () => {}).release()).toBeUndefined();
    });
  });

  test("a cyclic value reaches itself once built, and is still disposed", () => {
    const dispose = vi.fn();
    const node = shareCyclic((self) => ({ self, early: self.upgrade() }), dispose);
    const { self, early } = node.value;
    {
      using again = self.upgrade();
      expect(again.value).toBe(node.value);
    }
    node.release();
    expect([early, self.upgrade(), dispose.mock.calls.length]).toEqual([undefined, undefined, 1]);
    expect(() => shareCyclic(explode, dispose)).toThrow(boom);
    expect(dispose).toHaveBeenCalledOnce();
  });

  test("bad callbacks are refused at once", () => {
    const build = vi.fn();
    const calls = [
      () => share(1, 2),
      () => shareCyclic(null),
      () => shareCyclic(build, 2),
      () => share(1).project("a"),
    ];
    for (const call of calls) expect(call).toThrow(withCode("ERR_INVALID_ARGUMENT", "a function"));
    expect(build).not.toHaveBeenCalled();
  });

  test("released and weak holders keep neither the value, a part nor the disposer", async () => {
    function build() {
      const value = { part: {} };
      const dispose = () => value;
      const whole = share(value, dispose);
      const part = whole.project((it) => it.part);
      const kept = [whole, part, whole.downgrade(), part.downgrade()];
      return { kept, watched: [value, value.part, dispose].map((it) => new WeakRef(it)) };
    }
    const { kept, watched } = build();
    kept[0].release();
    await collectGarbage();
    expect(watched.filter((it) => it.deref())).toHaveLength(3);
    kept[1].release();
    await collectGarbage();
    expect(watched.filter((it) => it.deref())).toEqual([]);
    expect(kept[3].upgrade()).toBeUndefined();
  });

  test("agrees with a list of live holders", () => {
    const action = fc.constantFrom(
      "clone",
      "release",
      "release",
      "project",
      "downgrade",
      "upgrade",
      "unwrap",
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(action, fc.nat()), { size: "medium" }), (steps) => {
        const dispose = vi.fn();
        const holders = [{ real: share("v", dispose), value: "v", live: true }];
        const weaks = [];
        let unwrapped = false;
        const count = () => holders.filter((it) => it.live).length;
        const add = (real, value) => holders.push({ real, value, live: true });
        for (const [name, pick] of steps) {
          const holder = holders[pick % holders.length];
          if (name === "release") {
            holder.real.release();
            holder.live = false;
          } else if (name === "upgrade" && weaks.length) {
            const weak = weaks[pick % weaks.length];
            const upgraded = weak.real.upgrade();
            expect(!!upgraded).toBe(count() > 0);
            if (upgraded) add(upgraded, weak.value);
          } else if (!holder.live) continue;
          else if (name === "clone") add(holder.real.clone(), holder.value);
          else if (name === "project")
            add(
              holder.real.project((it) => `${it}.`),
              `${holder.value}.`,
            );
          else if (name === "downgrade") weaks.push({ real: holder.real.downgrade(), value: holder.value });
          else if (name === "unwrap") {
            unwrapped = count() === 1 && holder.value === "v";
            expect(holder.real.tryUnwrap()).toBe(unwrapped ? "v" : undefined);
            holder.live = !unwrapped;
          }
          for (const { real, value, live } of holders) {
            expect(real.released ? "released" : [real.value, real.count]).toEqual(
              live ? [value, count()] : "released",
            );
          }
          expect(dispose.mock.calls).toEqual(count() || unwrapped ? [] : [["v"]]);
        }
      }),
    );
  });

  test("in every interleaving, the value is disposed once, after its last use", async () => {
    await fc.assert(
      fc.asyncProperty(fc.scheduler(), fc.array(fc.boolean()), async (scheduler, weakOwners) => {
        const log = [];
        const pause = () => scheduler.schedule(Promise.resolve());
        const first = share("v", async () => {
          log.push("closing");
          await pause();
          log.push("closed");
        });
        const weak = first.downgrade();
        const own = async (early) => {
          await pause();
          await using holder = early ?? weak.upgrade();
          await pause();
          if (holder) log.push(holder.value);
        };
        const owners = weakOwners.map((isWeak) => own(isWeak ? undefined : first.clone()));
        await scheduler.waitFor(Promise.all([own(first), ...owners]));
        expect(log.join(" ")).toMatch(/^(v )+closing closed$/);
      }),
    );
  });
});
