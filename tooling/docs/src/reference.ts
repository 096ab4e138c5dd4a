import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, TSConfigReader, type TypeDocOptions, TypeDocReader } from "typedoc";
import { listPackages } from "../../config/packages.js";
import { suitFileUrls } from "./file-urls.js";
import { arrangePages, linkPlayground } from "./navigation.js";
import { buildSiteScript, collectSearchEntries } from "./site-script.js";

function packageOptions(root: string): TypeDocOptions {
  // Packages are read from source, so that a link from one into another finds its page.
  const paths = listPackages(root).flatMap(({ manifest, directory, subpaths }) =>
    subpaths.map((subpath) => [manifest.name + subpath, [join(directory, "src", subpath, "index.ts")]]),
  );
  return {
    // One pattern, because a pattern that matches nothing in some package is a warning.
    entryPoints: ["src/{,*/}index.ts"],
    exclude: ["**/src/internal/**"],
    compilerOptions: { paths: Object.fromEntries(paths) },
    // Types are checked against the builds, which hide the members that are internal to a package.
    skipErrorChecking: true,
    readme: "README.md",
    projectDocuments: ["docs/*.md"],
    alwaysCreateEntryPointModule: false,
    excludeInternal: true,
    excludeProtected: true,
    disableSources: true,
    validation: { notExported: true, notDocumented: true },
  };
}

/** Writes the guides and the reference. An undocumented export or a link to nothing throws. */
export async function buildReference(root: string, out: string): Promise<void> {
  const app = await Application.bootstrap(
    {
      name: "Holdfast",
      entryPointStrategy: "packages",
      entryPoints: listPackages(root).map(({ directory }) => directory),
      packageOptions: packageOptions(root),
      readme: join(root, "README.md"),
      projectDocuments: [join(root, "docs/**/*.md"), join(root, "CONTRIBUTING.md")],
      // Each Markdown page opens with its own title.
      headings: { readme: false, document: false },
      customCss: fileURLToPath(new URL("./site.css", import.meta.url)),
      navigation: { includeFolders: false },
      validation: { notExported: true, notDocumented: true, invalidLink: true, invalidPath: true },
      // Most methods of a SceneGraph are inherited, and TypeDoc would hide them.
      visibilityFilters: { inherited: true },
      hideGenerator: true,
      logLevel: "Warn",
    },
    [new TypeDocReader(), new TSConfigReader()],
  );
  const searchEntries = collectSearchEntries(app);
  linkPlayground(app);
  suitFileUrls(app);
  const project = await app.convert();
  if (project) {
    arrangePages(project);
    app.validate(project);
    await app.generateDocs(project, out);
    await buildSiteScript(out, searchEntries);
  }
  if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) {
    throw new Error("The docs have the faults listed above.");
  }
}
