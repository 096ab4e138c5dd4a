// Typed reads of untrusted JSON. `path` names the field in errors, and `null` counts as absent throughout.
import { describeValue } from "@holdfast/writer/internal";
import { invalidField } from "./errors.js";

export type Fields = Record<string, unknown>;

export function readObject(value: unknown, path: string): Fields {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Fields;
  throw invalidField(path, "an object", value);
}

export function readList(value: unknown, path: string): unknown[] {
  if (Array.isArray(value)) return value;
  if (isAbsent(value)) return [];
  throw invalidField(path, "an array", value);
}

export function readObjects(value: unknown, path: string): Fields[] {
  return Array.from(readList(value, path), (item, index) => readObject(item, `${path}[${index}]`));
}

export function readName(value: unknown, path: string): string | undefined {
  if (typeof value === "string") return value;
  if (isAbsent(value)) return undefined;
  throw invalidField(path, "a string", value);
}

/** An index into a list that this reader does not look at, and that may have been stripped from the file. */
export function readLooseIndex(value: unknown, path: string): number | undefined {
  if (isIndex(value)) return value;
  if (isAbsent(value)) return undefined;
  throw invalidField(path, "an index", value);
}

export function readIndex(value: unknown, path: string, listName: string, length: number): number {
  if (isIndex(value) && value < length) return value;
  throw invalidField(path, `an index into ${listName}, which has length ${length}`, value);
}

export function readNumbers(value: unknown, path: string, length: number): number[] | undefined {
  if (isAbsent(value)) return undefined;
  if (!Array.isArray(value) || value.length !== length) throw invalidField(path, `${length} numbers`, value);
  const bad = value.findIndex((item) => !Number.isFinite(item));
  if (bad >= 0) throw invalidField(`${path}[${bad}]`, "a finite number", value[bad]);
  return value;
}

/** `nodes[3]`, with the node's name if it has one. */
export function nodeLabel(nodes: Fields[], index: number): string {
  const { name } = nodes[index]!;
  return `nodes[${index}]${typeof name === "string" && name ? ` (${describeValue(name)})` : ""}`;
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

function isIndex(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}
