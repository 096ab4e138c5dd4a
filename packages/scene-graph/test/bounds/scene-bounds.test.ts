import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { createRequire } from "node:module";
import { inspect } from "node:util";
import { render } from "@holdfast/writer";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collectGarbage, withCode } from "../../../../tooling/config/testing.js";
import { SceneBounds } from "../../src/bounds/index.js";
import { SceneGraph, Tree, TreeHistory } from "../../src/index.js";
import { CUBE, cubesAt } from "./support.js";

const ORIGIN = [0, 0, 0];
const RIGHT = [1, 0, 0];
const inARow = (count) => {
  const made = cubesAt();
  for (let index = 0; index < count; index++) {
    const node = made.scene.add(index);
    made.scene.setPosition(node, 3 * (index + 1), 0, 0);
    made.bounds.set(node, CUBE);
    made.nodes.push(node);
  }
  return made;
};

describe("following the scene", () => {
  test("a box comes back with its node, after a delete or a clear", () => {
    const { scene, bounds, nodes } = cubesAt(ORIGIN);
    const history = new TreeHistory(scene);
    for (const remove of [() => scene.delete(nodes[0]), () => scene.clear()]) {
      remove();
      expect([bounds.size, bounds.get(nodes[0]), bounds.atPoint(ORIGIN), bounds.subtree()]).toEqual([
        0,
        undefined,
        [],
        undefined,
      ]);
      history.undo();
      expect([bounds.size, bounds.get(nodes[0]), bounds.atPoint(ORIGIN), bounds.subtree()]).toEqual([
        1,
        CUBE,
        nodes,
        CUBE,
      ]);
    }
  });

  test("a new node does not inherit the box of the one whose room it takes", () => {
    const { scene, bounds, nodes } = cubesAt(ORIGIN, RIGHT);
    scene.delete(nodes[0]);
    expect([bounds.has(scene.add("new")), bounds.atPoint(ORIGIN)]).toEqual([false, [nodes[1]]]);
  });

  test("a listener sees the bounds as they are after the change", () => {
    const { scene, bounds, nodes } = cubesAt(ORIGIN);
    const seen = [];
    scene.subscribe(() => seen.push(bounds.atPoint([9, 0, 0])));
    scene.setPosition(nodes[0], 9, 0, 0).delete(nodes[0]);
    expect(seen).toEqual([nodes, []]);
  });

  test("atPoint follows the order of siblings, and puts a child above its parent", () => {
    const {
      scene,
      bounds,
      nodes: [a, b, c],
    } = cubesAt(ORIGIN, ORIGIN, ORIGIN);
    expect(bounds.atPoint([0, 0])).toEqual([c, b, a]);
    scene.move(c, undefined, { before: a });
    expect(bounds.atPoint([0, 0])).toEqual([b, a, c]);
    scene.move(b, c);
    expect(bounds.atPoint([0, 0])).toEqual([a, b, c]);
  });
});

describe("a ray that is being read", () => {
  test("misses nothing that stays, and yields only what is true", () => {
    const edit = fc.record({
      kind: fc.constantFrom("none", "move", "delete", "hide", "add"),
      pick: fc.nat(39),
      x: fc.nat(130),
    });
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 40, size: "max" }), (edits) => {
        const { scene, bounds, nodes } = inARow(40);
        const untouched = new Set(nodes);
        const hits = [];
        for (const hit of bounds.raycast(ORIGIN, RIGHT)) {
          expect([scene.worldVisible(hit.node), hit.distance]).toEqual([
            true,
            Math.max(0, bounds.world(hit.node)[0]),
          ]);
          const { kind = "none", pick, x } = edits[hits.push(hit) - 1] ?? {};
          const node = kind === "add" ? scene.add("new") : nodes[pick];
          if (kind === "none" || !scene.has(node)) continue;
          untouched.delete(node);
          if (kind === "delete") scene.delete(node);
          else if (kind === "hide") scene.setVisible(node, false);
          else bounds.set(node, CUBE) && scene.setPosition(node, x, 0, 0);
          // Another query may rearrange the hierarchy meanwhile.
          if (x % 2) bounds.atPoint(ORIGIN);
        }
        const yielded = hits.map(({ node }) => node);
        expect(yielded.filter((node) => untouched.has(node))).toEqual([...untouched]);
        expect(new Set(yielded).size).toBe(yielded.length);
        expect(hits).toEqual(hits.toSorted((a, b) => a.distance - b.distance));
      }),
    );
  });

  test("ends, in linear time, though each step pushes its hit farther along and adds another", () => {
    const { scene, bounds } = inARow(30_000);
    let count = 0;
    for (const { node, distance } of bounds.raycast(ORIGIN, RIGHT)) {
      scene.setPosition(node, distance + 5, 0, 0);
      bounds.set(scene.add("new"), [distance + 1, 0, 0, distance + 2, 0, 0]);
      count++;
    }
    expect(count).toBe(30_001);
  });

  test("keeps its own copy of the ray, and ends when the bounds are cleared or it is returned", () => {
    const { bounds, nodes } = inARow(3);
    const direction = [...RIGHT];
    const [one, other] = [bounds.raycast(ORIGIN, direction), bounds.raycast(ORIGIN, direction)];
    direction[0] = -1;
    expect([one.next().value.node, other.next().value.node]).toEqual([nodes[0], nodes[0]]);
    other.return();
    expect([...other]).toEqual([]);
    bounds.clear();
    expect([...one]).toEqual([]);
  });
});

describe("size", () => {
  test("a nudge and a nearest hit cost little, among 40,000 boxes on the ray", () => {
    const { scene, bounds, nodes } = inARow(40_000);
    let sum = 0;
    for (let frame = 0; frame < 20_000; frame++) {
      scene.setPosition(nodes[1 + frame], 3 * (frame + 2), 0.5, 0);
      sum += bounds.raycast(ORIGIN, RIGHT).next().value.distance;
    }
    expect(sum).toBe(40_000);
  });

  test("a chain 100,000 deep is measured at every node, and picked, in linear time", () => {
    const { scene, bounds } = cubesAt();
    const chain = [];
    for (let depth = 0; depth < 100_000; depth++)
      bounds.set(chain[chain.push(scene.add(depth, chain.at(-1))) - 1], CUBE);
    scene.setScale(chain.at(-1), 2, 2, 2);
    expect(chain.filter((node) => bounds.subtree(node)[3] !== 2)).toEqual([]);
    expect(bounds.atPoint([0, 0]).join()).toBe(chain.reverse().join());
  });
});

describe("as a collection", () => {
  test("copies boxes in and out, and fills out", () => {
    const { scene, bounds, nodes } = cubesAt([1, 0, 0]);
    const box = Float32Array.from(CUBE);
    bounds.set(nodes[0], box).get(nodes[0]).fill(7);
    box.fill(9);
    expect(bounds.get(nodes[0])).toEqual(CUBE);
    for (const method of ["world", "subtree", "visibleSubtree"]) {
      expect(bounds[method](nodes[0], box.fill(9))).toBe(box);
      expect([...box]).toEqual([0, -1, -1, 2, 1, 1]);
      expect(bounds[method](scene.add("no box"))).toBeUndefined();
    }
  });

  test("refuses bad input, and changes nothing", () => {
    const {
      scene,
      bounds,
      nodes: [node, dead],
    } = cubesAt(ORIGIN, ORIGIN);
    scene.delete(dead);
    const calls = [
      () => new SceneBounds(new Tree()),
      () => new SceneBounds(),
      ...[undefined, "123456", [0, 0, 1, 1], [0, 0, 0, 1, Number.NaN, 1], [0, 0, 2, 1, 1, 1]].flatMap(
        (box) => [() => bounds.set(node, box), () => bounds.inBox(box)],
      ),
      () => bounds.set(node, [0, 0, 0, 1, 1, Infinity]),
      () => bounds.world(node, new Float32Array(5)),
      () => bounds.raycast(ORIGIN, ORIGIN),
      () => bounds.raycast({ x: 0, y: 0, z: 0 }, RIGHT),
      () => bounds.raycast(ORIGIN, RIGHT, 5),
      () => bounds.atPoint([1]),
      () => bounds.atPoint([1, Number.NaN]),
      () => bounds.inFrustum({ elements: [] }),
      () => bounds.inFrustum(Array(16)),
      () => bounds.forEach(3),
    ];
    for (const call of calls) expect(call).toThrow(withCode("ERR_INVALID_ARGUMENT"));
    for (const call of [
      () => bounds.raycast(ORIGIN, RIGHT, { maxDistance: -1 }),
      () => bounds.raycast(ORIGIN, RIGHT, { maxdistance: 1 }),
      () => bounds.atPoint(ORIGIN, { includeHiden: true }),
      () => bounds.inBox(CUBE, { includeHidden: 1 }),
      () => bounds.inFrustum(Array(16).fill(0), { depthRange: "vulkan" }),
    ]) {
      expect(call).toThrow(withCode("ERR_INVALID_OPTION"));
    }
    for (const method of ["world", "subtree", "visibleSubtree"]) {
      expect(() => bounds[method](dead)).toThrow(withCode("ERR_STALE_HANDLE"));
    }
    expect(() => bounds.set(dead, CUBE)).toThrow(withCode("ERR_STALE_HANDLE"));
    expect([bounds.has(dead), bounds.get(null), bounds.delete(dead), [...bounds]]).toEqual([
      false,
      undefined,
      false,
      [[node, CUBE]],
    ]);
  });

  test("iterates while it changes, prints and compares by its contents", () => {
    const [one, other] = [inARow(3), inARow(3)];
    const [a, b, c] = one.nodes;
    other.bounds.atPoint(ORIGIN);
    deepStrictEqual(one.bounds, other.bounds);
    const visited = [];
    one.bounds.forEach((box, node, bounds) => {
      visited.push([node, box]);
      bounds.delete(b);
    });
    expect(visited).toEqual([
      [a, CUBE],
      [c, CUBE],
    ]);
    expect([[...one.bounds.keys()], [...one.bounds.values()]]).toEqual([
      [a, c],
      [CUBE, CUBE],
    ]);
    notDeepStrictEqual(one.bounds, other.bounds);
    expect(one.bounds).not.toEqual(other.bounds);
    one.bounds.delete(c);
    expect(inspect(one.bounds)).toBe(`SceneBounds(1) { ${a} => [ -1, -1, -1, 1, 1, 1 ] }`);
    expect(render((out) => one.bounds.writeTo(out))).toBe(
      `SceneBounds(1)\n  ${a} => [-1, -1, -1, 1, 1, 1]\n`,
    );
    expect(String(one.bounds)).toBe("[object SceneBounds]");
  });

  test("the scene lets go of it after using", async () => {
    const scene = new SceneGraph();
    const node = scene.add("node");
    const watchersOf = () => scene[Symbol.for("holdfast.scene.world")].watchers;
    const watchers = (() => {
      using bounds = new SceneBounds(scene).set(node, CUBE);
      expect([bounds.subtree(), bounds.visibleSubtree(), bounds.atPoint(ORIGIN)]).toEqual([
        CUBE,
        CUBE,
        [node],
      ]);
      return watchersOf().map((watcher) => new WeakRef(watcher));
    })();
    await collectGarbage();
    expect([watchers.map((watcher) => watcher.deref()), scene.size]).toEqual([Array(3).fill(undefined), 1]);
  });

  test("the CommonJS entry follows a scene of the CommonJS main entry, beside an InstanceBuffer", () => {
    const require = createRequire(import.meta.url);
    const main = require("@holdfast/scene-graph");
    const scene = new main.SceneGraph();
    const node = scene.add("node");
    const instances = new main.InstanceBuffer(scene).add(node);
    const bounds = new (require("@holdfast/scene-graph/bounds").SceneBounds)(scene).set(node, CUBE);
    for (const x of [5, 9]) {
      scene.setPosition(node, x, 0, 0);
      expect(bounds.atPoint([x, 0])).toEqual([node]);
      instances.sync();
      expect(instances.matrices[12]).toBe(x);
    }
  });
});
