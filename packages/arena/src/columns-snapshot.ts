import { describeValue, invalidSnapshot, tagOf } from "@holdfast/writer/internal";
import { type ColumnType, checkColumnType, type TypedArray } from "./column.js";
import type { SlotOwner } from "./owner.js";
import { SlotSet } from "./slot-set.js";
import { slotPart } from "./slots.js";
import { listField, snapshotFields } from "./snapshot.js";

/** `Columns` as plain data. */
export interface ColumnsSnapshot {
  /** The version of this format. */
  version: 1;
  /** The handle of each row. */
  handles: number[];
  /** The fields, in the order of the schema. */
  fields: {
    /** The field's name in the schema. */
    name: string;
    /** The name of its typed array, such as `"Float32Array"`. */
    type: string;
    /** A value for each of `handles`. What JSON cannot hold is a string: a bigint, `NaN`, an infinity or `-0`. */
    values: (number | string)[];
  }[];
}

interface RestoredField {
  readonly name: string;
  readonly type: ColumnType;
  /** By row of the snapshot. */
  readonly values: TypedArray;
}

const TYPE_NAME = /^(?:(?:Int|Uint)(?:8|16|32)|Uint8Clamped|Float(?:16|32|64)|Big(?:Int|Uint)64)Array$/;
const NON_JSON_NUMBER = /^(?:NaN|-?Infinity|-0)$/;
const BIGINT = /^-?\d{1,20}$/;

export function writeField(
  name: string,
  cells: TypedArray,
  handles: readonly number[],
): ColumnsSnapshot["fields"][number] {
  return { name, type: tagOf(cells), values: handles.map((handle) => encode(cells[slotPart(handle)]!)) };
}

/** Checks the whole of a snapshot against its owner and schema, and returns the slot of each row and the fields. */
export function readColumns(
  snapshot: unknown,
  owner: SlotOwner<never>,
  schema: Record<string, ColumnType> | undefined,
): { slots: number[]; fields: RestoredField[] } {
  const parts = snapshotFields(snapshot);
  const listed = new SlotSet();
  const slots = Array.from(listField(parts, "handles"), (handle, index) => {
    const slot = owner.slotOf(handle as never);
    if (slot < 0 || listed.has(slot)) {
      throw invalidSnapshot(
        `handles[${index}]`,
        "a handle that is live in the owner, and is listed once",
        handle,
      );
    }
    listed.add(slot);
    return slot;
  });

  const names = new Set<string>();
  const fields = Array.from(listField(parts, "fields"), (field, index) => {
    const path = `fields[${index}]`;
    const { name, type: typeName, values } = Object(field) as Record<string, unknown>;
    if (typeof name !== "string" || names.has(name)) {
      throw invalidSnapshot(`${path}.name`, "a string that no earlier field has", name);
    }
    names.add(name);
    const type = schema ? typeInSchema(path, schema, name, typeName) : builtInType(path, typeName);
    return { name, type, values: readValues(`${path}.values`, values, type, slots.length) };
  });
  return { slots, fields };
}

function builtInType(path: string, typeName: unknown): ColumnType {
  const isKnown = typeof typeName === "string" && TYPE_NAME.test(typeName);
  const type = isKnown ? (globalThis as Record<string, unknown>)[typeName] : undefined;
  if (type === undefined) throw invalidSnapshot(`${path}.type`, "a typed array of this runtime", typeName);
  return type as ColumnType;
}

function typeInSchema(
  path: string,
  schema: Record<string, ColumnType>,
  name: string,
  typeName: unknown,
): ColumnType {
  if (!Object.hasOwn(schema, name)) {
    throw invalidSnapshot(`${path}.name`, `one of the schema's ${describeValue(Object.keys(schema))}`, name);
  }
  const type = checkColumnType(name, schema[name]!);
  const expected = tagOf(new type(0));
  if (typeName !== expected)
    throw invalidSnapshot(`${path}.type`, `"${expected}", as in the schema`, typeName);
  return type;
}

function readValues(path: string, stored: unknown, type: ColumnType, length: number): TypedArray {
  if (!Array.isArray(stored) || stored.length !== length) {
    throw invalidSnapshot(path, "an array as long as handles", stored);
  }
  const values = new type(length) as TypedArray;
  const decode = typeof values[0] === "bigint" ? decodeBigint : decodeNumber;
  for (let row = 0; row < length; row++) {
    const value = decode(stored[row]);
    if (value !== undefined) values[row] = value;
    // The array has rounded or wrapped any value that it cannot hold.
    if (!Object.is(values[row], value)) {
      throw invalidSnapshot(`${path}[${row}]`, `a value that ${tagOf(values)} holds exactly`, stored[row]);
    }
  }
  return values;
}

function encode(value: number | bigint): number | string {
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? (value as number) : String(value);
}

function decodeNumber(stored: unknown): number | undefined {
  if (typeof stored === "number") return stored;
  return typeof stored === "string" && NON_JSON_NUMBER.test(stored) ? Number(stored) : undefined;
}

function decodeBigint(stored: unknown): bigint | undefined {
  return typeof stored === "string" && BIGINT.test(stored) ? BigInt(stored) : undefined;
}
