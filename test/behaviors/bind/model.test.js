import { click, expect, mount, press, settle, sleep, type, until } from '../../support/page.js';
import { plain, reported, scoped } from './support.js';

describe('bx-model', () => {
  it('reads the first state from the page', async () => {
    const { data } = await scoped(`
      <input bx-model="user.name" value="John"><input type="number" bx-model="age" value="30">
      <input type="checkbox" bx-model="news" checked><input type="number" bx-model="none">
      <input type="range" bx-model="level" value="7"><textarea bx-model="bio">Hi</textarea>
      <input type="radio" name="s" value="s" bx-model="size"><input type="radio" name="s" value="m" bx-model="size" checked>
      <input type="checkbox" value="a" bx-model="tags"><input type="checkbox" value="b" bx-model="tags" checked><input type="checkbox" value="c" bx-model="tags" checked>
      <input type="checkbox" value="a" bx-model="blank"><input type="checkbox" value="b" bx-model="blank">
      <select bx-model="one"><option>x<option selected>y</select>
      <select multiple bx-model="many"><option selected>x<option>y<option selected>z</select>`);
    expect(plain(data)).to.eql({
      user: { name: 'John' },
      age: 30,
      news: true,
      none: null,
      level: 7,
      bio: 'Hi',
      size: 'm',
      tags: ['b', 'c'],
      blank: [],
      one: 'y',
      many: ['x', 'z'],
    });
  });

  it('writes the state to every kind of field', async () => {
    const { $, $$, set, data } = await scoped(`
      <input id="text" bx-model="user.name" value="John"><input id="box" type="checkbox" bx-model="news">
      <input type="radio" name="n" value="1" bx-model="n" checked><input type="radio" name="n" value="2" bx-model="n">
      <input type="checkbox" value="a" bx-model="tags"><input type="checkbox" value="b" bx-model="tags">
      <select multiple bx-model="many"><option>x<option>y</select>`);
    await set({ user: {}, news: true, n: 2, many: ['y'] });
    data.tags.push('b');
    await settle();
    expect($('#text').value).to.equal('');
    expect($$(':checked').map(({ value }) => value)).to.eql(['on', '2', 'b', 'y']);
    expect(reported()).to.eql([]);
  });

  it('follows clicks in a checkbox group, and keeps items that have no box', async () => {
    const { $$, data } = await scoped(
      '<input type="checkbox" value="1" bx-model="ids"><input type="checkbox" value="2" bx-model="ids">',
      { ids: [1, 9] },
    );
    for (const box of $$('input')) await click(box);
    expect([...data.ids]).to.eql([9, '2']);
  });

  it('makes a list of a checkbox group that starts as null', async () => {
    const { $$, data } = await scoped(
      '<input type="checkbox" value="a" bx-model="tags"><input type="checkbox" value="b" bx-model="tags">',
      { tags: null },
    );
    await click($$('input')[1]);
    expect([plain(data.tags), $$('input').map(({ checked }) => checked)]).to.eql([
      ['b'],
      [false, true],
    ]);
  });

  it('shares the state of the page, however often it is asked for', async () => {
    const root = await mount('<input bx-model="visitor"><b bx-bind="visitor"></b>');
    const { data } = window.bxXFactory.autoInit(document.body);
    expect(window.bxXFactory.autoInit(root).data).to.equal(data);
    data.visitor = 'Jane';
    await settle();
    expect([root.firstChild.value, root.textContent]).to.eql(['Jane', 'Jane']);
  });

  for (const notation of [
    'bx-model="q:60000"',
    'bx-model="q" bx-debounce="60000"',
    'class="bind-q-60000"',
    `bx-model="q:0" bx-opts='{"debounce":60000}'`,
    `bx-opts='{"model":"q","debounce":60000}'`,
    `bx-opts='{"bind":"q","debounce":60000}'`,
  ]) {
    it(`holds typing back until a submit with ${notation}`, async () => {
      const { $, data } = await scoped(
        `<form><input ${notation}><input type="hidden" bx-computed="q + '!'" bx-bind="loud"></form>`,
      );
      let sent;
      $('form').onsubmit = (event) => {
        event.preventDefault();
        sent = [data.q, $('[type=hidden]').value];
      };
      $('input').focus();
      await type('ab');
      expect(data.q).to.equal('');
      $('form').requestSubmit();
      expect(sent).to.eql(['ab', 'ab!']);
    });
  }

  it('ends a debounce by itself', async () => {
    const { $, data } = await scoped('<input bx-model="q:30">');
    $('input').focus();
    await type('ab');
    await until(() => data.q === 'ab');
  });

  it('lets the first key through a throttle, and loses not the last', async () => {
    const { $, data } = await scoped('<input bx-model="q::60000"><button>Next</button>');
    $('input').focus();
    await type('abc');
    expect(data.q).to.equal('a');
    await press('Tab');
    expect(data.q).to.equal('abc');
  });

  it('never eats typing or moves the caret', async () => {
    const { $$, set } = await scoped(
      '<input bx-model="slow:60000"><input bx-model="text" value="held"><input type="number" bx-model="n">',
    );
    const [slow, text, number] = $$('input');
    slow.focus();
    await type('mine');
    await set({ slow: 'theirs' });
    expect(slow.value).to.equal('mine');
    text.focus();
    text.setSelectionRange(2, 2);
    await type('r');
    await set({ text: 'HERLD' });
    expect([text.value, text.selectionStart]).to.eql(['HERLD', 3]);
    number.focus();
    await type('-1.05');
    expect(number.value).to.equal('-1.05');
  });

  it('goes back to the first state on reset', async () => {
    const { $, $$, data } = await scoped(
      `<form><input bx-model="a" value="sent"><input bx-model="b:60000">
        <input type="checkbox" value="x" bx-model="c" checked><input type="checkbox" value="y" bx-model="c">
        <button type="reset">Reset</button></form>`,
      { b: 'start' },
    );
    const [a, b, , y] = $$('input');
    await click(y);
    for (const field of [a, b]) {
      field.focus();
      await type('!');
    }
    await click($('button'));
    await sleep();
    expect(plain(data)).to.eql({ a: 'sent', b: 'start', c: ['x'] });
    expect([a.value, b.value, y.checked]).to.eql(['sent', 'start', false]);
  });

  for (const path of [
    '__proto__.x',
    'a.constructor.prototype.x',
    "a['__pro' + 'to__'].x",
    'a + 1',
  ]) {
    it(`refuses the path ${path}`, async () => {
      const { $ } = await scoped(`<input bx-model="${path}" value="1">`, { a: {} });
      $('input').focus();
      await type('2');
      expect({}.x).to.equal(undefined);
      expect(reported()).to.have.length(1);
    });
  }

  it('keeps a formatted field and the state raw where they should be', async () => {
    const { $, data, set } = await scoped(
      '<input bx-model="price" fx-format="currency" value="1200"><button>Next</button>',
    );
    expect([data.price, $('input').value]).to.eql([1200, '$1,200.00']);
    await set({ price: 5 });
    expect($('input').value).to.equal('$5.00');
    $('input').focus();
    $('input').select();
    await type('2500');
    await press('Tab');
    expect([data.price, $('input').value]).to.eql([2500, '$2,500.00']);
  });

  it('keeps a masked field raw in the state', async () => {
    const { $, data, set } = await scoped(
      '<input fx-format="ssn" bx-model="ssn" value="123456789">',
    );
    expect(data.ssn).to.equal('123456789');
    await set({ ssn: '987654321' });
    expect([data.ssn, $('input').value.slice(-5)]).to.eql(['987654321', '-4321']);
    expect(reported()).to.eql([]);
  });
});
