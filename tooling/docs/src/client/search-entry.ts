/** One page or member that the search can find. */
export interface SearchEntry {
  kind: "guide" | "reference";
  /** As in "Cache.deleteWhere", or the title of a guide. */
  title: string;
  /** The package that it belongs to, if any. */
  owner: string;
  /** From the root of the site. */
  url: string;
  text: string;
}
