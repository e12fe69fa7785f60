import { parseOption } from '../../core/options.ts';
import type { Scope } from '../../core/scope.ts';
import { colorOption, cssColor, textOn } from '../../patterns/color.ts';
import palette from '../../patterns/palette.css?inline';
import tokens from '../../patterns/tokens.css?inline';
import look from './look.css?inline';

export { colorOption };

/** What every component lists before its own CSS. */
export const lookStyles = [tokens, palette, look];

const VARIANTS = [
  'primary',
  'secondary',
  'success',
  'danger',
  'warning',
  'info',
  'neutral',
  'dark',
  'light',
  'outline',
  'ghost',
] as const;

type Variant = (typeof VARIANTS)[number];

/** Servers call their red flash message `error`. */
const parseVariant = (value: unknown): Variant | undefined =>
  parseOption(
    { type: VARIANTS },
    /^\s*error\s*$/i.test(value as string) ? 'danger' : value,
  ) as Variant;

/** The options of every component. One may replace `size` or `variant` with its own list. */
export const lookOptions = {
  /** Background: a CSS colour, or a theme colour such as `primary` or `dark`. */
  bg: { ...colorOption },
  /** Text colour. Without it, the one that is readable on `bg`. */
  color: { ...colorOption },
  /** Size. Without it, `md`. */
  size: { type: ['xs', 'sm', 'md', 'lg', 'xl'] },
  /** Preset style. */
  variant: { type: VARIANTS, parse: parseVariant },
} as const;

type Look = Partial<Record<keyof typeof lookOptions | 'title', string>>;
type Writer = Pick<Scope, 'element' | 'attr' | 'token' | 'style'>;

/** The `ux-name--modifier` classes that each element was last given. */
const modifierClasses = new WeakMap<Element, string[]>();

/**
 * Sets `--gx-{part}-bg` and `--gx-{part}-color` from a pair of colour options, such as `headerBg`
 * and `headerColor`. The text colour is worked out when only the background is given.
 */
export function applyColors(
  scope: Writer,
  part: string,
  bg: string | undefined,
  color?: string,
  element: Element = scope.element,
): void {
  const property = part ? `--gx-${part}` : '--gx';
  scope.style(element, `${property}-bg`, cssColor(bg));
  scope.style(element, `${property}-color`, cssColor(color) ?? textOn(bg));
}

/**
 * Call it on every render. Whatever notation the options came in, the element gets `gx-ui="name"`,
 * `gx-variant`, `gx-size`, `--gx-bg` and `--gx-color` to be styled by, and the `ux-name` classes.
 * Each of the `flags` that is on adds a word to `gx-is`, and a class.
 */
export function applyLook(
  scope: Writer & { options: Look; host?: Element },
  name: string,
  flags: Record<string, boolean | undefined> = {},
  element: Element = scope.element,
): void {
  const { bg, color, size, variant, title } = scope.options;
  const states = Object.keys(flags).filter((flag) => flags[flag]);
  scope.attr(element, 'gx-ui', name);
  scope.attr(element, 'gx-variant', variant);
  scope.attr(element, 'gx-size', size);
  scope.attr(element, 'gx-is', states.join(' ') || undefined);
  applyColors(scope, '', bg, color, element);
  // On a tag, the title option is also the browser's tooltip.
  if (scope.host) scope.attr(scope.host, 'title', title ? '' : undefined);

  const classes = [variant, size, ...states].flatMap((word) => (word ? `ux-${name}--${word}` : []));
  for (const old of modifierClasses.get(element) ?? []) {
    if (!classes.includes(old)) scope.token(element, old, undefined);
  }
  for (const token of [`ux-${name}`, ...classes]) scope.token(element, token, true);
  modifierClasses.set(element, classes);
}
