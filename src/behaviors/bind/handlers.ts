import { childrenOf } from '../../core/built-in.ts';
import { normalKey } from '../../core/options.ts';
import type { Scope } from '../../core/scope.ts';
import { isComposing } from '../../patterns/dom.ts';
import type { Expression } from './expression/compile.ts';
import { attempt } from './state/effect.ts';
import { stateOf } from './state/state.ts';

const FLAGS = /^(prevent|stop|self|once|window|document|outside|dot|ctrl|alt|shift|meta)$/;
const HELD_KEYS = ['ctrl', 'alt', 'shift', 'meta'] as const;
const KEY_NAMES: Record<string, string> = { ' ': 'space' };

/** Runs a handler on an event such as `click` or `keydown.enter.prevent`. Returns how to stop. */
export function listen(scope: Scope, name: string, handler: Expression): () => void {
  const { element } = scope;
  const [written, ...modifiers] = name.split('.') as [string, ...string[]];
  const has = (flag: string): boolean => modifiers.includes(flag);
  const type = has('dot') ? written.replace(/-/g, '.') : written;
  const keys = modifiers.filter((modifier) => !FLAGS.test(modifier)).map(normalKey);
  if (keys.length && !type.startsWith('key')) throw Error(`unknown modifier "${keys[0]}"`);

  // Asked before any handler runs, since the click that opens a menu must not close it too.
  let wasShown = true;
  const look = (): unknown =>
    (wasShown = [element, ...childrenOf(element)].some((node) => node.getClientRects().length));
  const stopLooking = has('outside') && scope.on(window, type, look, { capture: true });

  function concerns(event: KeyboardEvent): boolean {
    if (!wasShown) return false;
    if (has('self') && event.target !== element) return false;
    if (has('outside') && event.composedPath().includes(element)) return false;
    if (HELD_KEYS.some((key) => has(key) && !event[`${key}Key`])) return false;
    if (!keys.length) return true;
    return !isComposing(event) && keys.includes(KEY_NAMES[event.key] ?? event.key?.toLowerCase());
  }

  const target = has('window') ? window : has('document') || has('outside') ? document : element;
  const stop = scope.on(target, type, (event) => {
    if (!concerns(event as KeyboardEvent)) return;
    if (has('prevent')) event.preventDefault();
    if (has('stop')) event.stopPropagation();
    if (has('once')) stop();
    const state = stateOf(element);
    const local = { $event: event };
    attempt(scope, 'on:' + name, () =>
      handler({ ...state, holderOf: (key) => (key === '$event' ? local : state.holderOf(key)) }),
    );
  });
  return () => {
    stop();
    if (stopLooking) stopLooking();
  };
}
