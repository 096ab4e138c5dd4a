import { closeSync, openSync, writeSync } from "node:fs";
import { CHUNK, LINES, line } from "./lines.js";
import type { WriteLines } from "./targets.js";

export async function holdfastOutput(): Promise<WriteLines> {
  const { openOutput } = await import("@holdfast/writer/node");
  return (path) => {
    const out = openOutput(path);
    for (let index = 0; index < LINES; index++) out.write(line(index));
    out.close();
  };
}

/** sonic-boom in its buffer mode, which its types do not describe. */
export interface BufferBoom extends NodeJS.EventEmitter {
  minLength: number;
  write(bytes: Buffer): boolean;
}

export async function loadSonicBoom(): Promise<(fd: number, sync: boolean) => BufferBoom> {
  const { SonicBoom } = (await import("sonic-boom")).default;
  const settings = { contentMode: "buffer", minLength: CHUNK, maxWrite: 2 * CHUNK } as const;
  return (fd, sync) => new SonicBoom({ fd, sync, ...settings }) as unknown as BufferBoom;
}

/** sonic-boom's own ways to finish all call fsync, which no other contender pays for. */
export function writeRest(out: BufferBoom): void {
  out.minLength = 0;
  out.write(Buffer.alloc(0));
}

export async function blockingSonicBoom(): Promise<WriteLines> {
  const open = await loadSonicBoom();
  return (path) => {
    const fd = openSync(path, "w");
    const out = open(fd, true);
    for (let index = 0; index < LINES; index++) out.write(Buffer.from(line(index)));
    writeRest(out);
    closeSync(fd);
  };
}

export function bareLoop(path: string): void {
  const fd = openSync(path, "w");
  let text = "";
  for (let index = 0; index < LINES; index++) {
    text += line(index);
    if (text.length >= CHUNK) {
      writeSync(fd, text);
      text = "";
    }
  }
  writeSync(fd, text);
  closeSync(fd);
}
