import { normalKey, parseJson } from '../../../core/options.ts';

/** Text, or the choices of a checkbox group, a multiple select or a file field. */
export type Value = string | string[];

export interface Rule {
  name: RuleName;
  argument: string;
  /** For a value that is not empty. A custom rule has none: its function is in the state. */
  passes?: (value: Value) => boolean;
}

type Test = (value: Value) => boolean;

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

const each =
  (test: (text: string) => boolean): Test =>
  (value) =>
    [value].flat().every(test);
const matching = (pattern: RegExp) => (): Test => each((text) => pattern.test(text.trim()));

const numberOf = (text: string): number => (NUMBER.test(text.trim()) ? +text : NaN);
/** In code points, so that an emoji is not two. */
const lengthOf = (value: Value): number => [...value].length;

function limited(test: (limit: number) => Test): (argument: string) => Test {
  return (argument) => {
    if (isNaN(numberOf(argument))) throw Error(`"${argument}" is not a number`);
    return test(+argument);
  };
}

function isUrl(text: string): boolean {
  try {
    return /^(?!javascript)[a-z][a-z\d+.-]*:\/\/\S+$/i.test(text.trim()) && !!new URL(text);
  } catch {
    return false;
  }
}

function patternOf(source: string): RegExp {
  try {
    return RegExp(source, 'u');
  } catch {
    // Unicode mode knows `\p{L}`, but refuses harmless escapes such as `\-`.
    return RegExp(source);
  }
}

const RULES = {
  required: (): Test => () => true,
  email: () => each((text) => /^[^\s@,]+@([^\s@.,]+\.)+[^\s@.,]+$/.test(text.trim())),
  url: () => each(isUrl),
  number: () => each((text) => isFinite(numberOf(text))),
  integer: () => each((text) => Number.isInteger(numberOf(text))),
  alpha: matching(/^[\p{L}\p{M}]+$/u),
  alphanumeric: matching(/^[\p{L}\p{M}\p{Nd}]+$/u),
  phone: matching(/^\(?\+?(?:[\s()./-]*\d){10,}$/),
  min: limited((min) => each((text) => numberOf(text) >= min)),
  max: limited((max) => each((text) => numberOf(text) <= max)),
  minLength: limited((min) => (value) => lengthOf(value) >= min),
  maxLength: limited((max) => (value) => lengthOf(value) <= max),
  pattern(source: string) {
    const pattern = patternOf(source);
    return each((text) => pattern.test(text));
  },
  custom: () => undefined,
};

export type RuleName = keyof typeof RULES;

export const isEmpty = (value: Value): boolean =>
  !(typeof value === 'string' ? value.trim() : value).length;

/** Throws when there is no such rule, or its argument is of no use. */
export function ruleOf(given: string, argument = ''): Rule {
  const name = (Object.keys(RULES) as RuleName[]).find(
    (key) => normalKey(key) === normalKey(given),
  );
  if (!name) throw Error(`unknown rule "${given}"`);
  if (!argument && /^(pattern|custom)$/.test(name)) throw Error(`"${name}" needs a value`);
  return { name, argument, passes: RULES[name](argument) };
}

/** Names and arguments from `required min:3`, from a JSON list of such words, or from a JSON object. */
export function splitRules(source: unknown): [name: string, argument: string][] {
  let rules = source ?? [];
  if (typeof source === 'string') {
    rules = /^\s*[[{]/.test(source) ? (parseJson(source) as object) : (source.match(/\S+/g) ?? []);
  }
  if (typeof rules !== 'object') throw Error('not a list of rules, nor JSON');
  if (Array.isArray(rules)) {
    return rules.map((rule) => /^([^:]*):?([^]*)/.exec(String(rule))!.slice(1) as [string, string]);
  }
  return Object.entries(rules as Record<string, unknown>)
    .filter(([, argument]) => argument !== false && argument !== null)
    .map(([name, argument]) => [name, argument === true ? '' : String(argument)]);
}
