import { once } from "node:events";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import type { Trial } from "../../suite.js";
import { CHUNK, LINES, line } from "./lines.js";

type Split = (input: Readable, onLine: (line: string) => void) => Promise<unknown>;

/** Times `split` on a stream of the lines' bytes, and gives the count and total length of the lines. */
function splitTrial(split: Split): Trial {
  const bytes = Buffer.from(Array.from({ length: LINES }, (_, index) => line(index)).join(""));
  const chunks: Buffer[] = [];
  for (let start = 0; start < bytes.length; start += CHUNK) chunks.push(bytes.subarray(start, start + CHUNK));
  const seen = { count: 0, length: 0 };
  function onLine(text: string): void {
    seen.count++;
    seen.length += text.length;
  }
  return { run: () => split(Readable.from(chunks), onLine), result: () => seen };
}

export async function holdfastSplitter(): Promise<Trial> {
  const { LineSplitter } = await import("@holdfast/writer");
  return splitTrial(async (input, onLine) => {
    const lines = new LineSplitter(onLine);
    for await (const chunk of input) lines.write(chunk);
    lines.close();
  });
}

export function readline(): Trial {
  return splitTrial((input, onLine) => once(createInterface({ input }).on("line", onLine), "close"));
}

export async function split2(): Promise<Trial> {
  const split = (await import("split2")).default;
  return splitTrial((input, onLine) => {
    // A mapper that returns nothing spares it from passing each line down the stream.
    const lines = split((text: string) => void onLine(text));
    return once(input.pipe(lines).resume(), "end");
  });
}
