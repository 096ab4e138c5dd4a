// One of each collection, for the checks that hold for all of them. CommonJS, so that Jest can load it.
const { Arena, Columns, Interner, SecondaryMap } = require("@holdfast/arena");
const { Cache } = require("@holdfast/cache");
const { MultiIndex } = require("@holdfast/multi-index");
const { spatial } = require("@holdfast/multi-index/spatial");
const { InstanceBuffer, SceneGraph, Tree } = require("@holdfast/scene-graph");
const { SceneBounds } = require("@holdfast/scene-graph/bounds");

function withEntry(owner, insert, attach) {
  const key = owner[insert]("entry");
  return { collection: attach(owner), key };
}

const records = () =>
  MultiIndex.of()
    .unique("id", (record) => record.id)
    .hashed("group", (record) => record.id % 2)
    .ordered("rank", (record) => record.id)
    .sequenced("recent")
    .custom(
      "area",
      spatial(({ id }) => ({ minX: id, minY: id, maxX: id + 1, maxY: id + 1 })),
    )
    .build();

function filled(collection, fill) {
  fill(collection);
  return collection;
}

/** Each makes a collection whose contents depend on `n`, and on nothing else. */
module.exports = {
  Arena: (n) => filled(new Arena(), (arena) => arena.insert(n)),
  Interner: (n) => new Interner([`text ${n}`]),
  SecondaryMap(n) {
    const { collection, key } = withEntry(new Arena(), "insert", (arena) => new SecondaryMap(arena));
    return collection.set(key, n);
  },
  Columns(n) {
    const { collection, key } = withEntry(
      new Arena(),
      "insert",
      (arena) => new Columns(arena, { x: Float64Array }),
    );
    return collection.set(key, { x: n });
  },
  Tree: (n) => filled(new Tree(), (tree) => tree.add(n)),
  "Tree, by shape": (n) =>
    filled(new Tree(), (tree) => {
      const root = tree.add("a");
      tree.add("b", n === 1 ? root : undefined);
    }),
  "SceneGraph, by transform": (n) =>
    filled(new SceneGraph(), (scene) => scene.setPosition(scene.add("a"), n, 0, 0)),
  "SceneGraph, by visibility": (n) =>
    filled(new SceneGraph(), (scene) => scene.setVisible(scene.add("a"), n === 1)),
  SceneBounds(n) {
    const { collection, key } = withEntry(new SceneGraph(), "add", (scene) => new SceneBounds(scene));
    return collection.set(key, [0, 0, 0, n, n, n]);
  },
  InstanceBuffer(n) {
    const scene = new SceneGraph();
    const nodes = [scene.add("a"), scene.add("b")];
    return filled(new InstanceBuffer(scene), (instances) => instances.add(nodes[n - 1]));
  },
  Cache: (n) => new Cache({ max: 4 }).set("key", n),
  MultiIndex: (n) => filled(records(), (collection) => collection.insert({ id: n })),
  // A spatial index is compared as part of its collection: its view holds functions of its own.
  ...Object.fromEntries(
    ["id", "group", "rank", "recent"].map((name) => [
      `the index ${name}`,
      (n) => filled(records(), (collection) => collection.insert({ id: n })).by[name],
    ]),
  ),
};
