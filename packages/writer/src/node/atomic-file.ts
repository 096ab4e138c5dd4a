import { randomUUID } from "node:crypto";
import fs, { type Stats } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import type { Destination } from "./descriptor-output.js";
import { attempt, sleep } from "./system-calls.js";

/** What systems answer when the user may not do a thing, or the file system has no such notion. */
const NOT_POSSIBLE = ["EPERM", "EACCES", "EINVAL", "ENOTSUP", "ENOSYS", "EISDIR"];
const MAX_LINKS = 40;
/** What Windows, and a share that it serves, answer while a virus scanner or a reader has the file open. */
const IN_USE = ["EPERM", "EBUSY", "EACCES"];
const LONGEST_PAUSE_MS = 100;

/** The absolute path that opening `path` would write to, even through a link to a file yet to be made. */
function followLinks(path: string): string {
  let current = path;
  for (let links = 0; links <= MAX_LINKS; links++) {
    const folder = fs.realpathSync.native(dirname(current));
    current = join(folder, basename(current));
    if (!fs.lstatSync(current, { throwIfNoEntry: false })?.isSymbolicLink()) return current;
    const link = fs.readlinkSync(current);
    // Not join(): it would cancel "link/.." by its text, where the system follows the link first.
    current = isAbsolute(link) ? link : folder + sep + link;
  }
  // Only a chain too long for the system gets here, so this throws its ELOOP.
  return fs.realpathSync.native(path);
}

function copyPermissions(fd: number, { uid, gid, mode }: Stats): void {
  // Only root may give a file away, but any member of its group may keep the group.
  if (!attempt(() => fs.fchownSync(fd, uid, gid), NOT_POSSIBLE)) {
    attempt(() => fs.fchownSync(fd, -1, gid), NOT_POSSIBLE);
  }
  // Last, because both writing and a change of owner clear the set-id bits.
  attempt(() => fs.fchmodSync(fd, mode & 0o7777), NOT_POSSIBLE);
}

function renameWithRetries(from: string, to: string): void {
  // Elsewhere these codes mostly mean a refusal that lasts, which should be reported soon.
  const retryMs = process.platform === "win32" ? 3000 : 500;
  for (let waited = 0, pause = 1; waited < retryMs; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    if (attempt(() => fs.renameSync(from, to), IN_USE)) return;
    sleep(pause);
    waited += pause;
  }
  fs.renameSync(from, to);
}

/** A rename survives a power cut only once its folder is on disk. */
function syncFolder(folder: string): void {
  attempt(() => {
    const fd = fs.openSync(folder, "r");
    try {
      fs.fsyncSync(fd);
    } finally {
      fs.closeSync(fd);
    }
  }, NOT_POSSIBLE);
}

/** Opens a temporary file that takes the place of `path` on commit. `old` describes the file there now. */
export function openAtomicFile(path: string, old: Stats | undefined, newMode: number): Destination {
  const target = followLinks(path);
  const folder = dirname(target);
  // The name is cut so that the longest legal name still gives a legal temporary one.
  const temporary = join(folder, `.${basename(target).slice(0, 40)}.${randomUUID()}.tmp`);
  // The old file may be private, so its replacement is too until it has the same permissions.
  const fd = fs.openSync(temporary, "wx", old ? 0o600 : newMode);

  return {
    fd,
    isAtomic: true,
    commit(): void {
      try {
        try {
          if (old) copyPermissions(fd, old);
          fs.fsyncSync(fd);
        } finally {
          fs.closeSync(fd);
        }
        renameWithRetries(temporary, target);
      } catch (error) {
        // What kept the file from being renamed may keep it from being removed, and must not hide the cause.
        attempt(() => fs.rmSync(temporary, { force: true }), IN_USE);
        throw error;
      }
      syncFolder(folder);
    },
    abandon(): void {
      try {
        fs.closeSync(fd);
      } finally {
        fs.rmSync(temporary, { force: true });
      }
    },
  };
}
