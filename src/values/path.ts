/** Decodes what can be decoded, and leaves the rest as it is. */
export const decodeLoosely = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes.replace(/%[2-7][\da-f]/gi, decodeURIComponent);
    }
  });

/** The segments of a path, still encoded. A folder and its index file are the same place. */
export const segmentsOf = (path: string): string[] =>
  path
    .replace(/\/index\.(html?|php)$/i, '')
    .split('/')
    .filter(Boolean);

/** One spelling for all the spellings of a path, which ends in a slash. */
export const normalPath = (path: string): string =>
  segmentsOf(path).reduce(
    (normal, segment) => normal + decodeLoosely(segment).replace(/\//g, '%2F') + '/',
    '/',
  );

/** `getting-started.html` is "Getting Started". A dash between digits is part of a date or a code. */
export const labelOf = (segment: string): string =>
  decodeLoosely(segment)
    .replace(/\.(html?|php)$/i, '')
    .replace(/[-_]+(.?)/gu, (whole, next: string, at: number, text: string) =>
      /^\d-\d/.test(text.slice(at - 1, at + 2)) ? whole : ' ' + next.toUpperCase(),
    )
    .trim()
    .replace(/^./u, (first) => first.toUpperCase()) || segment;

/** A name as it would stand in a URL. */
export const slugOf = (name: string): string =>
  name
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-') ?? name;
