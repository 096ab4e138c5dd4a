export type { TrackedEntry as Entry } from "./tracker-table.js";
