/** The method that `console.log` looks for in Node, Bun and Deno. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** The part of the runtime's inspect options that Holdfast reads. */
export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
}

/** The runtime's own formatter, which it passes to the {@link INSPECT} method. */
export type Inspect = (value: unknown, options: InspectOptions) => string;

/**
 * The body of an {@link INSPECT} method: shows `Name(size) { key => value, … }` as a Map would, reading no
 * more entries than it shows. `args` are the method's own arguments.
 */
export function inspectCollection(
  name: string,
  size: number,
  entries: Iterable<readonly [unknown, unknown]>,
  [depth, options, inspect]: [depth: number | null, options: InspectOptions, inspect: Inspect],
): string {
  if (depth! < 0) return `[${name}]`;
  const shown = new Map<unknown, unknown>();
  for (const [key, value] of entries) {
    if (shown.size >= (options.maxArrayLength ?? size)) break;
    shown.set(key, value);
  }
  // The runtime cannot see a cycle that passes through this method, so the depth has to be finite.
  const body = inspect(shown, { ...options, depth: Math.min(depth ?? 8, 8) }).replace(/^[^{]*/, "");
  return `${name}(${size}) ${body}${size > shown.size ? ` … ${size - shown.size} more` : ""}`;
}
