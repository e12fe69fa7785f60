/** A small seeded generator, so that a property test fails the same way every time. */
export function seeded(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const integer = (min, max) => min + Math.floor(next() * (max - min + 1));
  const pick = (items) => items[integer(0, items.length - 1)];
  /** Up to `max` random pieces, joined. */
  const text = (pieces, max) =>
    Array.from({ length: integer(0, max) }, () => pick(pieces)).join('');
  return { next, integer, pick, text };
}
