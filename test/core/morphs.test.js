import { Idiomorph } from '../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { click, expect, mount, press, settle, type } from '../support/page.js';

/** As a morph that leaves the values of plain fields alone does. */
async function morph(root, html) {
  const beforeAttributeUpdated = (name, field) =>
    name !== 'value' || field.defaultValue === '' ? !/^(value|checked|selected)$/.test(name) : true;
  Idiomorph.morph(root, html, { morphStyle: 'innerHTML', callbacks: { beforeAttributeUpdated } });
  await settle();
}

const sentBy = (root) => new URLSearchParams(new FormData(root.querySelector('form'))).toString();

async function typeInto(root, name, text) {
  root.querySelector(`input[name="${name}"]`).focus();
  await type(text);
}

describe('a field that a morph makes anew', () => {
  const form = (attributes = '') =>
    `<form> <input name="a" ux-enhance="input" ux-label="A" ${attributes}> <button>Send</button></form>`;

  it('keeps the text, the focus and the caret', async () => {
    const root = await mount(form());
    const before = root.querySelector('input');
    await typeInto(root, 'a', 'ac');
    await press('ArrowLeft');
    await morph(root, form());
    await type('b');
    expect([before.isConnected, sentBy(root)]).to.eql([false, 'a=abc']);
  });

  it('takes a value that the server has changed', async () => {
    const root = await mount(form());
    await typeInto(root, 'a', 'mine');
    await morph(root, form('value="theirs"'));
    expect(sentBy(root)).to.equal('a=theirs');
  });

  it('starts afresh once its form has been sent', async () => {
    const root = await mount(form());
    root.addEventListener('submit', (event) => event.preventDefault());
    await typeInto(root, 'a', 'posted');
    await press('Enter');
    await morph(root, form());
    expect(sentBy(root)).to.equal('a=');
  });

  it('gets nothing from a swap', async () => {
    const root = await mount(form());
    await typeInto(root, 'a', 'mine');
    root.innerHTML = form();
    await settle();
    expect([sentBy(root), document.activeElement]).to.eql(['a=', document.body]);
  });
});

describe('a field that a morph turns into another', () => {
  const table = (rows) =>
    `<form><table tx-sortable><thead><tr><th>Name</th></tr></thead><tbody>${rows
      .map(([id, text, name]) => `<tr ${id}><td>${text}<input name="${name}"></td></tr>`)
      .join('')}</tbody></table></form>`;

  it('leaves what was typed with its record in a sorted table', async () => {
    const html = table([
      ['', 'B', 'qty[b]'],
      ['', 'A', 'qty[a]'],
    ]);
    const root = await mount(html);
    await click(root.querySelector('th'));
    await typeInto(root, 'qty[a]', '1');
    await morph(root, html);
    await type('2');
    expect(Object.fromEntries(new FormData(root.firstChild))).to.eql({
      'qty[a]': '12',
      'qty[b]': '',
    });
  });

  it('keeps it when its row has an id and is only renumbered', async () => {
    const rows = (...ids) => table(ids.map((id, at) => [`id="${id}"`, id, `qty${at}`]));
    const root = await mount(rows('x', 'y', 'z'));
    await typeInto(root, 'qty1', '5');
    await morph(root, rows('y', 'z'));
    expect(sentBy(root)).to.equal('qty0=5&qty1=');
  });
});
