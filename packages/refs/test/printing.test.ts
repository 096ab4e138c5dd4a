import { inspect } from "node:util";
import { render } from "@holdfast/writer";
import { expect, test } from "vitest";
import { LockMap, RefCell, RwLock, SharedMap, share } from "../src/index.js";

test("everything prints its state and contents", async () => {
  const released = share(1);
  released.release();
  const map = new SharedMap({ create: (key) => (key === 1 ? 10 : new Promise(() => {})) });
  await map.acquire(1);
  map.acquire(2);
  const lock = new RwLock(7);
  const guard = await lock.write();
  lock.read();
  const locks = new LockMap();
  const keyGuard = await locks.read(1);
  locks.write(1);
  const capped = new SharedMap({ create: (key) => key * 10, max: 1 });
  await capped.acquire(1);
  capped.invalidate(1);
  capped.acquire(2);
  for (const [subject, text] of [
    [share(7).clone(), "Shared(holders: 2) 7"],
    [released, "Shared(released)"],
    [share(7).downgrade(), "Weak(holders: 1)"],
    [new RefCell(7), "RefCell(readers: 0) 7"],
    [guard, "Guard(writing) 7"],
    [lock, "RwLock(writing, waiting: 1) 7"],
    [map, "SharedMap(2)\n  1 => (holders: 1) 10\n  2 => (opening)"],
    [capped, "SharedMap(0)\n  1 => (holders: 1) 10 (invalidated)\n  2 => (queued)"],
    [locks, "LockMap(1)\n  1 => (readers: 1, waiting: 1)"],
    [keyGuard, "Guard(readers: 1) for 1"],
  ]) {
    expect([render(subject), inspect(subject)]).toEqual([`${text}\n`, text]);
  }
});

test("console.log cuts long maps and cycles short", async () => {
  const map = new SharedMap({ create: String });
  for (let key = 0; key < 500; key++) await map.acquire(key);
  expect(inspect(map).split("\n")).toHaveLength(102);
  expect(render(map).split("\n")).toHaveLength(502);
  const cell = new RefCell(undefined);
  cell.write((_, guard) => Object.assign(guard, { value: cell }));
  expect(inspect(cell, { depth: null })).toMatch(/^(RefCell\(readers: 0\) ){2,10}…$/);
});
