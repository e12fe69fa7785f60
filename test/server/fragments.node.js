import assert from 'node:assert/strict';
import { it } from 'node:test';
import { FragmentError, HtmxResponse, renderFragment } from '../../src/server/index.ts';
import { seeded } from '../support/random.js';

const marked = (name, html) => `<!-- fragment ${name} -->${html}<!-- endfragment -->`;
const LIST = marked(
  'list',
  `<ul>${marked('item', '<li>é</li>')}${marked('item', '<li>🎉</li>')}</ul>`,
);
const PAGE = `日本語${LIST}${marked('件数', '\n<!-- note --><b id="n">2</b>')}`;

it('cuts a fragment with those inside it, less their markers', () => {
  assert.equal(renderFragment(PAGE, 'list'), '<ul><li>é</li><li>🎉</li></ul>');
});

it('gives every fragment of a name in a loop, and several names in the order asked', () => {
  assert.equal(
    renderFragment(PAGE, ['件数', 'item']),
    '\n<!-- note --><b id="n">2</b><li>é</li><li>🎉</li>',
  );
});

it('reads the other spellings of the markers', () => {
  assert.equal(renderFragment('<!--fragment: a-b-->x<!--/fragment a-b-->', 'a-b'), 'x');
});

it('marks a fragment for an out-of-band swap', async () => {
  const response = new HtmxResponse()
    .addFragment(PAGE, 'item')
    .addFragment(PAGE, '件数', { oob: true });
  assert.match(
    await response.toResponse().text(),
    /<\/li>\n<!-- note --><b hx-swap-oob="true" id="n">/,
  );
  assert.match(
    renderFragment(PAGE, 'list', { oob: 'beforeend:[a="b"]' }),
    /"beforeend:\[a=&quot;b&quot;\]"/,
  );
});

it('says what is wrong', () => {
  const fails = (message, ...given) =>
    assert.throws(
      () => renderFragment(...given),
      (error) => error instanceof FragmentError && message.test(error.message),
    );
  fails(/no fragment "lis". The template has "item", "list", "件数"/, PAGE, 'lis');
  fails(/"a" has no <!-- endfragment -->/, '<!-- fragment a -->', 'a');
  fails(/ends no fragment/, '<!-- endfragment -->', 'a');
  fails(/ends the fragment "a"/, '<!-- fragment a --><!-- endfragment b -->', 'a');
  fails(/does not begin with an element/, marked('a', 'text'), 'a', { oob: true });
});

it('finds each fragment of any tree', () => {
  const random = seeded(8);
  const pieces = [
    'é',
    '🎉',
    '<p>',
    '</p>',
    '<!-- fragments -->',
    '&lt;!-- endfragment --&gt;',
    '$&',
    '\n',
  ];
  for (let round = 0; round < 200; round++) {
    const expected = [];
    const grow = (depth) => {
      const index = expected.push('') - 1;
      const children = Array.from({ length: depth && random.integer(0, 3) }, () => grow(depth - 1));
      const [before, after] = [random.text(pieces, 4), random.text(pieces, 4)];
      const joined = (key) => before + children.map((child) => child[key]).join('') + after;
      expected[index] = joined('plain');
      return { plain: expected[index], html: marked(`f${index}`, joined('html')) };
    };
    const { html } = grow(3);
    expected.forEach((plain, index) => assert.equal(renderFragment(html, `f${index}`), plain));
  }
});

it('gives text or a FragmentError for any markers, and takes no name for a property', () => {
  const random = seeded(9);
  const names = ['a', '__proto__', 'constructor', 'toString', 'é'];
  const pieces = [
    ...names.flatMap((name) => [marked(name, '<b>x</b>'), `<!-- fragment ${name} -->`, name]),
    ...['<!-- endfragment -->', '<!--', '-->', 'fragment', '/', ':', ' ', '<', '\0', '\ud83c'],
  ];
  const builtIn = Object.getOwnPropertyDescriptors(Object.prototype);
  const outcomes = new Set();
  for (let round = 0; round < 5000; round++) {
    const html = random.text(pieces, 8);
    try {
      outcomes.add(typeof renderFragment(html, random.pick(names), { oob: round % 2 > 0 }));
    } catch (error) {
      assert.ok(error instanceof FragmentError, html);
      outcomes.add('refusal');
    }
  }
  assert.deepEqual([...outcomes].sort(), ['refusal', 'string']);
  assert.deepEqual(Object.getOwnPropertyDescriptors(Object.prototype), builtIn);
});

it('reads past a million characters of what only begins like a marker', () => {
  for (const start of ['<!--', '<!-- fragment', '<!-- fragment a', '<!-- endfragment a']) {
    for (const filler of [' ', ':', '-', 'a', start]) {
      const html = start + filler.repeat(1e6 / filler.length) + marked('b', 'found');
      assert.equal(renderFragment(html, 'b'), 'found');
    }
  }
});

it('refuses fragments that nest more than 100 deep', () => {
  const nested = (depth) => (depth ? marked(`f${depth}`, nested(depth - 1)) : 'core');
  assert.equal(renderFragment(nested(100), 'f100'), 'core');
  assert.throws(() => renderFragment(nested(101), 'f1'), /nest over 100 deep/);
});
