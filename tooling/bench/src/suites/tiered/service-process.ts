// One process of a service: `service-process <contender> <host> <port>`. It answers each request with one message.
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { openers } from "./contenders.js";

export type Request =
  | { do: "stampede"; key: string; callers: number; loadTime: number }
  | { do: "get" | "set" | "awaitValue"; key: string; value: number };

const [contender, host, port] = process.argv.slice(2) as [string, string, string];
const cache = await openers[contender]!<number>({ host, port: Number(port) }, { max: 1000, serialize: true });

/** Nanoseconds on a clock that all processes share. */
const now = (): number => Number(process.hrtime.bigint());

async function serve(request: Request): Promise<number> {
  const { key } = request;
  switch (request.do) {
    case "stampede": {
      let loads = 0;
      const load = (): Promise<number> => sleep(request.loadTime, ++loads);
      await Promise.all(Array.from({ length: request.callers }, () => cache.fetch(key, load)));
      return loads;
    }
    case "get":
      return (await cache.get(key)) ?? 0;
    case "set": {
      const start = now();
      await cache.set(key, request.value);
      return start;
    }
    case "awaitValue":
      while ((await cache.get(key)) !== request.value) await setImmediate();
      return now();
  }
}

process.on("message", async (request: Request) => process.send!(await serve(request)));
process.on("disconnect", () => process.exit());
