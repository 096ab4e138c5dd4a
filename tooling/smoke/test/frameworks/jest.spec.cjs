// Run by the real Jest 29 under jsdom: see test/installed/jest.test.ts.
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { Cache, memoize } = require("@holdfast/cache");
const { MultiIndex } = require("@holdfast/multi-index");
const { LockMap, RwLock, SharedMap, share } = require("@holdfast/refs");
const { Tree, TreeEvents } = require("@holdfast/scene-graph");
const { readGltf } = require("@holdfast/scene-graph/gltf");
const { LineSplitter, render, writeTable } = require("@holdfast/writer");
const { withOutput } = require("@holdfast/writer/node");
const collections = require("./collections.cjs");

const never = () => new Promise(() => {});

test("this is the realm that the tests are about", () => {
  expect(fs.statSync(__filename).mtime instanceof Date).toBe(false);
  expect(new AbortController().signal.throwIfAborted).toBeUndefined();
});

test.each(Object.entries(collections))("toEqual goes by contents: %s", (_name, make) => {
  expect(make(1)).toEqual(make(1));
  expect(make(1)).not.toEqual(make(2));
});

test("a Date that Node made is a Date", () => {
  const { mtime } = fs.statSync(__filename);
  const files = MultiIndex.of()
    .ordered("mtime")
    .hashed("day", (file) => file.mtime)
    .build();
  files.insert({ mtime });
  expect(files.by.day.count(new Date(mtime.getTime()))).toBe(1);
  expect(files.by.mtime.countRange({ gt: new Date(0) })).toBe(1);
  expect(render((out) => writeTable(out, [[mtime]]))).toContain(mtime.toISOString());
});

test.each(
  Object.entries({
    "Cache.fetch": (load, options) => new Cache().fetch("key", load, options),
    "Cache.fetchAll": async (load, options) =>
      (await new Cache().fetchAll(["key"], async () => [["key", await load()]], options)).get("key"),
    "SharedMap.acquire": async (create, options) =>
      (await new SharedMap({ create }).acquire("key", options)).value,
  }),
)("%s takes jsdom's signal", async (_name, wait) => {
  const controller = new AbortController();
  const { signal } = controller;
  expect(await wait(async () => 7, { signal })).toBe(7);
  const waiting = wait(never, { signal });
  controller.abort(new Error("stop"));
  await expect(waiting).rejects.toThrow("stop");
  await expect(wait(never, { signal })).rejects.toThrow("stop");
});

test("locks and events take jsdom's signal", async () => {
  const { signal } = new AbortController();
  expect(await new RwLock(1).withWrite((value) => value, { signal })).toBe(1);
  expect(await new LockMap().withRead("key", () => 2, { signal })).toBe(2);
  const tree = new Tree();
  const events = new TreeEvents(tree);
  const node = tree.add("a");
  const listener = jest.fn();
  events.on(node, "ping", listener, { signal });
  events.emit(node, "ping");
  expect(listener).toHaveBeenCalledTimes(1);
});

test("releasing a shared file handle closes it", async () => {
  const handle = await fs.promises.open(__filename);
  await share(handle).release();
  expect(handle.fd).toBe(-1);
});

test("memoize forgets a rejected promise that Node made", async () => {
  const read = memoize((path) => fs.promises.readFile(path));
  await expect(read(join(__dirname, "missing"))).rejects.toMatchObject({ code: "ENOENT" });
  expect(read.size).toBe(0);
});

test("files are written, and their bytes are read", () => {
  const folder = fs.mkdtempSync(join(tmpdir(), "holdfast-jest-"));
  try {
    const path = join(folder, "scene.gltf");
    const text = JSON.stringify({ asset: { version: "2.0" }, nodes: [{ name: "größe" }] });
    withOutput(path, (out) => out.write(`${text}\n`), { atomic: true });
    expect(readGltf(fs.readFileSync(path)).graph.size).toBe(1);
    const lines = [];
    new LineSplitter((line) => lines.push(line)).write(fs.readFileSync(path));
    expect(lines).toEqual([text]);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
});
