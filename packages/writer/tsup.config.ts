import { packageBuild } from "../../tooling/config/tsup.js";

// These are ESM-only, which require() cannot load before Node 20.19. See THIRD-PARTY-NOTICES.md.
export default packageBuild({ noExternal: ["string-width", "ansi-regex"] });
