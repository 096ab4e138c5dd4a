import type { Suite, TimeBenchmark, Trial } from "../../suite.js";

const OURS = "@holdfast/scene-graph";
const PEER = "@thi.ng/zipper";
const FLOOR = "recursive copy, no zipper";

/** A kind of tree. Every contender gets the same functions. */
interface Shape<T> {
  leaf(value: number): T;
  branch(children: T[]): T;
  value(leaf: T): number;
  children(node: T): T[] | undefined;
}

interface Item {
  value: number;
  children: Item[] | undefined;
}

const objects: Shape<Item> = {
  leaf: (value) => ({ value, children: undefined }),
  branch: (children) => ({ value: 0, children }),
  value: (leaf) => leaf.value,
  children: (node) => node.children,
};

type Nested = number | Nested[];

const arrays: Shape<Nested> = {
  leaf: (value) => value,
  branch: (children) => children,
  value: (leaf) => leaf as number,
  children: (node) => (Array.isArray(node) ? node : undefined),
};

/** Makes the function that applies `edit` to every leaf of a tree. */
type Editor = <T>(shape: Shape<T>, edit: (leaf: T) => T) => Promise<(root: T) => T>;

const ours: Editor = async ({ children, branch }, edit) => {
  const { zipper } = await import("@holdfast/scene-graph");
  return (root) => {
    let at = zipper(root, { children, withChildren: (_, items) => branch(items) });
    for (let next = at.next(); next; next = at.next()) {
      at = children(next.node) ? next : next.replace(edit(next.node));
    }
    return at.root();
  };
};

const peer: Editor = async <T>({ children, branch }: Shape<T>, edit: (leaf: T) => T) => {
  const { zipper } = await import("@thi.ng/zipper");
  const operations = {
    branch: (node: T) => children(node) !== undefined,
    children: children as (node: T) => T[],
    factory: (_: T, items: T[]) => branch(items),
  };
  return (root: T) => {
    let at = zipper(operations, root);
    for (let next = at.next; next; next = at.next) {
      at = children(next.node) ? next : next.replace(edit(next.node));
    }
    return at.root;
  };
};

const floor: Editor = async <T>({ children, branch }: Shape<T>, edit: (leaf: T) => T) => {
  const copy = (node: T): T => {
    const items = children(node);
    return items ? branch(items.map(copy)) : edit(node);
  };
  return copy;
};

/** A full tree whose leaves count from 0 is edited so that they count from 1. */
async function editLeaves<T>(editor: Editor, shape: Shape<T>, fanOut: number, depth: number): Promise<Trial> {
  let leaves = 0;
  const build = (levels: number): T =>
    levels ? shape.branch(Array.from({ length: fanOut }, () => build(levels - 1))) : shape.leaf(leaves++);
  const values = (node: T): number[] => shape.children(node)?.flatMap(values) ?? [shape.value(node)];
  const countsFrom = (first: number, root: T): boolean =>
    values(root).filter((value, index) => value === first + index).length === leaves;

  const tree = build(depth);
  const editAll = await editor(shape, (leaf) => shape.leaf(shape.value(leaf) + 1));
  let edited = tree;
  return {
    // Carrying the last run's tree through this run's collections is not part of the work.
    prepare: () => (edited = tree),
    run: () => (edited = editAll(tree)),
    result() {
      if (!countsFrom(0, tree) || !countsFrom(1, edited)) throw new Error("The leaves are wrong.");
      return true;
    },
  };
}

function everyLeaf<T>(name: string, shape: Shape<T>): TimeBenchmark {
  return {
    kind: "time",
    name: `Zipper: edit every leaf of ${name}`,
    method:
      "Walk a tree of 111,111 nodes and fan-out 10 with `next`, replace each leaf, and take the new root. " +
      "The recursive copy is a floor, not a peer: it is the cost of the new tree alone.",
    contenders: {
      [OURS]: () => editLeaves(ours, shape, 10, 5),
      [PEER]: () => editLeaves(peer, shape, 10, 5),
      [FLOOR]: () => editLeaves(floor, shape, 10, 5),
    },
    warmups: 5,
    samples: 11,
    targets: [{ of: OURS, against: [PEER], speedup: 2 }],
  };
}

async function removeAll(width: number): Promise<Trial> {
  const { zipper } = await import("@holdfast/scene-graph");
  const tree = objects.branch(Array.from({ length: width }, () => objects.leaf(1)));
  const isLeaf = (node: Item): boolean => node.value === 1;
  let pruned = tree;
  return {
    run() {
      let at = zipper(tree);
      for (let found = at.find(isLeaf); found; found = at.find(isLeaf)) at = found.remove();
      pruned = at.root();
    },
    result: () => pruned,
  };
}

const WIDTHS = [10_000, 100_000] as const;
const labelOf = (width: number): string => `holdfast, ${width.toLocaleString("en")} siblings`;
const byWidth = <T>(make: (width: number) => T): Record<string, T> =>
  Object.fromEntries(WIDTHS.map((width) => [labelOf(width), make(width)]));

function linear(work: string, method: string, trial: (width: number) => Promise<Trial>): TimeBenchmark {
  return {
    kind: "time",
    name: `Zipper: time to ${work} each of many siblings`,
    method: `${method} Quadratic time would grow tenfold from line to line.`,
    contenders: byWidth((width) => () => trial(width)),
    operations: byWidth((width) => width),
    samples: 3,
    targets: [{ of: labelOf(WIDTHS[1]), against: [labelOf(WIDTHS[0])], within: 2 }],
  };
}

export const zipperBenchmarks: Suite = [
  everyLeaf("nested arrays", arrays),
  everyLeaf("a tree of objects", objects),
  {
    kind: "time",
    name: "Zipper: edit 20,000 siblings in turn",
    method: "The same walk on one object with 20,000 leaves, timed once with no warm-up.",
    contenders: {
      [OURS]: () => editLeaves(ours, objects, 20_000, 1),
      [PEER]: () => editLeaves(peer, objects, 20_000, 1),
    },
    warmups: 0,
    samples: 1,
    targets: [{ of: OURS, against: [PEER], speedup: 2 }],
  },
  linear("edit", "The same walk on ever longer arrays.", (width) => editLeaves(ours, arrays, width, 1)),
  linear("find and remove", "`find` and `remove` in turn, until a node has no children left.", removeAll),
];
