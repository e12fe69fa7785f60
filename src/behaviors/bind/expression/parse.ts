import { member, read, safeKey, write } from '../state/paths.ts';
import type { State } from '../state/state.ts';
import { call } from './call.ts';
import type { Expression } from './compile.ts';
import { BINARY, KEYWORDS, UNARY } from './operators.ts';
import { isName, literalOf, tokenize } from './tokens.ts';

const MAX_DEPTH = 50;
const ASSIGNMENT = /^[-+*/%]?=$/;

/** `invoke` is set on what can stand before parentheses: a name, or a member of something. */
type Operand = Expression & { invoke?: (args: Expression[]) => Expression };

const MAX_CACHED = 1000;
const cache = new Map<string, Expression>();

/** Throws on bad syntax. A handler may also assign, and have several statements. */
export function parse(source: string, isHandler = false): Expression {
  // Every row of a list has the same expressions.
  const key = `${isHandler} ${source}`;
  if (cache.size > MAX_CACHED) cache.clear();
  if (!cache.has(key)) cache.set(key, toClosures(source, isHandler));
  return cache.get(key)!;
}

function toClosures(source: string, isHandler: boolean): Expression {
  const tokens = tokenize(source);
  let position = 0;
  let depth = 0;

  const peek = (): string => tokens[position] ?? '';
  const take = (token: string): boolean => peek() === token && !!++position;
  const unexpected = (): never => {
    throw Error(`unexpected ${peek() ? `"${peek()}"` : 'end'} in "${source}"`);
  };
  const expect = (token: string): unknown => take(token) || unexpected();
  const name = (): string => (isName(peek()) ? safeKey(tokens[position++]) : unexpected());

  function nested(inner: () => Expression): Expression {
    if (++depth > MAX_DEPTH) throw Error(`nested deeper than ${MAX_DEPTH} levels`);
    const result = inner();
    depth--;
    return result;
  }

  function listUntil<T>(end: string, item: () => T, separator = ','): T[] {
    const items: T[] = [];
    while (!take(end)) {
      items.push(item());
      if (peek() !== end) expect(separator);
    }
    return items;
  }

  function assignment(target: Expression, sign: string, givesOld?: boolean): Expression {
    const { path } = target;
    if (!isHandler) throw Error(`"${sign}" assigns, which only a handler may`);
    if (!path) throw Error(`"${sign}" needs a path to assign to`);
    const operation = BINARY.get(sign[0]!);
    const isStep = !sign.endsWith('=');
    const right = isStep ? () => 1 : expression();
    return (state) => {
      const keys = path(state);
      const operand = (): number => right(state) as number;
      if (!operation) return write(state, keys, operand());
      // A counter needs no start value.
      const current = (read(state, keys) ?? 0) as number;
      const old = isStep ? +current : current;
      const value = write(state, keys, operation.operate(old, operand));
      return givesOld ? old : value;
    };
  }

  const expression = (): Expression =>
    nested(() => {
      const first = binary(0);
      if (ASSIGNMENT.test(peek())) return assignment(first, tokens[position++]!);
      if (!take('?')) return first;
      const then = expression();
      expect(':');
      const otherwise = expression();
      return (state) => (first(state) ? then : otherwise)(state);
    });

  function binary(level: number): Expression {
    let result = unary();
    for (let next; (next = BINARY.get(peek())) && next.level >= level;) {
      const { operate } = next;
      const left = result;
      // Only a power groups to the right.
      const right = binary(next.level + +(tokens[position++] !== '**'));
      result = (state) => operate(left(state) as number, () => right(state) as number);
    }
    return result;
  }

  function unary(): Expression {
    const sign = peek();
    if (take('++') || take('--')) return assignment(postfix(), sign);
    const operate = UNARY.get(sign);
    if (operate) {
      position++;
      const operand = nested(unary);
      return (state) => operate(operand(state) as number);
    }
    const operand = postfix();
    const after = peek();
    return take('++') || take('--') ? assignment(operand, after, true) : operand;
  }

  function postfix(): Expression {
    for (let result = primary(); ;) {
      const isDotted = take('.') || take('?.');
      if (take('[')) {
        result = step(result, expression());
        expect(']');
      } else if (take('(')) {
        if (!result.invoke) throw Error(`only a named function can be called, in "${source}"`);
        result = result.invoke(listUntil(')', expression));
      } else if (isDotted) result = step(result, constant(name()));
      else return result;
    }
  }

  function step(holder: Expression, key: Expression): Operand {
    const { path } = holder;
    const operand: Operand = (state) => member(holder(state), safeKey(key(state)));
    operand.path = path && ((state) => [...path(state), safeKey(key(state))]);
    operand.invoke = (args) => (state) =>
      call(holder(state), safeKey(key(state)), arrayOf(args)(state), isHandler);
    return operand;
  }

  function variable(key: string): Operand {
    const operand: Operand = (state) => read(state, [key]);
    operand.path = () => [key];
    operand.invoke = (args) => (state) => call(state.data, key, arrayOf(args)(state), isHandler);
    return operand;
  }

  function entry(): [string, Expression] {
    const literal = literalOf(peek());
    const key = literal === undefined ? name() : (position++, safeKey(literal));
    return [key, take(':') ? expression() : variable(key)];
  }

  function primary(): Operand {
    if (take('(')) {
      const inner = expression();
      expect(')');
      return inner;
    }
    if (take('[')) return arrayOf(listUntil(']', expression));
    if (take('{')) {
      const entries = listUntil('}', entry);
      return (state) => Object.fromEntries(entries.map(([key, value]) => [key, value(state)]));
    }
    const literal = literalOf(peek());
    if (literal === undefined && !KEYWORDS.has(peek())) return variable(name());
    const token = tokens[position++]!;
    return constant(literal ?? KEYWORDS.get(token));
  }

  if (isHandler) {
    const statements = listUntil('', () => asStatement(expression()), ';');
    return arrayOf(statements);
  }
  const result = expression();
  expect('');
  return result;
}

const constant =
  (value: unknown): Expression =>
  () =>
    value;

const arrayOf =
  (items: Expression[]) =>
  (state: State): unknown[] =>
    items.map((item) => item(state));

/** A statement that only names a function calls it with the event. */
const asStatement = (operand: Operand): Expression =>
  operand.invoke?.([(state) => read(state, ['$event'])]) ?? operand;
