import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/behaviors/bind/expression/parse.ts';
import { reactive } from '../../../src/behaviors/bind/state/reactive.ts';
import { seeded } from '../../support/random.js';

const values = () => ({
  n: 3,
  s: 'Ab c',
  list: [1, 2, 3],
  user: { name: 'Zoë' },
  nil: null,
  twice: (n) => n * 2,
});

function run(source, data = values(), isHandler = false) {
  const own = reactive(data);
  return parse(source, isHandler)({ own, data: own, holderOf: () => own });
}

test('evaluates each kind of expression', () => {
  for (const [source, expected] of [
    ["'a\\'b\\n' + \"\\u00e9\"", "a'b\né"],
    ['1.5e1 + .5', 15.5],
    ["user['na' + 'me'].length", 3],
    ['list[list.length - 1]', 3],
    ['n > 1 ? n > 5 ? "a" : "b" : "c"', 'b'],
    ['n ?.5 : 1', 0.5],
    ['2 ** 3 ** 2', 512],
    ['nil ?? user?.name', 'Zoë'],
    ['[n, { a: 1, "b c": [], n },]', [3, { a: 1, 'b c': [], n: 3 }]],
    ['twice(n) + Math.max(1, Math.round(Math.PI))', 9],
    ["s.toUpperCase().split(' ').join('-')", 'AB-C'],
    ['list.map(twice).includes(6)', true],
    ['(n / 2).toFixed(2)', '1.50'],
    ['missing.a[0].trim()', undefined],
    ['notYetDefined(1)', undefined],
  ]) {
    assert.deepEqual(run(source), expected, source);
  }
});

test('agrees with JavaScript on random operators', () => {
  const random = seeded(11);
  const signs = '+ - * / % < > <= >= == != === !== && ||'.split(' ');
  const generate = (depth) =>
    random.pick(
      depth
        ? [
            () => `${generate(depth - 1)} ${random.pick(signs)} ${generate(depth - 1)}`,
            () => `(${generate(depth - 1)})`,
            () => `${random.pick(['!', '-', '+'])} ${generate(depth - 1)}`,
            () => `${generate(depth - 1)} ? ${generate(depth - 1)} : ${generate(depth - 1)}`,
          ]
        : [() => random.pick(['n', 's', 'nil', 'list[1]', '0', '2.5', "'7'", 'true'])],
    )();
  for (let round = 0; round < 3000; round++) {
    const source = generate(random.integer(1, 4));
    assert.equal(
      run(source),
      Function('{ n, s, nil, list }', `return ${source}`)(values()),
      source,
    );
  }
});

test('assigns in handlers only', () => {
  const data = values();
  run('n++; ++n; n *= 2; a.b = list.pop(); count += 1;', data, true);
  assert.deepEqual([data.n, data.a, data.list, data.count], [10, { b: 3 }, [1, 2], 1]);
  for (const source of ['n = 1', 'n++', '[n += 1]'])
    assert.throws(() => run(source), /only a handler/);
  for (const source of ['list.push(1)', 'list.sort()'])
    assert.throws(() => run(source), /cannot call/);
});

test('steps as JavaScript does, and works a path out once', () => {
  const data = { ...values(), i: 0, calls: 0 };
  data.first = () => (data.calls++, 0);
  assert.deepEqual(run('n++; ++n; n-- * 2; list[i++] += 5', data, true), [3, 5, 10, 6]);
  assert.deepEqual([data.i, data.list], [1, [6, 2, 3]]);
  run('list['.repeat(12) + 'first()' + '] *= 0'.repeat(12), data, true);
  assert.equal(data.calls, 1);
});

test('refuses a long source before it reads any of it', () => {
  for (const piece of ['a', 'a.', '(', "'", ' ']) {
    assert.throws(() => parse(piece.repeat(1e6)), /longer than 2000/);
  }
});

test('gives random text a function or a cause, and never a crash', () => {
  const random = seeded(23);
  const pieces = [...`()[]{}'"\\.,:;?!=<>+-*/%&|#é😀 \n01n`, 'list', 'twice', '?.', '++', '\\u'];
  for (let round = 0; round < 20_000; round++) {
    const source = random.text(pieces, 12).repeat(round % 100 ? 1 : random.integer(2, 400));
    try {
      assert.equal(typeof parse(source, round % 2 === 0), 'function');
    } catch (error) {
      assert.equal(error.constructor, Error, source);
    }
  }
});

test('names the cause of bad input', () => {
  for (const [source, cause] of [
    ['n +', /unexpected end/],
    ['n n', /unexpected "n"/],
    ["'open", /unexpected "'"/],
    ['', /unexpected end/],
    ['n; n', /unexpected ";"/],
    ['1+'.repeat(1000) + '1', /longer than 2000/],
    ['('.repeat(60) + '1' + ')'.repeat(60), /deeper than 50/],
    ['!'.repeat(60) + 'n', /deeper than 50/],
    ['++'.repeat(60) + 'n', /unexpected/],
  ]) {
    assert.throws(() => run(source), cause, source.slice(0, 20));
  }
});

test('reaches no global, prototype or built-in function', () => {
  for (const source of [
    'globalThis',
    'process',
    'toString',
    'list.map',
    'twice.call',
    's.link',
    'Math.max',
    'user.__lookupGetter__',
  ]) {
    assert.equal(run(source), undefined, source);
  }
  for (const source of [
    'constructor',
    "s['constr' + 'uctor']",
    "user[['__proto__']]",
    '{ __proto__: user }',
    "user.__defineGetter__('a', twice)",
    "Math.__defineGetter__('max', twice)",
    "p = [1].map(Math.__lookupGetter__('__proto__'), [])[0]; p.x = 1",
    'twice.bind(1)',
    'Math.max = 1',
    'm = Math; m.max = 1',
    'toString.x = 1; toString.x.y = toString.call(1)',
  ]) {
    assert.throws(() => run(source, values(), true), Error, source);
  }
});

test('lets no random handler out', () => {
  const random = seeded(5);
  const pieces =
    "user list s twice Math . . [ ] ( ) = ; , 'constructor' '__proto__' prototype call map valueOf x 1".split(
      ' ',
    );
  const builtIns = [Object.prototype, Array.prototype, Function.prototype, Math, globalThis];
  const look = () => builtIns.map((object) => Reflect.ownKeys(object).length);
  const before = look();
  for (let round = 0; round < 30_000; round++) {
    let results = [];
    try {
      results = run(
        random.text(
          pieces.map((piece) => piece + ' '),
          7,
        ),
        values(),
        true,
      );
    } catch (error) {
      assert.ok(error instanceof Error);
    }
    for (const result of results)
      assert.ok(![Function, Object, globalThis, Object.prototype].includes(result));
  }
  assert.deepEqual(look(), before);
});
