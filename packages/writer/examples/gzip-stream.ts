// Rows go through gzip and back, and the producer never runs far ahead of the reader.
import { createGunzip, createGzip } from "node:zlib";
import { LineSplitter, type StreamWriter } from "@holdfast/writer";
import { withStream } from "@holdfast/writer/node";

async function produce(out: StreamWriter): Promise<void> {
  for (let n = 1; n <= 100_000; n++) {
    out.write(`${n},${n * n}\n`);
    await out.ready();
  }
}

async function summarise(chunks: AsyncIterable<Uint8Array>): Promise<void> {
  let count = 0;
  let last = "";
  const lines = new LineSplitter((line) => {
    count++;
    last = line;
  });
  for await (const chunk of chunks) lines.write(chunk);
  lines.close();
  console.log(`${count} lines, ending in ${last}`);
}

const gzip = createGzip();
await Promise.all([withStream(gzip, produce), summarise(gzip.pipe(createGunzip()))]);
