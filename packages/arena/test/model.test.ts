import fc from "fast-check";
import { expect, test } from "vitest";
import { Arena, Columns, SecondaryMap } from "../src/index.js";
import { fail, throughJson, wornArena } from "./support.js";

const PLAIN = [
  "insert",
  "insert",
  "insert",
  "delete",
  "delete",
  "take",
  "set",
  "tag",
  "untag",
  "clear",
  "drain",
];
const WITH_CALLBACK = ["insertWith", "insertWith", "retain", "iterate"];

// `inside` are the steps that a callback takes before it returns or throws.
const { steps } = fc.letrec((tie) => ({
  steps: fc.array(tie("step"), { maxLength: 50, size: "max" }),
  step: fc.oneof(
    { maxDepth: 2 },
    { weight: 3, arbitrary: fc.record({ kind: fc.constantFrom(...PLAIN), pick: fc.nat() }) },
    {
      weight: 1,
      arbitrary: fc.record({
        kind: fc.constantFrom(...WITH_CALLBACK),
        pick: fc.nat(),
        throws: fc.boolean(),
        inside: fc.array(tie("step"), { maxLength: 4 }),
      }),
    },
  ),
}));

const byHandle = (entries) => [...entries].sort(([a], [b]) => a - b);

/** An arena with its side tables, beside plain Maps that say what they should hold. */
class Model {
  live = new Map();
  tagged = new Map();
  issued = [];
  disposed = [];
  dueForDisposal = [];
  nextValue = 0;

  constructor(wornSlots) {
    this.arena = wornArena(wornSlots, 2, { dispose: (value, handle) => this.disposed.push([handle, value]) });
    this.tags = new SecondaryMap(this.arena);
    this.columns = new Columns(this.arena, { tag: Float64Array });
  }

  run(steps) {
    for (const step of steps) {
      this[step.kind](this.issued.at(-1 - (step.pick % 6)), step);
      this.check();
    }
  }

  issue(handle) {
    expect(this.issued).not.toContain(handle);
    this.issued.push(handle);
  }

  forget(handle, isDisposed) {
    if (isDisposed && this.live.has(handle)) this.dueForDisposal.push([handle, this.live.get(handle)]);
    this.tagged.delete(handle);
    return this.live.delete(handle);
  }

  insert() {
    const value = this.nextValue++ % 5 ? this.nextValue : undefined;
    const restored = Arena.fromJSON(throughJson(this.arena));
    expect([...restored]).toEqual([...this.arena]);
    const handle = this.arena.insert(value);
    expect(restored.insert(value)).toBe(handle);
    this.issue(handle);
    this.live.set(handle, value);
  }

  insertWith(_, { inside, throws }) {
    const create = (self) => {
      this.issue(self);
      this.run(inside);
      return throws ? fail() : self;
    };
    if (throws) return expect(() => this.arena.insertWith(create)).toThrow("callback failed");
    const handle = this.arena.insertWith(create);
    this.live.set(handle, handle);
  }

  delete(handle) {
    expect(this.arena.delete(handle)).toBe(this.forget(handle, true));
  }

  take(handle) {
    expect(this.arena.take(handle)).toBe(this.live.get(handle));
    this.forget(handle, false);
  }

  set(handle) {
    if (!this.live.has(handle)) return expect(() => this.arena.set(handle, 0)).toThrow("not a live handle");
    this.dueForDisposal.push([handle, this.live.get(handle)]);
    this.live.set(handle, ++this.nextValue);
    this.arena.set(handle, this.nextValue);
  }

  tag(handle, { pick }) {
    if (!this.live.has(handle)) return expect(() => this.tags.set(handle, 0)).toThrow("not a live handle");
    this.tagged.set(handle, pick);
    this.tags.set(handle, pick);
    this.columns.write(handle, "tag", pick);
  }

  untag(handle) {
    expect(this.tags.delete(handle)).toBe(this.tagged.delete(handle));
    if (this.live.has(handle)) this.columns.set(handle, { tag: 0 });
  }

  clear() {
    for (const handle of this.live.keys()) this.forget(handle, true);
    this.arena.clear();
  }

  drain() {
    expect(byHandle(this.arena.drain())).toEqual(byHandle(this.live));
    for (const handle of this.live.keys()) this.forget(handle, false);
  }

  retain(_, { inside, throws, pick }) {
    const rejected = [];
    const keep = (value, handle) => {
      expect(value).toBe(this.live.get(handle));
      if (rejected.length === 1 && throws) fail();
      if (rejected.length === 1) this.run(inside);
      if ((handle + pick) % 3 === 0) return true;
      rejected.push(handle);
      return false;
    };
    let count = 0;
    try {
      count = this.arena.retain(keep);
    } catch (error) {
      return expect(error.message).toBe("callback failed");
    }
    expect(count).toBe(rejected.filter((handle) => this.forget(handle, true)).length);
  }

  iterate(_, { inside, pick }) {
    const [collection, oracle] = pick % 3 ? [this.arena, this.live] : [this.tags, this.tagged];
    const stayed = new Set(oracle.keys());
    const seen = [];
    for (const [handle, value] of collection) {
      expect([oracle.has(handle), value]).toEqual([true, oracle.get(handle)]);
      expect(seen).not.toContain(handle);
      this.run(inside.slice(seen.length, seen.push(handle)));
      for (const other of stayed) if (!oracle.has(other)) stayed.delete(other);
    }
    expect(seen).toEqual(expect.arrayContaining([...stayed]));
  }

  check() {
    const { arena, tags, columns, live, tagged, issued } = this;
    const actual = issued.map((h) => [arena.has(h), arena.get(h), tags.get(h), columns.read(h, "tag")]);
    const cell = (handle) => (live.has(handle) ? (tagged.get(handle) ?? 0) : undefined);
    expect(actual).toEqual(issued.map((h) => [live.has(h), live.get(h), tagged.get(h), cell(h)]));
    expect([arena.size, byHandle(arena), byHandle(tags)]).toEqual([
      live.size,
      byHandle(live),
      byHandle(tagged),
    ]);
    expect([...arena.keys()].map((handle) => arena.handleAt(arena.slotOf(handle)))).toEqual([
      ...arena.keys(),
    ]);
    expect(byHandle(this.disposed.splice(0))).toEqual(byHandle(this.dueForDisposal.splice(0)));
    // Only now and then, because reading the size also prunes.
    if (issued.length % 4 === 0) expect(tags.size).toBe(tagged.size);
  }
}

test("an arena and its side tables agree with Maps, through retirement and callbacks that throw or call in", () => {
  fc.assert(
    fc.property(fc.nat(3), steps, (wornSlots, steps) => new Model(wornSlots).run(steps)),
    { numRuns: 250 },
  );
});
