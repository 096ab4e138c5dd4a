import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { listPackages, type Package } from "../../config/packages.js";
import { cacheFolder } from "./shell.js";

const scratch = cacheFolder("api");
const typeRoot = fileURLToPath(new URL("../node_modules/@types", import.meta.url));

/** One compilation of every entry serves all reports, since reading Node's types takes seconds. */
let compilerState: CompilerState | undefined;

function typesOf({ directory }: Package, subpath: string): string {
  return join(directory, "dist", subpath, "index.d.ts");
}

/** The public API of one entry, read from its built types. */
export function apiReport(pkg: Package, subpath: string): string {
  const { folder, directory } = pkg;
  const entry = typesOf(pkg, subpath);
  const name = `${folder}${subpath.replace("/", "-")}`;
  mkdirSync(scratch, { recursive: true });
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(directory, "package.json"),
    configObject: {
      projectFolder: directory,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          files: listPackages().flatMap((each) => each.subpaths.map((path) => typesOf(each, path))),
          compilerOptions: { module: "nodenext", strict: true, types: ["node"], typeRoots: [typeRoot] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: join(scratch, "temp"),
        // A type that is reachable but not exported is still part of the promise.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } } },
    },
  });
  compilerState ??= CompilerState.create(config);
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback(message) {
      message.handled = message.logLevel !== ExtractorLogLevel.Error;
    },
  });
  if (!succeeded) throw new Error(`Could not read the API of ${name}.`);
  // The Markdown around the declarations names the package but not the entry.
  const declarations = /```ts\n(.*)```/s.exec(readFileSync(join(scratch, `${name}.api.md`), "utf8"))![1]!;
  const body = declarations.replace(/^ *\/\/ (@public|\(undocumented\)|\(No @package).*\n/gm, "").trim();
  return `// The public API of @holdfast/${folder}${subpath}. \`npm run api\` rewrites this file.\n\n${body}\n`;
}

/** Where the committed report of an entry is, from its package's folder. */
export function apiReportFile(subpath: string): string {
  return `api${subpath || "/index"}.txt`;
}
