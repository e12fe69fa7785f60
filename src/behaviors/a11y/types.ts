import type { Behavior, LazyBehavior } from '../../core/behavior.ts';
import { ValidationError } from '../../core/errors.ts';
import { normalKey } from '../../core/options.ts';
import { button } from './button.ts';
import { image } from './image.ts';
import { input } from './input.ts';
import { landmark } from './landmark.ts';
import { error, live, status } from './live.ts';
import { srOnly } from './sr-only.ts';

/** The values of `ax-enhance`. Those that bring patterns or styles load on first use. */
export const TYPES = {
  srOnly,
  label: () => import('./label.ts').then(({ label }) => label),
  live,
  field: () => import('./field.ts').then(({ field }) => field),
  nav: () => import('./nav.ts').then(({ nav }) => nav),
  button,
  table: () => import('./table.ts').then(({ table }) => table),
  image,
  modal: () => import('./modal.ts').then(({ modal }) => modal),
  skipLink: () => import('./skip-link.ts').then(({ skipLink }) => skipLink),
  landmark,
  focus: () => import('./focus.ts').then(({ focus }) => focus),
  keyboardNav: () => import('./keyboard-nav.ts').then(({ keyboardNav }) => keyboardNav),
  tooltip: () => import('./tooltip.ts').then(({ tooltip }) => tooltip),
  input,
  error,
  status,
} satisfies Record<string, Behavior | LazyBehavior>;

export type TypeName = keyof typeof TYPES;

export const TYPE_NAMES = Object.keys(TYPES) as TypeName[];

export function typeNamed(name: string): TypeName {
  const type = TYPE_NAMES.find((known) => normalKey(known) === normalKey(name.trim()));
  if (type) return type;
  throw new ValidationError(`unknown enhancement "${name}"`, { attribute: 'ax-enhance' });
}
