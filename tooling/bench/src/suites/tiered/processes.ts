import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { compile } from "../../compile.js";
import { formatTime, markdownTable } from "../../format.js";
import type { ReportBenchmark } from "../../suite.js";
import { BENTO, HOLDFAST, NEEDS_REDIS, newRedis, SETUP } from "./contenders.js";
import type { Request } from "./service-process.js";

const PROCESSES = 4;
const CALLERS = 200;
const LOAD_TIME = 100;
const WRITES = 300;
const ANSWER_TIMEOUT = 10_000;

type Ask = (request: Request) => Promise<number>;

/** Runs `work` with processes of one contender that share a Redis. */
async function withService<T>(
  contender: string,
  count: number,
  work: (processes: Ask[]) => Promise<T>,
): Promise<T> {
  // This path holds from the folder of the sources and from that of the compiled suite.
  const program = new URL(await compile("../src/suites/tiered/service-process.ts"));
  const redis = await newRedis();
  const children = Array.from({ length: count }, () =>
    fork(program, [contender, redis.host, String(redis.port)], { execArgv: [] }),
  );
  const exits = children.map((child) => once(child, "exit"));
  const processes = children.map(
    (child): Ask =>
      async (request) => {
        child.send(request);
        const [answer] = await once(child, "message", { signal: AbortSignal.timeout(ANSWER_TIMEOUT) });
        return answer;
      },
  );
  try {
    await Promise.all(processes.map((ask) => ask({ do: "get", key: "connected", value: 0 })));
    // BentoCache gives no sign that its bus has subscribed.
    await sleep(200);
    return await work(processes);
  } finally {
    for (const child of children) child.kill();
    await Promise.all(exits);
    await redis.remove();
  }
}

async function countLoads(processes: Ask[]): Promise<number> {
  const request: Request = { do: "stampede", key: "cold", callers: CALLERS, loadTime: LOAD_TIME };
  const loads = await Promise.all(processes.map((ask) => ask(request)));
  return loads.reduce((sum, count) => sum + count);
}

/** Sorted nanoseconds from the start of each write until the other process reads its value. */
async function timeInvalidations([writer, reader]: Ask[]): Promise<number[]> {
  const times: number[] = [];
  for (let value = 1; value <= WRITES; value++) {
    const seen = reader!({ do: "awaitValue", key: "hot", value });
    await sleep(1);
    const start = await writer!({ do: "set", key: "hot", value });
    times.push((await seen) - start);
  }
  return times.sort((a, b) => a - b);
}

const coldKey: ReportBenchmark = {
  kind: "report",
  name: `Two tiers: loads of one cold key, ${PROCESSES} processes of ${CALLERS} callers`,
  method: `All callers ask at once, and a load takes ${LOAD_TIME} ms. ${SETUP}`,
  needsTool: NEEDS_REDIS,
  async run() {
    const ours = await withService(HOLDFAST, PROCESSES, countLoads);
    const theirs = await withService(BENTO, PROCESSES, countLoads);
    const met = ours === 1;
    const result = `${ours} against ${theirs}`;
    return {
      markdown: markdownTable(
        ["contender", "loads"],
        [
          [HOLDFAST, String(ours)],
          [BENTO, String(theirs)],
        ],
      ),
      verdicts: [{ work: this.name, peer: BENTO, result, figure: ours, better: "lower", target: "1", met }],
    };
  },
};

const invalidation: ReportBenchmark = {
  kind: "report",
  name: "Two tiers: time until another process reads a write",
  method:
    `One process sets a key ${WRITES} times. Another, which has a copy, reads it in a loop. The time runs from the ` +
    `call to \`set\` until the new value is read, so it covers the write, the message and the second read. ${SETUP}`,
  needsTool: NEEDS_REDIS,
  async run() {
    const rows: string[][] = [];
    for (const contender of [HOLDFAST, BENTO]) {
      const times = await withService(contender, 2, timeInvalidations);
      rows.push([contender, ...[0.5, 0.99].map((share) => formatTime(times[Math.floor(share * WRITES)]!))]);
    }
    return { markdown: markdownTable(["contender", "median", "99th percentile"], rows), verdicts: [] };
  },
};

export const processBenchmarks: ReportBenchmark[] = [coldKey, invalidation];
