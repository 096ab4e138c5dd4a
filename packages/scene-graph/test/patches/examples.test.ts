import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Tree, TreeHistory } from "@holdfast/scene-graph";
import fc from "fast-check";
import { LoroDoc } from "loro-crdt";
import { afterAll, describe, expect, test } from "vitest";
import { runExample } from "../../../../tooling/config/testing.js";
import { openScene } from "../../examples/autosave.js";
import { bindToLoro } from "../../examples/loro.js";
import { weighted } from "../editing/support.js";
import { format, pick } from "../tree/model.js";

test("worker: the copy follows a drag, a delete and an undo", () => {
  expect(runExample("worker")).toBe(`drag: probe is farthest, at 1001
delete: ship is farthest, at 1000
undo: probe is farthest, at 1001
`);
});

describe("autosave", () => {
  const folder = mkdtempSync(join(tmpdir(), "holdfast-autosave-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const LARGE = "x".repeat(1000);
  const reopened = (path) => format(openScene(path).scene).replace(LARGE, "large");

  function started(name) {
    const path = join(folder, name);
    const { scene, save } = openScene(path);
    scene.add(LARGE);
    save();
    return { path, scene, save };
  }

  test("a process that is killed halfway through a write loses only that write", () => {
    const { path } = started("killed");
    const program = `
      import fs from "node:fs";
      import { syncBuiltinESMExports } from "node:module";
      const { openScene } = await import("./examples/autosave.ts");
      const { scene, save } = openScene(${JSON.stringify(path)});
      scene.add("saved");
      save();
      const append = fs.appendFileSync;
      fs.appendFileSync = (path, text) => {
        append(path, text.slice(0, text.length / 2));
        process.kill(process.pid, "SIGKILL");
      };
      syncBuiltinESMExports();
      scene.add("lost");
      save();`;
    spawnSync(process.execPath, ["--import", "tsx", "--input-type=module", "--eval", program]);
    expect(readFileSync(path, "utf8")).toMatch(/\n.+\n.+$/);
    const { scene, save } = openScene(path);
    for (const value of ["later", "last"]) {
      scene.add(value);
      save();
    }
    expect(reopened(path)).toBe("large saved later last");
  });

  test("a file that is cut anywhere in its patches opens as of the last whole save", () => {
    const { path, scene, save } = started("cut");
    const ends = [readFileSync(path).length];
    for (const value of ["é", "b"]) {
      scene.add(value);
      save();
      ends.push(readFileSync(path).length);
    }
    const bytes = readFileSync(path);
    for (let length = ends[0] - 1; length <= bytes.length; length++) {
      writeFileSync(path, bytes.subarray(0, length));
      expect(reopened(path)).toBe(
        ["large", "large é", "large é b"][ends.findLastIndex((end) => end - 1 <= length)],
      );
    }
  });

  test("the file stays small, and a save that failed is made up for", () => {
    const { path, scene, save } = started("long");
    const node = scene.add(0);
    for (let value = 1; value <= 20; value++) {
      scene.set(node, value);
      save();
      expect(readFileSync(path).length).toBeLessThanOrEqual(2 * JSON.stringify(scene).length + 20);
    }
    expect(reopened(path)).toBe("large 20");
    rmSync(path);
    mkdirSync(path);
    scene.add("unsaved");
    expect(save).toThrow();
    rmSync(path, { recursive: true });
    save();
    expect(reopened(path)).toBe("large 20 unsaved");
  });
});

describe("loro", () => {
  function people() {
    const errors = [];
    const all = [1, 2].map((peer) => {
      const [tree, doc] = [new Tree({ onError: (error) => errors.push(error) }), new LoroDoc()];
      doc.setPeerId(peer);
      const history = new TreeHistory(tree);
      bindToLoro(tree, history, doc);
      return { tree, history, doc };
    });
    const exchange = () => {
      for (const [from, to] of [all, all.toReversed()]) {
        to.doc.import(from.doc.export({ mode: "update", from: to.doc.version() }));
      }
      const spec = (nodes) =>
        nodes
          .map(({ meta, children }) => meta.value + (children.length ? `(${spec(children)})` : ""))
          .join(" ");
      const merged = spec(all[0].doc.getTree("nodes").toJSON());
      expect([errors, ...all.map(({ tree }) => format(tree))]).toEqual([[], merged, merged]);
      return merged;
    };
    return { all, exchange };
  }

  test("undo takes back only one's own step, and keeps what another has moved into it", () => {
    const { all, exchange } = people();
    const [ada, bob] = all;
    const shape = bob.tree.add("shape");
    exchange();
    ada.tree.add("group");
    exchange();
    bob.tree.move(shape, bob.tree.lastChild(undefined));
    expect(exchange()).toBe("group(shape)");
    ada.history.undo();
    expect(exchange()).toBe("shape");
  });

  test("random concurrent edits converge", () => {
    const kinds = weighted({ add: 5, move: 5, set: 2, delete: 1, undo: 2, redo: 1, exchange: 2 });
    fc.assert(
      fc.property(fc.array(fc.tuple(kinds, pick, pick, pick), { maxLength: 40, size: "max" }), (script) => {
        const { all, exchange } = people();
        for (const [kind, a, b, c] of script) {
          const { tree, history } = all[(a + b + c) % 2];
          const nodes = [...tree.keys()];
          const [node, parent] = [nodes[a % nodes.length], nodes[b % (nodes.length + 1)]];
          const before = tree.childAt(parent, c % (tree.childCount(parent) + 1));
          if (kind === "exchange") exchange();
          else if (kind === "undo" || kind === "redo") history[kind]();
          else if (kind === "add" || !node) tree.add(`n${a}`, parent, { before });
          else if (kind === "set") tree.set(node, `s${b}`);
          else if (kind === "delete") tree.delete(node);
          else if (node !== parent && !(parent && tree.isAncestor(node, parent)))
            tree.move(node, parent, { before });
        }
        exchange();
      }),
      { numRuns: 30 },
    );
  });
});
