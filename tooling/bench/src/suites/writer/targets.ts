import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { Trial } from "../../suite.js";

/** Opens `path`, writes every line and closes it. */
export type WriteLines = (path: string) => unknown;

function scratchFolder(): string {
  return mkdtempSync(join(tmpdir(), "holdfast-bench-"));
}

/** Times `write` on a path that does not exist yet, and gives the file's hash as the result. */
export function toFile(write: WriteLines): Trial {
  const folder = scratchFolder();
  const path = join(folder, "lines.txt");
  return {
    prepare: () => rmSync(path, { force: true }),
    run: () => write(path),
    result: () => createHash("sha256").update(readFileSync(path)).digest("hex"),
    finish: () => rmSync(folder, { recursive: true }),
  };
}

/** Times `write` on a named pipe that `cksum` reads, and gives the checksum as the result. */
export function toPipe(write: WriteLines): Trial {
  const folder = scratchFolder();
  const path = join(folder, "pipe");
  execFileSync("mkfifo", [path]);
  let keepOpen: number;
  let checksum: Promise<string>;
  return {
    async prepare(): Promise<void> {
      // Opening either end alone would wait for the other.
      keepOpen = openSync(path, "r+");
      const readEnd = openSync(path, "r");
      const reader = spawn("cksum", { stdio: [readEnd, "pipe", "inherit"] });
      checksum = text(reader.stdout!);
      await once(reader, "spawn");
      closeSync(readEnd);
    },
    async run(): Promise<void> {
      await write(path);
      closeSync(keepOpen);
      await checksum;
    },
    result: () => checksum,
    finish: () => rmSync(folder, { recursive: true }),
  };
}
