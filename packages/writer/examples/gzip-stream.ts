// Rows go through gzip and back, and the producer never runs far ahead of the reader.
import { createGunzip, createGzip } from "node:zlib";
import { LineSplitter, type StreamWriter } from "@holdfast/writer";
import { fromWritable } from "@holdfast/writer/node";

async function produce(out: StreamWriter): Promise<void> {
  for (let n = 1; n <= 100_000; n++) {
    out.write(`${n},${n * n}\n`);
    await out.ready();
  }
  await out.close();
}

async function summarise(chunks: AsyncIterable<string>): Promise<void> {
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
await Promise.all([produce(fromWritable(gzip)), summarise(gzip.pipe(createGunzip()).setEncoding("utf8"))]);
