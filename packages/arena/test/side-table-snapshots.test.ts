import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { Arena, Columns, SecondaryMap } from "../src/index.js";
import { fail, fixture, SLOTS, throughJson } from "./support.js";

const owner = () => Arena.fromJSON(fixture("arena-v1.json"));
const [FIRST, SECOND, LAST] = owner().keys();
const SCHEMA = { x: Float32Array, far: Float64Array, id: BigInt64Array, flags: Uint8Array };

describe("Columns", () => {
  test("open a version 1 snapshot, with zeros for an entry that it does not list", () => {
    expect([...Columns.fromJSON(owner(), fixture("columns-v1.json"))]).toEqual([
      [FIRST, { x: 1.5, far: Number.NaN, id: -(2n ** 63n), flags: 0 }],
      [SECOND, { x: 0, far: 0, id: 0n, flags: 0 }],
      [LAST, { x: -0, far: -Infinity, id: 7n, flags: 255 }],
    ]);
  });

  test("write the same format", () => {
    const arena = owner();
    const columns = Columns.fromJSON(arena, fixture("columns-v1.json"));
    arena.delete(SECOND);
    expect(throughJson(columns)).toEqual(fixture("columns-v1.json"));
  });

  test("keep every value of every type, and go on following the restored arena", () => {
    const numeric = [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array];
    const types = [...numeric, Uint32Array, Float32Array, Float64Array, BigInt64Array, BigUint64Array];
    const schema = Object.fromEntries([
      ["__proto__", Float64Array],
      ...types.map((type) => [type.name, type]),
    ]);
    const number = fc.oneof(fc.double(), fc.integer(), fc.constantFrom(Number.NaN, Infinity, -Infinity, -0));
    const rows = fc.array(fc.tuple(number, fc.bigInt(), fc.boolean()));
    fc.assert(
      fc.property(rows, (rows) => {
        const arena = new Arena();
        const columns = new Columns(arena, schema);
        const deleted = rows.flatMap(([number, bigint, isDeleted]) => {
          const handle = arena.insert(0);
          for (const field of Object.keys(schema))
            columns.write(handle, field, /^Big/.test(field) ? bigint : number);
          return isDeleted ? [handle] : [];
        });
        for (const handle of deleted) arena.delete(handle);
        const saved = throughJson({ arena, columns });
        const arenaCopy = Arena.fromJSON(saved.arena);
        const copy = Columns.fromJSON(arenaCopy, saved.columns);
        for (const one of [arena, arenaCopy]) one.insert(0);
        const contents = (one) => Array.from(one, ([handle, row]) => [handle, Object.entries(row)]);
        expect(contents(copy)).toEqual(contents(columns));
        expect(types.map((type) => copy.column(type.name).constructor)).toEqual(types);
      }),
    );
  });

  test("take a schema, which may have gained fields", () => {
    const schema = { added: Int16Array, ...SCHEMA };
    const columns = Columns.fromJSON(owner(), fixture("columns-v1.json"), { schema });
    expect(columns.get(LAST)).toEqual({ added: 0, x: -0, far: -Infinity, id: 7n, flags: 255 });
  });

  test.each([
    ["ERR_INVALID_SNAPSHOT", "fields[1].name", { x: Float32Array }],
    ["ERR_INVALID_SNAPSHOT", '"Float64Array", as in the schema', { ...SCHEMA, x: Float64Array }],
    ["ERR_INVALID_ARGUMENT", 'field "x"', { ...SCHEMA, x: Array }],
    ["ERR_INVALID_OPTION", "schema", 3],
  ])("refuse a schema that does not fit: %s, %s", (code, text, schema) => {
    expect(() => Columns.fromJSON(owner(), fixture("columns-v1.json"), { schema })).toThrow(
      withCode(code, text),
    );
  });

  test.each([
    ["version", (json) => (json.version = 2)],
    ["handles must", (json) => delete json.handles],
    ["handles[1]", (json) => (json.handles[1] += SLOTS)],
    ["handles[1]", (json) => (json.handles[1] = FIRST)],
    ["handles[0]", (json) => (json.handles[0] = `${FIRST}`)],
    ["fields must", (json) => (json.fields = {})],
    ["fields[0].name", (json) => (json.fields[0] = null)],
    ["fields[1].name", (json) => (json.fields[1].name = "x")],
    ["fields[0].type", (json) => (json.fields[0].type = "Array")],
    ["fields[0].type", (json) => (json.fields[0].type = ["Float32Array"])],
    ["fields[0].values must", (json) => json.fields[0].values.pop()],
    ["fields[0].values[0]", (json) => (json.fields[0].values[0] = null)],
    ["fields[0].values[0]", (json) => (json.fields[0].values[0] = "1.5")],
    ["fields[0].values[0]", (json) => (json.fields[0].values[0] = 1e300)],
    ["fields[2].values[1]", (json) => (json.fields[2].values[1] = 7)],
    ["fields[2].values[1]", (json) => (json.fields[2].values[1] = "")],
    ["fields[2].values[1]", (json) => (json.fields[2].values[1] = `${2n ** 63n}`)],
    ["fields[3].values[1]", (json) => (json.fields[3].values[1] = 256)],
    ["fields[3].values[1]", (json) => (json.fields[3].values[1] = "NaN")],
  ])("name the damage, and leave nothing attached: %s", (field, damage) => {
    const json = fixture("columns-v1.json");
    damage(json);
    const arena = owner();
    const attach = vi.spyOn(arena, "onInsert");
    expect(() => Columns.fromJSON(arena, json)).toThrow(withCode("ERR_INVALID_SNAPSHOT", field));
    expect(attach).not.toHaveBeenCalled();
  });

  test("cannot be saved once closed, and a snapshot is a copy", () => {
    const columns = Columns.fromJSON(owner(), fixture("columns-v1.json"));
    const snapshot = columns.toJSON();
    columns.write(FIRST, "x", 9).close();
    expect(snapshot.fields[0].values[0]).toBe(1.5);
    expect(() => JSON.stringify(columns)).toThrow(withCode("ERR_CLOSED"));
  });
});

describe("SecondaryMap", () => {
  test("opens a version 1 snapshot, and writes the same", () => {
    const map = SecondaryMap.fromJSON(owner(), fixture("secondary-map-v1.json"));
    expect([...map]).toStrictEqual([
      [FIRST, { label: "start" }],
      [SECOND, undefined],
      [LAST, null],
    ]);
    expect(throughJson(map)).toEqual(fixture("secondary-map-v1.json"));
  });

  test("saves only live entries, and revives them", () => {
    const arena = owner();
    const map = new SecondaryMap(
      arena,
      [FIRST, LAST].map((handle) => [handle, new Date(5)]),
    );
    arena.delete(FIRST);
    const revive = (text, handle) => [new Date(text), handle];
    const copy = SecondaryMap.fromJSON(Arena.fromJSON(throughJson(arena)), throughJson(map), { revive });
    expect([...copy]).toEqual([[LAST, [new Date(5), LAST]]]);
    expect(() => SecondaryMap.fromJSON(arena, map.toJSON(), { revive: fail })).toThrow("callback failed");
    expect(() => SecondaryMap.fromJSON(arena, map.toJSON(), { reviver: revive })).toThrow(
      withCode("ERR_INVALID_OPTION", '"revive"'),
    );
  });

  test.each([
    ["version", (json) => delete json.version],
    ["entries must", (json) => (json.entries = null)],
    ["entries[2]", (json) => (json.entries[2] = LAST)],
    ["entries[2]", (json) => json.entries[2].push(0)],
    ["entries[2]", (json) => (json.entries[2][0] = FIRST)],
    ["entries[2]", (json) => (json.entries[2][0] += SLOTS)],
    ["not of an Arena", (json) => Object.assign(json, fixture("arena-v1.json"))],
  ])("names the damage before it revives anything: %s", (field, damage) => {
    const json = fixture("secondary-map-v1.json");
    damage(json);
    expect(() => SecondaryMap.fromJSON(owner(), json, { revive: fail })).toThrow(
      withCode("ERR_INVALID_SNAPSHOT", field),
    );
  });
});

test.each([Columns, SecondaryMap])("%o needs its owner first", (kind) => {
  expect(() => kind.fromJSON({ version: 1 })).toThrow(withCode("ERR_INVALID_ARGUMENT", "an Arena"));
});
