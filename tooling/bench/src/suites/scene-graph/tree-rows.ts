import type { NodeId } from "@holdfast/scene-graph";
import { randomIntegers } from "../../random.js";
import type { TimeBenchmark, Trial } from "../../suite.js";

const SIZE = 100_000;
const WINDOW = 50;

/** A node of the test tree. Ids are in pre-order, so an id is also the node's row while all are expanded. */
interface Item {
  id: number;
  depth: number;
  isExpanded: boolean;
  children: Item[];
}

/** One library's rows of a tree that starts with every node expanded. */
interface Panel {
  setExpanded(id: number, isExpanded: boolean): void;
  count(): number;
  idAt(row: number): number;
}

/** A tree with these numbers of children on each level, cut off at `SIZE` nodes. */
function makeItems(fanOuts: number[]): { roots: Item[]; items: Item[] } {
  const items: Item[] = [];
  const level = (depth: number): Item[] => {
    const siblings: Item[] = [];
    while (siblings.length < (fanOuts[depth] ?? 0) && items.length < SIZE) {
      const item: Item = { id: items.length, depth, isExpanded: true, children: [] };
      items.push(item);
      siblings.push(item);
      item.children = level(depth + 1);
    }
    return siblings;
  };
  return { roots: level(0), items };
}

async function holdfast(_roots: Item[], items: Item[]): Promise<Panel> {
  const { Tree, TreeRows } = await import("@holdfast/scene-graph");
  const tree = new Tree<Item>();
  const path: NodeId[] = [];
  const nodes = items.map((item) => (path[item.depth] = tree.add(item, path[item.depth - 1])));
  const rows = new TreeRows(tree, { expanded: true });
  return {
    setExpanded: (id, isExpanded) => rows.setExpanded(nodes[id]!, isExpanded),
    count: () => rows.count,
    idAt: (row) => tree.get(rows.at(row))!.id,
  };
}

async function headlessTree(roots: Item[], items: Item[]): Promise<Panel> {
  const { buildProxiedInstance, createTree, syncDataLoaderFeature } = await import("@headless-tree/core");
  const idsOf = (siblings: Item[]): string[] => siblings.map(({ id }) => String(id));
  const children = new Map(items.map((item) => [String(item.id), idsOf(item.children)]));
  children.set("root", idsOf(roots));
  const tree = createTree<Item>({
    instanceBuilder: buildProxiedInstance,
    rootItemId: "root",
    initialState: { expandedItems: idsOf(items.filter((item) => item.children.length > 0)) },
    getItemName: (item) => item.getId(),
    isItemFolder: (item) => item.getItemData().children.length > 0,
    dataLoader: { getItem: (id) => items[Number(id)]!, getChildren: (id) => children.get(id)! },
    features: [syncDataLoaderFeature],
  });
  tree.setMounted(true);
  tree.rebuildTree();
  return {
    setExpanded: (id, isExpanded) => tree.getItemInstance(String(id))[isExpanded ? "expand" : "collapse"](),
    count: () => tree.getItems().length,
    idAt: (row) => tree.getItems()[row]!.getItemData().id,
  };
}

/** Writes the shown items into `list` from `end` on, and returns the new end. */
function flatten(siblings: Item[], list: Item[], end: number): number {
  for (const item of siblings) {
    list[end++] = item;
    if (item.isExpanded && item.children.length > 0) end = flatten(item.children, list, end);
  }
  return end;
}

function flattening(roots: Item[], items: Item[]): Panel {
  const list: Item[] = [];
  let count = flatten(roots, list, 0);
  return {
    setExpanded(id, isExpanded) {
      items[id]!.isExpanded = isExpanded;
      count = flatten(roots, list, 0);
    },
    count: () => count,
    idAt: (row) => list[row]!.id,
  };
}

function splicing(_roots: Item[], items: Item[]): Panel {
  const list = items.slice();
  return {
    setExpanded(id, isExpanded) {
      const below: Item[] = [];
      flatten(items[id]!.children, below, 0);
      if (isExpanded) list.splice(id + 1, 0, ...below);
      else list.splice(id + 1, below.length);
    },
    count: () => list.length,
    idAt: (row) => list[row]!.id,
  };
}

/** Each contender makes as many toggles as fill a run, and the first few of them are compared. */
const CONTENDERS = {
  holdfast: { create: holdfast, toggles: 10_000 },
  "headless-tree": { create: headlessTree, toggles: 4 },
  "flattening by hand": { create: flattening, toggles: 100 },
  "splicing by hand": { create: splicing, toggles: 1000 },
};
const COMPARED = 4;

function toggling(panel: Panel, items: Item[], toggles: number): Trial {
  const folders = items.filter((item) => item.children.length > 0);
  const picks = randomIntegers(toggles / 2, folders.length).map((index) => folders[index]!.id);
  const hashes = new Int32Array(toggles);
  return {
    run() {
      for (let toggle = 0; toggle < toggles; toggle++) {
        const folder = picks[toggle >> 1]!;
        panel.setExpanded(folder, toggle % 2 === 1);
        let hash = panel.count();
        const start = Math.min(folder, hash - WINDOW);
        for (let row = start; row < start + WINDOW; row++) hash = (Math.imul(hash, 31) + panel.idAt(row)) | 0;
        hashes[toggle] = hash;
      }
    },
    result: () => [...hashes.subarray(0, COMPARED)],
  };
}

function toggleAndRead(shape: string, description: string, fanOuts: number[]): TimeBenchmark {
  const contenders = Object.entries(CONTENDERS);
  return {
    kind: "time",
    name: `Toggle a row of a ${shape} tree view`,
    method:
      `Among 100,000 rows ${description}, collapse a random folder or expand it again, then read the count and the ` +
      "50 rows from there on. headless-tree has proxied instances, as it advises for large trees. The flattening " +
      "walks plain objects into an array that it reuses. The splicing edits that array in place and is told the " +
      "folder's row; it follows no edit and has no filter.",
    warmups: 1,
    samples: 3,
    operations: Object.fromEntries(contenders.map(([name, { toggles }]) => [name, toggles])),
    contenders: Object.fromEntries(
      contenders.map(([name, { create, toggles }]) => [
        name,
        async () => {
          const { roots, items } = makeItems(fanOuts);
          return toggling(await create(roots, items), items, toggles);
        },
      ]),
    ),
    targets: [{ of: "holdfast", against: ["headless-tree", "flattening by hand"], speedup: 50 }],
  };
}

export const treeRowsBenchmarks: TimeBenchmark[] = [
  toggleAndRead("wide", "in 100 folders of 999", [100, 999]),
  toggleAndRead("flat", "in 20,000 folders of 4", [20_000, 4]),
  toggleAndRead("bushy", "with 10 children to a folder", [10, 10, 10, 10, 10]),
];
