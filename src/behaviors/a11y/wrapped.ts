import type { TypeName } from './types.ts';

/** The native element that a type is meant for, when the host wraps one. */
const WRAPPED: Partial<Record<TypeName, string>> = {
  button: ':scope>:is(button,a,input,[role=button])',
  image: 'img,svg,canvas',
  keyboardNav: ':scope>:is(ul,ol,[role])',
  label: ':scope>:is(abbr,time,a,button,input,select,textarea):only-child',
  modal: ':scope>:is(dialog,[role$=dialog])',
  nav: 'nav',
  skipLink: 'a',
  table: 'table',
};

/** The element that a host enhances: the native one that it wraps, or else itself. */
export function targetOf(host: HTMLElement, type: TypeName): Element | null {
  const selector = WRAPPED[type];
  const wrapped = selector ? host.querySelector(selector) : null;
  const isItem = type === 'keyboardNav' && wrapped?.matches('[role=option],[role*=item]');
  if (wrapped && !isItem && !wrapped.matches('[gx-part]')) return wrapped;
  return type === 'table' ? null : host;
}
