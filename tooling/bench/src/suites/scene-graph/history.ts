import type { NodeId } from "@holdfast/scene-graph";
import type { Patch } from "immer";
import { seededRandom } from "../../random.js";
import type { Benchmark, Trial } from "../../suite.js";
import { fullTree, leavesOf } from "./shapes.js";

const SIZE = 100_000;
const EDITS = 10_000;

/** One small edit. Nodes are given by number, and also by the child indexes that lead to them from the root. */
interface Edit {
  kind: "set" | "add" | "delete" | "move";
  node: number;
  path: number[];
  /** Where an added or moved node goes, as the last child. */
  parent: number;
  /** As it is once a moved node has left its place. */
  parentPath: number[];
  value: number;
}

/** One library's tree with undo. A node starts with its number as its value. */
interface Undoable {
  apply(edit: Edit): void;
  undo(): void;
  redo(): void;
  /** The value and the number of children of each node, in pre-order. */
  outline(): number[];
}

function childrenOf(parents: Int32Array): number[][] {
  const children = Array.from(parents, (): number[] => []);
  for (let node = 1; node < parents.length; node++) children[parents[node]!]!.push(node);
  return children;
}

function outlineOf<Node>(
  root: Node,
  value: (node: Node) => number,
  children: (node: Node) => Node[],
): number[] {
  const below = children(root);
  return [value(root), below.length, ...below.flatMap((child) => outlineOf(child, value, children))];
}

/** The four kinds in turn. Only leaves are added, deleted and moved. */
function script(shape: Int32Array): Edit[] {
  const random = seededRandom(3);
  const parents = Array.from(shape);
  const children = childrenOf(shape);
  const leaves = leavesOf(shape);
  const innerCount = SIZE - leaves.length;
  const pathOf = (node: number): number[] =>
    node === 0 ? [] : [...pathOf(parents[node]!), children[parents[node]!]!.indexOf(node)];
  return Array.from({ length: EDITS }, (_, index) => {
    const kind = (["set", "add", "delete", "move"] as const)[index % 4]!;
    const pick = Math.floor(random() * leaves.length);
    const parent = Math.floor(random() * innerCount);
    const node = kind === "add" ? parents.length : leaves[pick]!;
    const path = kind === "add" ? [] : pathOf(node);
    if (kind === "delete" || kind === "move") children[parents[node]!]!.splice(path.at(-1)!, 1);
    if (kind === "delete") leaves.splice(pick, 1);
    if (kind === "add" || kind === "move") {
      parents[node] = parent;
      children[parent]!.push(node);
    }
    return { kind, node, path, parent, parentPath: pathOf(parent), value: SIZE + index };
  });
}

async function holdfast(): Promise<(parents: Int32Array) => Undoable> {
  const { Tree, TreeHistory } = await import("@holdfast/scene-graph");
  return (parents) => {
    const tree = new Tree<number>();
    const nodes: NodeId[] = [];
    for (let node = 0; node < SIZE; node++) nodes.push(tree.add(node, nodes[parents[node]!]));
    const history = new TreeHistory(tree);
    return {
      apply({ kind, node, parent, value }) {
        if (kind === "set") tree.set(nodes[node]!, value);
        else if (kind === "add") nodes[node] = tree.add(value, nodes[parent]);
        else if (kind === "delete") tree.delete(nodes[node]);
        else tree.move(nodes[node]!, nodes[parent]);
      },
      undo: () => history.undo(),
      redo: () => history.redo(),
      outline: () => Array.from(tree, ([node, value]) => [value, tree.childCount(node)]).flat(),
    };
  };
}

interface Nested {
  value: number;
  children: Nested[];
}

async function immer(): Promise<(parents: Int32Array) => Undoable> {
  const { applyPatches, enablePatches, produceWithPatches, setAutoFreeze } = await import("immer");
  enablePatches();
  setAutoFreeze(false);
  const follow = (root: Nested, path: number[]): Nested =>
    path.reduce((at, index) => at.children[index]!, root);
  return (parents) => {
    const children = childrenOf(parents);
    const build = (node: number): Nested => ({ value: node, children: children[node]!.map(build) });
    let state = build(0);
    const steps: { forward: Patch[]; back: Patch[] }[] = [];
    let position = 0;
    return {
      apply({ kind, path, parentPath, value }) {
        const [next, forward, back] = produceWithPatches(state, (root) => {
          if (kind === "set") follow(root, path).value = value;
          else if (kind === "add") follow(root, parentPath).children.push({ value, children: [] });
          else {
            const removed = follow(root, path.slice(0, -1)).children.splice(path.at(-1)!, 1);
            if (kind === "move") follow(root, parentPath).children.push(...removed);
          }
        });
        state = next;
        steps[position++] = { forward, back };
      },
      undo: () => (state = applyPatches(state, steps[--position]!.back)),
      redo: () => (state = applyPatches(state, steps[position++]!.forward)),
      outline: () =>
        outlineOf(
          state,
          (node) => node.value,
          (node) => node.children,
        ),
    };
  };
}

interface FlatNode {
  parent: number;
  order: number;
  value: number;
}

async function yjs(): Promise<(parents: Int32Array) => Undoable> {
  const { Doc, UndoManager } = await import("yjs");
  return (parents) => {
    const doc = new Doc();
    const nodes = doc.getMap<FlatNode>();
    doc.transact(() => {
      for (const [node, parent] of parents.entries())
        nodes.set(`${node}`, { parent, order: node, value: node });
    });
    const history = new UndoManager(nodes, { captureTimeout: 0 });
    return {
      apply({ kind, node, parent, value }) {
        const key = `${node}`;
        if (kind === "set") nodes.set(key, { ...nodes.get(key)!, value });
        else if (kind === "add") nodes.set(key, { parent, order: value, value });
        else if (kind === "delete") nodes.delete(key);
        else nodes.set(key, { ...nodes.get(key)!, parent, order: value });
      },
      undo: () => history.undo(),
      redo: () => history.redo(),
      outline() {
        const children = Array.from({ length: SIZE + EDITS }, (): number[] => []);
        const inOrder = [...nodes.entries()].sort(([, a], [, b]) => a.order - b.order);
        for (const [key, { parent }] of inOrder) children[parent]?.push(Number(key));
        return outlineOf(
          0,
          (node) => nodes.get(`${node}`)!.value,
          (node) => children[node]!,
        );
      },
    };
  };
}

function trial(create: (parents: Int32Array) => Undoable): Trial {
  const parents = fullTree(SIZE);
  const edits = script(parents);
  let tree: Undoable;
  const hash = (): number => tree.outline().reduce((sum, part) => (Math.imul(sum, 31) + part) | 0, 0);
  return {
    prepare: () => (tree = create(parents)),
    run() {
      for (const edit of edits) tree.apply(edit);
      for (let step = 0; step < EDITS; step++) tree.undo();
      for (let step = 0; step < EDITS; step++) tree.redo();
    },
    result() {
      const edited = hash();
      for (let step = 0; step < EDITS; step++) tree.undo();
      return { edited, undone: hash() };
    },
  };
}

export const historyBenchmarks: Benchmark[] = [
  {
    kind: "time",
    name: "Record, undo and redo 10,000 edits",
    method:
      "In a tree of 100,000 nodes with a fan-out of 4, make 10,000 steps that in turn set, add, delete and move a " +
      "leaf, then undo them all and redo them all. Immer has nested objects, patches and no freezing, and is handed " +
      "the path to each node. Yjs has one flat `Y.Map` of records with a parent and a sort key, so that an edit " +
      "is a single write, and an `UndoManager` with `captureTimeout: 0`. Both can do what Holdfast does not: " +
      "Immer keeps every earlier state, and Yjs merges the edits of several users.",
    warmups: 1,
    samples: 2,
    contenders: {
      holdfast: async () => trial(await holdfast()),
      "Immer patches": async () => trial(await immer()),
      "Yjs UndoManager": async () => trial(await yjs()),
    },
    targets: [{ of: "holdfast", against: ["Immer patches", "Yjs UndoManager"], speedup: 5 }],
  },
];
