import fc from "fast-check";
import { expect, test } from "vitest";
import { Deadlines } from "../src/expiry/deadlines.js";

test("Deadlines agrees with a scan of a Map", () => {
  const action = fc.constantFrom("set", "set", "set", "delete", "next", "earliest");
  fc.assert(
    fc.property(
      fc.array(fc.tuple(action, fc.nat(60), fc.nat(40)), { maxLength: 300, size: "max" }),
      (script) => {
        const deadlines = new Deadlines();
        const model = new Map();
        for (const [kind, id, time] of script) {
          const earliest = Math.min(...model.values());
          if (kind === "set") {
            deadlines.set(id, time);
            model.set(id, time);
          } else if (kind === "delete") {
            deadlines.delete(id);
            model.delete(id);
          } else if (kind === "next") {
            const due = deadlines.next(time);
            expect(due === undefined ? earliest > time : model.get(due) <= time).toBe(true);
          } else if (model.size > 0) {
            expect([model.get(deadlines.earliest()), deadlines.due]).toEqual([earliest, earliest]);
          }
        }
      },
    ),
  );
});
