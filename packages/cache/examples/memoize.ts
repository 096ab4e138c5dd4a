// Edit distance straight from its recursive definition. Memoized, it takes quadratic time, not exponential.
import { memoize } from "@holdfast/cache";

const distance = memoize(
  (a: string, b: string): number => {
    if (!a || !b) return a.length + b.length;
    const substitution = a[0] === b[0] ? 0 : 1;
    // The calls go through `distance`, so that every level of the recursion is remembered.
    return Math.min(
      distance(a.slice(1), b) + 1,
      distance(a, b.slice(1)) + 1,
      distance(a.slice(1), b.slice(1)) + substitution,
    );
  },
  { max: 10_000 },
);

const [from = "kitten on the keyboard", to = "sitting on the keyboard"] = process.argv.slice(2);
console.log(`distance: ${distance(from, to)}`);
console.log(`pairs computed: ${distance.stats().misses}`);
