// Thirty jobs append to three log files. Each file is opened once, and none stays open.
import { type FileHandle, mkdtemp, open, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SharedMap, trackLeaks } from "@holdfast/refs";

const folder = await mkdtemp(join(tmpdir(), "logs-"));
const names = ["api.log", "db.log", "mail.log"];
const opened: FileHandle[] = [];
const leaks = trackLeaks();

const files = new SharedMap({
  async create(name: string): Promise<FileHandle> {
    const handle = await open(join(folder, name), "a");
    opened.push(handle);
    return handle;
  },
  dispose: (handle) => handle.close(),
});

async function job(id: number): Promise<void> {
  await using file = await files.acquire(names[id % names.length]!);
  if (id === 13) throw new Error("A job that fails still releases its file.");
  await file.value.write(`job ${id}\n`);
}

const outcomes = await Promise.allSettled(Array.from({ length: 30 }, (_, id) => job(id)));
leaks.assertNone();

console.log(`failed jobs: ${outcomes.filter(({ status }) => status === "rejected").length}`);
for (const name of names) {
  const text = await readFile(join(folder, name), "utf8");
  console.log(`${name}: ${text.split("\n").length - 1} lines`);
}
// Node sets the descriptor of a closed handle to -1.
console.log(`opened: ${opened.length}, still open: ${opened.filter(({ fd }) => fd !== -1).length}`);
await rm(folder, { recursive: true });
