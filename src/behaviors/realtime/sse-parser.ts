import type { Link } from './transport.ts';

/** Room on a line for a field's name, beyond the limit on its value. */
const LONGEST_PREFIX = 'event: '.length;

/**
 * Returns a function that takes `text/event-stream` in pieces of any size. An event with more than
 * `maxSize` characters of data is dropped as it arrives, and the next one is read as usual.
 */
export function createSseParser(
  maxSize: number,
  sink: Pick<Link, 'deliver' | 'setId' | 'setRetry' | 'tooLarge'>,
): (text: string) => void {
  let line = '';
  let endedWithCr = false;
  let event = '';
  let data: string | undefined;
  let id: string | undefined;
  let isTooLarge = false;

  function dispatch(): void {
    if (id !== undefined) sink.setId(id);
    if (isTooLarge) sink.tooLarge();
    // A browser drops a named event without data, but servers do send `event: stop` alone.
    else if (event || data !== undefined) sink.deliver({ event: event || 'message', data, id });
    event = '';
    data = id = undefined;
    isTooLarge = false;
  }

  function readField(): void {
    const colon = line.indexOf(':');
    const name = colon < 0 ? line : line.slice(0, colon);
    const value = line.slice(name.length + (line[name.length + 1] === ' ' ? 2 : 1));
    if (name === 'event') event = value;
    else if (name === 'id' && !value.includes('\0')) id = value;
    else if (name === 'retry' && /^\d+$/.test(value)) sink.setRetry(+value);
    else if (name === 'data' && !isTooLarge) {
      data = data === undefined ? value : `${data}\n${value}`;
      isTooLarge = data.length > maxSize;
    }
  }

  return (text) => {
    if (!text) return;
    const pieces = (endedWithCr ? text.replace(/^\n/, '') : text).split(/\r\n|\r|\n/);
    endedWithCr = text.endsWith('\r');
    pieces.forEach((piece, index) => {
      // What is kept of an overlong line is enough to find it too large.
      line += piece.slice(0, maxSize + LONGEST_PREFIX - line.length);
      if (index === pieces.length - 1) return;
      if (line) readField();
      else dispatch();
      line = '';
    });
  };
}
