import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { render } from "@holdfast/writer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bundle } from "../../../tooling/config/bundle-size.js";
import { withCode } from "../../../tooling/config/testing.js";
import { MultiIndex } from "../src/index.js";
import { spatial } from "../src/spatial/index.js";

const shapes = MultiIndex.of().custom(
  "area",
  spatial((record) => record.box),
);
const UNIT = { minX: 0, minY: 0, maxX: 1, maxY: 1 };

test("search and collides agree with testing every box", () => {
  const box = fc
    .tuple(fc.nat(50), fc.nat(50), fc.nat(15), fc.nat(15))
    .map(([x, y, w, h]) => ({ minX: x, minY: y, maxX: x + w, maxY: y + h }));
  const meet = (a, b) => !(a.maxX < b.minX || b.maxX < a.minX || a.maxY < b.minY || b.maxY < a.minY);
  fc.assert(
    fc.property(fc.array(box, { size: "medium" }), fc.array(fc.tuple(fc.nat(), box, box)), (boxes, steps) => {
      const table = shapes.build();
      table.insertAll(boxes.map((one, id) => ({ id, box: one })));
      for (const [pick, moved, area] of steps) {
        const record = table.toJSON()[pick % table.size];
        if (pick % 3 === 0) table.delete(record);
        else if (record) table.reindex(Object.assign(record, { box: moved }));
        const expected = table.toJSON().filter((one) => meet(one.box, area));
        expect([...table.by.area.search(area)]).toEqual(expected);
        expect([table.by.area.collides(area), table.by.area.size]).toEqual([expected.length > 0, table.size]);
      }
      table.validate();
    }),
  );
});

test("a box changed in place is found where it was, and leaves no trace", () => {
  const table = shapes.build();
  const record = table.insert({ box: { ...UNIT } });
  Object.assign(record.box, { minX: 50, maxX: 51 });
  expect([...table.by.area.search(UNIT)]).toEqual([record]);
  table.delete(record);
  expect(table.by.area.collides(UNIT)).toBe(false);
});

test("100,000 records with one box are deleted one by one", () => {
  const table = shapes.build();
  table.insertAll(Array.from({ length: 100_000 }, () => ({ box: UNIT })));
  expect(table.by.area.collides(UNIT)).toBe(true);
  for (const record of table) table.delete(record);
  expect(table.by.area.collides(UNIT)).toBe(false);
});

test("prints its boxes", () => {
  const table = shapes.build();
  table.insert({ box: UNIT });
  expect(render(table.by.area)).toMatch(/^minX +minY +maxX +maxY +record\n.*\n0 +0 +1 +1 +\{box: /);
  expect(inspect(table.by.area)).toMatch(/^SpatialIndex\(1\) \{\s+\{ minX: 0.* => \{ box: /);
});

test.each([undefined, null, {}, { ...UNIT, minX: 2 }, { ...UNIT, maxY: Number.NaN }, { ...UNIT, minY: "0" }])(
  "%o is not a box",
  (box) => {
    const table = shapes.build();
    expect(() => table.insert({ box })).toThrow(withCode("ERR_INVALID_KEY"));
    expect(() => table.by.area.search(box)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
    expect(table.size).toBe(0);
  },
);

test("the build works from CommonJS where require cannot load ES modules", () => {
  const program = `
    const { MultiIndex } = require("@holdfast/multi-index");
    const { spatial } = require("@holdfast/multi-index/spatial");
    const table = MultiIndex.of().custom("area", spatial((box) => box)).build();
    console.log(table.by.area.collides(table.insert(${JSON.stringify(UNIT)})));`;
  const flags = process.features.require_module ? ["--no-experimental-require-module"] : [];
  expect(execFileSync(process.execPath, [...flags, "-e", program], { encoding: "utf8" })).toBe("true\n");
  expect(readFileSync("dist/spatial/index.cjs", "utf8").match(/Copyright/g)).toHaveLength(2);
});

test("neither the main entry nor any published type imports rbush", async () => {
  for (const file of [
    "index.cjs",
    "index.d.ts",
    "index.d.cts",
    "spatial/index.d.ts",
    "spatial/index.d.cts",
  ]) {
    expect(readFileSync(`dist/${file}`, "utf8")).not.toMatch(/["']rbush["']/);
  }
  expect(await bundle('export * from "./dist/index.js"', process.cwd())).not.toContain("collides");
  expect(await bundle('export * from "./dist/spatial/index.js"', process.cwd())).toContain("toBBox");
});
