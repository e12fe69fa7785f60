import { Idiomorph } from '../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { fillTemplate } from '../../src/behaviors/realtime/template.ts';
import { $ } from '../behaviors/ui/overlay-support.js';
import { errors, expect, genx, mount, settle } from '../support/page.js';

const scope = (kind, content) =>
  `<div bx-scope='${JSON.stringify({ draft: 'Secret', kind })}'>${content}</div>`;

/** Each way in which the row may be read again. */
const REREADINGS = {
  'as it is written': () => {},
  'after a rescan': () => genx.rescan(),
  'in a snapshot': (root) => (root.innerHTML = `${root.innerHTML}`),
  // htmx does this to new content for a moment, so that CSS transitions run.
  'on an element that got a copy of the attribute': () => {
    const heir = Object.assign(document.createElement('p'), { id: 'row', textContent: 'Hello' });
    heir.className = $('#row').className;
    $('#row').replaceWith(heir);
  },
};

async function mountMessage(row, message) {
  const root = await mount(scope('', `<template>${row}</template>`));
  $('template').after(fillTemplate($('template'), message));
  await settle();
  return root;
}

describe('a class from data', () => {
  const bound = (binding, kind) => () => mount(scope(kind, `<p id="row" ${binding}>Hello</p>`));

  for (const [source, write] of Object.entries({
    'rx-attr': () =>
      mountMessage('<p id="row" rx-attr="class:kind">Hello</p>', { kind: 'new\u00a0bind-draft' }),
    'bx-attr:class': bound('bx-attr:class="kind"', 'new bind-draft'),
    'bx-attr:class with an object': bound('bx-attr:class="kind"', { 'bind-draft': true }),
    'bx-class': bound('bx-class:bind-draft="kind"', true),
  })) {
    for (const [when, reread] of Object.entries(REREADINGS)) {
      it(`by ${source} styles but starts nothing, ${when}`, async () => {
        await reread(await write());
        await settle();
        expect([$('#row').textContent, $('#row').matches('.bind-draft')]).to.eql(['Hello', true]);
      });
    }
  }

  it('follows the data in a snapshot, whatever its name', async () => {
    const root = await mount(scope('transaction', '<p id="row" bx-attr:class="kind">Hello</p>'));
    root.innerHTML = root.innerHTML.replace('transaction', 'refund');
    await settle();
    expect($('#row').className).to.equal('refund');
  });

  it('starts nothing after a morph', async () => {
    const html = scope('bind-draft', '<p id="row" bx-attr:class="kind">Hello</p>');
    const root = await mount(html);
    Idiomorph.morph(root, html, { morphStyle: 'innerHTML' });
    await settle();
    expect([$('#row').textContent, $('#row').matches('.bind-draft')]).to.eql(['Hello', true]);
  });

  for (const kind of [
    'fmt-currency-EUR',
    'fmt-currency-USD',
    'gx-data:fmt-currency-USD',
    'gx-sent:bind-draft',
    { 'fmt-currency-USD': false },
  ]) {
    it(`does not change the author's options with ${JSON.stringify(kind)}`, async () => {
      await mount(scope(kind, '<p id="row" class="fmt-currency-USD" bx-attr:class="kind">5</p>'));
      await genx.rescan();
      expect($('#row').textContent).to.equal('$5.00');
    });
  }

  it("leaves a template's own class at work", async () => {
    await mountMessage('<p id="row" class="fmt-currency-USD" rx-attr="class:kind">5</p>', {
      kind: 'paid ux-modal__close',
    });
    expect([$('#row').textContent, $('.paid:not(.ux-modal__close)')]).to.eql(['$5.00', $('#row')]);
  });
});

describe('an attribute from data', () => {
  for (const [tag, name, kind] of [
    ['p', 'hx-vals:inherited', 'js:{a:1}'],
    ['p', 'data-hx-confirm', '\u00a0javascript:1'],
    ['p', 'hx-live', '1'],
    ['gx-bind', 'bind', 'draft'],
  ]) {
    it(`is refused where it would be run: ${name} on <${tag}>`, async () => {
      await mount(scope(kind, `<${tag} id="row" bx-attr:${name}="kind">Hello</${tag}>`));
      expect([$('#row').getAttribute(name), $('#row').textContent]).to.eql([null, 'Hello']);
      expect(errors).not.to.eql([]);
    });
  }
});
