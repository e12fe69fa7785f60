import { Idiomorph } from '../../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { click, expect, mount, settle, type } from '../../support/page.js';
import { plain, scoped } from './support.js';

async function typeInto(field, text) {
  field.focus();
  field.select();
  await type(text);
  field.blur();
}

async function swap(parent, html) {
  parent.innerHTML = html;
  await settle();
}

describe('state across swaps', () => {
  it("takes the server's values from fields that replace others, blank ones too", async () => {
    const { scope, $, data } = await scoped(
      '<input bx-model="a" value="1"><textarea bx-model="b"></textarea>',
    );
    await typeInto($('textarea'), 'posted');
    await swap(scope, '<input bx-model="a" value="2"><textarea bx-model="b"></textarea>');
    expect(plain(data)).to.eql({ a: '2', b: '' });
  });

  it('fills a late field from a value that is in use', async () => {
    const { scope, $$, set } = await scoped('<input bx-model="a" value="live">');
    await set({ b: 'set' });
    scope.insertAdjacentHTML('beforeend', '<input bx-model="a" value="old"><input bx-model="b">');
    await settle();
    expect($$('input').map(({ value }) => value)).to.eql(['live', 'live', 'set']);
  });

  it('brings back what was entered when the page returns, except passwords', async () => {
    const root =
      await mount(`<input bx-model="back.text" value="sent"><input type="password" bx-model="back.secret">
      <input type="checkbox" value="x" bx-model="back.list" checked><input type="checkbox" value="y" bx-model="back.list">`);
    const [text, secret, ...boxes] = root.children;
    await typeInto(text, 'typed');
    await typeInto(secret, 'hush');
    for (const box of boxes) await click(box);
    const snapshot = root.innerHTML;
    expect(snapshot).not.to.match(/typed|hush/);
    await swap(root, '<input bx-model="back.text" value="another page">');
    await swap(root, snapshot);
    const { back } = window.bxXFactory.autoInit().data;
    expect(plain(back)).to.eql({ text: 'typed', secret: '', list: ['y'] });
    expect([root.firstChild.value, root.querySelector(':checked').value]).to.eql(['typed', 'y']);
  });

  it('takes from a morph only the values that the server changed', async () => {
    const html = (n) =>
      `<div bx-scope='{"n":${n},"kept":0}'><input bx-model="a" value="${n}"><input bx-model="b" value="b"></div>`;
    const root = await mount(html(1));
    const { data } = window.bxXFactory.autoInit(root.firstChild);
    Object.assign(data, { kept: 5, a: 'mine', b: 'mine' });
    await settle();
    Idiomorph.morph(root, html(2), { morphStyle: 'innerHTML' });
    await settle();
    expect(plain(data)).to.eql({ n: 2, kept: 5, a: '2', b: 'mine' });
    expect(root.querySelectorAll('input')[1].value).to.equal('mine');
  });

  it('keeps typing that a morph overwrites', async () => {
    const { scope, $ } = await scoped('<input bx-model="q:60000" value="">');
    $('input').focus();
    await type('abc');
    Idiomorph.morph(scope, '<input bx-model="q:60000" value="a">', { morphStyle: 'innerHTML' });
    await settle();
    expect($('input').value).to.equal('abc');
  });

  it('follows a select whose options are replaced', async () => {
    const { $, data } = await scoped('<select bx-model="city"><option>Oslo</select>');
    await swap($('select'), '<option>Rome<option>Milan');
    expect([data.city, $('select').value]).to.eql(['Rome', 'Rome']);
  });
});
