// Runs an HTTP service in two processes that share one cache. It starts a redis-server of its own, from the PATH.
import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const folder = mkdtempSync(join(tmpdir(), "holdfast-"));
const socket = join(folder, "redis.sock");
const redis = spawn("redis-server", ["--port", "0", "--unixsocket", socket, "--save", ""], {
  cwd: folder,
  stdio: "ignore",
});
process.on("exit", () => {
  redis.kill();
  rmSync(folder, { recursive: true, force: true });
});
while (!existsSync(socket)) {
  if (redis.exitCode !== null) throw new Error("redis-server did not start.");
  await sleep(10);
}

// The database is a file for each user.
writeFileSync(join(folder, "7"), "Ada");

const services = [0, 1].map(() =>
  fork(new URL("./two-processes/service.ts", import.meta.url), [socket, folder]),
);
const ports = await Promise.all(
  services.map(async (service) => (await once(service, "message"))[0] as number),
);
const [first, second] = ports as [number, number];

async function request(port: number, path: string, init?: RequestInit): Promise<string> {
  return (await fetch(`http://127.0.0.1:${port}${path}`, init)).text();
}

async function countQueries(): Promise<number> {
  return Number(await request(first, "/queries")) + Number(await request(second, "/queries"));
}

const answers = await Promise.all(
  Array.from({ length: 40 }, (_, n) => request(n % 2 ? first : second, "/users/7")),
);
console.log(
  `${answers.length} requests to two processes: ${[...new Set(answers)]}, queries: ${await countQueries()}`,
);

console.log(
  `renamed through the first: ${await request(first, "/users/7", { method: "PUT", body: "Grace" })}`,
);
// The message that drops the second's copy is on its way, and nearly always faster than the next request.
let name = await request(second, "/users/7");
while (name === "Ada") name = await request(second, "/users/7");
console.log(`read through the second: ${name}, queries: ${await countQueries()}`);

for (const service of services) service.disconnect();
await Promise.all(services.map((service) => once(service, "exit")));
redis.kill();
