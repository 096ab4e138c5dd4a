import { packageBuild } from "../../tooling/config/tsup.js";

// string-width is ESM-only, which require() cannot load before Node 20.19. See THIRD-PARTY-LICENSES.md.
export default packageBuild({ noExternal: ["string-width"] });
