import type { LazyBehavior } from '../../core/behavior.ts';
import { ValidationError } from '../../core/errors.ts';
import { isOn, normalKey, type RawConfig } from '../../core/options.ts';
import { register } from '../../core/start.ts';

/** By entry attribute. Each is fetched on first need, so a page pays for what it uses. */
const FEATURES = {
  nav: () => import('../../patterns/nav-links.ts').then(({ navLinks }) => navLinks),
  tabs: () => import('../../patterns/tabs/tabs.ts').then(({ tabs }) => tabs),
  breadcrumb: () =>
    import('../../patterns/breadcrumb/breadcrumb.ts').then(({ breadcrumb }) => breadcrumb),
  pagination: () =>
    import('../../patterns/pagination/pagination.ts').then(({ pagination }) => pagination),
  dropdown: () => import('./dropdown.ts').then(({ dropdown }) => dropdown),
  mobile: () => import('./mobile-menu.ts').then(({ mobileMenu }) => mobileMenu),
  'scroll-spy': () => import('./scroll-spy.ts').then(({ scrollSpy }) => scrollSpy),
  sticky: () => import('./sticky.ts').then(({ sticky }) => sticky),
  confirm: () => import('./confirm.ts').then(({ confirmation }) => confirmation),
  shortcut: () => import('./shortcut.ts').then(({ shortcut }) => shortcut),
} satisfies Record<string, LazyBehavior>;

const dropdownContent: LazyBehavior = () =>
  import('./dropdown-content.ts').then((module) => module.dropdownContent);

const NAMES = Object.keys(FEATURES) as (keyof typeof FEATURES)[];
const KIT_DROPDOWN = 'gx-dropdown,[ux-enhance^=dropdown],[gx-ui=dropdown],.ui-dropdown';

/** A question and a key may have a colon of their own. */
const colon = Object.fromEntries(
  NAMES.filter((name) => name !== 'confirm' && name !== 'shortcut').map((name) => [
    name,
    ['label', 'href', 'target'],
  ]),
);

function select(config: RawConfig, element: Element): (LazyBehavior | false)[] {
  if (config.type !== undefined) {
    const key = normalKey(`${config.type as string}`);
    if (!NAMES.some((name) => normalKey(name) === key)) {
      throw new ValidationError(`unknown type "${key}"`, { attribute: 'nx-type' });
    }
    config[key] ??= '';
  }
  // An entry with nothing before its first colon has no value, but is there.
  for (const name of NAMES) if (element.hasAttribute('nx-' + name)) config[normalKey(name)] ??= '';
  if (/^true$/i.test(config.breadcrumb as string)) config.breadcrumb = '';

  const wanted = NAMES.filter((name) => isOn(config[normalKey(name)]));
  // An entry without a value must not override what the kit's attributes say.
  for (const name of wanted) if (name !== 'confirm' && config[name] === '') delete config[name];
  const source = config.dropdownsrc ?? config.dropdownhref ?? config.src ?? config.href;
  return [
    // The kit's dropdown opens itself, and takes only the lazy content from here.
    ...wanted.map(
      (name) => !(name === 'dropdown' && element.matches(KIT_DROPDOWN)) && FEATURES[name],
    ),
    wanted.includes('dropdown') && !!source && dropdownContent,
  ];
}

register({ prefix: 'nx', colon, fromClass: (name) => ({ [normalKey(name)]: '' }), select });
