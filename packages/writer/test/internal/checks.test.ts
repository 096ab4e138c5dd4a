import fc from "fast-check";
import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import {
  BOOLEAN,
  checkArgument,
  checkOptions,
  checkStrictOptions,
  ITERABLE,
  integerFrom,
  oneOf,
  POSITIVE,
  SIGNAL,
} from "../../src/internal/index.js";
import { isNearMiss } from "../../src/internal/near-miss.js";

const rules = { append: BOOLEAN, ttl: POSITIVE, keepWorld: BOOLEAN };

test.each([
  ["apend", "append"],
  ["appendd", "append"],
  ["tll", "ttl"],
  ["tlt", "ttl"],
  ["TTL", "ttl"],
  ["keepworld", "keepWorld"],
])("%s is refused as a misspelling of %s", (given, meant) => {
  for (const check of [checkOptions, checkStrictOptions]) {
    expect(() => check({ [given]: true }, rules)).toThrow(withCode("ERR_INVALID_OPTION", `mean "${meant}"`));
  }
});

test.each(["encoding", "url", "constructor", "__proto__", ""])("only the strict check refuses %j", (name) => {
  const options = { append: true, [name]: 1 };
  checkOptions(options, rules);
  expect(() => checkStrictOptions(options, rules)).toThrow(withCode("ERR_INVALID_OPTION", "append, ttl"));
});

test("values are checked, inherited ones too, and may be left out", () => {
  checkOptions(undefined, rules);
  checkOptions({ ttl: undefined }, rules);
  for (const options of [{ ttl: 0 }, Object.create({ ttl: 0 })]) {
    expect(() => checkOptions(options, rules)).toThrow(
      withCode("ERR_INVALID_OPTION", "ttl must be a positive"),
    );
  }
  for (const options of [null, 5, true]) {
    expect(() => checkOptions(options, rules)).toThrow(withCode("ERR_INVALID_ARGUMENT", "options must be"));
  }
});

test.each([
  [ITERABLE, [[], new Set()], ["ab", null, {}]],
  [SIGNAL, [new AbortController().signal, null], [{}, new AbortController()]],
  [integerFrom(1), [1, Infinity], [0, 1.5, "1", NaN]],
  [integerFrom(0, 3), [0, 3], [4, Infinity]],
  [oneOf("a", "b", "c"), ["a", "c"], ["d", 1]],
])("the rule $expected", (rule, good, bad) => {
  for (const value of good) checkArgument("x", value, rule);
  for (const value of bad) {
    expect(() => checkArgument("x", value, rule)).toThrow(withCode("ERR_INVALID_ARGUMENT", rule.expected));
  }
});

test("a near miss is exactly what one slip of the hand makes", () => {
  const letters = ["a", "b", "A"];
  const slips = (name) =>
    [...name, ""].flatMap((letter, at) => {
      const [before, after] = [name.slice(0, at), name.slice(at + 1)];
      return [
        before + after,
        before + after.slice(0, 1) + letter + after.slice(1),
        ...letters.flatMap((other) => [before + other + after, before + other + letter + after]),
      ];
    });
  const name = fc.string({ unit: fc.constantFrom(...letters), maxLength: 4 });
  fc.assert(
    fc.property(name, name, (given, known) => {
      fc.pre(given !== known);
      const expected = given.toLowerCase() === known.toLowerCase() || slips(known).includes(given);
      expect(isNearMiss(given, known)).toBe(expected);
    }),
    { numRuns: 2000 },
  );
});
