import { HELPERS, isFetched, wrapChunk } from './wrap.js';

/** smartX is asked for by a page that has fmtX already, and need not bring the formats again. */
const FOLLOWS = { 'modules/sx.js': 'modules/fx.js' };

const isModule = (name) => name.startsWith('modules/');

/**
 * The code of each file, by name. A module's file also holds the chunks that it shares with others:
 * one file comes in one round and compresses better, and a chunk that comes twice still runs once.
 */
export function packFiles(chunks) {
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));

  function neededBy(name, trail = [name]) {
    const names = byName.get(name).imports.flatMap((other) => {
      if (trail.includes(other)) throw new Error(`Chunks import each other: ${trail.join(', ')}`);
      return [other, ...neededBy(other, [...trail, other])];
    });
    return [...new Set(names)].filter(isFetched);
  }

  function packedIn(name) {
    if (!isModule(name)) return [];
    const had = FOLLOWS[name] ? neededBy(FOLLOWS[name]) : [];
    return neededBy(name).filter((other) => !isModule(other) && !had.includes(other));
  }

  function codeOf(name) {
    const needed = neededBy(name);
    const packed = [name, ...needed].flatMap(packedIn);
    const files = needed.filter((other) => !packed.includes(other));
    const carried = packedIn(name);
    const needsHelpers = [name, ...carried].some((each) =>
      byName.get(each).imports.includes(HELPERS),
    );
    if (needsHelpers) carried.push(HELPERS);
    const shared = carried.map((other) => wrapChunk(byName.get(other)));
    const own = wrapChunk(byName.get(name), isModule(name) && !files.length ? undefined : files);
    return ['"use strict"', ...shared, own].join(';');
  }

  const names = [...byName.keys()].filter(isFetched);
  return {
    'bootloader.js': wrapChunk(byName.get('bootloader.js')),
    ...Object.fromEntries(names.map((name) => [name, codeOf(name)])),
  };
}
