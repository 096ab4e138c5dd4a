import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { render } from "@holdfast/writer";
import fc from "fast-check";
import {
  BoxGeometry,
  Color,
  InstancedBufferAttribute,
  InstancedMesh,
  Matrix4,
  MeshBasicMaterial,
  Raycaster,
  Vector3,
} from "three";
import { describe, expect, test } from "vitest";
import { collectGarbage, withCode } from "../../../../tooling/config/testing.js";
import { InstanceBuffer, SceneGraph, Tree, TreeHistory } from "../../src/index.js";
import { EditedScene, stepsOf } from "./edits.js";

function row(count, options = undefined) {
  const scene = new SceneGraph();
  const instances = new InstanceBuffer(scene, options);
  const nodes = Array.from({ length: count }, (_, x) => scene.add(x));
  for (const [x, node] of nodes.entries()) {
    scene.setPosition(node, 2 * x, 0, 0);
    instances.add(node);
  }
  instances.sync();
  return { scene, instances, nodes };
}

const NOTHING = { ranges: [], moved: [], resized: false };

/** A GPU that knows only what `sync` tells it. */
class Mirror {
  chosen = new Set();
  matrices = new Float32Array(0);
  nodes = [];

  constructor(scene, options) {
    this.scene = scene;
    this.instances = new InstanceBuffer(scene, options);
    this.matrices = this.instances.matrices.slice();
  }

  check() {
    const { scene, instances } = this;
    const before = instances.matrices;
    const { ranges, moved, resized } = instances.sync();
    expect(instances.matrices !== before).toBe(resized);
    if (resized) this.matrices = new Float32Array(instances.matrices.length);
    let end = -1;
    for (const { start, count } of ranges) {
      expect(start > end && count > 0 && start + count <= instances.count).toBe(true);
      end = start + count;
      this.matrices.set(instances.matrices.subarray(16 * start, 16 * end), 16 * start);
    }
    for (const { node, from, to } of moved) this.nodes[to] = from < 0 ? node : this.nodes[from];
    expect(moved.filter(({ from }) => moved.some(({ to }) => to === from))).toEqual([]);

    const live = [...this.chosen].filter((node) => scene.has(node));
    const drawn = this.nodes.slice(0, instances.count);
    expect([...instances].sort()).toEqual(live.sort());
    expect(instances.size).toBe(live.length);
    expect(drawn.toSorted()).toEqual(live.filter((node) => scene.worldVisible(node)));
    expect(drawn.map((_, index) => instances.nodeAt(index))).toEqual(drawn);
    expect(live.map((node) => instances.indexOf(node))).toEqual(live.map((node) => drawn.indexOf(node)));
    const expected = drawn.flatMap((node) => scene.worldMatrix(node).map((part) => Math.fround(part) + 0));
    expect(Array.from(this.matrices.subarray(0, expected.length), (part) => part + 0)).toEqual(expected);
  }
}

test("two buffers keep their mirrors right under any history, and change nothing that changed() reports", () => {
  const steps = stepsOf({ choose: 30, drop: 5, sync: 14, empty: 1 });
  fc.assert(
    fc.property(steps, fc.boolean(), (list, hasHistory) => {
      const [edited, twin] = [new EditedScene(hasHistory), new EditedScene(hasHistory)];
      const { scene } = edited;
      const mirrors = [new Mirror(scene), new Mirror(scene, { capacity: 3, maxGap: 2 })];
      for (const step of list) {
        const mirror = mirrors[step.b % 2];
        const node = edited.pick(step.a);
        if (step.kind === "choose" && node) {
          mirror.instances.add(node);
          mirror.chosen.add(node);
        } else if (step.kind === "drop" && node) {
          expect(mirror.instances.delete(node)).toBe(mirror.chosen.delete(node));
        } else if (step.kind === "empty") {
          mirror.instances.clear();
          mirror.chosen.clear();
        } else if (step.kind === "sync") mirror.check();
        edited.apply(step, () => mirror.check());
        twin.apply(step);
        expect([...scene.changed()]).toEqual([...twin.scene.changed()]);
      }
      for (const mirror of mirrors) mirror.check();
      expect([scene.update(), ...scene.changed()]).toEqual([twin.scene.update(), ...twin.scene.changed()]);
    }),
    { numRuns: 120 },
  );
});

describe("sync", () => {
  test("three nodes, the first deleted and one added: no two share an instance", () => {
    const { scene, instances, nodes } = row(3);
    scene.delete(nodes[0]);
    const added = scene.add("new");
    expect(instances.add(added).sync()).toEqual({
      ranges: [{ start: 0, count: 1 }],
      moved: [{ node: added, from: -1, to: 0 }],
      resized: false,
    });
    expect([0, 1, 2].map((index) => instances.nodeAt(index))).toEqual([added, nodes[1], nodes[2]]);
  });

  test("the last instance fills a hole", () => {
    const { scene, instances, nodes } = row(4);
    scene.setVisible(nodes[1], false);
    expect(instances.sync().moved).toEqual([{ node: nodes[3], from: 3, to: 1 }]);
    expect([instances.count, instances.size, instances.indexOf(nodes[1])]).toEqual([3, 4, -1]);
  });

  test.each([
    [
      0,
      [
        [3, 2],
        [7, 1],
        [30, 40],
        [99, 1],
      ],
    ],
    [
      2,
      [
        [3, 5],
        [30, 40],
        [99, 1],
      ],
    ],
    [Infinity, [[3, 97]]],
  ])("with a maxGap of %s the ranges hold what changed", (maxGap, expected) => {
    const { scene, instances, nodes } = row(100, { maxGap });
    for (const node of [nodes[99], nodes[7], ...nodes.slice(30, 70), nodes[4], nodes[3]])
      scene.setScale(node, 2, 2, 2);
    expect(instances.sync().ranges.map(({ start, count }) => [start, count])).toEqual(expected);
    expect(instances.sync()).toEqual(NOTHING);
  });

  test("matrices is one array until the capacity is passed", () => {
    const { scene, instances } = row(2, { capacity: 3 });
    const { matrices } = instances;
    expect(instances.add(scene.add(2)).sync().resized).toBe(false);
    expect(instances.matrices).toBe(matrices);
    expect(instances.add(scene.add(3)).sync()).toMatchObject({
      resized: true,
      ranges: [{ start: 0, count: 4 }],
    });
    expect(instances.matrices[16 + 12]).toBe(2);
  });

  test("between two calls the indexes describe what was uploaded", () => {
    const { scene, instances, nodes } = row(3);
    const added = scene.add("new");
    scene.delete(nodes[0]);
    instances.add(added);
    expect([instances.count, instances.indexOf(added), instances.indexOf(nodes[2])]).toEqual([3, -1, 2]);
    expect([0, 2, 3, -1, 0.5, "1"].map((index) => instances.nodeAt(index))).toEqual([
      undefined,
      nodes[2],
      ...Array(4).fill(undefined),
    ]);
  });

  test("an undone delete brings the instance back, in its place if no sync came between", () => {
    const { scene, instances, nodes } = row(3);
    const history = new TreeHistory(scene);
    scene.delete(nodes[0]);
    history.undo();
    expect([instances.sync().moved, instances.indexOf(nodes[0])]).toEqual([[], 0]);
    history.redo();
    expect([instances.sync().moved.length, instances.has(nodes[0])]).toEqual([1, false]);
    history.undo();
    expect(instances.sync().moved).toEqual([{ node: nodes[0], from: -1, to: 2 }]);
  });

  test("a frame costs what changed, not the size of the scene or the number of buffers", () => {
    const { scene, instances, nodes } = row(100_000);
    const others = nodes.slice(1, 5000).map((node) => new InstanceBuffer(scene).add(node));
    let uploaded = 0;
    for (let frame = 0; frame < 100_000; frame++) {
      scene.setPosition(nodes[0], frame, 0, 0);
      uploaded += instances.sync().ranges[0].count;
    }
    expect([uploaded, others[7].sync().moved.length]).toEqual([100_000, 1]);
  });
});

test("drives a three.js InstancedMesh, with colours that follow", () => {
  const scene = new SceneGraph();
  const instances = new InstanceBuffer(scene, { capacity: 8 });
  const mesh = new InstancedMesh(new BoxGeometry(), new MeshBasicMaterial(), 8);
  mesh.instanceMatrix = new InstancedBufferAttribute(instances.matrices, 16);
  const gpu = new Float32Array(8 * 16);
  const frame = () => {
    const { ranges, moved } = instances.sync();
    for (const { start, count } of ranges) mesh.instanceMatrix.addUpdateRange(16 * start, 16 * count);
    for (const { node, to } of moved) mesh.setColorAt(to, new Color(scene.get(node)));
    mesh.count = instances.count;
    mesh.computeBoundingSphere();
    // What a renderer does with the attribute.
    const { array, updateRanges } = mesh.instanceMatrix;
    for (const { start, count } of updateRanges) gpu.set(array.subarray(start, start + count), start);
    mesh.instanceMatrix.clearUpdateRanges();
  };
  const colourAt = (x) => {
    const [hit] = new Raycaster(new Vector3(x + 0.1, 0.2, 10), new Vector3(0, 0, -1)).intersectObject(mesh);
    if (!hit) return undefined;
    const [colour, matrix] = [new Color(), new Matrix4()];
    mesh.getColorAt(hit.instanceId, colour);
    mesh.getMatrixAt(hit.instanceId, matrix);
    expect(matrix.elements).toEqual(scene.worldMatrix(instances.nodeAt(hit.instanceId)));
    expect([...gpu.subarray(16 * hit.instanceId, 16 * hit.instanceId + 16)]).toEqual(matrix.elements);
    return colour.getHexString();
  };
  const seen = () => [0, 2, 4, 6].map(colourAt);
  const cube = (colour, x, parent = undefined) => {
    const node = scene.add(`#${colour}`, parent);
    scene.setPosition(node, x, 0, 0);
    instances.add(node);
    return node;
  };

  const red = cube("ff0000", 0);
  const green = cube("00ff00", 2);
  cube("0000ff", 2, green);
  frame();
  expect(seen()).toEqual(["ff0000", "00ff00", "0000ff", undefined]);
  const history = new TreeHistory(scene);
  scene.setPosition(green, 4, 0, 0).delete(red);
  frame();
  expect(seen()).toEqual([undefined, undefined, "00ff00", "0000ff"]);
  history.undo();
  scene.setVisible(green, false);
  cube("ffffff", 2);
  frame();
  expect(seen()).toEqual(["ff0000", "ffffff", undefined, undefined]);
});

describe("as a collection", () => {
  test("refuses bad input, and takes any id where a Set would", () => {
    const { scene, instances, nodes } = row(2);
    scene.delete(nodes[0]);
    expect(() => instances.add(nodes[0])).toThrow(withCode("ERR_STALE_HANDLE"));
    expect(() => instances.forEach(3)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
    expect(() => new InstanceBuffer(new Tree())).toThrow(withCode("ERR_INVALID_ARGUMENT", "SceneGraph"));
    expect(() => new InstanceBuffer(scene, { capacty: 4 })).toThrow(
      withCode("ERR_INVALID_OPTION", '"capacity"'),
    );
    for (const options of [{ capacity: -1 }, { capacity: Infinity }, { maxGap: 0.5 }]) {
      expect(() => new InstanceBuffer(scene, options)).toThrow(withCode("ERR_INVALID_OPTION"));
    }
    for (const node of [nodes[0], undefined, null, "1"]) {
      expect([instances.has(node), instances.delete(node), instances.indexOf(node)]).toEqual([
        false,
        false,
        -1,
      ]);
    }
  });

  test("iterates, prints and compares by its contents", () => {
    const [one, other] = [row(2), row(2)];
    const [a, b] = one.nodes;
    const visits = [];
    one.instances.forEach((node, index, buffer) => void visits.push([node, index, buffer === one.instances]));
    expect(visits).toEqual([
      [a, 0, true],
      [b, 1, true],
    ]);
    expect(inspect(one.instances)).toBe(`InstanceBuffer(2) { ${a} => 0, ${b} => 1 }`);
    expect(render((out) => one.instances.writeTo(out))).toBe(`InstanceBuffer(2)\n  ${a} => 0\n  ${b} => 1\n`);
    expect(String(one.instances)).toBe("[object InstanceBuffer]");
    deepStrictEqual(one.instances, other.instances);
    other.scene.setPosition(a, 0, 1, 0);
    other.instances.sync();
    notDeepStrictEqual(one.instances, other.instances);
    expect(one.instances).not.toEqual(other.instances);
  });

  test.each([
    ["using", (instances) => instances[Symbol.dispose]()],
    ["deleting its nodes", (instances) => instances.forEach((node) => void instances.delete(node))],
  ])("the scene lets go of it after %s", async (_, release) => {
    const { scene, nodes } = row(2);
    const matrices = (() => {
      const instances = new InstanceBuffer(scene).add(nodes[0]).add(nodes[1]);
      instances.sync();
      release(instances);
      return new WeakRef(instances.matrices);
    })();
    await collectGarbage();
    expect([matrices.deref(), scene.size]).toEqual([undefined, 2]);
  });
});
