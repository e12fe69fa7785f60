import { click, expect, settle } from '../../support/page.js';
import { plain, reported, scoped } from './support.js';

const checked = (t) => t.$$(':checked').map(({ value }) => value);

describe('an empty start value', () => {
  it("gives way to the field's own, and any other does not", async () => {
    const t = await scoped(
      `<form><input bx-model="mail" value="a@b.co"><textarea bx-model="note">Hi</textarea>
      <input type="number" bx-model="count" value="3"><input bx-model="kept" value="server">
      <input type="number" bx-model="zero" value="3"><input bx-model="price" fx-format="number" fx-value="7">
      <select bx-model="size"><option>s<option selected>m</select>
      <select bx-model="unset"><option value="" disabled>Choose<option>x</select>
      <input type="radio" name="r" value="1" bx-model="pick"><input type="radio" name="r" value="2" bx-model="pick" checked>
      <input type="checkbox" value="a" bx-model="tags" checked><input type="checkbox" value="b" bx-model="tags">
      <input type="checkbox" value="c" bx-model="tags" checked></form>`,
      {
        mail: '',
        note: null,
        count: null,
        kept: 'scope',
        zero: 0,
        price: '',
        size: '',
        unset: '',
        pick: '',
        tags: [],
      },
    );
    const start = {
      mail: 'a@b.co',
      note: 'Hi',
      count: 3,
      kept: 'scope',
      zero: 0,
      price: 7,
      size: 'm',
      unset: '',
      pick: '2',
      tags: ['a', 'c'],
    };
    expect(plain(t.data)).to.eql(start);
    expect(checked(t)).to.eql(['m', '', '2', 'a', 'c']);
    await t.set({ mail: '', pick: '1', tags: [] });
    t.$('form').reset();
    await settle();
    expect([plain(t.data), checked(t)]).to.eql([start, ['m', '', '2', 'a', 'c']]);
  });

  it('is not what the user cleared, nor a blank in a row of data', async () => {
    const { scope, $$, data, set } = await scoped(
      `<input bx-model="mail" value="a"><template bx-for="row in rows"><input bx-model="row.n" value="1"></template>`,
      { mail: '', rows: [{ n: '' }] },
    );
    await set({ mail: '' });
    scope.insertAdjacentHTML('beforeend', '<input bx-model="mail" value="old">');
    await settle();
    expect([plain(data), $$('input').map(({ value }) => value)]).to.eql([
      { mail: '', rows: [{ n: '' }] },
      ['', '', ''],
    ]);
  });
});

describe('a control with bound attributes', () => {
  for (const binding of ['bx-model="row.answer"', '']) {
    it(`keeps each answer when rows named by index move, with <input ${binding}>`, async () => {
      const radio = (value) =>
        `<input type="radio" ${binding} bx-attr:name="'q' + index" value="${value}">`;
      const t = await scoped(
        `<form><template bx-for="(row, index) in rows" bx-key="row.id"><p>${radio('y')}${radio('n')}</p></template></form>`,
        { rows: [{ id: 1 }, { id: 2 }, { id: 3 }] },
      );
      const sent = () => new URLSearchParams(new FormData(t.$('form'))).toString();
      for (const at of [0, 3, 4]) await click(t.$$('input')[at]);
      t.data.rows.unshift({ id: 4 });
      await settle();
      expect(sent()).to.equal('q1=y&q2=n&q3=y');
      t.data.rows.reverse();
      await settle();
      expect(sent()).to.equal('q0=y&q1=n&q2=y');
      t.data.rows.shift();
      await settle();
      expect([sent(), reported()]).to.eql(['q0=n&q1=y', []]);
    });
  }

  for (const binding of ['bx-model', 'bx-bind', 'bx-attr:value']) {
    it(`shows a range's ${binding} within bound limits, also when they change`, async () => {
      const { $, data, set } = await scoped(
        `<input type="range" ${binding}="n" bx-attr:max="most" bx-attr:step="step">`,
        { n: 400.5, most: 500, step: 0.5 },
      );
      expect($('input').value).to.equal('400.5');
      await set({ n: 900, most: 1000 });
      expect($('input').value).to.equal('900');
      await set({ most: 100 });
      await set({ most: 2000 });
      expect([$('input').value, data.n]).to.eql(['900', 900]);
    });
  }

  it("starts from the server's value of a range, not from the default limit", async () => {
    const { $, data } = await scoped(
      '<input type="range" value="400" bx-model="n" bx-attr:max="500">',
    );
    expect([$('input').value, data.n]).to.eql(['400', 400]);
  });

  it('follows bound values of toggles and options', async () => {
    const t = await scoped(
      `<template bx-for="name in names">
        <input type="checkbox" bx-model="many" bx-attr:value="name"><input type="radio" name="one" bx-model="one" bx-attr:value="name">
      </template>
      <select bx-model="one"><template bx-for="name in names"><option bx-attr:value="name"></option></template></select>`,
      { names: ['a', 'b'], one: 'b' },
    );
    await click(t.$('input'));
    expect([plain(t.data.many), checked(t)]).to.eql([['a'], ['a', 'b', 'b']]);
    await t.set({ names: ['b', 'a'] });
    expect(t.$$('input').map((input) => input.checked)).to.eql([false, true, true, false]);
    expect(t.$('select').selectedIndex).to.equal(0);
  });
});

describe('checkboxes on one list', () => {
  const boxes = (extra = '') =>
    ['a', 'b', 'c', 'a']
      .map((value) => `<input type="checkbox" value="${value}" bx-model="ids" ${extra}>`)
      .join('');

  it('follow every way of changing it, and leave the list that was assigned alone', async () => {
    const t = await scoped(boxes(), { ids: [], all: ['a', 'b', 'c'] });
    for (const [change, expected] of [
      [(data) => (data.ids = data.all), 'abca'],
      [() => click(t.$('input')), 'bc'],
      [(data) => data.ids.push('a', 'a'), 'abca'],
      [(data) => data.ids.pop(), 'abca'],
      [(data) => data.ids.splice(0, 1), 'aca'],
      [(data) => (data.ids[0] = 'b'), 'aba'],
      [(data) => (data.ids.length = 0), ''],
      [(data) => (data.ids = true), 'abca'],
      [(data) => (data.ids = ['c']), 'c'],
    ]) {
      await change(t.data);
      await settle();
      expect(checked(t).join(''), `${change}`).to.equal(expected);
    }
    expect(plain(t.data.all)).to.eql(['a', 'b', 'c']);
  });

  it('take back a tick that a handler refuses', async () => {
    const t = await scoped(boxes('bx-on:input="ids = ids.slice(0, 1)"'), { ids: ['b'] });
    await click(t.$$('input')[2]);
    expect(checked(t)).to.eql(['b']);
  });
});
