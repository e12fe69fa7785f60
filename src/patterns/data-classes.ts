import { FROM_DATA, isEntryClass, TAKEN_BY_DATA } from '../core/notation.ts';

/** The marks themselves, and the classes by which a component finds its close button or its body. */
const RESERVED = RegExp(`^(${FROM_DATA}|${TAKEN_BY_DATA}|ux-[a-z]+__)`);

export const classNamesIn = (text: string): string[] => text.match(/\S+/g) ?? [];

/**
 * The classes to add (true) and remove (false) when data switches one, so that the element looks as
 * the data says and behaves as its author said. `isSent` tells whether the markup has a class.
 */
export function switchClass(
  name: string,
  on: boolean,
  isSent: (name: string) => boolean,
): [name: string, on: boolean][] {
  if (RESERVED.test(name)) return [];
  if (!isEntryClass(name)) return [[name, on]];
  const isAuthors = (isSent(name) && !isSent(FROM_DATA + name)) || isSent(TAKEN_BY_DATA + name);
  if (on === isAuthors) return [[name, on]];
  return [
    [(on ? FROM_DATA : TAKEN_BY_DATA) + name, true],
    [name, on],
  ];
}
