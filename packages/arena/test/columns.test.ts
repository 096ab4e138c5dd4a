import { inspect } from "node:util";
import { expect, test } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { Arena, Columns } from "../src/index.js";
import { impostors, written } from "./support.js";

function setUp() {
  const arena = new Arena();
  const handle = arena.insert("entry");
  return { arena, handle, columns: new Columns(arena, { x: Float32Array, id: BigInt64Array }) };
}

test("rows survive growth, and are shared with the column", () => {
  const { arena, handle, columns } = setUp();
  columns.set(handle, { x: 1.5, id: 2n ** 60n });
  for (let x = 0; x < 1000; x++) columns.write(arena.insert(x), "x", x);
  const xs = columns.column("x");
  expect([xs.constructor, xs.length, xs[1000]]).toEqual([Float32Array, 1001, 999]);
  xs[arena.slotOf(handle)] += 1;
  expect(columns.get(handle)).toEqual({ x: 2.5, id: 2n ** 60n });
});

test("a new row is zero, whatever a loop wrote to its vacant slot", () => {
  const { arena, handle, columns } = setUp();
  arena.delete(handle);
  columns.column("x").fill(9);
  columns.column("id").fill(9n);
  const next = arena.insertWith(() => "next");
  expect([...columns]).toEqual([[next, { x: 0, id: 0n }]]);
  expect([[...columns.keys()], [...columns.values()]]).toEqual([[next], [{ x: 0, id: 0n }]]);
});

test("nothing but a live handle resolves", () => {
  const { handle, columns } = setUp();
  for (const value of impostors(handle)) {
    expect([columns.get(value), columns.read(value, "x"), columns.has(value)]).toEqual([
      undefined,
      undefined,
      false,
    ]);
    expect(() => columns.set(value, { x: 1 })).toThrow(withCode("ERR_STALE_HANDLE"));
    expect(() => columns.write(value, "x", 1)).toThrow(withCode("ERR_STALE_HANDLE"));
  }
});

test.each([
  [{ x: 1, id: 1 }, 'Field "id" must be a bigint'],
  [{ id: 1n, x: "1" }, 'Field "x" must be a number'],
  [{ x: 1, y: 1 }, 'one of ["x", "id"], but got "y"'],
  [null, "fields must be an object"],
])("a bad row changes nothing: %o", (fields, message) => {
  const { handle, columns } = setUp();
  expect(() => columns.set(handle, fields)).toThrow(withCode("ERR_INVALID_ARGUMENT", message));
  expect(columns.get(handle)).toEqual({ x: 0, id: 0n });
});

test("field names are data", () => {
  const { arena, handle } = setUp();
  const columns = new Columns(arena, { ["__proto__"]: Uint8Array });
  columns.write(handle, "__proto__", 3);
  expect(Object.entries(columns.get(handle))).toEqual([["__proto__", 3]]);
  expect(() => columns.column("toString")).toThrow(withCode("ERR_INVALID_ARGUMENT"));
});

test("a bad schema is refused", () => {
  for (const schema of [undefined, [Uint8Array], { x: Array }, { x: "f32" }, { x: new Uint8Array() }]) {
    expect(() => new Columns(new Arena(), schema)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  }
  expect(() => new Columns({ x: Uint8Array })).toThrow(withCode("ERR_INVALID_ARGUMENT", "arena"));
});

test("closing frees the arrays and leaves other columns attached", async () => {
  const { arena, handle, columns } = setUp();
  const others = new Columns(arena, { y: Uint8Array });
  const buffer = new WeakRef(columns.column("x").buffer);
  {
    using _ = columns;
  }
  await collectGarbage();
  expect([buffer.deref(), columns.size, columns.get(handle), [...columns]]).toEqual([
    undefined,
    0,
    undefined,
    [],
  ]);
  expect(() => columns.write(handle, "x", 1)).toThrow(withCode("ERR_CLOSED"));
  expect(() => columns.set(handle, {})).toThrow(withCode("ERR_CLOSED"));
  expect(others.read(arena.insert("next"), "y")).toBe(0);
});

test("prints its contents", () => {
  const { columns } = setUp();
  expect(written(columns)).toBe("Columns(1)\n  16777216 => {x: 0, id: 0n}\n");
  expect(inspect(columns)).toBe("Columns(1) { 16777216 => { x: 0, id: 0n } }");
});
