// A crawler reads 10,000 pages once each. What is left of the pages that people keep coming back to?
import { Cache } from "@holdfast/cache";

const popular = Array.from({ length: 100 }, (_, id) => `/popular/${id}`);
const crawled = Array.from({ length: 10_000 }, (_, id) => `/archive/${id}`);

for (const policy of ["lru", "adaptive"] as const) {
  const pages = new Cache<string, string>({ max: 500, policy });
  for (const path of [...popular, ...popular, ...crawled]) {
    pages.getOrInsertComputed(path, () => `<h1>${path}</h1>`);
  }
  const kept = popular.filter((path) => pages.has(path)).length;
  console.log(`${policy} keeps ${kept} of ${popular.length} popular pages`);
}
