import type { TimeBenchmark, Trial } from "../../suite.js";

const OPERATIONS = 5_000_000;
const LIVE_HOLDERS = 64;

interface Counted {
  readonly value: number;
  clone(): Counted;
  release(): unknown;
}

interface Counter {
  count: number;
  value: number;
  dispose(): void;
}

/** The least that does the job: a handle that releases once, and checks nothing else. */
class Handle implements Counted {
  counter: Counter;
  released = false;

  constructor(counter: Counter) {
    this.counter = counter;
    counter.count++;
  }

  get value(): number {
    return this.counter.value;
  }

  clone(): Handle {
    return new Handle(this.counter);
  }

  release(): void {
    if (this.released) return;
    this.released = true;
    if (--this.counter.count === 0) this.counter.dispose();
  }
}

function cloneAndRelease(share: (value: number, dispose: () => void) => Counted): Trial {
  let disposals = 0;
  let sum = 0;
  const first = share(1, () => disposals++);
  const live = Array.from({ length: LIVE_HOLDERS }, () => first.clone());
  return {
    run() {
      let total = 0;
      for (let step = 0; step < OPERATIONS; step++) {
        const slot = step % LIVE_HOLDERS;
        const holder = first.clone();
        total += holder.value;
        live[slot]!.release();
        live[slot] = holder;
      }
      sum = total;
    },
    result() {
      const early = disposals;
      for (const holder of [first, ...live]) holder.release();
      return { sum, early, disposals };
    },
  };
}

export const holderBenchmarks: TimeBenchmark[] = [
  {
    kind: "time",
    name: "Clone and release",
    method:
      `Clones a holder, reads its value and releases an older one. The last ${LIVE_HOLDERS} holders stay in ` +
      "an array, so that both contenders really allocate. The hand-written counter has a handle of two " +
      "fields that releases once and checks nothing else.",
    operations: OPERATIONS,
    contenders: {
      "holdfast share": async () => cloneAndRelease((await import("@holdfast/refs")).share),
      "hand-written counter": () =>
        cloneAndRelease((value, dispose) => new Handle({ count: 0, value, dispose })),
    },
    targets: [{ of: "holdfast share", against: ["hand-written counter"], within: 2 }],
  },
];
