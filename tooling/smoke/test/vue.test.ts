import { Arena } from "@holdfast/arena";
import { Cache } from "@holdfast/cache";
import { MultiIndex } from "@holdfast/multi-index";
import { live } from "@holdfast/multi-index/live";
import { LockMap, RefCell, RwLock, SharedMap, share } from "@holdfast/refs";
import { cursor, SceneGraph, Tree, TreeHistory, zipper } from "@holdfast/scene-graph";
import { StringWriter } from "@holdfast/writer";
import { expect, test } from "vitest";
import { isProxy, reactive, ref } from "vue";
import { listPackages } from "../../config/packages.js";
import collections from "./frameworks/collections.cjs";

const inRef = (value) => ref(value).value;
const entries = listPackages().flatMap(({ manifest, subpaths }) =>
  subpaths.map((subpath) => manifest.name + subpath),
);

// A proxy cannot reach private fields.
test.each(entries.filter((entry) => !entry.endsWith("/internal")))(
  "Vue proxies no class of %s",
  async (entry) => {
    const classes = Object.values(await import(entry)).filter((value) => /^class\b/.test(String(value)));
    const proxied = classes.filter(
      ({ prototype }) => !(prototype instanceof Error) && isProxy(inRef(Object.create(prototype))),
    );
    expect(proxied.map(({ name }) => name)).toEqual([]);
  },
);

test.each(Object.entries(collections))("a collection works in a ref: %s", (_name, make) => {
  expect(inRef(make(1)).size).toBe(make(1).size);
  expect(inRef(make(1)).size).toBeGreaterThan(0);
});

test("trees, cursors, zippers and iterators work in reactive state", () => {
  const state = reactive({ tree: new Tree(), scene: new SceneGraph() });
  const history = inRef(new TreeHistory(state.tree));
  const root = state.tree.add("root");
  state.tree.add("leaf", root);
  expect(inRef(state.tree.children(root)).next().done).toBe(false);
  expect(inRef(state.tree.walk()).next().value).toBe(root);
  expect(inRef(cursor(state.tree, root)).node).toBe(root);
  history.undo();
  expect(state.tree.size).toBe(1);
  expect(state.scene.worldPosition(state.scene.add("a"))).toEqual([0, 0, 0]);
  expect(inRef(zipper({ children: [{ name: "a" }] })).down().node.name).toBe("a");
});

test("arenas, caches, indexes, live views and writers work in reactive state", () => {
  const state = reactive({
    arena: new Arena(),
    cache: new Cache({ max: 1 }),
    people: MultiIndex.of().ordered("age").build(),
    out: new StringWriter(),
  });
  expect(state.arena.get(state.arena.insert("a"))).toBe("a");
  expect(inRef(state.cache.set("a", 1).keys()).next().value).toBe("a");
  const view = inRef(live(state.people.by.age, { limit: 1 }));
  state.people.insert({ age: 3 });
  expect([...inRef(state.people.by.age.range({ gt: 1 }))]).toEqual([{ age: 3 }]);
  expect(view.get()).toEqual([{ age: 3 }]);
  state.out.write("text");
  expect(String(state.out)).toBe("text");
});

test("holders, guards and locks work in a ref", async () => {
  const holder = inRef(share("value"));
  expect(inRef(holder.downgrade()).upgrade().value).toBe("value");
  expect(inRef(inRef(new RefCell(1)).borrowMut()).value).toBe(1);
  expect(inRef(await inRef(new RwLock(2)).read()).value).toBe(2);
  expect(await inRef(new LockMap()).withWrite("key", () => 3)).toBe(3);
  expect(await inRef(new SharedMap({ create: () => 4 })).use("key", (value) => value)).toBe(4);
});
