/** Whether two different names differ only in letter case, or by one edit or one swap of neighbours. */
export function isNearMiss(given: string, known: string): boolean {
  if (Math.abs(given.length - known.length) > 1) return false;
  if (given.toLowerCase() === known.toLowerCase()) return true;

  let at = 0;
  while (given[at] === known[at]) at++;
  const restMatches = (skipGiven: number, skipKnown: number): boolean =>
    given.slice(at + skipGiven) === known.slice(at + skipKnown);

  if (given.length > known.length) return restMatches(1, 0);
  if (given.length < known.length) return restMatches(0, 1);
  const isSwap = given[at] === known[at + 1] && given[at + 1] === known[at];
  return isSwap ? restMatches(2, 2) : restMatches(1, 1);
}
