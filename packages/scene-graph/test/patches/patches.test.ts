import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { Columns } from "@holdfast/arena";
import { render } from "@holdfast/writer";
import { describe, expect, test } from "vitest";
import { bundle } from "../../../../tooling/config/bundle-size.js";
import { withCode } from "../../../../tooling/config/testing.js";
import { SceneBounds } from "../../src/bounds/index.js";
import {
  applyPatch,
  causeOf,
  InstanceBuffer,
  PatchRecorder,
  SceneGraph,
  Tree,
  TreeHistory,
} from "../../src/index.js";
import { rolledBack, stateOf } from "../editing/support.js";
import { format, parse } from "../tree/model.js";
import { expectRefusal, forged, paired, sent } from "./support.js";

describe("a patch is the net change", () => {
  test("a drag of 1,000 calls is one entry, and one that ends where it began is none", () => {
    const { tree, recorder, p, q, x } = paired("p(w x) q");
    for (let frame = 1; frame <= 1000; frame++) tree.move(x, frame % 2 ? p : q).setPosition(x, frame, 0, 0);
    const transform = [1000, 0, 0];
    expect(recorder.take().nodes).toEqual([{ node: x, place: [q, null], transform }]);
    tree.move(x, p).setPosition(x, 1, 0, 0).set(x, "y").setVisible(x, false);
    tree.move(x, q).setPosition(x, 1000, 0, 0).set(x, "x").setVisible(x, true);
    expect([recorder.take(), recorder.take()]).toEqual([undefined, undefined]);
  });

  test("nodes that came and went leave one id for their slot, as do those of a rollback", () => {
    const { tree, recorder, copy } = paired("r");
    const gone = Array.from({ length: 1000 }, () => [tree.add("secret")].find((node) => tree.delete(node)));
    const patch = recorder.take();
    expect(patch).toMatchObject({ nodes: [], deleted: [], spent: [gone.at(-1)] });
    applyPatch(copy, patch);
    rolledBack(tree, () => gone.push(tree.add("a"), tree.add("b")));
    expect(recorder.take()).toBeUndefined();
    tree.set(tree.firstChild(undefined), "s");
    applyPatch(copy, recorder.take());
    expect([copy.add(1), copy.add(2)].filter((node) => gone.includes(node))).toEqual([]);
  });

  test("values are copied when taken, and one that was changed in place counts once it is set", () => {
    const { tree, recorder, copy, r } = paired("r");
    const value = { at: new Date(5), ["__proto__"]: 1 };
    tree.set(r, value);
    const first = recorder.take();
    value.at = new Date(6);
    tree.set(r, value);
    const revive = (stored, node) => ({ ...stored, at: new Date(stored.at), node });
    const seen = [first, recorder.take()].map((patch) => applyPatch(copy, patch, { revive }) ?? copy.get(r));
    expect(seen).toEqual([5, 6].map((time) => ({ at: new Date(time), ["__proto__"]: 1, node: r })));
  });

  test("it reads no value of a node that has not changed", () => {
    let reads = 0;
    const tree = new Tree();
    for (let count = 0; count < 5000; count++) tree.add({ toJSON: () => ++reads });
    const recorder = new PatchRecorder(tree);
    const copy = Tree.fromJSON(tree.toJSON());
    expect(reads).toBeLessThanOrEqual(256);
    reads = 0;
    tree.delete(tree.lastChild(undefined));
    applyPatch(copy, recorder.take());
    expect([reads, copy.size]).toEqual([0, 4999]);
  });
});

test("a chain 100,000 deep is sent, turned upside down and deleted without recursion", () => {
  const tree = new Tree();
  const [recorder, copy, chain] = [new PatchRecorder(tree), new Tree(), []];
  for (let level = 0; level < 100_000; level++) chain.push(tree.add(level, chain.at(-1)));
  applyPatch(copy, recorder.take());
  chain.toReversed().forEach((node, index) => {
    tree.move(node, chain[chain.length - index]);
  });
  applyPatch(copy, recorder.take());
  expect(copy.depth(chain[0])).toBe(99_999);
  tree.clear();
  applyPatch(copy, recorder.take());
  expect(copy.size).toBe(0);
});

test("listeners, disposers, bounds, instances and columns of the copy follow", () => {
  const [disposed, heard] = [[], []];
  const { tree, copy, sync, a, b } = paired("a b", { dispose: (value) => disposed.push(value) });
  const bounds = new SceneBounds(copy);
  const instances = new InstanceBuffer(copy);
  const columns = new Columns(copy, { width: Float32Array }).write(b, "width", 5);
  for (const node of [a, b]) {
    bounds.set(node, [-1, -1, -1, 1, 1, 1]);
    instances.add(node);
  }
  copy.subscribe((changes) => heard.push([causeOf(changes), ...changes.map(({ type }) => type)]));
  tree.setPosition(a, 50, 0, 0).delete(b);
  const c = tree.add("c");
  sync();
  expect([heard, disposed]).toEqual([[["patch", "delete", "add", "transform"]], ["b"]]);
  expect([[...bounds.atPoint([50, 0, 0])], [...bounds.atPoint([0, 0, 0])]]).toEqual([[a], []]);
  instances.sync();
  expect([[...instances], instances.matrices[12]]).toEqual([[a], 50]);
  expect([copy.slotOf(c), columns.read(c, "width")]).toEqual([1, 0]);
});

test("a node of a slot's last generation is deleted and brought back in the copy", () => {
  const last = (2 ** 29 - 1) * 2 ** 24;
  const arena = { version: 1, slotCount: 1, entries: [[last, "old"]], free: [], retired: [] };
  const [tree, copy] = [1, 2].map(() => Tree.fromJSON({ version: 1, arena, nodes: [last], parents: [null] }));
  const [history, recorder] = [new TreeHistory(tree), new PatchRecorder(tree)];
  for (const step of [() => tree.delete(last), () => history.undo(), () => history.redo()]) {
    step();
    applyPatch(copy, recorder.take());
    expect(copy.toJSON()).toEqual(tree.toJSON());
  }
  expect(copy.slotOf(copy.add("new"))).toBe(1);
});

test("two sides can take turns, and a patch clears the history that holds its slots", () => {
  const { tree, recorder, copy, sync, a } = paired("a b");
  const history = new TreeHistory(tree);
  tree.delete(a);
  sync();
  const answers = new PatchRecorder(copy);
  const c = copy.add("c");
  applyPatch(tree, answers.take());
  expect([format(tree), tree.slotOf(c), history.canUndo]).toEqual(["b c", 0, false]);
  recorder.close();
});

test("each of several recorders keeps a copy of its own, whenever that was made", () => {
  const { tree, r } = parse("r", new SceneGraph());
  const older = [SceneGraph.fromJSON(sent(tree)), Tree.fromJSON(sent(tree))];
  const pairs = older.map((copy) => [new PatchRecorder(tree), copy]);
  for (let round = 0; round < 4; round++) {
    tree.setPosition(tree.add(round, r), round, 0, 0);
    const before = SceneGraph.fromJSON(sent(tree));
    pairs.push([new PatchRecorder(tree), round % 2 ? before : SceneGraph.fromJSON(sent(tree))]);
    tree.add("more");
    for (const [recorder, copy] of pairs.slice(round % 2)) applyPatch(copy, recorder.take());
  }
  applyPatch(pairs[0][1], pairs[0][0].take());
  expect(pairs.map(([, copy]) => format(copy))).toEqual(pairs.map(() => format(tree)));
});

describe("a patch is refused, and changes nothing", () => {
  function three() {
    const pair = paired("r(a b)");
    const snapshots = [];
    const patches = [1, 2, 3].map((value) => {
      pair.tree.set(pair.r, value % 2);
      const patch = pair.recorder.take();
      snapshots.push(sent(pair.tree));
      return patch;
    });
    return { ...pair, patches, snapshots };
  }

  test("if it is repeated or out of order, also after the copy was saved and restored", () => {
    const { copy, patches, snapshots } = three();
    expectRefusal(copy, patches[1], "ERR_PATCH_OUT_OF_ORDER", "follows patch 1");
    applyPatch(copy, patches[0]);
    for (const each of [copy, SceneGraph.fromJSON(sent(copy)), SceneGraph.fromJSON(snapshots[0])]) {
      expectRefusal(each, patches[0], "ERR_PATCH_REPEATED");
      expectRefusal(each, patches[2], "ERR_PATCH_OUT_OF_ORDER");
      applyPatch(each, patches[1]);
      expectRefusal(each, patches[0], "ERR_PATCH_REPEATED", "at patch 2");
    }
    expectRefusal(new SceneGraph(), patches[1], "ERR_PATCH_OUT_OF_ORDER");
  });

  test("if the copy was edited, but not if the edit was rolled back", () => {
    const { copy, patches, a } = three();
    rolledBack(copy, () => copy.delete(a));
    applyPatch(copy, patches[0]);
    copy.setVisible(a, false);
    expectRefusal(copy, patches[1], "ERR_PATCH_DIVERGED", "edited");
    expectRefusal(SceneGraph.fromJSON(sent(copy)), patches[1], "ERR_PATCH_DIVERGED", "take()");
  });

  test("if it comes from another writer or another document", () => {
    const { patches, snapshots, a } = three();
    const rival = SceneGraph.fromJSON(snapshots[0]);
    const recorder = new PatchRecorder(rival);
    rival.delete(a);
    recorder.take();
    expectRefusal(rival, patches[1], "ERR_PATCH_DIVERGED", "one writer");
    expectRefusal(rival, patches[2], "ERR_PATCH_DIVERGED", "another patch");
    expectRefusal(rival, three().patches[1], "ERR_PATCH_DIVERGED", "another document");
  });

  test.each([
    ["nodes", ({ tree, a }) => tree.move(a, undefined)],
    ["values", ({ tree, a }) => tree.set(a, "z")],
    ["transforms", ({ tree, a }) => tree.setScale(a, 2, 2, 2)],
  ])("if the %s changed between the snapshot and the recorder", (what, edit) => {
    const nodes = parse("r(a)", new SceneGraph());
    const copy = SceneGraph.fromJSON(sent(nodes.tree));
    edit(nodes);
    const recorder = new PatchRecorder(nodes.tree);
    nodes.tree.add("b");
    expectRefusal(copy, recorder.take(), "ERR_PATCH_DIVERGED", what);
  });

  test("if any one character of it is changed, though not if its keys are reordered", () => {
    const { tree, recorder, copy, a, b } = paired("r(a b)");
    tree
      .setPosition(a, 1.5, 2, 3)
      .setVisible(a, false)
      .set(a, { name: "x", tags: [true, null] })
      .delete(b);
    tree.delete(tree.add(tree.add("c")));
    const text = JSON.stringify(recorder.take());
    for (const { 0: found, index } of text.matchAll(/\d|(?<=")[a-z]/g)) {
      const other = /\d/.test(found) ? (Number(found) % 9) + 1 : "q";
      expectRefusal(
        copy,
        JSON.parse(text.slice(0, index) + other + text.slice(index + 1)),
        "ERR_INVALID_PATCH",
      );
    }
    const reorder = (_, json) =>
      json?.constructor === Object ? Object.fromEntries(Object.entries(json).reverse()) : json;
    applyPatch(copy, JSON.parse(text, reorder));
    expect(stateOf(copy)).toEqual(stateOf(tree));
  });

  test.each([
    ["version", (patch) => (patch.version = 2)],
    ["follows", (patch) => patch.follows.pop()],
    ["spent", (patch) => delete patch.spent],
    ["nodes[1]", (patch) => patch.nodes.push({})],
    ["nodes[0].place", (patch) => delete patch.nodes[0].place],
    ["nodes[0].value", (patch) => (patch.nodes[0].value = "a")],
    ["nodes[0].transform", (patch) => (patch.nodes[0].transform = [0, 0, 0, 0, 0, 0, 2, 1, 1, 1])],
    ["nodes[0].visible", (patch) => (patch.nodes[0].visible = 0)],
  ])("naming the damage to %s", (field, damage) => {
    const { tree, recorder, copy } = paired("r");
    tree.add("a");
    expectRefusal(copy, forged(recorder.take(), damage), "ERR_INVALID_PATCH", field);
  });

  test("if it is no patch, asks for millions of slots, or meets a bad revive", () => {
    const { tree, recorder, copy } = paired("r");
    tree.add("a");
    const patch = recorder.take();
    const endless = sent(patch);
    endless.nodes[0].value = [endless];
    for (const junk of [undefined, null, JSON.stringify(patch), [], sent(tree), endless]) {
      expectRefusal(copy, junk, "ERR_INVALID_PATCH");
    }
    expectRefusal(
      copy,
      forged(patch, ({ spent }) => spent.push(2 ** 25 - 1)),
      "ERR_PATCH_DIVERGED",
    );
    expectRefusal(copy, patch, "ERR_INVALID_OPTION", "revive", { revve() {} });
    expectRefusal(copy, patch, "ERR_STALE_HANDLE", "", { revive: () => copy.depth(1) });
    expect(() => copy.transaction(() => applyPatch(copy, patch))).toThrow(withCode("ERR_REENTRANT"));
    expect(() => applyPatch(copy, patch, { revive: () => copy.clear() })).toThrow(
      withCode("ERR_PATCH_DIVERGED"),
    );
  });
});

test("a take that fails loses nothing", () => {
  const { tree, recorder, copy, sync, a, b } = paired("a b");
  tree.set(a, "kept").set(b, 1n);
  expect(() => recorder.take()).toThrow(withCode("ERR_INVALID_ARGUMENT", `node ${b}`));
  tree.set(b, { toJSON: () => tree.set(b, "replaced").size });
  expect(() => recorder.take()).toThrow(withCode("ERR_REENTRANT", "toJSON"));
  expect(() => tree.transaction(() => recorder.take())).toThrow(withCode("ERR_REENTRANT"));
  expect(() => tree.transaction(() => new PatchRecorder(tree))).toThrow(withCode("ERR_REENTRANT"));
  sync();
  expect([format(copy), render(recorder)]).toEqual(["kept replaced", "PatchRecorder { sequence: 1 }\n"]);
  recorder.close();
  tree.add("c");
  expect(() => recorder.take()).toThrow(withCode("ERR_CLOSED"));
  expect(inspect(recorder)).toBe("PatchRecorder { closed }");
});

test("opens version 1, from a snapshot older than its recorder and from a later one", () => {
  const { older, patches, later } = JSON.parse(
    readFileSync(new URL("../fixtures/patches-v1.json", import.meta.url), "utf8"),
  );
  for (const [snapshot, rest] of [
    [older, patches],
    [later, patches.slice(1)],
  ]) {
    const scene = SceneGraph.fromJSON(snapshot);
    for (const patch of rest) applyPatch(scene, patch);
    const [, hand] = scene.keys();
    expect([...scene.values()]).toEqual(["arm", { name: "hand", fingers: 5 }, undefined, "base", "lamp"]);
    expect([scene.worldPosition(hand), scene.visible(hand)]).toEqual([[8, 3, 0], false]);
  }
  expect(() => Tree.fromJSON({ ...later, patches: {} })).toThrow(withCode("ERR_INVALID_SNAPSHOT", "patches"));
});

test("a scene bundles neither patches nor undo", async () => {
  const code = await bundle('export { SceneGraph } from "@holdfast/scene-graph";', import.meta.dirname);
  expect(code).toContain("SceneGraph");
  expect(code).not.toMatch(/ERR_PATCH|PatchRecorder|TreeHistory|nextAtStart/);
});
