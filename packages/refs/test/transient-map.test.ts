import fc from "fast-check";
import { expect, test } from "vitest";
import { TransientMap } from "../src/support/transient-map.js";

test("a TransientMap agrees with a Map, as entries are carried over and settle", () => {
  // A run toggles a range of keys several times, so that a few runs pass many renewals.
  const run = fc.record({
    from: fc.nat(1500),
    length: fc.oneof(fc.nat(200), fc.nat(1500)),
    times: fc.nat(9),
  });
  fc.assert(
    fc.property(fc.array(run), (runs) => {
      const table = new TransientMap();
      const model = new Map();
      for (const { from, length, times } of runs) {
        for (let step = 0; step < length * times; step++) {
          const key = from + (step % length);
          const entry = model.get(key);
          if (table.get(key) !== entry) expect.fail(`The table is wrong about ${key}.`);
          if (entry) {
            table.delete(entry);
            model.delete(key);
          } else {
            model.set(key, { key });
            table.add(model.get(key));
          }
        }
        const keys = Array.from(table.values(), ({ key }) => key);
        expect([table.size, keys.join()]).toEqual([model.size, [...model.keys()].join()]);
      }
    }),
  );
});
