export const LINES = 1_000_000;
/** What every buffered contender gathers before it writes, unless its method says otherwise. */
export const CHUNK = 65_536;

export function line(index: number): string {
  return `line ${index} of the report\n`;
}
