import { click, expect, isVisible, press, settle, type, until } from '../../support/page.js';
import { plain, scoped } from './support.js';

const ROWS = `<template bx-for="(row, at) in rows" bx-key="row.id"><p><input name="n[]" bx-model="row.n">
  <button type="button" class="remove" bx-on:click="rows.splice(at, 1)">Remove</button></p></template>`;
const START = { rows: [1, 2].map((id) => ({ id, n: 'same' })), count: 1 };
const button = (action) => `<button type="button" id="act" bx-on:click="${action}">Act</button>`;

const FORMS = {
  attribute: (html) => `<form bx-form>${html}</form>`,
  element: (html) => `<gx-form><form>${html}</form></gx-form>`,
};

for (const [name, form] of Object.entries(FORMS)) {
  describe(`a form as an ${name}`, () => {
    const isDirty = (t) => [t.data.formState.dirty, t.$('form').matches('.bx-dirty')];

    for (const [what, html, selector = '#act'] of [
      ['a row is removed', ROWS, '.remove'],
      ['a row is added', ROWS + button('rows.push({ id: 3 })')],
      ['rows change places', ROWS + button('rows.reverse()')],
      ['its button changes a value', '<input bx-model="count">' + button('count++')],
      [
        "the page's own script removes a row",
        '<p><input name="a"><button type="button" id="act" onclick="this.parentNode.remove()">x</button></p>',
      ],
    ]) {
      it(`is dirty once ${what}, until it is reset`, async () => {
        const t = await scoped(form(html), START);
        expect(isDirty(t)).to.eql([false, false]);
        await click(t.$(selector));
        expect(isDirty(t)).to.eql([true, true]);
        t.$('form').reset();
        await settle();
        expect(isDirty(t)).to.eql([false, false]);
      });
    }

    it('is dirty once a row is dragged elsewhere', async () => {
      const row = '<li dx-draggable><input name="n[]"></li>';
      const t = await scoped(form(`<ul dx-drop-zone dx-sort>${row}${row}</ul>`));
      t.$('li').focus();
      await press('Space', 'Enter');
      expect(isDirty(t)).to.eql([false, false]);
      await press('Space', 'ArrowDown', 'Enter');
      expect(isDirty(t)).to.eql([true, true]);
    });

    it('stays pristine while rows load, a section opens and a table sorts', async () => {
      const t = await scoped(
        form(`${ROWS}${button('open = true')}<p bx-if="open"><input name="more"></p>
          <table tx-sortable><thead><tr><th>A</th></tr></thead>
          <tbody><tr><td>2<input name="x"></td></tr><tr><td>1<input name="y"></td></tr></tbody></table>`),
        { rows: [] },
      );
      await t.set(START);
      await click(t.$('#act'));
      await click(t.$('th'));
      expect([t.$('td').textContent, ...isDirty(t)]).to.eql(['1', false, false]);
    });

    it('names a required field that another script hid, at its top', async () => {
      const t = await scoped(
        form(`<div id="box"><label>Company: <select name="c" required><option value="">None<option>x</select></label></div>
          <input name="mail" required><button>Send</button>`),
      );
      const seen = () =>
        t
          .$$('.bx-error-message')
          .filter(isVisible)
          .map((one) => one.textContent);
      t.$('#box').style.display = 'none';
      await click(t.$('button'));
      expect(seen()).to.eql(['Company: This field is required.', 'This field is required.']);
      expect(document.activeElement).to.equal(t.$('[name=mail]'));
      await type('a');
      expect(seen()).to.eql(['Company: This field is required.']);
      t.$('#box').style.display = '';
      await settle();
      expect(seen()).to.eql(['This field is required.']);
    });

    it("scrolls to the message of a hidden field, the server's too", async () => {
      const t = await scoped(
        form(`<p style="height: 2000px"></p><textarea name="body" required hidden></textarea>
          <p hidden><input name="code" aria-label="Code"></p><p style="height: 2000px"></p><button>Send</button>`),
      );
      const inView = () =>
        t
          .$$('.bx-error-message')
          .filter(
            (one) =>
              isVisible(one) &&
              Math.abs(one.getBoundingClientRect().top - innerHeight / 2) <= innerHeight / 2 + 1,
          )
          .map((one) => one.textContent);
      await click(t.$('button'));
      expect(inView()).to.eql(['This field is required.']);
      await window.bxXFactory.setErrors(t.$('form'), { code: 'Expired.' });
      expect(inView()).to.eql(['Code: Expired.']);
    });
  });
}

describe('a large form', () => {
  const many = Array.from(
    { length: 80 },
    (_, at) => `<input name="f${at}" bx-model="f${at}" value="x" required>`,
  ).join('');

  it('follows keys, the state, attributes and scripts', async () => {
    const { $, data, set, texts } = await scoped(
      `<form bx-form>${many}<input name="again" value="x" bx-validate="custom:same"></form>`,
    );
    const failing = () => Object.keys(data.formState.errors);
    await set({ same: (value) => value === $('[name=f1]').value });
    $('[name=f0]').select();
    $('[name=f0]').focus();
    await press('Backspace', 'Tab');
    expect([failing(), texts('.bx-error-message')]).to.eql([['f0'], ['This field is required.']]);
    await set({ f0: 'a', f5: '' });
    $('[name=f7]').setAttribute('bx-validate', 'email');
    await settle();
    expect([failing(), texts('.bx-error-message')]).to.eql([['f5', 'f7'], []]);
    $('[name=f5]').disabled = true;
    $('[name=f7]').remove();
    await settle();
    expect([failing(), data.formState.valid]).to.eql([[], true]);
    $('[name=f9]').setCustomValidity('No');
    await type('y');
    await until(() =>
      expect(plain(data.formState.errors)).to.eql({
        f9: ['No'],
        again: ['This value is not valid.'],
      }),
    );
  });
});
