import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

function attributes(html: string, names: string): string[] {
  const tags = html.match(/<[a-z][^>]*>/g) ?? [];
  const attribute = new RegExp(`\\s(?:${names})="([^"]*)"`, "g");
  return tags.flatMap((tag) => [...tag.matchAll(attribute)].map((match) => match[1]!));
}

/** The links of a built site that lead to no file, to no anchor, or to Markdown that was copied unrendered. */
export function brokenLinks(site: string): string[] {
  const pages = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".html"),
  );
  const html = new Map(pages.map((page) => [page, readFileSync(join(site, page), "utf8")]));
  const anchors = new Map(
    [...html].map(([page, text]) => [join(site, page), new Set(attributes(text, "id"))]),
  );

  const leadsSomewhere = (url: URL): boolean => {
    if (url.protocol !== "file:") return true;
    const path = fileURLToPath(url);
    if (!statSync(path, { throwIfNoEntry: false })?.isFile() || path.endsWith(".md")) return false;
    return !url.hash || (anchors.get(path)?.has(decodeURIComponent(url.hash.slice(1))) ?? true);
  };
  return [...html].flatMap(([page, text]) =>
    attributes(text, "href|src")
      .filter((link) => !leadsSomewhere(new URL(link, pathToFileURL(join(site, page)))))
      .map((link) => `${page}: ${link}`),
  );
}
