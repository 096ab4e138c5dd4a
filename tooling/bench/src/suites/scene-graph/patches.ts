import type { NodeId } from "@holdfast/scene-graph";
import { seededRandom } from "../../random.js";
import type { Benchmark, Trial } from "../../suite.js";
import { fullTree } from "./shapes.js";

const SIZE = 100_000;
const EDITS = 100;
/** The nodes from here on are leaves of a full tree. */
const FIRST_LEAF = SIZE / 4;
const WARMUPS = 250;
const SAMPLES = 60;

/** A node as the peers store it: one record in a flat map, so that an edit is a single write. */
interface FlatNode {
  parent: number;
  order: number;
  value: number;
  position: [x: number, y: number, z: number];
}

/** One edit to a leaf, with the record that the leaf has afterwards. */
interface LeafEdit {
  kind: "position" | "set" | "add" | "delete" | "move";
  node: number;
  record: FlatNode;
}

/** One library's scene, and a copy of it. */
interface Replicated {
  edit(edits: LeafEdit[]): void;
  /** Takes the changes, serialises them, and applies them to the copy. */
  send(): void;
  readCopy(node: number): Omit<FlatNode, "order"> | undefined;
}

function firstRecords(): FlatNode[] {
  return Array.from(fullTree(SIZE), (parent, node) => ({
    parent,
    order: node,
    value: node,
    position: [0, 0, 0],
  }));
}

/** A source of batches. The five kinds take turns, each on a random leaf. */
function batchesOf(records: (FlatNode | undefined)[]): () => LeafEdit[] {
  const random = seededRandom(5);
  let count = SIZE;
  const nextEdit = (_: unknown, index: number): LeafEdit => {
    const kind = (["position", "set", "add", "delete", "move"] as const)[index % 5]!;
    let node = records.length;
    while (kind !== "add" && !records[node]) node = FIRST_LEAF + Math.floor(random() * (SIZE - FIRST_LEAF));
    const record: FlatNode = { parent: 0, order: 0, value: ++count, position: [0, 0, 0], ...records[node] };
    if (kind === "position") record.position = [1000 * random(), 1000 * random(), 0];
    if (kind === "set") record.value = count;
    if (kind === "add" || kind === "move") {
      record.parent = Math.floor(random() * FIRST_LEAF);
      record.order = count;
    }
    records[node] = kind === "delete" ? undefined : record;
    return { kind, node, record };
  };
  return () => Array.from({ length: EDITS }, nextEdit);
}

async function holdfast(records: FlatNode[]): Promise<Replicated> {
  const { applyPatch, PatchRecorder, SceneGraph } = await import("@holdfast/scene-graph");
  const scene = new SceneGraph<number>();
  const ids: NodeId[] = [];
  for (const { parent, value } of records) ids.push(scene.add(value, ids[parent]));
  const recorder = new PatchRecorder(scene);
  const copy = SceneGraph.fromJSON(scene.toJSON());
  return {
    edit(edits) {
      for (const { kind, node, record } of edits) {
        if (kind === "position") scene.setPosition(ids[node]!, ...record.position);
        else if (kind === "set") scene.set(ids[node]!, record.value);
        else if (kind === "add") ids[node] = scene.add(record.value, ids[record.parent]);
        else if (kind === "delete") scene.delete(ids[node]);
        else scene.move(ids[node]!, ids[record.parent]);
      }
    },
    send: () => applyPatch(copy, JSON.parse(JSON.stringify(recorder.take()))),
    readCopy(node) {
      const id = ids[node]!;
      // Inner nodes keep their numbers as their values.
      return copy.has(id)
        ? { parent: copy.get(copy.parent(id))!, value: copy.get(id)!, position: copy.position(id) }
        : undefined;
    },
  };
}

interface FlatMap {
  set(key: string, record: FlatNode): unknown;
  delete(key: string): unknown;
}

function write(map: FlatMap, edits: LeafEdit[]): void {
  for (const { kind, node, record } of edits) {
    if (kind === "delete") map.delete(`${node}`);
    else map.set(`${node}`, record);
  }
}

async function yjs(records: FlatNode[]): Promise<Replicated> {
  const { applyUpdate, Doc } = await import("yjs");
  const [doc, copy] = [new Doc(), new Doc()];
  const nodes = doc.getMap<FlatNode>();
  let update: Uint8Array;
  doc.on("update", (bytes: Uint8Array) => (update = bytes));
  doc.transact(() => {
    for (const [node, record] of records.entries()) nodes.set(`${node}`, record);
  });
  applyUpdate(copy, update!);
  return {
    edit: (edits) => doc.transact(() => write(nodes, edits)),
    send: () => applyUpdate(copy, update),
    readCopy: (node) => copy.getMap<FlatNode>().get(`${node}`),
  };
}

async function loro(records: FlatNode[]): Promise<Replicated> {
  const { LoroDoc } = await import("loro-crdt");
  const [doc, copy] = [new LoroDoc(), new LoroDoc()];
  const nodes = doc.getMap("nodes");
  for (const [node, record] of records.entries()) nodes.set(`${node}`, record);
  const send = (): unknown => copy.import(doc.export({ mode: "update", from: copy.version() }));
  send();
  return {
    edit: (edits) => write(nodes, edits),
    send,
    readCopy: (node) => copy.getMap("nodes").get(`${node}`) as FlatNode | undefined,
  };
}

async function trial(create: (records: FlatNode[]) => Promise<Replicated>): Promise<Trial> {
  const records = firstRecords();
  const replicated = await create(records);
  const nextBatch = batchesOf(records);
  const edited: number[] = [];
  let edits: LeafEdit[];
  return {
    prepare() {
      edits = nextBatch();
      edited.push(...edits.map(({ node }) => node));
    },
    run() {
      replicated.edit(edits);
      replicated.send();
    },
    result: () =>
      edited.reduce((sum, node) => {
        const found = replicated.readCopy(node);
        return sum + (found ? found.parent + found.value + found.position[0] : -1);
      }, 0),
  };
}

export const patchBenchmarks: Benchmark[] = [
  {
    kind: "time",
    name: "Send 100 edits to a copy",
    method:
      "In a scene of 100,000 nodes, make 100 edits that in turn position, set, add, delete and move a leaf. Take " +
      "them, serialise them, and apply them to a copy. The edits are timed too, since Yjs encodes its update as " +
      "its transaction ends. Holdfast goes through JSON text, and checks the patch. Both peers have one flat map of " +
      "records with a parent and a sort key, so that an edit is a single write, and send their binary updates. " +
      "They merge the edits of several writers, which Holdfast does not, but their copies keep no lists of children.",
    warmups: WARMUPS,
    samples: SAMPLES,
    contenders: {
      holdfast: () => trial(holdfast),
      "Yjs updates": () => trial(yjs),
      "Loro updates": () => trial(loro),
    },
    targets: [{ of: "holdfast", against: ["Yjs updates", "Loro updates"], speedup: 3 }],
  },
];
