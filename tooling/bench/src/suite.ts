/** One timed piece of work. Only `run` is on the clock. */
export interface Trial {
  /** Called before each `run`, to rebuild what the last one used up. */
  prepare?(): unknown;
  run(): unknown;
  /** Called after the last `run`. Must be JSON, and the same for every contender. */
  result(): unknown;
  /** Called last, to remove temporary files. */
  finish?(): unknown;
}

/** One structure to weigh. What `fill` leaves reachable from this object is counted. */
export interface Load {
  fill(): unknown;
  /** Called after weighing. Must read the structure, be JSON, and be the same for every contender. */
  result(): unknown;
}

/** A ratio between two contenders, or a bound on one. */
export type Target =
  /** `of` is at least this many times as fast as the fastest of `against`. */
  | { of: string; against: string[]; speedup: number }
  /** `of` takes at most this many times the time or memory of the best of `against`. */
  | { of: string; against: string[]; within: number }
  /** `of` takes at most this many bytes an entry. */
  | { of: string; bytes: number };

interface Described {
  /** A heading, unique in its suite. */
  name: string;
  /** What is measured and how each peer is set up, in Markdown. It is copied into the package's page. */
  method: string;
  /** Whether it reads HOLDFAST_DATA, and so is skipped without it. */
  needsData?: boolean;
  /** A program that it starts, and is skipped without. */
  needsTool?: string;
}

interface Compared<Work> extends Described {
  /** Each runs in its own process. Import peers inside the function, so that no other process loads them. */
  contenders: Record<string, () => Work | Promise<Work>>;
  targets?: Target[];
}

/** Compares time. */
export interface TimeBenchmark extends Compared<Trial> {
  kind: "time";
  /** Operations in one `run`. If given, figures are per operation. Scaling runs give one per contender. */
  operations?: number | Record<string, number>;
  /** Untimed runs in each process. Default 2. */
  warmups?: number;
  /** Timed runs in each process. Default 5. */
  samples?: number;
}

/** Compares the heap and array-buffer bytes that stay reachable. */
export interface MemoryBenchmark extends Compared<Load> {
  kind: "memory";
  entries: number;
}

/** A result that is watched for regressions: each has a floor in floors.json. */
export interface Outcome {
  /** Unique in its suite. */
  work: string;
  peer: string;
  /** As in "2.4x as fast" or "61 bytes an entry". */
  result: string;
  /** The number in `result`. */
  figure: number;
  better: "higher" | "lower";
}

/** How one target came out. */
export interface Verdict extends Outcome {
  /** As in "at least 2x". */
  target: string;
  met: boolean;
}

/** What a benchmark contributes to the console and the docs. */
export interface Section {
  markdown: string;
  verdicts: Verdict[];
  /** SVG text by file name, written to docs/benchmarks/plots. */
  plots?: Record<string, string>;
}

/** Figures that do not depend on the machine, such as hit rates. */
export interface ReportBenchmark extends Described {
  kind: "report";
  run(): Promise<Section>;
}

export type Benchmark = TimeBenchmark | MemoryBenchmark | ReportBenchmark;

/** The default export of `suites/<package>.ts`. */
export type Suite = Benchmark[];

/** A package's suite, with its bundle sizes added. */
export interface LoadedSuite {
  name: string;
  /** Of the compiled module, which each contender's process imports. */
  url: string;
  benchmarks: Benchmark[];
}
