import { expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { MultiIndex } from "../src/index.js";

// As if all but four entries were there already.
vi.mock("../src/core/checks.js", async (importOriginal) => {
  const checks = await importOriginal();
  return { ...checks, checkSize: (size) => checks.checkSize(size + 8_000_000 - 4) };
});

const records = (count, tags = []) => Array.from({ length: count }, (_, id) => ({ id, tags }));

test.each(["hashed", "ordered"])("passing the limit is an error that changes nothing: %s", (kind) => {
  const table = MultiIndex.of().unique("id")[kind]("tags", { multi: true }).build();
  expect(() => table.insertAll(records(5))).toThrow(withCode("ERR_LIMIT", "8000000"));
  expect(() => table.insertAll(records(3, [1, 2]))).toThrow(withCode("ERR_LIMIT"));
  table.insertAll(records(4, [1]));
  expect(() => table.insert({ id: 9 })).toThrow(withCode("ERR_LIMIT"));
  expect(() => table.by.id.update(0, () => ({ id: 0, tags: [1, 2] }))).toThrow(withCode("ERR_LIMIT"));
  table.by.id.update(0, () => ({ id: 0, tags: [2] }));
  expect([table.size, table.by.tags.size]).toEqual([4, 4]);
  table.validate();
});
