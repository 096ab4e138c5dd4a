// Each supported major of both Redis clients. The workspace has the newest; the others are installed on demand.
import { createRequire } from "node:module";
import { join } from "node:path";
import { installedProject } from "./on-demand.js";

export const REDIS_CLIENTS = [
  { library: "ioredis", version: "5.10.1" },
  { library: "ioredis", version: "6" },
  { library: "redis", version: "4.7.1" },
  { library: "redis", version: "5.10.0" },
  { library: "redis", version: "6" },
] as const;

/** The path to give to `require`. */
export function clientModule({ library, version }: (typeof REDIS_CLIENTS)[number]): string {
  const importer =
    version === "6" ? import.meta.url : join(installedProject({ [library]: version }), "index.js");
  return createRequire(importer).resolve(library);
}
