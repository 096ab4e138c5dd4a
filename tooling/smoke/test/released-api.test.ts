import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { listPackages, repositoryRoot } from "../../config/packages.js";
import { apiReportFile } from "../src/api-report.js";
import { apiBreaks } from "../src/released/api-breaks.js";
import { checkOut, isInHistory, RELEASES } from "../src/released/releases.js";
import { cacheFolder } from "../src/shell.js";

const scratch = cacheFolder("api-probes");

for (const commit of RELEASES) {
  if (!isInHistory(commit)) {
    test.skip(`the API of ${commit}, which is not in this clone`);
    continue;
  }
  const root = checkOut(commit, "api");
  const reports = listPackages(root).flatMap(({ folder, subpaths }) =>
    subpaths.map((subpath) => `packages/${folder}/${apiReportFile(subpath)}`),
  );
  // api.test.ts shows that today's reports are true to the build.
  test.each(reports)(`no line of %s has gone or narrowed since ${commit}`, (report) => {
    const today = join(repositoryRoot, report);
    expect(existsSync(today)).toBe(true);
    const [old, current] = [readFileSync(join(root, report), "utf8"), readFileSync(today, "utf8")];
    expect(apiBreaks(old, current, scratch)).toEqual([]);
  });
}

describe("the comparison of two reports", () => {
  const released = `
    abstract class Base { print(): string; }
    export class Box<T> extends Base {
      constructor(value: T | undefined);
      get size(): number;
      put(value: T, at: number | string): this;
      static of(text: string | null): number;
    }
    export interface BoxOptions { name?: string; max?: number; }
    export interface Stats { hits: number; }
    export function open(path: string | number): number;
    export type Reason = "full" | "old";
    export const LIMIT: number;`;
  const changed = (edits) => edits.reduce((text, [from, to]) => text.replaceAll(from, to), released);

  test("passes additions and widenings", () => {
    const today = changed([
      ["Base", "Renamed"],
      ["T | undefined)", "T | undefined, options?: BoxOptions)"],
      ["at: number | string): this;", "position?: unknown): this; take(): T;"],
      ["max?: number;", "max?: number | (() => number); min?: number;"],
      ["path: string | number", "path: unknown, flags?: number"],
      ['"full" | "old"', '"old" | "full"'],
    ]);
    expect(apiBreaks(released, today, scratch)).toEqual([]);
  });

  test("finds each line that has gone or narrowed", () => {
    const today = changed([
      [" extends Base", ""],
      ["T | undefined)", "T)"],
      ["size(): number", "size(): number | undefined"],
      ["at: number | string", "at: number"],
      ["static of(text: string | null): number;", ""],
      ["name?: string; max?: number;", "name: string; max?: 1;"],
      ["hits: number", "hits: number | null"],
      ["path: string | number", "path: string"],
      ['"full" | "old"', '"full" | "old" | "new"'],
      ["export const", "const"],
    ]);
    const lines = [
      "extends Base",
      "constructor",
      "size",
      "put",
      "static of",
      "requires name",
      "name?",
      "max?",
    ];
    expect(apiBreaks(released, today, scratch)).toEqual(
      [...lines, "hits", "open", "Reason", "LIMIT"].map((line) => expect.stringContaining(line)),
    );
  });
});
