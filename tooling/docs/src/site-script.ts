import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import {
  type Application,
  Comment,
  type DeclarationReflection,
  type DocumentReflection,
  IndexEvent,
  type Reflection,
  ReflectionKind,
} from "typedoc";
import type { SearchEntry } from "./client/search-entry.js";

function textOf(reflection: DeclarationReflection | DocumentReflection): string {
  if (reflection.isDocument()) return Comment.combineDisplayParts(reflection.content);
  const comments = [reflection, ...reflection.getAllSignatures()].flatMap(({ comment }) => comment ?? []);
  const parts = comments.flatMap(({ summary, blockTags }) => [
    summary,
    ...blockTags.map(({ content }) => content),
  ]);
  return [reflection.readme, ...parts].map(Comment.combineDisplayParts).join(" ");
}

function packageOf(reflection: Reflection): string {
  const { parent } = reflection;
  if (!parent || parent.isProject()) return "";
  return parent.parent?.isProject() && parent.kindOf(ReflectionKind.Module) ? parent.name : packageOf(parent);
}

function titleOf(reflection: Reflection): string {
  const { parent, name } = reflection;
  if (reflection.isDocument() || !parent || parent.isProject()) return name;
  if (reflection.kindOf(ReflectionKind.Module)) return `${parent.name}/${name}`;
  if (parent.kindOf(ReflectionKind.Module)) return name;
  return reflection.name.startsWith("__") ? titleOf(parent) : `${titleOf(parent)}.${name}`;
}

/** Takes what TypeDoc was about to index. The array fills while the site is written. */
export function collectSearchEntries({ renderer }: Application): SearchEntry[] {
  const entries: SearchEntry[] = [];
  renderer.on(IndexEvent.PREPARE_INDEX, ({ searchResults }) => {
    for (const reflection of searchResults.splice(0)) {
      entries.push({
        kind: reflection.isDocument() ? "guide" : "reference",
        title: titleOf(reflection),
        owner: packageOf(reflection),
        url: renderer.router!.getFullUrl(reflection),
        text: textOf(reflection),
      });
    }
  });
  return entries;
}

/** Writes the script in `client` over TypeDoc's search index, which every page loads. */
export async function buildSiteScript(site: string, entries: SearchEntry[]): Promise<void> {
  await build({
    entryPoints: [fileURLToPath(new URL("./client/main.ts", import.meta.url))],
    outfile: join(site, "assets/search.js"),
    define: { SEARCH_ENTRIES: JSON.stringify(entries) },
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
  });
}
