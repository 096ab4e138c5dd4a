import { invalidArgument, invalidOption } from "@holdfast/writer/internal";

/** Refuses options that `types` does not name, or whose `typeof` differs from it. `""` admits any value. */
export function checkOptions(options: unknown, types: Record<string, string>): void {
  if (typeof options !== "object" || !options) throw invalidArgument("options", "an object", options);
  for (const name of Object.keys(options)) {
    const value: unknown = options[name as never];
    const type = types[name];
    if (typeof type !== "string")
      throw invalidOption("names", `among ${Object.keys(types).join(", ")}`, name);
    if (type && value !== undefined && (typeof value !== type || value === null)) {
      throw invalidOption(name, `of type ${type}`, value);
    }
  }
}
