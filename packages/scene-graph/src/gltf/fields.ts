// Typed reads of untrusted JSON. `path` names the field in errors, and `null` counts as absent throughout.
import { describeValue } from "@holdfast/writer/internal";
import { invalidField, invalidGltf, mismatch } from "./errors.js";
import type { Faults } from "./faults.js";

export type Fields = Record<string, unknown>;

export function readObject(value: unknown, path: string): Fields {
  if (isObject(value)) return value;
  throw invalidField(path, "an object", value);
}

function readList(value: unknown, path: string): unknown[] {
  if (Array.isArray(value)) return value;
  if (isAbsent(value)) return [];
  throw invalidField(path, "an array", value);
}

export function readObjects(value: unknown, path: string, faults: Faults): Fields[] {
  return Array.from(readList(value, path), (item, index) => {
    if (!Array.isArray(item) || item.length > 0) return readObject(item, `${path}[${index}]`);
    // Some JSON writers cannot tell an empty object from an empty array.
    faults.tolerate(mismatch(`${path}[${index}]`, "an object", item), "It is read as {}");
    return {};
  });
}

export function readNodeIndexes(value: unknown, path: string, nodeCount: number, faults: Faults): number[] {
  if (isObject(value) && Object.keys(value).length === 0) {
    faults.tolerate(mismatch(path, "an array", value), "It is read as []");
    return [];
  }
  return Array.from(readList(value, path), (item, at) =>
    readIndexBelow(nodeCount, indexInto("nodes", nodeCount), item, `${path}[${at}]`, faults),
  );
}

export function readName(value: unknown, path: string): string | undefined {
  if (typeof value === "string") return value;
  if (isAbsent(value)) return undefined;
  throw invalidField(path, "a string", value);
}

/** An index into a list that may have been stripped from the file. */
export function readLooseIndex(value: unknown, path: string, faults: Faults): number | undefined {
  return isAbsent(value) ? undefined : readIndexBelow(Infinity, "an index", value, path, faults);
}

/** Completes "… must be". */
export function indexInto(listName: string, length: number): string {
  return `an index into ${listName}, which has length ${length}`;
}

function readIndexBelow(
  limit: number,
  expected: string,
  value: unknown,
  path: string,
  faults: Faults,
): number {
  const index = unquoted(value);
  if (!isIndex(index) || index >= limit) throw invalidField(path, expected, value);
  if (index !== value) faults.tolerate(mismatch(path, expected, value), `It is read as ${index}`);
  return index;
}

export function readNumbers(
  value: unknown,
  path: string,
  length: number,
  faults: Faults,
): number[] | undefined {
  if (isAbsent(value)) return undefined;
  if (!Array.isArray(value) || value.length < length) throw invalidField(path, `${length} numbers`, value);
  if (value.length > length) {
    faults.tolerate(mismatch(path, `${length} numbers`, value), `The first ${length} are used`);
  }
  const numbers: number[] = [];
  for (let index = 0; index < length; index++) {
    const item = value[index];
    numbers.push(Number.isFinite(item) ? item : repairNumber(item, `${path}[${index}]`, faults));
  }
  return numbers;
}

/** `null` is what `JSON.stringify` makes of NaN. It counts as 0 in JavaScript's arithmetic, and so in three.js. */
function repairNumber(value: unknown, path: string, faults: Faults): number {
  const problem = mismatch(path, "a finite number", value);
  const number = value === null ? 0 : unquoted(value);
  if (!Number.isFinite(number)) throw invalidGltf(problem);
  faults.tolerate(problem, `It is read as ${number}`);
  return number as number;
}

/** The number that a string spells, or else the value as it is. */
export function unquoted(value: unknown): unknown {
  return typeof value === "string" && value.trim() !== "" ? Number(value) : value;
}

/** `nodes[3]`, with the node's name if it has one. */
export function nodeLabel(nodes: Fields[], index: number): string {
  const { name } = nodes[index]!;
  return `nodes[${index}]${typeof name === "string" && name ? ` (${describeValue(name)})` : ""}`;
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isIndex(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

/** The fields of an object, and none for anything else. */
export function fieldsOf(value: unknown): Fields {
  return isObject(value) ? value : {};
}
