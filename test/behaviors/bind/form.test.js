import * as page from '../../support/page.js';
import { plain, reported, scoped } from './support.js';

const { click, expect, press, record, settle, type, until } = page;

/** `sent` has the entries of each submit that would have gone to the server. */
async function formWith(html, attributes = 'bx-form') {
  const t = await scoped(
    `<form ${attributes}>${html}<button id="send" name="do" value="save">Send</button></form>`,
  );
  const form = t.$('form');
  const sent = [];
  t.root.addEventListener('submit', (event) => {
    if (!event.defaultPrevented) sent.push([...new FormData(form), event.submitter?.value]);
    event.preventDefault();
  });
  return {
    ...t,
    form,
    sent,
    send: () => click(t.$('#send')),
    messages: () => t.texts('.bx-error-message'),
    async fill(selector, text) {
      t.$(selector).focus();
      t.$(selector).select();
      await type(text);
    },
  };
}

describe('bx-form', () => {
  afterEach(() => delete window.save);

  it('is true from the start, and speaks once a field is left', async () => {
    const { $, data, form, messages, fill } = await formWith(
      '<label>Email <input bx-model="user.email" bx-validate="required email" bx-error-required="Needed" aria-describedby="hint"></label>',
    );
    expect(plain(data.formState)).to.eql({
      pristine: true,
      dirty: false,
      valid: false,
      invalid: true,
      pending: false,
      errors: { 'user.email': ['Needed'] },
      touched: {},
    });
    await fill('input', 'a');
    expect([messages(), $('input').getAttribute('aria-invalid')]).to.eql([[], null]);
    await press('Tab');
    const message = $('.bx-error-message');
    expect(message.previousElementSibling).to.equal($('label'));
    expect($('input').getAttribute('aria-describedby')).to.equal('hint ' + message.id);
    expect([$('input').getAttribute('aria-invalid'), $('input').className]).to.eql([
      'true',
      'bx-invalid bx-error',
    ]);
    expect([...data.formState.touched]).to.eql(['user.email']);
    await fill('input', 'a@b.co');
    expect([messages(), $('input').className, $('input').getAttribute('aria-describedby')]).to.eql([
      [],
      'bx-valid',
      'hint',
    ]);
    expect([...form.classList]).to.have.members(['bx-dirty', 'bx-valid']);
  });

  it('joins native constraints, and follows values that a script sets', async () => {
    const { data, set } = await formWith(
      `<input bx-model="a" required><input type="email" bx-model="b" value="x" bx-error-email="Mail">
       <input name="c" minlength="3" value="x"><input name="d" required disabled><input name="e" bx-validate="email">`,
    );
    expect(plain(data.formState.errors)).to.eql({
      a: ['This field is required.'],
      b: ['Mail'],
      c: ['Use at least 3 characters.'],
    });
    await set({ a: 'x', b: '' });
    expect(Object.keys(data.formState.errors)).to.eql(['c']);
  });

  it('stops an invalid submit, and opens what hides the first bad field', async () => {
    const { $, form, send, sent, messages } = await formWith(
      `<div bx-if="false"><input name="off" required></div>
       <details><summary>More</summary><input name="a" bx-validate="required"></details>
       <input type="radio" name="r" value="1" required><input type="radio" name="r" value="2">`,
    );
    const [invalid, revealed] = [record(form, 'bx-form-invalid'), record(form, 'genx:reveal')];
    await send();
    expect([sent, messages().length, revealed.length]).to.eql([[], 2, 1]);
    expect(Object.keys(invalid[0].detail.errors)).to.eql(['a', 'r']);
    expect(document.activeElement).to.equal($('[name=a]'));
  });

  for (const [name, wrap] of Object.entries({
    tab: (html) => `<div ux-enhance="tabs" ux-tabs="A, B"><div>a</div><div>${html}</div></div>`,
    section: (html) =>
      `<gx-accordion><div><button>More</button><div>${html}</div></div></gx-accordion>`,
    step: (html) => `<gx-stepper steps="A, B"><div>a</div><div>${html}</div></gx-stepper>`,
    'section in a tab': (html) =>
      `<gx-tabs><div data-title="A">a</div><div data-title="B"><div ux-enhance="accordion"><div><button>More</button><div>${html}</div></div></div></div></gx-tabs>`,
  })) {
    it(`opens the ${name} that hides the first bad field`, async () => {
      const { $, send, sent } = await formWith(wrap('<input name="a" bx-validate="required">'));
      expect(page.isVisible($('input'))).to.equal(false);
      await send();
      expect([sent, document.activeElement === $('input')]).to.eql([[], true]);
    });
  }

  it('is not needed for a form to pass fields that are switched off', async () => {
    const { $, send, sent, set } = await formWith(
      `<div bx-if="a"><input name="mail" type="email" value="x"><p bx-if="b"></p></div>
       <input name="own" bx-if="a" bx-attr:required="true">`,
      '',
    );
    $('p').innerHTML = '<select name="late" required><option></select>';
    await settle();
    await send();
    expect(sent).to.eql([[['mail', 'x'], ['late', ''], ['own', ''], 'save']]);
    await set({ a: true });
    expect([$('[name=mail]').readOnly, $('[name=own]').required, $('select').required]).to.eql([
      false,
      true,
      false,
    ]);
    await set({ b: true });
    expect([$('select').required, reported()]).to.eql([true, []]);
  });

  it('makes a list of fields that are numbered from 0', async () => {
    const { data, form, send } = await formWith(
      '<input bx-model="rows[0].n" value="a"><input bx-model="rows[1].n" value="b"><input bx-model="by.7" value="c">',
    );
    const valid = record(form, 'bx-form-valid');
    await send();
    for (const { rows, by } of [data, valid[0].detail.data]) {
      expect(plain([rows, by])).to.eql([[{ n: 'a' }, { n: 'b' }], { 7: 'c' }]);
    }
  });

  it('gives a choice without the hidden field that stands in for none', async () => {
    const { form, send } = await formWith(`
      <input type="hidden" name="news" value="0"><input type="checkbox" name="news" value="1" checked>
      <input type="checkbox" name="terms" value="true"><input type="hidden" name="terms" value="false">
      <input type="hidden" name="tags[]"><input type="checkbox" name="tags[]" value="a" checked>
      <input type="hidden" name="size"><input type="radio" name="size" value="m" checked>
      <input type="hidden" name="ids[]"><select multiple name="ids[]"><option selected>7</select>
      <input type="hidden" name="token" value="t">`);
    let data;
    form.addEventListener('bx-form-valid', ({ detail }) => (data = detail.data));
    await send();
    expect(data).to.eql({
      news: true,
      terms: false,
      'tags[]': ['a'],
      size: 'm',
      'ids[]': ['7'],
      token: 't',
      do: 'save',
    });
  });

  it("submits natively with the button's value, whatever its fields are called", async () => {
    const names = ['id', 'action', 'submit', 'elements', 'requestSubmit', 'reset', 'length'];
    const { form, send, sent, set } = await formWith(
      names.map((name) => `<input name="${name}" value="1" bx-validate="custom:later">`).join(''),
    );
    const valid = record(form, 'bx-form-valid');
    await set({ later: async () => true });
    await send();
    expect(sent).to.eql([[...names.map((name) => [name, '1']), 'save']]);
    expect(valid.map(({ detail }) => Object.keys(detail.data))).to.eql([[...names, 'do']]);
  });

  it('honours formnovalidate', async () => {
    const { $, sent, messages } = await formWith(
      '<input name="a" required><button formnovalidate value="draft">Draft</button>',
    );
    await click($('button'));
    expect([sent, messages()]).to.eql([[[['a', ''], 'draft']], []]);
  });

  it("gives the page's function the values, with what a debounce held back", async () => {
    const { fill, sent, messages } = await formWith(
      '<input bx-model="user.name:60000" bx-validate="required"><input type="number" name="age" value="3">',
      'bx-form bx-form-submit="save"',
    );
    const calls = [];
    window.save = async (data) => (calls.push(data), { errors: { age: ['Too young'] } });
    await fill('input', 'Ann');
    await press('Enter');
    expect([calls, sent]).to.eql([[{ user: { name: 'Ann' }, age: 3, do: 'save' }], []]);
    expect(messages()).to.eql(['Too young']);
  });

  for (const name of ['alert', 'eval', 'Function', 'location.reload', 'constructor', 'missing']) {
    it(`does not call ${name}, and sends nothing`, async () => {
      const { send, sent } = await formWith('', `bx-form bx-form-submit="${name}"`);
      await send();
      expect([sent, page.errors.map(({ context }) => context.attribute)]).to.eql([
        [],
        ['bx-form-submit'],
      ]);
    });
  }

  it('waits for an async rule, and ignores the answer for an older value', async () => {
    const { fill, set, send, sent, data, messages } = await formWith(
      '<input name="u" bx-validate="custom:free">',
    );
    const answers = new Map();
    await set({ free: (value) => new Promise((resolve) => answers.set(value, resolve)) });
    await fill('input', 'ab');
    await send();
    expect([sent, data.formState.pending, data.formState.valid]).to.eql([[], true, false]);
    answers.get('ab')(true);
    await until(() => sent.length === 1);
    answers.get('a')('Taken');
    await settle();
    expect([sent, messages()]).to.eql([[[['u', 'ab'], 'save']], []]);
    await fill('input', 'c');
    answers.get('c')('Taken');
    await until(() => messages()[0] === 'Taken');
  });

  it('asks a custom rule again when another value that it read changes', async () => {
    const { set, data } = await formWith(
      '<input bx-model="a" value="x"><input bx-model="b" value="x" bx-validate="custom:same">',
    );
    await set({ same: (value, all) => value === all.a });
    expect(data.formState.valid).to.equal(true);
    await set({ a: 'y' });
    expect(data.formState.valid).to.equal(false);
  });

  it('does not move a button from under a press', async () => {
    const { $, messages } = await formWith(
      '<input required><div><button type="button">Help</button></div>',
    );
    const clicks = record($('button'), 'click');
    const position = page.centerOf($('button'));
    $('input').focus();
    await page.mouse('move', position);
    await page.mouse('down', position);
    await settle();
    expect(messages()).to.eql([]);
    await page.mouse('up', position);
    await until(() => messages().length === 1);
    expect(clicks.length).to.equal(1);
  });

  it('starts over on reset', async () => {
    const { $, fill, send, data, messages } = await formWith(
      '<input bx-model="a" bx-validate="email"><button type="reset">Reset</button>',
    );
    await fill('input', 'x');
    await send();
    await click($('button'));
    const { pristine, valid, touched } = data.formState;
    expect([data.a, pristine, valid, touched.size, messages()]).to.eql(['', true, true, 0, []]);
  });

  it('gives each form its own formState', async () => {
    const form = (rule) => `<form bx-form><input ${rule}><b bx-bind="formState.valid"></b></form>`;
    const { $, texts } = await scoped(
      `${form('required')}${form('')}<b bx-bind="formState.valid"></b>`,
    );
    expect(texts('b')).to.eql(['false', 'true', 'false']);
    $('form').remove();
    await settle();
    expect(texts('b')).to.eql(['true', 'true']);
  });

  it('works around a form, with replaced strings and a place for the message', async () => {
    window.genxConfig = { modules: { bx: { messages: { min: 'Mindestens {min}' } } } };
    const { $ } = await scoped(
      '<div bx-form><form><p bx-errors="n"></p><input name="n" value="1" bx-validate="min:5"></form></div>',
    );
    expect(await window.bxXFactory.validate($('form'))).to.equal(false);
    expect($('p').textContent).to.equal('Mindestens 5');
  });

  it('reports a bad rule once, and applies the others', async () => {
    const { data, fill } = await formWith(
      '<input name="a" bx-validate="requird pattern:( min:x email">',
    );
    await fill('input', 'xy');
    expect([reported().length, data.formState.valid]).to.eql([3, false]);
  });

  it("keeps a server's plain list of messages off the fields", async () => {
    const { $, form, texts } = await formWith('<input bx-model="email">');
    await window.bxXFactory.setErrors(form, { errors: ['Try later'] });
    expect([texts('[bx-message=form]'), $('input').getAttribute('aria-invalid')]).to.eql([
      ['Try later'],
      null,
    ]);
  });

  for (const [name, errors] of [
    ['items[#][n]', { items: [{}, { n: ['Few'] }] }],
    ['items[][n]', { items: [{}, { n: [{ message: 'Few' }] }] }],
    ['order[items][#][n]', [{}, { n: ['Few'] }]],
    ['order[items_attributes][#][n]', { 'items[1].n': ['Few'] }],
    ['user[n#]', [{ n1: 'Few' }]],
  ]) {
    it(`finds the second ${name} in ${JSON.stringify(errors)}`, async () => {
      const { form, $$, texts } = await formWith(
        [0, 1].map((row) => `<p><input name="${name.replace('#', row)}"></p>`).join(''),
      );
      await window.bxXFactory.setErrors(form, { errors });
      expect([texts('p'), $$('[bx-message]').length]).to.eql([['', 'Few'], 1]);
    });
  }

  for (const attributes of ['bx-form', '']) {
    it(`shows a server's errors until an edit, on <form ${attributes}>`, async () => {
      const { $, form, fill, messages, send, sent } = await formWith(
        '<input id="a" name="user[email]"><input name="items[0][n]"><input name="tags[]"><input name="tags[]" id="tag">',
        attributes,
      );
      const errors = {
        email: ['Taken'],
        'items.0.n': 'Few',
        'tags.1': ['Long'],
        base: ['Try later'],
      };
      await window.bxXFactory.setErrors(form, { message: 'Invalid', errors });
      expect(messages()).to.eql(['Try later', 'Taken', 'Few', 'Long']);
      expect([document.activeElement, $('#tag').getAttribute('aria-invalid')]).to.eql([
        $('#a'),
        'true',
      ]);
      await fill('#a', 'x');
      expect([messages(), $('#a').getAttribute('aria-invalid')]).to.eql([['Few', 'Long'], null]);
      await send();
      expect([messages(), sent.length]).to.eql([[], 1]);
    });
  }
});
