import { Idiomorph } from '../../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { click, expect, insert, press, settle, type, until } from '../../support/page.js';
import { reported, scoped } from '../bind/support.js';

const FORMS = {
  attribute: (attributes) => `<input fx-format="currency:EUR" ${attributes}>`,
  element: (attributes) =>
    `<gx-format format="currency" currency="EUR"><input ${attributes}></gx-format>`,
};

const shown = (field) => field.value.replace(/\s/g, ' ');

async function enter(field, text) {
  await click(field);
  field.select();
  await (text ? type(text) : press('Backspace'));
  await press('Tab');
}

/** `sent` has the entries of each submit that would have gone to the server. */
async function german(html, { form = '', start } = {}) {
  const t = await scoped(`<form lang="de" ${form}>${html}<button>Send</button></form>`, start);
  const sent = [];
  t.root.addEventListener('submit', (event) => {
    sent.push(new URLSearchParams(new FormData(event.target)).toString());
    event.preventDefault();
  });
  return { ...t, sent, send: () => click(t.$('button')) };
}

for (const [form, euros] of Object.entries(FORMS)) {
  describe(`a number field as an ${form}`, () => {
    it('gives the display, the state and the server the number that was meant', async () => {
      const { $, $$, data, send, sent } = await german(
        `${euros('name="a" bx-model="a"')}${euros('name="b" bx-model="b" value="5.250"')}
        <b bx-bind="a + b"></b>`,
      );
      const [a, b] = $$('input');
      expect([data.a, data.b, shown(b)]).to.eql([null, 5.25, '5,25 €']);
      for (const [typed, number, text, raw] of [
        ['1.200', 1200, '1.200,00 €', '1200'],
        ['12,50', 12.5, '12,50 €', '12.50'],
        ['1.200,50', 1200.5, '1.200,50 €', '1200.50'],
        ['', null, '', ''],
      ]) {
        await enter(a, typed);
        await send();
        expect([data.a, shown(a), $('b').textContent, sent.pop()]).to.eql([
          number,
          text,
          `${number + 5.25}`,
          `a=${raw}&b=5.250`,
        ]);
      }
      expect(reported()).to.eql([]);
    });

    it("is edited with the language's decimal mark, and is the same after a visit", async () => {
      const { $, data, set } = await german(euros('bx-model="a" value="1.125"'));
      const field = $('input');
      for (const [number, text] of [
        [1.125, '1,125'],
        [1234.5, '1234,5'],
      ]) {
        await set({ a: number });
        await click(field);
        expect(field.value).to.equal(text);
        await press('End');
        await type('0');
        await press('Backspace', 'Tab');
        expect(data.a).to.equal(number);
      }
    });

    it('leaves the text alone while it is typed, and sends the number on Enter', async () => {
      const { $, sent } = await german(euros('name="a" bx-model="a" bx-validate="min:100"'), {
        form: 'bx-form',
      });
      $('input').focus();
      await type('1.200');
      await press('Enter');
      expect([$('input').value, sent]).to.eql(['1.200', ['a=1200']]);
    });

    it('gives its rules the number, and names a bound as it would be typed', async () => {
      const { $, texts } = await german(euros('name="a" bx-validate="number min:1.125 max:1500"'), {
        form: 'bx-form',
      });
      for (const [typed, messages] of [
        ['12,50', []],
        ['1.200', []],
        ['1.600', ['Enter 1500 or less.']],
        ['0,99', ['Enter 1,125 or more.']],
      ]) {
        await enter($('input'), typed);
        await until(() => expect(texts('.bx-error-message'), typed).to.eql(messages));
      }
    });

    for (const attributes of ['bx-form', '']) {
      it(`is in error with text that is no number, in <form ${attributes}>`, async () => {
        const { $, data, send, sent, texts } = await german(
          euros('name="a" bx-model="a" value="5" bx-validate="min:1" bx-error-number="Zahl!"'),
          { form: attributes },
        );
        const field = $('input');
        const flags = () => [field.validity.valid, field.getAttribute('aria-invalid')];
        await enter(field, '12 Stück');
        expect([field.value, data.a, ...flags()]).to.eql(['12 Stück', null, false, 'true']);
        expect(getComputedStyle(field).textDecorationLine).to.equal('underline');
        if (attributes) {
          await send();
          expect([sent, texts('.bx-error-message')]).to.eql([[], ['Zahl!']]);
        } else expect($('form').checkValidity()).to.equal(false);
        await enter(field, '12');
        await send();
        expect([sent, ...flags(), reported()]).to.eql([['a=12'], true, null, []]);
      });
    }

    it('makes numbers of the text that a scope starts with', async () => {
      const { $, $$ } = await german(
        `${euros('bx-model="a"')}${euros('bx-model="b"')}${euros('bx-model="c"')}<b bx-bind="c + a + b"></b>`,
        { start: { a: '10.000', b: '5', c: '' } },
      );
      expect([$('b').textContent, ...$$('input').map(shown)]).to.eql([
        '15',
        '10,00 €',
        '5,00 €',
        '',
      ]);
    });

    it('keeps its number through a morph and a snapshot', async () => {
      const html = `<form lang="de">${euros('name="a" bx-model="a" value="1.125"')}<button></button></form>`;
      const { scope, $, data } = await scoped(html);
      const holds = () => [shown($('input')), data.a, new FormData($('form')).get('a')];
      await enter($('input'), '1.200');
      Idiomorph.morph(scope, html, { morphStyle: 'innerHTML' });
      await settle();
      expect(holds()).to.eql(['1.200,00 €', 1200, '1200']);
      scope.innerHTML = `${scope.innerHTML}`;
      await settle();
      expect(holds()).to.eql(['1.200,00 €', 1200, '1200']);
    });
  });
}

describe('a number field', () => {
  const submitted = (form) => [...new FormData(form).values()];

  it("reads a script's value in machine form, before and after it is upgraded", async () => {
    const root = insert('<form lang="de"><input name="a" fx-format="number:3"></form>');
    const field = root.querySelector('input');
    field.value = '1.125';
    await settle();
    expect(field.value).to.equal('1,125');
    field.value = '2.125';
    field.dispatchEvent(new Event('input', { bubbles: true }));
    expect([field.value, submitted(field.form)]).to.eql(['2,125', ['2.125']]);
  });

  it('tells apart fields of one name whose text is the value of another', async () => {
    const { $ } = await german(
      '<input name="n" value="1.200">' +
        ['1.200', '1200', '1.2']
          .map((value) => `<input name="n" fx-format="number" value="${value}">`)
          .join(''),
    );
    expect(submitted($('form'))).to.eql(['1.200', '1.200', '1200', '1.2']);
  });

  it("keeps the currency that the server's text named", async () => {
    const { $ } = await german('<input name="a" fx-format="currency" value="1.200,50 £">');
    expect(submitted($('form'))).to.eql(['1200.50']);
    await enter($('input'), '7,5');
    expect([shown($('input')), submitted($('form'))]).to.eql(['7,50 £', ['7.5']]);
  });

  it('loses no digit of a number that is too large for the state', async () => {
    const digits = '12345678901234567891';
    const { $, data } = await german(
      `<input name="a" fx-format="number" bx-model="a" value="${digits}">`,
    );
    expect([data.a, submitted($('form'))]).to.eql([digits, [digits]]);
  });

  it("leaves the page's own validity message alone", async () => {
    const { $ } = await german('<input fx-format="number">');
    $('input').setCustomValidity('Mine');
    await enter($('input'), '5');
    expect($('input').validationMessage).to.equal('Mine');
  });

  it('is cleared of unreadable text by a reset', async () => {
    const { $, data } = await german('<input fx-format="number" bx-model="a" value="1.125">');
    await enter($('input'), 'x');
    $('form').reset();
    await settle();
    expect([$('input').value, $('input').validity.valid, data.a]).to.eql(['1,13', true, 1.125]);
  });
});
