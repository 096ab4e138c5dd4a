// A browser history that is both a list, in order of the last visit, and a map by address.
import { MultiIndex } from "@holdfast/multi-index";

interface Page {
  url: string;
  visits: number;
}

const CAPACITY = 3;
const history = MultiIndex.of<Page>().unique("url").sequenced("recent").ordered("visits").build();

function visit(url: string): void {
  history.transaction(() => {
    const page =
      history.by.url.update(url, (known) => ({ ...known, visits: known.visits + 1 })) ??
      history.insert({ url, visits: 1 });
    history.by.recent.moveToFront(page);
    // Leaving the list is leaving the map too.
    if (history.size > CAPACITY) history.by.recent.pop();
  });
}

for (const url of ["/home", "/news", "/home", "/docs", "/home", "/about"]) visit(url);

history.by.recent.writeTo(process.stdout);
console.log(`Most visited: ${history.by.visits.last()?.url}`);
console.log(`Remembers /news: ${history.by.url.has("/news")}`);
