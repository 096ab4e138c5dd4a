// One process of a small HTTP service: `service.ts <Redis socket> <database folder>`. ../two-processes.ts runs two.
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { redisStore } from "@holdfast/cache/redis";
import { TieredCache } from "@holdfast/cache/tiered";
import { createClient } from "redis";

const [socket, database] = process.argv.slice(2);
if (!socket || !database) throw new Error("Usage: service.ts <Redis socket> <database folder>");

const client = await createClient({ socket: { path: socket, tls: false } })
  .on("error", console.error)
  .connect();
const names = new TieredCache<string>({
  store: redisStore(client, { prefix: "users:" }),
  max: 10_000,
  ttl: 600_000,
  timeout: 10_000,
});

let queries = 0;
const queryName = (id: string): Promise<string> => {
  queries++;
  return readFile(join(database, id), "utf8");
};

const route = async (request: IncomingMessage): Promise<string> => {
  if (request.url === "/queries") return String(queries);
  const id = /^\/users\/(\d+)$/.exec(request.url!)?.[1];
  if (id === undefined) throw new Error("No such page.");
  if (request.method !== "PUT") return names.fetch(id, queryName);
  // The database first, then the cache. A load that read the old name in between is not stored.
  await writeFile(join(database, id), await text(request));
  await names.delete(id);
  return "saved";
};

const server = createServer((request, response) => {
  route(request).then(
    (body) => response.end(body),
    () => response.writeHead(404).end(),
  );
});
await once(server.listen(0, "127.0.0.1"), "listening");
process.send!((server.address() as AddressInfo).port);

await once(process, "disconnect");
server.close();
await names.close();
await client.close();
