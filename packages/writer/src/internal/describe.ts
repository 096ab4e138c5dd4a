import { escapeControls } from "./escape.js";
import { ownText } from "./own-text.js";
import { isDate, tagOf } from "./realms.js";

const MAX_LENGTH = 100;
const MAX_ITEMS = 8;

function show(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, MAX_LENGTH));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[function ${value.name}]`;
  if (isDate(value)) return value.toJSON() ?? "Invalid Date";
  if (typeof value !== "object" || !value) return String(value);
  if (value instanceof Error || tagOf(value) === "Error") return String(value);
  // The text of a collection can be as long as its contents.
  const text = Symbol.iterator in value ? undefined : ownText(value);
  if (text !== undefined) return text;
  const isList = Array.isArray(value);
  // Naming every element of a typed array would cost its whole length.
  if (!depth || (!isList && Symbol.iterator in value)) return `[${value.constructor?.name ?? "Object"}]`;
  const items: unknown[] = isList ? value : Object.keys(value);
  const shown = items
    .slice(0, MAX_ITEMS)
    .map((item) => (isList ? show(item, depth - 1) : `${item}: ${show(value[item as never], depth - 1)}`));
  if (items.length > MAX_ITEMS) shown.push("…");
  return isList ? `[${shown.join(", ")}]` : `{${shown.join(", ")}}`;
}

/** One short line about any value, for messages and listings. Never throws. */
export function describeValue(value: unknown): string {
  try {
    const text = show(value, 2);
    return escapeControls(text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);
  } catch {
    // A getter or proxy that throws must not replace the error being reported.
    return `[${typeof value}]`;
  }
}
