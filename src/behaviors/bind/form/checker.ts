import { formattedFields } from '../../../core/contracts/fields.ts';
import { ParseError, report } from '../../../core/errors.ts';
import { readConfig } from '../../../core/notation.ts';
import { normalKey, type RawConfig } from '../../../core/options.ts';
import type { Scope } from '../../../core/scope.ts';
import type { Field } from '../field.ts';
import { read, safeKey } from '../state/paths.ts';
import { forget, tracking, type Watcher } from '../state/reactive.ts';
import { stateOf } from '../state/state.ts';
import { typedValueOf, valueOf, type Control } from './controls.ts';
import { isEmpty, ruleOf, splitRules, type Rule, type RuleName, type Value } from './rules.ts';
import { text } from './text.ts';

/** The messages of the rules that fail, or the promise that they are known later. */
export type Verdict = string[] | Promise<unknown>;

/** One call of a custom rule. It stands until the value, or anything else that it read, changes. */
interface Call extends Watcher {
  signature: string;
  result?: unknown;
  isAsync?: boolean;
  hasThrown?: boolean;
}

const NO_BEHAVIORS = { prefix: 'bx', select: () => [] };

function complain(field: Field, error: unknown): undefined {
  const cause = (error as Error | undefined)?.message ?? String(error);
  report(new ParseError(cause), { element: field, attribute: 'bx-validate', module: 'bx' });
  return undefined;
}

function tolerating<T>(field: Field, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    return complain(field, error);
  }
}

/** The browser's own findings, as the rules that say the same. */
function nativeFailures(field: Field, value: Value): [RuleName, string?][] {
  const { validity, type, minLength } = field;
  const isNumeric = type === 'number';
  const findings: [unknown, RuleName, string?][] = [
    [validity.valueMissing && !validity.badInput, 'required'],
    [validity.badInput && isNumeric, 'number'],
    [validity.typeMismatch, type as RuleName],
    [validity.rangeUnderflow && isNumeric, 'min', field.min],
    [validity.rangeOverflow && isNumeric, 'max', field.max],
    // The browser minds the length only once the user has typed.
    [value.length && value.length < minLength, 'minLength', `${minLength}`],
    [validity.tooLong, 'maxLength', `${field.maxLength}`],
    [validity.patternMismatch, 'pattern'],
  ];
  return findings.filter(([fails]) => fails).map(([, name, argument]) => [name, argument]);
}

/** Judges controls by their rules and their native constraints. */
export class Checker {
  private calls = new Map<Field, Map<string, Call>>();
  private readonly onNews: (field: Field) => void;

  /** `onNews` hears that a field's custom rule has answered, or would now answer otherwise. */
  constructor(scope: Scope, onNews: (field: Field) => void) {
    this.onNews = onNews;
    scope.cleanup(() => this.drop(() => true));
  }

  /** Forgets calls, so that their rules are asked again. */
  drop(isObsolete: (call: Call, field: Field) => unknown): void {
    this.calls.forEach((calls, field) => {
      calls.forEach((call, name) => isObsolete(call, field) && calls.delete(name) && forget(call));
      if (!calls.size) this.calls.delete(field);
    });
  }

  /** A rule that answers at once may read anything, such as another field. */
  asksEveryTime(field: Field): boolean {
    return [...(this.calls.get(field)?.values() ?? [])].some(({ isAsync }) => !isAsync);
  }

  /** Until it is `isInUse`, the page may still add the function of a custom rule. */
  check(control: Control, isInUse: boolean): Verdict {
    const { field, fields } = control;
    const config = Object.assign(
      {},
      ...fields.map((one) => tolerating(one, () => readConfig(one, NO_BEHAVIORS))),
    ) as RawConfig;
    const rules = (tolerating(field, () => splitRules(config.validate)) ?? []).flatMap(
      (words) => tolerating(field, () => ruleOf(...words)) ?? [],
    );
    const value = valueOf(control);
    const own = (name: string): string | undefined => config['error' + normalKey(name)] as string;
    const messageOf = (name: RuleName, argument = ''): string => {
      const key = Array.isArray(value) ? name.replace('Length', 'Choices') : name;
      // The user may well type the bound as the message writes it.
      const isLocal = /^(min|max)$/.test(name) && formattedFields.has(field);
      const shown = isLocal ? formattedFields.get(field)!.asTyped(argument) : argument;
      const title = name === 'pattern' && field.title;
      return own(name) ?? (title || text(key as RuleName, { [name]: shown }));
    };

    if (field.willValidate && formattedFields.get(field)?.isUnreadable()) {
      return [messageOf('number')];
    }
    const fails = ({ name, passes }: Rule): boolean =>
      isEmpty(value) ? name === 'required' && !field.validity.badInput : passes?.(value) === false;
    const failures = rules.filter(fails).map(({ name, argument }) => messageOf(name, argument));
    for (const one of fields.filter(({ willValidate }) => willValidate)) {
      const found = nativeFailures(one, value).map((failure) => messageOf(...failure));
      if (!found.length && !one.validity.valid) {
        const { rangeUnderflow, rangeOverflow } = one.validity;
        const message = rangeUnderflow ? own('min') : rangeOverflow ? own('max') : undefined;
        found.push(message ?? one.validationMessage);
      }
      failures.push(...found);
    }
    if (failures.length || isEmpty(value)) return [...new Set(failures)];

    // Last and one by one, since a custom rule may ask a server.
    for (const { argument } of rules.filter(({ passes }) => !passes)) {
      const result = this.ask(control, argument, isInUse);
      if (result instanceof Promise) return result;
      if (!result) return [messageOf('custom')];
      if (typeof result === 'string') return [own('custom') ?? result];
    }
    return [];
  }

  private ask(control: Control, name: string, isInUse: boolean): unknown {
    const { field } = control;
    const state = stateOf(field);
    const rule = tolerating(field, () => read(state, name.split('.').map(safeKey)));
    if (typeof rule !== 'function') {
      if (isInUse) complain(field, `no function "${name}" in the data`);
      return true;
    }
    const calls = this.calls.get(field) ?? new Map<string, Call>();
    const signature = JSON.stringify(valueOf(control));
    const last = calls.get(name);
    if (last?.isAsync && last.signature === signature) return last.result;
    if (last) forget(last);

    const call: Call = {
      signature,
      sources: [],
      run: () => {
        if (calls.get(name) === call) calls.delete(name);
        forget(call);
        this.onNews(field);
      },
    };
    const fail = (error: unknown): undefined => {
      call.hasThrown = true;
      return complain(field, error);
    };
    this.calls.set(field, calls.set(name, call));
    try {
      const value = typedValueOf(control);
      call.result = tracking(call, (): unknown => rule.call(state.data, value, state.data));
    } catch (error) {
      fail(error);
    }
    if (typeof (call.result as Partial<Promise<unknown>> | undefined)?.then === 'function') {
      call.isAsync = true;
      call.result = Promise.resolve(call.result)
        .catch(fail)
        .then((result) => {
          call.result = result;
          this.onNews(field);
        });
    }
    return call.result;
  }
}
