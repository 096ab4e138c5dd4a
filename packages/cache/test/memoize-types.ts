// Compiled by memoize-types.test.ts, never run.
import { type Memoized, memoize } from "@holdfast/cache";

const first = memoize(<T>(items: T[]): T | undefined => items[0]);
first([1]) satisfies number | undefined;

declare function parse(text: string): number;
declare function parse(texts: string[]): number[];
memoize(parse)("1") satisfies number;
memoize(parse)(["1"]) satisfies number[];

const repeat = memoize(async (text: string, times = 2) => text.repeat(times), {
  key: (text, times) => [text.toLowerCase(), times?.toFixed()],
  weigh: (result) => result.length,
});
repeat("a", 3) satisfies Promise<string>;
repeat.delete("a") satisfies boolean;
repeat satisfies Memoized<(text: string) => Promise<string>>;
// @ts-expect-error: the arguments are checked
repeat(1);
// @ts-expect-error: so are those of delete
repeat.delete(1);

const scale = memoize(function (this: { factor: number }, n: number) {
  return this.factor * n;
});
const model = { factor: 2, scale };
model.scale(1) satisfies number;
// @ts-expect-error: and so is this
scale(1);
