// The process of one contender: `break-even-process <contender>`. It prints a `CaseTiming` for each public case.
import { caches, type Make } from "./contenders.js";
import { asStrings, readCases, readTrace, replay } from "./traces.js";

export interface CaseTiming {
  nanosecondsPerRequest: number;
  missRate: number;
}

const MOST_REQUESTS = 1_000_000;
/** A shorter trace is replayed until it has run this many, each time into an empty cache. */
const FEWEST_TIMED_REQUESTS = 200_000;

const make: Make = await caches[process.argv[2] as keyof typeof caches]();

function time(trace: string, capacity: number): CaseTiming {
  const keys = asStrings(readTrace(trace, MOST_REQUESTS));
  const replays = Math.ceil(FEWEST_TIMED_REQUESTS / keys.length);
  let hits = 0;
  const start = performance.now();
  for (let turn = 0; turn < replays; turn++) hits = replay(make(capacity), keys);
  const nanosecondsPerRequest = ((performance.now() - start) * 1e6) / (replays * keys.length);
  return { nanosecondsPerRequest, missRate: 1 - hits / keys.length };
}

const cases = readCases();
// The first few warm the code up, and are then timed again.
for (const { trace, capacity } of cases.slice(0, 2)) time(trace, capacity);
console.log(JSON.stringify(cases.map(({ trace, capacity }) => time(trace, capacity))));
