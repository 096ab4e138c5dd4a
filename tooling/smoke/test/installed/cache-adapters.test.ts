// The adapters under Keyv's own suite for adapters, and under Apollo Server. Keyv 6 is in keyv6.test.ts.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Cache } from "@holdfast/cache";
import { keyvStore } from "@holdfast/cache/adapters";
import { redisStore } from "@holdfast/cache/redis";
import { TieredCache } from "@holdfast/cache/tiered";
import { Redis } from "ioredis";
import { Keyv } from "keyv";
import * as vitest from "vitest";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { findTool } from "../../../config/environment.js";
import { startRedis } from "../../../config/redis-server.js";
import { compileProject } from "../../src/examples.js";
import { npmInstall, run, temporaryFolder, writeFiles } from "../../src/shell.js";

const { cache: packedCache, writer: packedWriter } = inject("consumers");
const dependencies = {
  "@apollo/server": "5.5.4",
  "@holdfast/cache": `file:${packedCache!.tarball}`,
  "@holdfast/writer": `file:${packedWriter!.tarball}`,
  "@keyv/test-suite": "2.1.2",
  "@types/node": "^22",
  graphql: "^16.11.0",
  keyv: "^5.6.0",
};
const directory = writeFiles(temporaryFolder(), { "package.json": { type: "module", dependencies } });
// The suite depends on sqlite3, which it never loads, and which would otherwise be compiled.
npmInstall(directory, ["--ignore-scripts"]);
afterAll(() => rmSync(directory, { recursive: true, force: true }));

const suite = await import(
  pathToFileURL(join(directory, "node_modules/@keyv/test-suite/dist/index.js")).href
);
const redisServer = findTool("redis-server");

describe("Keyv's suite over a Cache", () => {
  const cache = new Cache({ max: 1000 });
  suite.default(vitest, Keyv, () => keyvStore(cache));
  suite.keyvIteratorTests(vitest, Keyv, () => keyvStore(cache));
});

describe("Keyv's suite over a TieredCache on Keyv", () => {
  const cache = new TieredCache({ store: new Keyv() });
  suite.default(vitest, Keyv, () => keyvStore(cache));
});

describe.skipIf(!redisServer)("Keyv's suite over a TieredCache on Redis", () => {
  let cache: TieredCache;
  beforeAll(async () => {
    const server = await startRedis(redisServer!);
    const client = new Redis(server.url);
    cache = new TieredCache({ store: redisStore(client), timeout: 60_000 });
    return async () => {
      await cache.close();
      client.disconnect();
      await server.remove();
    };
  });
  suite.default(vitest, Keyv, () => keyvStore(cache));
});

test("Apollo Server takes both kinds by type, and keeps a persisted query for as many seconds as it asks", () => {
  const program = `
    import { createHash } from "node:crypto";
    import { ApolloServer } from "@apollo/server";
    import * as disabled from "@apollo/server/plugin/disabled";
    import { Cache } from "@holdfast/cache";
    import { apolloCache } from "@holdfast/cache/adapters";
    import { TieredCache } from "@holdfast/cache/tiered";
    import { Keyv } from "keyv";

    let now = Date.now();
    Date.now = () => now;
    const query = "{ hello }";
    const extensions = { persistedQuery: { version: 1, sha256Hash: createHash("sha256").update(query).digest("hex") } };

    for (const ttl of [300, null]) {
      const caches = [
        apolloCache(new Cache({ max: 100, now: Date.now })),
        apolloCache(new Cache<string, string>({ max: 100, now: Date.now })),
        apolloCache(new TieredCache<string>({ store: new Keyv() })),
      ];
      for (const cache of caches) {
        const server = new ApolloServer({
          typeDefs: "type Query { hello: String }",
          resolvers: { Query: { hello: () => "world" } },
          cache,
          persistedQueries: { ttl },
          plugins: [disabled.ApolloServerPluginUsageReportingDisabled(), disabled.ApolloServerPluginSchemaReportingDisabled()],
        });
        await server.executeOperation({ query, extensions });
        await new Promise(setImmediate);
        const answers = [];
        for (const wait of [299_000, 2000]) {
          now += wait;
          const { body } = await server.executeOperation({ extensions });
          if (body.kind === "single") answers.push(body.singleResult.data?.hello ?? body.singleResult.errors?.[0]?.message);
        }
        console.log(ttl, ...answers);
        await server.stop();
      }
    }
    new Keyv((await import("@holdfast/cache/adapters")).keyvStore(new Cache()));
    // @ts-expect-error Apollo stores strings.
    () => new ApolloServer({ typeDefs: "", cache: apolloCache(new Cache<string, number>()) });`;
  const compilerOptions = {
    module: "nodenext",
    target: "es2022",
    strict: true,
    skipLibCheck: true,
    types: ["node"],
  };
  writeFiles(directory, { "apollo.ts": program, "tsconfig.json": { compilerOptions, files: ["apollo.ts"] } });
  compileProject(directory);
  expect(run(directory, process.execPath, ["apollo.js"])).toBe(
    "300 world PersistedQueryNotFound\n".repeat(3) + "null world world\n".repeat(3),
  );
});
