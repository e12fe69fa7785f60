import { authored } from '../../../core/observer.ts';
import { member } from '../state/paths.ts';
import type { Data } from '../state/reactive.ts';

/** Built-in methods that only compute. */
const READING =
  /^(at|charAt|concat|(starts|ends)With|every|filter|find(Index)?|flat|has|includes|indexOf|lastIndexOf|join|map|pad(Start|End)|reduce|repeat|replace(All)?|slice|some|split|substring|to(Fixed|(Locale)?((Lower|Upper)Case|String))|trim(Start|End)?)$/;
/** Built-in methods that change something, and so are for handlers. */
const CHANGING = /^(push|pop|shift|unshift|splice|sort|reverse|preventDefault|stopPropagation)$/;

/** Calls a function in the data, or a safe built-in method. That of a missing value gives undefined. */
export function call(holder: unknown, name: string, args: unknown[], isHandler?: boolean): unknown {
  if (holder == null) return undefined;
  // Not what Math inherits, which has the means to reach a prototype.
  const isMath = holder === Math && !(name in Object.prototype);
  const isAllowed = isMath || READING.test(name) || (isHandler && CHANGING.test(name));
  const callee = isAllowed ? (holder as Data)[name] : member(holder, name);
  if (typeof callee === 'function') {
    // What the page's function does to the page is the page's doing, and must be seen.
    return authored(undefined, (): unknown => callee.apply(holder, args));
  }
  // A function that the page has yet to add is a missing value like any other, until it is needed.
  if (isHandler || name in Object(holder)) throw Error(`cannot call "${name}"`);
  return undefined;
}
