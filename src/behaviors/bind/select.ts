import type { Behavior, Module } from '../../core/behavior.ts';
import { byPosition } from '../../core/notation.ts';
import { isOn } from '../../core/options.ts';
import { bind } from './bind.ts';
import { isField } from './field.ts';
import { condition } from './if.ts';
import { model } from './model.ts';
import { nestedScope } from './scope.ts';

export const TIMES = ['debounce', 'throttle'];

const WITH_TIMES = /^[^?:]+(:\d*){1,2}$/;

const computed = (): Promise<Behavior> => import('./computed.ts').then((file) => file.computed);
const list = (): Promise<Behavior> => import('./list.ts').then((file) => file.list);
const directives = (): Promise<Behavior> =>
  import('./directives.ts').then((file) => file.directives);
export const forms = (): Promise<typeof import('./form/index.ts')> => import('./form/index.ts');
const form = (): Promise<Behavior> => forms().then((file) => file.form);
const formWrapper = (): Promise<Behavior> => forms().then((file) => file.formWrapper);

export const fromClass: Module['fromClass'] = (words, element) =>
  /^[\w$.]+(-\d+){0,2}$/.test(words)
    ? byPosition(words, '-', [isField(element) ? 'model' : 'bind', ...TIMES])
    : {};

export const select: Module['select'] = (config, element) => {
  // Not the core's colon notation, which would cut `a ? b : c` apart.
  if (WITH_TIMES.test(config.bind as string)) {
    Object.assign(config, byPosition(config.bind as string, ':', ['bind', ...TIMES]));
  }
  // Only what the user types can be delayed, so with a delay `bind` goes both ways.
  if (config.bind && (config.debounce ?? config.throttle) != null && isField(element)) {
    config.model ??= config.bind;
    delete config.bind;
  }
  return [
    'scope' in config && nestedScope,
    'model' in config && model,
    'computed' in config && computed,
    'bind' in config && bind,
    // After those two, which must see a field as it came.
    Object.keys(config).some((key) => key.includes(':')) && directives,
    'if' in config && condition,
    'for' in config && list,
    isOn(config.form) && (element instanceof HTMLFormElement ? form : formWrapper),
  ];
};
