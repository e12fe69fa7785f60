import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ruleOf, splitRules } from '../../../src/behaviors/bind/form/rules.ts';
import { seeded } from '../../support/random.js';

const passes = (source, value) =>
  splitRules(source).every((words) => ruleOf(...words).passes(value));

for (const [rule, good, bad] of [
  ['email', ['a@b.co', 'josé+x@mail.example.org'], ['a@b', 'a b@c.de', 'a@b..c', '@b.co']],
  ['url', ['https://a.co/x?y', 'http://localhost:80'], ['a.co', 'http://', 'javascript://%0Ago()']],
  ['number', ['-1.5', '1e3', '.5', '0'], ['1x', '0x10', 'Infinity', '1,5']],
  ['integer', ['-3', '0'], ['1.5', 'x']],
  ['alpha', ['José', 'Jose\u0301', '李雷', 'हिन्दी'], ['a1', 'a b']],
  ['alphanumeric', ['José2'], ['a_1']],
  ['phone', ['(555) 123-4567', '+44 20 7946 0958'], ['555-1234', 'call 5551234567']],
  ['min:0', ['0', '7'], ['-1', 'x']],
  ['max:-1.5', ['-2'], ['0']],
  ['minLength:2', ['ab', ['a', 'b']], ['😀', ['ab']]],
  ['maxlength:1', ['😀'], ['ab']],
  ['pattern:^\\d\\d:\\d\\d$', ['10:30'], ['1030']],
  ['pattern:^\\p{Lu}', ['É'], ['é']],
  ['pattern:^a\\-b$', ['a-b'], ['ab']],
  ['{"pattern":"^a b:c$","email":false}', ['a b:c'], ['a']],
  ['["minLength:3","pattern:a b"]', ['a b'], ['a  b']],
]) {
  test(rule, () => {
    for (const value of good) assert.equal(passes(rule, value), true, value);
    for (const value of bad) assert.equal(passes(rule, value), false, value);
  });
}

test('both spellings give the same rules', () => {
  const random = seeded(2);
  for (let round = 0; round < 500; round++) {
    const rules = {
      required: true,
      min: random.integer(-9, 9),
      pattern: 'a' + random.text([...'b:{}"\\[$'], 6),
    };
    const words = `required  min:${rules.min}\npattern:${rules.pattern}`;
    assert.deepEqual(splitRules(JSON.stringify(rules)), splitRules(words));
  }
});

test('names what is wrong with a rule', () => {
  assert.throws(() => ruleOf('toString'), /unknown rule/);
  assert.throws(() => ruleOf('min'), /not a number/);
  assert.throws(() => ruleOf('custom'), /needs a value/);
  assert.throws(() => splitRules('{"required"'), /JSON/);
});
