import type { NodeId } from "@holdfast/scene-graph";
import { randomIntegers } from "../../random.js";
import type { Benchmark, TimeBenchmark, Trial } from "../../suite.js";
import { fullTree, randomMoves } from "./shapes.js";
import { treeRowsBenchmarks } from "./tree-rows.js";

const SIZE = 100_000;
const MOVES = 100_000;
const REORDERS = 10_000;

interface Item {
  id: number;
}

/** One library's tree of items. A node is numbered by its item's id. */
interface Hierarchy {
  build(items: Item[], parents: Int32Array): void;
  move(moves: Int32Array): void;
  /** A hash of the ids in pre-order. */
  walk(): number;
}

async function holdfast(): Promise<Hierarchy> {
  const { Tree } = await import("@holdfast/scene-graph");
  let tree = new Tree<Item>();
  const nodes: NodeId[] = [];
  return {
    build(items, parents) {
      tree = new Tree();
      nodes[0] = tree.add(items[0]!);
      for (let id = 1; id < items.length; id++) nodes[id] = tree.add(items[id]!, nodes[parents[id]!]);
    },
    move(moves) {
      for (let at = 0; at < moves.length; at += 2) tree.move(nodes[moves[at]!]!, nodes[moves[at + 1]!]);
    },
    walk() {
      let hash = 0;
      for (const node of tree.walk(nodes[0])) hash = (Math.imul(hash, 31) + tree.get(node)!.id) | 0;
      return hash;
    },
  };
}

async function symbolTree(): Promise<Hierarchy> {
  const { default: SymbolTree } = await import("symbol-tree");
  // Its links are stored on the items, so one instance serves every run, as it would in a program.
  const tree = new SymbolTree<Item>();
  let nodes: Item[] = [];
  return {
    build(items, parents) {
      nodes = items;
      for (let id = 1; id < items.length; id++) tree.appendChild(items[parents[id]!]!, items[id]!);
    },
    move(moves) {
      for (let at = 0; at < moves.length; at += 2) {
        tree.appendChild(nodes[moves[at + 1]!]!, tree.remove(nodes[moves[at]!]!));
      }
    },
    walk() {
      let hash = 0;
      for (const item of tree.treeIterator(nodes[0]!)) hash = (Math.imul(hash, 31) + item.id) | 0;
      return hash;
    },
  };
}

function newItems(): Item[] {
  return Array.from({ length: SIZE }, (_, id) => ({ id }));
}

function compare(name: string, method: string, trial: (hierarchy: Hierarchy) => Trial): TimeBenchmark {
  return {
    kind: "time",
    name,
    method,
    warmups: 5,
    samples: 11,
    contenders: {
      holdfast: async () => trial(await holdfast()),
      "symbol-tree": async () => trial(await symbolTree()),
    },
    targets: [{ of: "holdfast", against: ["symbol-tree"], speedup: 1 }],
  };
}

function deepChain(depth: number): () => Promise<Trial> {
  return async () => {
    const { SceneGraph } = await import("@holdfast/scene-graph");
    let checks: boolean[] = [];
    return {
      run() {
        const scene = new SceneGraph<number>();
        const root = scene.add(0);
        let tip = root;
        for (let level = 1; level < depth; level++) {
          tip = scene.add(level, tip);
          scene.setPosition(tip, 1, 0, 0).worldPosition(tip);
        }
        const walked = Array.from(scene.descendants(root)).length;
        const updated = scene.update();
        const copy = SceneGraph.fromJSON(scene.toJSON());
        scene.delete(root);
        checks = [
          walked === depth - 1,
          updated === depth,
          copy.worldPosition(tip)[0] === walked,
          !scene.size,
        ];
      },
      result() {
        if (checks.includes(false)) throw new Error(`The chain failed a check: ${checks}`);
        return checks;
      },
    };
  };
}

/** A list that is reordered and asked about by position. */
interface Siblings {
  /** Moves the item at one index ahead of the item at another, and returns its new index. */
  reorder(from: number, to: number): number;
}

function reordering(create: (items: number[]) => Siblings): Trial {
  const picks = randomIntegers(2 * REORDERS, SIZE);
  let siblings: Siblings;
  let sum = 0;
  return {
    prepare: () => (siblings = create(Array.from({ length: SIZE }, (_, id) => id))),
    run() {
      sum = 0;
      for (let at = 0; at < picks.length; at += 2) sum += siblings.reorder(picks[at]!, picks[at + 1]!);
    },
    result: () => sum,
  };
}

const positions: TimeBenchmark = {
  kind: "time",
  name: "Reorder 100,000 siblings by index",
  method:
    "10,000 times, find two of 100,000 siblings by index, move one ahead of the other, and ask for its index. " +
    "The time includes building Holdfast's index. " +
    "The array holds small integers, which move fastest, and uses `splice` and `indexOf`.",
  operations: REORDERS,
  warmups: 1,
  samples: 3,
  contenders: {
    async holdfast() {
      const { Tree } = await import("@holdfast/scene-graph");
      return reordering((items) => {
        const tree = new Tree<number>();
        for (const item of items) tree.add(item);
        return {
          reorder(from, to) {
            const node = tree.childAt(undefined, from)!;
            return tree.move(node, undefined, { before: tree.childAt(undefined, to) }).indexOf(node);
          },
        };
      });
    },
    "an array of children": () =>
      reordering((items) => ({
        reorder(from, to) {
          const [item] = items.splice(from, 1);
          items.splice(to > from ? to - 1 : to, 0, item!);
          return items.indexOf(item!);
        },
      })),
  },
  targets: [{ of: "holdfast", against: ["an array of children"], speedup: 2 }],
};

export const treeBenchmarks: Benchmark[] = [
  compare("Build a tree", "Append 100,000 objects to a tree with a fan-out of 4.", (hierarchy) => {
    const parents = fullTree(SIZE);
    let items: Item[];
    return {
      prepare: () => (items = newItems()),
      run: () => hierarchy.build(items, parents),
      result: hierarchy.walk,
    };
  }),
  compare(
    "Move nodes of a tree",
    "100,000 moves of a random node of that tree under a random other. Holdfast checks each for a cycle; " +
      "symbol-tree does not.",
    (hierarchy) => {
      const moves = randomMoves(fullTree(SIZE), MOVES, 16);
      return {
        prepare: () => hierarchy.build(newItems(), fullTree(SIZE)),
        run: () => hierarchy.move(moves),
        result: hierarchy.walk,
      };
    },
  ),
  compare("Walk a tree", "Read every value of that tree in pre-order, with `for…of`.", (hierarchy) => {
    hierarchy.build(newItems(), fullTree(SIZE));
    return { run: hierarchy.walk, result: hierarchy.walk };
  }),
  positions,
  ...treeRowsBenchmarks,
  {
    kind: "time",
    name: "A chain a million deep",
    method:
      "The time for each node to build a scene that is one chain, reading each world position on the way, " +
      "then walk it, update it, restore it from a snapshot and delete it.",
    warmups: 1,
    samples: 1,
    operations: { "holdfast, 100,000 deep": 1e5, "holdfast, 1,000,000 deep": 1e6 },
    contenders: { "holdfast, 100,000 deep": deepChain(1e5), "holdfast, 1,000,000 deep": deepChain(1e6) },
    targets: [{ of: "holdfast, 1,000,000 deep", against: ["holdfast, 100,000 deep"], within: 2 }],
  },
];
