import { click, expect, isVisible, type, until } from '../../support/page.js';
import { body, head, mountTable, range } from './support.js';

const cells = (n) => [n, `<input name="n${n}" required value="${n === 47 ? '' : 'x'}">`];
const formOf = (form, table) =>
  mountTable(
    `<form ${form}><button id="save">Save</button><table ${table}>${head('N', 'Note')}${body(range(200, cells))}</table></form>`,
  );

describe('an invalid field in a hidden row', () => {
  for (const form of ['', 'bx-form']) {
    for (const table of [
      'tx-paginate tx-sort="-N"',
      'tx-paginate tx-filter="19"',
      'tx-virtual tx-sort="-N"',
    ]) {
      it(`is shown by a submit of <form ${form}> around <table ${table}>`, async () => {
        const t = await formOf(form, table);
        const field = t.$('[name=n47]');
        expect(isVisible(field)).to.equal(false);
        await click(t.$('#save'));
        await until(() => document.activeElement === field);
        expect(field.getBoundingClientRect().top).to.be.within(0, innerHeight);
      });
    }
  }

  it('stays hidden when a script checks the form on each key', async () => {
    const t = await formOf('', 'tx-paginate');
    t.root.addEventListener('input', () => t.$('form').checkValidity());
    t.$('input').focus();
    await type('a');
    expect(t.status()).to.equal('1–10 of 200');
  });
});
