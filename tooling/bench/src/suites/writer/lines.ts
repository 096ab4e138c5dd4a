import { createHash } from "node:crypto";
import { once } from "node:events";
import {
  closeSync,
  createWriteStream,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { finished } from "node:stream/promises";
import type { Trial } from "../../suite.js";

const LINES = 1_000_000;

function line(index: number): string {
  return `line ${index} of the report\n`;
}

/** Times `writeFile` on a path that does not exist yet, and gives the file's hash as the result. */
function fileTrial(writeFile: (path: string) => unknown): Trial {
  const folder = mkdtempSync(join(tmpdir(), "holdfast-bench-"));
  const path = join(folder, "lines.txt");
  return {
    prepare: () => rmSync(path, { force: true }),
    run: () => writeFile(path),
    result: () => createHash("sha256").update(readFileSync(path)).digest("hex"),
    finish: () => rmSync(folder, { recursive: true }),
  };
}

export async function holdfastOutput(): Promise<Trial> {
  const { openOutput } = await import("@holdfast/writer/node");
  return fileTrial((path) => {
    const out = openOutput(path);
    for (let index = 0; index < LINES; index++) out.write(line(index));
    out.close();
  });
}

export async function holdfastStream(): Promise<Trial> {
  const { fromWritable } = await import("@holdfast/writer/node");
  return fileTrial(async (path) => {
    const out = fromWritable(createWriteStream(path));
    for (let index = 0; index < LINES; index++) {
      out.write(line(index));
      if (index % 1000 === 0) await out.ready();
    }
    await out.close();
  });
}

export async function sonicBoom(minLength: number): Promise<Trial> {
  const { SonicBoom } = (await import("sonic-boom")).default;
  return fileTrial((path) => {
    const fd = openSync(path, "w");
    const out = new SonicBoom({ fd, sync: true, minLength });
    for (let index = 0; index < LINES; index++) out.write(line(index));
    // Its own ways to finish all call fsync, which no other contender pays for.
    Object.assign(out, { minLength: 0 }).write("");
    closeSync(fd);
  });
}

export function writeStream(highWaterMark: number): Trial {
  return fileTrial(async (path) => {
    const out = createWriteStream(path, { highWaterMark });
    for (let index = 0; index < LINES; index++) {
      if (!out.write(line(index))) await once(out, "drain");
    }
    await finished(out.end());
  });
}

export function bareLoop(chunkLength: number): Trial {
  return fileTrial((path) => {
    const fd = openSync(path, "w");
    let text = "";
    for (let index = 0; index < LINES; index++) {
      text += line(index);
      if (text.length >= chunkLength) {
        writeSync(fd, text);
        text = "";
      }
    }
    writeSync(fd, text);
    closeSync(fd);
  });
}
