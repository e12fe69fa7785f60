/** Whether two plain objects have the same keys and values, one level deep. */
export function hasSameEntries(a: object, b: object | undefined): boolean {
  if (!b) return false;
  for (const key in a) if (a[key as never] !== b[key as never]) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}
