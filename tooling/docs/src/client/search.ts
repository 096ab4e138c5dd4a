// Fills TypeDoc's search dialog. Its own search reads a query as lunr syntax, so a name as it stands in code,
// such as `Cache.deleteWhere` or `ttl:`, finds nothing or throws.
import MiniSearch from "minisearch";
import type { SearchEntry } from "./search-entry.js";

/** Each kind has places of its own, or the many members named `ttl` would crowd out the guide on expiry. */
const PLACES = { reference: 6, guide: 4 } as const;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? [];
const simplified = (text: string): string => wordsOf(text).join(" ").toLowerCase();

/** `keepWorld` is also found by "keep" and by "world". */
function termsOf(word: string): string[] {
  return [...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z])|_/)].map((term) => term.toLowerCase()))];
}

function buildIndex(entries: SearchEntry[]): MiniSearch {
  const index = new MiniSearch({
    fields: ["title", "owner", "text"],
    tokenize: wordsOf,
    processTerm: termsOf,
    searchOptions: {
      processTerm: (word) => word.toLowerCase(),
      combineWith: "AND",
      prefix: true,
      boost: { title: 5 },
    },
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  return index;
}

function find(index: MiniSearch, entries: SearchEntry[], query: string): SearchEntry[] {
  const wanted = simplified(query);
  const isNamed = ({ title }: SearchEntry): boolean =>
    simplified(title) === wanted || simplified(title.split(".").at(-1)!) === wanted;
  const found = index.search(query).map(({ id }) => entries[id]!);
  const ranked = [...found.filter(isNamed), ...found.filter((entry) => !isNamed(entry))];
  const taken = { reference: 0, guide: 0 };
  return ranked.filter(({ kind }) => ++taken[kind] <= PLACES[kind]);
}

/** The markup is TypeDoc's, whose styles and arrow keys so still apply. */
function resultItem({ kind, title, owner, url }: SearchEntry, position: number): HTMLElement {
  const base = document.documentElement.dataset.base!.replace(/\/?$/, "/");
  const detail = Object.assign(document.createElement("span"), {
    className: "parent",
    textContent: ` ${owner}${kind === "guide" ? " guide" : ""}`,
  });
  const text = Object.assign(document.createElement("span"), { className: "text" });
  text.append(title, detail);
  const link = Object.assign(document.createElement("a"), { href: base + url, tabIndex: -1 });
  link.append(text);
  const item = Object.assign(document.createElement("li"), { id: `result-${position}`, role: "option" });
  item.ariaSelected = "false";
  item.append(link);
  return item;
}

export function startSearch(entries: SearchEntry[]): void {
  const dialog = document.getElementById("tsd-search")!;
  const field = document.getElementById("tsd-search-input") as HTMLInputElement;
  const results = document.getElementById("tsd-search-results")!;
  const status = document.getElementById("tsd-search-status")!;
  let index: MiniSearch | undefined;

  function show(): void {
    const query = field.value.trim();
    field.removeAttribute("aria-activedescendant");
    if (query === "") {
      results.replaceChildren();
    } else {
      index ??= buildIndex(entries);
      results.replaceChildren(...find(index, entries, query).map(resultItem));
    }
    status.textContent =
      query !== "" && results.childElementCount === 0 ? `Nothing found for "${query}".` : "";
  }

  field.addEventListener("input", show);
  field.addEventListener("keydown", ({ key }) => {
    const isNoneChosen = !field.getAttribute("aria-activedescendant");
    if (key === "Enter" && isNoneChosen) results.querySelector("a")?.click();
  });
  // A hit on the same page loads no new one. "cancel" is the event on which TypeDoc closes its dialog.
  results.addEventListener("click", () => dialog.dispatchEvent(new Event("cancel", { cancelable: true })));
  show();
}
