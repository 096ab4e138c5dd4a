import { expect, test } from "vitest";
import { collectGarbage } from "../../../../tooling/config/testing.js";
import { SceneGraph, Tree, TreeHistory } from "../../src/index.js";
import { parse } from "./model.js";

const MEGABYTE = 2 ** 20;

/** What `make` returns, and how many bytes more are reachable with it. */
async function weigh(make) {
  const used = async () => {
    await collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = await used();
  const made = make();
  return { made, bytes: (await used()) - before };
}

test.each([
  ["alone", () => {}],
  ["beside others that are dropped unfinished", (tree) => tree.roots().next()],
])("a kept iterator holds little through 1,000,000 moves, %s", async (_, between) => {
  const { tree, r, a, b, c } = parse("r(a b c)");
  const { made: values, bytes } = await weigh(() => {
    const kept = tree.values();
    for (let move = 0; move < 1e6; move++) between(tree.move([a, b, c][move % 3], r));
    return kept;
  });
  expect(bytes).toBeLessThan(2 * MEGABYTE);
  expect([...values]).toEqual(["r", "a", "b", "c"]);
});

test.each(["alone", "in a history"])(
  "300,000 nodes cleared %s leave a small snapshot and copy",
  async (how) => {
    const tree = new Tree();
    const nodes = [];
    for (let index = 0; index < 300_000; index++) nodes.push(tree.add(index, nodes[(index - 1) >> 2]));
    const history = how === "alone" ? undefined : new TreeHistory(tree);
    tree.clear();
    const whileHeld = JSON.stringify(tree);
    history?.clear();
    expect(Math.max(whileHeld.length, JSON.stringify(tree).length)).toBeLessThan(200);

    const snapshot = { ...JSON.parse(whileHeld), transforms: [], hidden: [] };
    const { made: copy, bytes } = await weigh(() => SceneGraph.fromJSON(snapshot));
    expect(bytes).toBeLessThan(3 * MEGABYTE);
    for (let index = 0; index < 1000; index++) copy.add(index);
    expect(nodes.filter((node) => copy.has(node))).toEqual([]);
  },
);
