import { isDate } from "./realms.js";

/** What the `toString` that all objects inherit gives, in any realm. */
const INHERITED_TEXT = /^\[object [^\]]*\]$/;

/** A holder's `toString` describes its value, which may lead back to the holder. */
let isInsideToString = false;

/** What an object's own `toString` says, as for a URL, a RegExp or a decimal class. Never throws. */
export function ownText(value: object): string | undefined {
  // These have one, but it drops the brackets, depends on the time zone, or reads bytes as text.
  if (Array.isArray(value) || isDate(value) || ArrayBuffer.isView(value)) return undefined;
  if (isInsideToString) return undefined;
  isInsideToString = true;
  try {
    const text = String(value);
    return INHERITED_TEXT.test(text) ? undefined : text;
  } catch {
    // The object has no prototype, or its `toString` throws.
    return undefined;
  } finally {
    isInsideToString = false;
  }
}
