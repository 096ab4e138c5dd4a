export { TrackedNodes as Following } from "./tracked-nodes.js";
