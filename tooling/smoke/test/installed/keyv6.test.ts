// Keyv 6 needs Node 22.19 or later, so the package's own tests, which run on Node 20, cannot use it.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { findTool } from "../../../config/environment.js";
import { listPackages } from "../../../config/packages.js";
import { startRedis } from "../../../config/redis-server.js";
import { compileProject, readExamples } from "../../src/examples.js";
import { runtime } from "../../src/runtimes.js";
import { npmInstall, run, temporaryFolder, writeFiles } from "../../src/shell.js";

const KEYV_VERSION = "6.1.0";
const redisServer = findTool("redis-server");
const guide = join(listPackages().find(({ folder }) => folder === "cache")!.directory, "docs/tiered.md");
let directory: string;

beforeAll(() => {
  const { cache, writer } = inject("consumers");
  const dependencies = {
    "@holdfast/cache": `file:${cache!.tarball}`,
    "@holdfast/writer": `file:${writer!.tarball}`,
    "@keyv/redis": KEYV_VERSION,
    "@types/node": "^22",
    keyv: KEYV_VERSION,
  };
  directory = writeFiles(temporaryFolder(), { "package.json": { type: "module", dependencies } });
  npmInstall(directory);
});

afterAll(() => rmSync(directory, { recursive: true, force: true }));

const runOnNode24 = (...args: string[]): string => run(directory, runtime("node24"), args);

/** Runs the body of an async function, and gives its result. `store` is the source of a Keyv. */
function evaluate(store: string, body: string): unknown {
  const program = `
    import KeyvRedis, { createKeyv } from "@keyv/redis";
    import { Cache } from "@holdfast/cache";
    import { keyvStore } from "@holdfast/cache/adapters";
    import { TieredCache } from "@holdfast/cache/tiered";
    import { Keyv } from "keyv";
    const map = new Map();
    const store = ${store};
    const errors = [];
    const cache = new TieredCache({ store, timeout: 60_000, onError: (error) => errors.push(error.code ?? error.name) });
    const outcome = (promise) => promise.then(() => "resolved", (error) => error.code ?? error.message);
    try {
      console.log(JSON.stringify(await (async () => { ${body} })()));
    } finally {
      await cache.close();
      await store.disconnect();
    }`;
  writeFiles(directory, { "program.js": program });
  return JSON.parse(runOnNode24("program.js"));
}

test("the guide's Keyv examples compile, and the first runs", () => {
  const examples = readExamples(guide).filter(({ source }) => source.includes('from "keyv"'));
  const files = Object.fromEntries(examples.map(({ source }, index) => [`example-${index}.ts`, source]));
  const compilerOptions = {
    module: "nodenext",
    target: "es2022",
    strict: true,
    skipLibCheck: true,
    types: ["node"],
  };
  writeFiles(directory, { ...files, "tsconfig.json": { compilerOptions, files: Object.keys(files) } });
  compileProject(directory);
  expect(runOnNode24("example-0.js")).toBe("hello\nhello\ngoodbye\n");
});

test("in memory, it keeps undefined, follows the default ttl, and clears without a namespace", () => {
  const body = `
    await cache.set("a", undefined);
    await cache.set("b", 1, { ttl: Infinity });
    cache.clearLocal();
    const found = [await cache.has("a"), "expires" in (await store.getRaw("a")), await store.getRaw("b")];
    await cache.clear();
    return [...found, map.size, errors];`;
  expect(evaluate("new Keyv(map, { ttl: 600_000 })", body)).toEqual([true, true, { value: 1 }, 0, []]);
});

test("a failing adapter fails every write, and what is loaded is not written", () => {
  const body = `
    let sets = 0;
    const fail = () => { throw new Error("boom"); };
    Object.assign(map, { get: fail, delete: fail, clear: fail, set: () => fail(sets++) });
    const loaded = [await cache.fetch("a", () => 1), sets];
    return [...loaded, await outcome(cache.set("a", 2)), await outcome(cache.delete("a")), await outcome(cache.clear())];`;
  expect(evaluate("new Keyv(map)", body)).toEqual([1, 0, "boom", "boom", "boom"]);
});

test.each(["new Cache()", "cache"])(
  "keyvStore(%s) keeps namespaces apart, with lifetimes and batches",
  (cache) => {
    const body = `
    const shared = ${cache};
    await shared.set("a", "the application's");
    const keyvs = ["users", "users:old", undefined].map((namespace) => new Keyv({ store: keyvStore(shared), namespace }));
    for (const [value, keyv] of keyvs.entries()) {
      await keyv.setMany([{ key: "a", value }, { key: "b", value, ttl: 600_000 }, { key: "brief", value, ttl: 1 }]);
    }
    await new Promise((resolve) => setTimeout(resolve, 10));
    await keyvs[0].clear();
    await keyvs[1].deleteMany(["a"]);
    const found = await Promise.all(keyvs.map((keyv) => keyv.getMany(["a", "b", "brief"])));
    await keyvs[2].clear();
    return [...found, await keyvs[1].has("b"), await keyvs[2].has("b"), await shared.get("a")];`;
    const found = [
      [null, null, null],
      [null, 1, null],
      [2, 2, null],
    ];
    expect(evaluate("new Keyv()", body)).toEqual([...found, true, false, "the application's"]);
  },
);

test.each(["keyvStore(local)", "local"])("new Keyv({ store: %s }) sets the lifetime in a Cache", (store) => {
  const body = `
    const local = new Cache();
    const keyv = new Keyv({ store: ${store}, namespace: "app" });
    await keyv.set("a", 1, 600_000);
    const [name] = local.keys();
    return [await keyv.get("a"), Math.round(local.expiresIn(name) / 60_000)];`;
  expect(evaluate("new Keyv()", body)).toEqual([1, 10]);
});

describe.skipIf(!redisServer)("over Redis", () => {
  test("the guide's recipe survives Redis stopping after the cache is closed", async () => {
    const server = await startRedis(redisServer!);
    onTestFinished(() => server.remove());
    const recipe = readExamples(guide).find(({ source }) => source.includes("function openUsers"))!.source;
    const program = `${recipe}
      const { connect } = await import("node:net");
      console.error = () => {
        console.log("survived");
        setTimeout(() => process.exit(0), 100);
      };
      const users = openUsers(${JSON.stringify(server.url)});
      await users.set("a", "Ada");
      await users.close();
      connect(${server.port}, ${JSON.stringify(server.host)}).on("error", () => {}).write("SHUTDOWN NOSAVE\\r\\n");`;
    writeFiles(directory, { "recipe.ts": program });
    expect(runOnNode24("--no-warnings", "recipe.ts")).toMatch(/^(survived\n)+$/);
  });

  async function redisUrl(): Promise<string> {
    const server = await startRedis(redisServer!);
    onTestFinished(() => server.remove());
    return JSON.stringify(server.url);
  }

  test.each([
    ["", "ERR_UNSUPPORTED", 2],
    [', { namespace: "app" }', "resolved", 1],
  ])("clear() of new Keyv(adapter%s) leaves others' keys", async (options, expected, keysLeft) => {
    const body = `
      await cache.set("a", 1);
      await store.store.client.set("session:1", "theirs");
      return [await outcome(cache.clear()), await store.store.client.dbSize()];`;
    const store = `new Keyv(new KeyvRedis(${await redisUrl()})${options})`;
    expect(evaluate(store, body)).toEqual([expected, keysLeft]);
  });

  test.each([
    ["not json", "SyntaxError"],
    ['{"name":"legacy"}', "ERR_STORE"],
  ])("the record %s fails none of 50 sets beside it, and is repaired", async (record, reported) => {
    const body = `
      await store.store.set("bad", ${JSON.stringify(record)});
      const read = cache.get("bad");
      const sets = await Promise.all(Array.from({ length: 50 }, (_, n) => outcome(cache.set("key" + n, n))));
      await read;
      cache.clearLocal();
      const found = await cache.fetchAll(["bad", "key7"], (keys) => keys.map((key) => [key, "loaded"]));
      return [[...new Set(sets)], [...found.values()], await store.get("bad"), errors];`;
    const store = `new Keyv(new KeyvRedis(${await redisUrl()}), { namespace: "app" })`;
    expect(evaluate(store, body)).toEqual([["resolved"], ["loaded", 7], "loaded", [reported, reported]]);
  });

  test("a bare adapter is refused by name, and a write that Redis refuses rejects", async () => {
    const body = `
      const bare = await outcome((async () => new TieredCache({ store: store.store }))());
      await cache.set("a", 1);
      await store.store.client.configSet("maxmemory", "1");
      return [bare, (await outcome(cache.set("a", 2))).slice(0, 3), await cache.get("a")];`;
    const store = `createKeyv(${await redisUrl()}, { namespace: "app" })`;
    expect(evaluate(store, body)).toEqual(["ERR_INVALID_OPTION", "OOM", null]);
  });
});
