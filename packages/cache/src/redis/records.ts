// The text at a key's name, in format version 1:
//
//   1:value:<id>:<expires>:<tags>\n<serialized value>     for `undefined`, it ends after <tags>
//   1:lease:<token>:<holder>:<deadline>                   written by `lease-scripts.ts`
//
// <id> tells one write from another. It is lower case, and may go on with two parts that start in upper case:
//
//   S<staleAt>E<endsAt>              the value's stamp: see `writeStamp`
//   L<token>H<holder>D<deadline>     the lease of a reload. With no holder, the deadline is the end of a pause
//
// Release 1.0 takes all of that for the id, so it reads these records, and its writes and deletes end these leases.
//
// <tags> is JSON: a [tag, version] pair for each tag, with the version that the tag
// had before the value was loaded or set. The value counts only while each of its tags still has that version.
// <expires> is the writer's `Date.now()` at the end of the lifetime, or empty. Redis ends the value by its own clock;
// this ends the local copies, and spares a read a second command.
import { describeValue, invalidArgument } from "@holdfast/writer/internal";
import type { RedisSerializer } from "./types.js";

export type TagVersion = readonly [tag: string, version: string];

export interface ValueRecord {
  /** With the stamp, and without any lease. */
  readonly id: string;
  readonly expires: number;
  readonly tagVersions: readonly TagVersion[];
  readonly text: string | undefined;
}

const VALUE_ID = /^1:value:([0-9A-Za-z]+?)(?:L[0-9A-Za-z]+H[0-9A-Za-z]*D\d+)?:/;
const VALUE_HEAD = new RegExp(`${VALUE_ID.source}(\\d*):([^\\n]*)`);
const LEASE = /^1:lease:[0-9A-Za-z]+:[0-9A-Za-z]+:\d+$/;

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

export function writeRecord({ id, expires, tagVersions, text }: ValueRecord): string {
  const head = `1:value:${id}:${expires === Infinity ? "" : expires}:${JSON.stringify(tagVersions)}`;
  return text === undefined ? head : `${head}\n${text}`;
}

export function isLease(record: string): boolean {
  return LEASE.test(record);
}

/** For a record that a script has found to be a value, even if the rest of it is damaged. */
export function idOf(record: string): string {
  return VALUE_ID.exec(record)![1]!;
}

/** Throws if the record is no value, or is damaged. */
export function readRecord(record: string): ValueRecord {
  const match = VALUE_HEAD.exec(record);
  if (!match) throw new SyntaxError(`${describeValue(record)} is no record of format version 1.`);
  const [head, id, expires, tags] = match;
  const tagVersions: unknown = JSON.parse(tags!);
  if (!Array.isArray(tagVersions) || !tagVersions.every(isTagVersion)) {
    throw new SyntaxError(`${describeValue(tagVersions)} is no list of tags.`);
  }
  const text = head.length === record.length ? undefined : record.slice(head.length + 1);
  return { id: id!, expires: expires ? Number(expires) : Infinity, tagVersions, text };
}

function isTagVersion(pair: unknown): pair is TagVersion {
  return Array.isArray(pair) && typeof pair[0] === "string" && typeof pair[1] === "string";
}
