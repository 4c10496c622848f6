/** Enough for two letters that are swapped, or a `c-` that is left out. */
const MAX_SLIP = 2;
/** With fewer letters in common, any two short names would be alike. */
const MIN_SHARED = 5;

function sharedStart(a: string[], b: string[]): number {
  const index = a.findIndex((letter, each) => letter !== b[each]);
  return index < 0 ? a.length : index;
}

/** Whether `typed` is a part of `meant`, or differs from it by one slip of the hand. */
export function isNearMiss(typed: string, meant: string): boolean {
  if (typed === meant || typed.length < MIN_SHARED) return false;
  const [a, b] = [[...typed], [...meant]];
  const shared = sharedStart(a, b) + sharedStart(a.reverse(), b.reverse());
  return meant.includes(typed) || shared >= Math.max(MIN_SHARED, a.length - MAX_SLIP, b.length - MAX_SLIP);
}
