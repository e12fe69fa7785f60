import { Idiomorph } from '../../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { click, expect, settle, type } from '../../support/page.js';
import { seeded } from '../../support/random.js';
import { plain, reported, scoped } from './support.js';

const items = (...ids) => ids.map((id) => ({ id }));
const LIST =
  '<ul><template bx-for="(item, i) in items" bx-key="item.id"><li><b bx-bind="i + \':\' + item.id"></b><input></li></template><li>end</li></ul>';

describe('bx-for', () => {
  it('keeps the row of each key through any change of the list', async () => {
    const { $$, texts, set } = await scoped(LIST);
    const random = seeded(4);
    let before = new Map();
    for (let round = 0; round < 25; round++) {
      const ids = [...new Set(random.text([...'abcdefgh'], 12))];
      await set({ items: items(...ids) });
      expect(texts('li')).to.eql([...ids.map((id, index) => `${index}:${id}`), 'end']);
      const rows = new Map(ids.map((id, index) => [id, $$('li')[index]]));
      rows.forEach((row, id) => expect(before.get(id) ?? row).to.equal(row));
      before = rows;
    }
  });

  it('moves one row to move one item, and keeps its focus', async () => {
    const { $, data } = await scoped(LIST, { items: items(1, 2, 3, 4) });
    const field = $('input');
    field.focus();
    const moved = [];
    new MutationObserver((records) =>
      moved.push(...records.flatMap((one) => [...one.addedNodes])),
    ).observe($('ul'), { childList: true });
    data.items.push(data.items.shift());
    await settle();
    expect(moved).to.eql([field.parentNode]);
    expect(document.activeElement).to.equal(field);
  });

  it('binds fields, computed values and handlers to their own item', async () => {
    const { $$, texts, data } = await scoped(
      `<template bx-for="(line, i) in lines"><p><input type="number" bx-model="line.n">
        <b bx-computed="line.n * 2" bx-bind="twice"></b><button bx-on:click="lines.splice(i, 1); last = line.n">x</button></p></template>`,
      { lines: [{ n: 1 }, { n: 2 }, { n: 3 }] },
    );
    $$('input')[1].focus();
    $$('input')[1].select();
    await type('7');
    await click($$('button')[0]);
    expect(texts('b')).to.eql(['14', '6']);
    expect(plain(data)).to.eql({ lines: [{ n: 7 }, { n: 3 }], last: 1 });
  });

  it('nests, and takes objects and counts', async () => {
    const { texts, set } = await scoped(
      `<template bx-for="(count, name) in groups" bx-key="name"><b bx-bind="name"></b><template bx-for="n in count"><b bx-bind="name + n"></b></template></template>`,
      { groups: { a: 2, b: 1 } },
    );
    expect(texts('b').join()).to.equal('a,a1,a2,b,b1');
    await set({ groups: { b: 2, c: 1, a: 1 } });
    expect(texts('b').join()).to.equal('b,b1,b2,c,c1,a,a1');
    await set({ groups: { a: 1 } });
    expect(texts('b').join()).to.equal('a,a1');
  });

  it('fills a select and a group that are bound themselves', async () => {
    const { $, $$, data, set } = await scoped(
      `<select bx-model="chosen"><template bx-for="item in items"><option bx-attr:value="item.id" bx-bind="'No. ' + item.id"></option></template></select>
       <template bx-for="item in items"><input type="checkbox" bx-model="picked" bx-attr:value="item.id"></template>`,
      { items: items(1, 2, 3), chosen: 2, picked: [3] },
    );
    await set({ items: [] });
    await set({ items: items(1, 2, 3) });
    await click($$('input')[0]);
    expect([$('select').value, data.chosen, [...data.picked]]).to.eql(['2', 2, [3, '1']]);
  });

  it('shows every item of a repeated key, and says so', async () => {
    const { texts } = await scoped(LIST, { items: items(1, 1) });
    expect(texts('b')).to.eql(['0:1', '1:1']);
    expect(reported()).to.eql(['<template bx-key>: duplicate key "1"']);
  });

  it("comes back after a morph has made a row into the server's next item", async () => {
    const { scope, texts } = await scoped(LIST, { items: items(1, 2) });
    Idiomorph.morph(scope, LIST, { morphStyle: 'innerHTML' });
    await settle();
    expect(texts('li')).to.eql(['0:1', '1:2', 'end']);
  });
});
