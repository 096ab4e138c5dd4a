import type { Suite, TimeBenchmark } from "../suite.js";
import { bareLoop, blockingSonicBoom, holdfastOutput } from "./writer/blocking.js";
import { holdfastSplitter, readline, split2 } from "./writer/splitting.js";
import { holdfastStream, joinedByHand, streamingSonicBoom, writeStream } from "./writer/streaming.js";
import { toFile, toPipe } from "./writer/targets.js";

const OUTPUT = "holdfast openOutput";
const STREAM = "holdfast withStream";
const SPLITTER = "holdfast LineSplitter";

const timed: Pick<TimeBenchmark, "kind" | "warmups" | "samples"> = { kind: "time", warmups: 1, samples: 2 };

const suite: Suite = [
  {
    ...timed,
    name: "A million lines to a file, blocking",
    samples: 4,
    method:
      "Opens a new file, writes 1,000,000 lines of about 26 bytes with one call each, and closes it. The " +
      "files must have the same hash, and nobody calls fsync. Holdfast runs with its defaults. sonic-boom is " +
      'synchronous, with the fastest settings found: `contentMode: "buffer"` and a `minLength` of 64 KiB, ' +
      "which beat its text mode at every size. The bare loop is a floor, not a peer: it joins lines in a " +
      "local variable and calls `writeSync` every 64 KiB, checking nothing.",
    contenders: {
      [OUTPUT]: async () => toFile(await holdfastOutput()),
      "sonic-boom": async () => toFile(await blockingSonicBoom()),
      "bare loop": () => toFile(bareLoop),
    },
    targets: [
      { of: OUTPUT, against: ["sonic-boom"], speedup: 3 },
      { of: OUTPUT, against: ["bare loop"], within: 1.5 },
    ],
  },
  {
    ...timed,
    name: "A million lines to a pipe, blocking",
    method:
      "The same lines and settings, into a named pipe that `cksum` reads. Only Holdfast keeps lines whole " +
      "for other writers of the pipe, which on Linux takes a system call for every 4 KiB.",
    needsTool: "mkfifo",
    contenders: {
      [OUTPUT]: async () => toPipe(await holdfastOutput()),
      "sonic-boom": async () => toPipe(await blockingSonicBoom()),
      "bare loop": () => toPipe(bareLoop),
    },
    targets: [
      { of: OUTPUT, against: ["sonic-boom"], speedup: 2 },
      { of: OUTPUT, against: ["bare loop"], within: 1.5 },
    ],
  },
  {
    ...timed,
    name: "A million lines to a file, through a stream",
    method:
      "The same lines, with no contender blocking and each respecting backpressure. `withStream` wraps a " +
      "default `createWriteStream` and awaits `ready()` after every line. The peers wait for `drain`: " +
      "sonic-boom is asynchronous with the settings above, and `createWriteStream` has a high-water mark " +
      "of 64 KiB; other sizes and `cork()` were no faster. Joining by hand is a floor, not a peer: it " +
      "gives that stream one string every 64 KiB, and sends nothing sooner.",
    contenders: {
      [STREAM]: async () => toFile(await holdfastStream()),
      "sonic-boom": async () => toFile(await streamingSonicBoom()),
      createWriteStream: () => toFile(writeStream),
      "joined by hand": () => toFile(joinedByHand),
    },
    targets: [
      { of: STREAM, against: ["sonic-boom", "createWriteStream"], speedup: 1.5 },
      { of: STREAM, against: ["joined by hand"], within: 3 },
    ],
  },
  {
    ...timed,
    name: "Splitting bytes into a million lines",
    method:
      "The same lines arrive as a stream of 64 KiB buffers, and each goes to a callback. readline uses its " +
      "`line` event and split2 its mapper, so that neither awaits or queues a line.",
    contenders: { [SPLITTER]: holdfastSplitter, readline, split2 },
    targets: [{ of: SPLITTER, against: ["readline", "split2"], within: 1.25 }],
  },
];

export default suite;
