import { combinedError, invalidArgument } from "../internal/errors.js";
import type { Writer } from "../writer.js";
import { checkText, checkWriter } from "../writer.js";

/** A writer that drops everything. */
export const discard: Writer = /* @__PURE__ */ Object.freeze({ write(): void {} });

/**
 * A writer that passes its text to each of `writers` in turn. One that throws does not keep the text from
 * the rest: its error is thrown afterwards, or an `AggregateError` with `ERR_MULTIPLE` if several failed.
 * @throws `ERR_INVALID_ARGUMENT` if one of `writers` has no `write` method.
 */
export function tee(...writers: Writer[]): Writer {
  writers.forEach(checkWriter);
  return {
    write(text: string): void {
      checkText(text);
      const errors: unknown[] = [];
      for (const out of writers) {
        try {
          out.write(text);
        } catch (error) {
          errors.push(error);
        }
      }
      if (errors.length > 0) {
        const message = `${errors.length} of ${writers.length} writers failed; see the errors property.`;
        throw combinedError(errors, message);
      }
    },
  };
}

/**
 * A writer that starts each line with `prefix`, or with that many spaces, however the text is divided among
 * writes. An empty line gets the prefix without its trailing white space. Nothing is held back.
 * @throws `ERR_INVALID_ARGUMENT` if `out` has no `write` method, or `prefix` is neither a string nor a count.
 */
export function indent(out: Writer, prefix: string | number = 2): Writer {
  checkWriter(out);
  if (typeof prefix !== "string" && !(Number.isInteger(prefix) && prefix >= 0)) {
    throw invalidArgument("prefix", "a string or a count of spaces", prefix);
  }
  const margin = typeof prefix === "string" ? prefix : " ".repeat(prefix);
  const emptyMargin = margin.trimEnd();
  let atLineStart = true;
  return {
    write(text: string): void {
      checkText(text);
      if (!text) return;
      let indented = "";
      for (let start = 0, end = 0; start < text.length; start = end) {
        end = text.indexOf("\n", start) + 1 || text.length;
        if (start > 0 || atLineStart) indented += "\r\n".includes(text[start]!) ? emptyMargin : margin;
        indented += text.slice(start, end);
      }
      out.write(indented);
      atLineStart = text.endsWith("\n");
    },
  };
}
