import { once } from "node:events";
import { closeSync, createWriteStream, openSync } from "node:fs";
import { finished } from "node:stream/promises";
import { loadSonicBoom, writeRest } from "./blocking.js";
import { CHUNK, LINES, line } from "./lines.js";
import type { WriteLines } from "./targets.js";

export async function holdfastStream(): Promise<WriteLines> {
  const { withStream } = await import("@holdfast/writer/node");
  return (path) =>
    withStream(createWriteStream(path), async (out) => {
      for (let index = 0; index < LINES; index++) {
        out.write(line(index));
        await out.ready();
      }
    });
}

export async function streamingSonicBoom(): Promise<WriteLines> {
  const open = await loadSonicBoom();
  return async (path) => {
    const fd = openSync(path, "w");
    const out = open(fd, false);
    for (let index = 0; index < LINES; index++) {
      if (!out.write(Buffer.from(line(index)))) await once(out, "drain");
    }
    writeRest(out);
    await once(out, "drain");
    closeSync(fd);
  };
}

export async function writeStream(path: string): Promise<void> {
  const out = createWriteStream(path, { highWaterMark: CHUNK });
  for (let index = 0; index < LINES; index++) {
    if (!out.write(line(index))) await once(out, "drain");
  }
  await finished(out.end());
}

export async function joinedByHand(path: string): Promise<void> {
  const out = createWriteStream(path, { highWaterMark: 2 * CHUNK });
  let text = "";
  for (let index = 0; index < LINES; index++) {
    text += line(index);
    if (text.length < CHUNK) continue;
    if (!out.write(text)) await once(out, "drain");
    text = "";
  }
  await finished(out.end(text));
}
