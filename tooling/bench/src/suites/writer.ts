import type { Suite } from "../suite.js";
import { bareLoop, holdfastOutput, holdfastStream, sonicBoom, writeStream } from "./writer/lines.js";

const OURS = "holdfast openOutput";

const suite: Suite = [
  {
    kind: "time",
    name: "A million short lines to a file",
    method:
      "Opens a new file, writes 1,000,000 lines of about 26 bytes with one call each, and closes it. The " +
      "files must have the same hash, and nobody calls fsync. Holdfast runs with its defaults; " +
      "`fromWritable` wraps a default `createWriteStream` and awaits `ready()` every 1,000 lines. The " +
      "others use the fastest buffer size found among powers of two: sonic-boom is synchronous with " +
      "`minLength: 1024`, and `createWriteStream` has a 64 KiB high-water mark and waits for `drain`. The " +
      "bare loop joins lines in a local variable and calls `writeSync` every 64 KiB, checking nothing.",
    warmups: 1,
    contenders: {
      [OURS]: holdfastOutput,
      "holdfast fromWritable": holdfastStream,
      "sonic-boom": () => sonicBoom(1024),
      createWriteStream: () => writeStream(65_536),
      "bare loop": () => bareLoop(65_536),
    },
    targets: [
      { of: OURS, against: ["sonic-boom", "createWriteStream"], speedup: 3 },
      { of: OURS, against: ["bare loop"], within: 1.5 },
    ],
  },
];

export default suite;
