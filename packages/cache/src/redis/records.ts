// The text at a key's name, in format version 1:
//
//   1:value:<id>:<tags>\n<serialized value>     for `undefined`, it ends after <tags>
//   1:lease:<token>:<holder>:<deadline>         written and read only by `scripts.ts`
//
// <id> tells one write from another. <tags> is JSON: a [tag, version] pair for each tag, with the version that the tag
// had before the value was loaded or set. The value counts only while each of its tags still has that version.
// The lifetime is that of the Redis key.
import { describeValue, invalidArgument } from "@holdfast/writer/internal";
import type { RedisSerializer } from "./types.js";

export type TagVersion = readonly [tag: string, version: string];

export interface ValueRecord {
  readonly id: string;
  readonly tagVersions: readonly TagVersion[];
  readonly text: string | undefined;
}

const VALUE_START = "1:value:";

export function serialize(serializer: RedisSerializer, key: string, value: unknown): string | undefined {
  if (value === undefined) return undefined;
  const refusal = (): Error => invalidArgument(`The value of ${describeValue(key)}`, "serializable", value);
  let text: unknown;
  try {
    text = serializer.stringify(value);
  } catch (cause) {
    throw Object.assign(refusal(), { cause });
  }
  if (typeof text !== "string") throw refusal();
  return text;
}

export function writeRecord({ id, tagVersions, text }: ValueRecord): string {
  const head = `${VALUE_START}${id}:${JSON.stringify(tagVersions)}`;
  return text === undefined ? head : `${head}\n${text}`;
}

/** For a record that a script has found to be a value. */
export function idOf(record: string): string {
  return record.slice(VALUE_START.length, record.indexOf(":", VALUE_START.length));
}

/** For a record that a script has found to be a value. Throws if the rest is damaged. */
export function readRecord(record: string): ValueRecord {
  const id = idOf(record);
  const tagsStart = VALUE_START.length + id.length + 1;
  const headEnd = record.indexOf("\n", tagsStart);
  const tagVersions: unknown = JSON.parse(record.slice(tagsStart, headEnd < 0 ? undefined : headEnd));
  if (!Array.isArray(tagVersions) || !tagVersions.every(isTagVersion)) {
    throw new SyntaxError(`${describeValue(tagVersions)} is no list of tags.`);
  }
  return { id, tagVersions, text: headEnd < 0 ? undefined : record.slice(headEnd + 1) };
}

function isTagVersion(pair: unknown): pair is TagVersion {
  return Array.isArray(pair) && typeof pair[0] === "string" && typeof pair[1] === "string";
}
