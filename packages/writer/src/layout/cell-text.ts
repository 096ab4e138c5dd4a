import { describeValue } from "../internal/describe.js";
import { isDate } from "../internal/realms.js";

/** What the `toString` that all objects inherit gives, in any realm. */
const INHERITED_TEXT = /^\[object [^\]]*\]$/;

/** What an object's own `toString` says, if it has one. */
function ownText(value: object): string | undefined {
  // These have one, but it drops the brackets, depends on the time zone, or reads bytes as text.
  if (Array.isArray(value) || isDate(value) || ArrayBuffer.isView(value)) return undefined;
  const text = String(value);
  return INHERITED_TEXT.test(text) ? undefined : text;
}

/** The text of a table's cell. It may still hold control characters. */
export function cellText(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  try {
    return ownText(value) ?? describeValue(value);
  } catch {
    // The object has no prototype, or its `toString` throws.
    return describeValue(value);
  }
}
