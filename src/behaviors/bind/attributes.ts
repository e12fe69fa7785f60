import { kebabCase } from '../../core/options.ts';
import type { Scope } from '../../core/scope.ts';
import { classNamesIn, switchClass } from '../../patterns/data-classes.ts';
import { hasSentClass } from '../../patterns/sent.ts';
import { isAllowedUrl } from '../../values/url.ts';
import { textOf } from './field.ts';
import { isRecord } from './state/paths.ts';

/** Shows a value. Undefined hands the attribute back to the server's markup. */
type Show = (value: unknown) => void;

/** What the browser, htmx or this module would run as code. */
const CODE =
  /^(on|srcdoc$|gx-was$|(data-)?hx-(on|vars|trigger|live)|bx-(on|attr|class|opts|computed|if|for|key|bind|model|validate))/;
/** Tags whose options are expressions, or paths into the state. */
const EXPRESSION_TAG = /^gx-(bind|if|for|scope)$/;
const EXPRESSION_OPTION = /^(opts|computed|if|for|key|bind|model)$/;
const RUNS_ITS_SOURCE = /^(script|base|animate|set)$/;
const URL_ATTRIBUTE = /(href|src|action|^data|^poster|hx-(get|post|put|patch|delete))$/;
const HTMX_ATTRIBUTE = /^(data-)?hx-/;
/** htmx runs the rest of a value that begins like this. */
const HTMX_SCRIPT = /^\s*(js|javascript):/i;
const BOOLEAN =
  /^(auto(focus|play)|checked|controls|disabled|(form)?novalidate|hidden|inert|loop|multiple|muted|open|readonly|required|reversed|selected)$/;
/** These say `true` and `false` in words. */
const SPELLED = /^(aria-|data-|[a-z]x-|draggable|spellcheck|contenteditable|value)/;

/** Writes a set of keys, and hands back those of the last time that are no longer in it. */
function keyed(scope: Scope, entriesOf: (value: unknown) => [string, string | null][]): Show {
  let last = new Map<string, string | null>();
  return (value) => {
    const next = new Map(value === undefined ? [] : entriesOf(value));
    last.forEach((_, key) => next.has(key) || scope.attr(scope.element, key, undefined));
    next.forEach((text, key) => scope.attr(scope.element, key, text));
    last = next;
  };
}

const classEntries = (element: Element, names: string, on: unknown): [string, string | null][] =>
  classNamesIn(names)
    .flatMap((name) => switchClass(name, !!on, (each) => hasSentClass(element, each)))
    .map(([name, isOn]) => ['class ' + name, isOn ? '' : null]);

export const setClasses = (scope: Scope, name: string): Show =>
  keyed(scope, (on) => classEntries(scope.element, name, on));

function classesIn(element: Element, value: unknown): [string, string | null][] {
  if (isRecord(value))
    return Object.entries(value).flatMap((entry) => classEntries(element, ...entry));
  if (Array.isArray(value)) return value.flatMap((item) => classesIn(element, item));
  return classEntries(element, textOf(value || ''), true);
}

/** Property by property, since a strict Content Security Policy refuses the attribute whole. */
function stylesIn(value: unknown): [string, string | null][] {
  const { style } = document.createElement('p');
  if (!isRecord(value)) style.cssText = textOf(value);
  else {
    for (const name in value) {
      style.setProperty(name.startsWith('--') ? name : kebabCase(name), textOf(value[name]));
    }
  }
  // The parts of a shorthand that holds a variable have no values of their own.
  const shorthands = style.cssText.match(/[\w-]+(?=:[^;]*var\()/g) ?? [];
  return [...shorthands, ...style]
    .filter((name) => style.getPropertyValue(name))
    .map((name) => ['style ' + name, style.getPropertyValue(name)]);
}

function attributeText(name: string, value: unknown): string | null {
  if (BOOLEAN.test(name)) return value ? '' : null;
  if (typeof value === 'boolean' && !SPELLED.test(name)) return value ? '' : null;
  return value === null ? null : textOf(value);
}

const isCode = ({ localName }: Element, name: string): boolean =>
  CODE.test(name) ||
  RUNS_ITS_SOURCE.test(localName) ||
  (EXPRESSION_TAG.test(localName) && EXPRESSION_OPTION.test(name));

const holdsScript = (name: string, text: string): boolean =>
  (URL_ATTRIBUTE.test(name) && !isAllowedUrl(text, 'page')) ||
  (HTMX_ATTRIBUTE.test(name) && HTMX_SCRIPT.test(text));

export function setAttribute(scope: Scope, given: string): Show {
  const { element } = scope;
  if (isCode(element, given)) {
    throw Error(`"${given}" could run code, so it cannot be bound`);
  }
  if (given === 'class') return keyed(scope, (value) => classesIn(element, value));
  if (given === 'style') return keyed(scope, stylesIn);
  // HTML lowers the case of the attribute that names it, and SVG minds.
  const name = given === 'viewbox' ? 'viewBox' : given;
  let last: string | null | undefined;

  return (value) => {
    const text = value === undefined ? value : attributeText(name, value);
    const isScript = holdsScript(name, text ?? '');
    scope.attr(element, name, isScript ? undefined : text);
    if (isScript) throw Error('a script URL cannot be bound');
    // Once the user has touched a field, these attributes no longer say what it shows.
    if (text !== last && text !== undefined && element.matches('input,textarea,select,option')) {
      if (name === 'value') Object.assign(element, { value: text ?? '' });
      if (name === 'checked' || name === 'selected') Object.assign(element, { [name]: !!value });
    }
    last = text;
  };
}
