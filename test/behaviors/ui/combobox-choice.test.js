import { click, expect, press, record, settle, type } from '../../support/page.js';
import { $, $$, clickAt, inBothForms } from './overlay-support.js';

const optionsOf = (...labels) => labels.map((label) => `<option>${label}</option>`).join('');
const SEXES = '<option value="">Choose</option>' + optionsOf('Female', 'Male', 'Other');
const box = (options, attributes = '') =>
  `<div ux-enhance="combobox"><select name="a" aria-label="A" ${attributes}>${options}</select></div>`;
const form = (...parts) =>
  `<form onsubmit="return false">${box(...parts)}<button id="send">Send</button></form>`;
const input = () => $('[role=combobox]');
const rows = () => $$('[role=option]').map((row) => row.textContent);
const active = () => $('[gx-active]')?.textContent;
const sent = () => new FormData($('form')).getAll('a');
const chips = () => $$('.ux-combobox__chip').map((chip) => chip.textContent);

async function search(text, ...keys) {
  await click(input());
  await type(text);
  await press(...keys);
}

inBothForms("a combobox's search", (mount) => {
  it('ranks the whole label, its start, the start of a word, and the inside', async () => {
    await mount(form(optionsOf('Female', 'Tamale (male)', 'Malevich', 'Malé', 'Male')));
    await search('male');
    expect(rows()).to.eql(['Male', 'Malé', 'Malevich', 'Tamale (male)', 'Female']);
    await press('Enter');
    expect(sent()).to.eql(['Male']);
    await search('MALÉ ', 'Enter');
    expect(sent()).to.eql(['Malé']);
  });

  it('keeps groups whole, and moves through them as they are shown', async () => {
    await mount(
      form(`<optgroup label="A">${optionsOf('Romania', 'Omani rial')}</optgroup>
        <optgroup label="B">${optionsOf('Roman', 'Oman')}</optgroup>`),
    );
    await search('oman');
    expect([rows(), active()]).to.eql([['Oman', 'Roman', 'Omani rial', 'Romania'], 'Oman']);
    await press('ArrowDown');
    expect(active()).to.equal('Roman');
  });

  it('chooses nothing in place of a disabled option that was named', async () => {
    await mount(form(SEXES.replace('>Male', ' disabled>Male')));
    await search('Male', 'Enter', 'Tab');
    expect(sent()).to.eql(['']);
  });

  for (const kind of ['', 'multiple']) {
    it(`keeps a whole label on leaving, and drops a part of one ${kind}`, async () => {
      const root = await mount(form(SEXES, kind));
      const changes = record(root, 'change');
      await search('male', 'Tab');
      expect([sent(), document.activeElement.id]).to.eql([['Male'], 'send']);
      await search('Fem', 'Tab');
      await search('Other', 'Escape', 'Tab');
      expect(sent()).to.eql(['Male']);
      await search('Female');
      await clickAt([500, 500]);
      expect(sent()).to.eql(kind ? ['Female', 'Male'] : ['Female']);
      expect([input().value, changes.length]).to.eql([kind ? '' : 'Female', 2]);
    });
  }
});

inBothForms('a multiple combobox', (mount) => {
  it('keeps a chosen name on Enter and Tab, and gives it up to Delete or a click', async () => {
    await mount(form(SEXES, 'multiple'));
    await search('Other', 'Enter');
    await search('Male', 'Enter', 'Enter');
    await search('Male', 'Tab');
    await search('Male', 'Enter');
    expect([sent(), input().value]).to.eql([['Male', 'Other'], '']);
    await press('Delete');
    expect(sent()).to.eql(['Other']);
    await click($('[role=option][aria-selected=true]'));
    expect(sent()).to.eql([]);
  });

  it('takes back the last choice made, in a snapshot too', async () => {
    const root = await mount(form(SEXES.replace('>Other', ' selected>Other'), 'multiple'));
    await search('Male', 'Enter');
    await search('Female', 'Enter', 'Tab');
    root.innerHTML = `${root.innerHTML}`;
    await settle();
    expect(chips()).to.eql(['Other', 'Male', 'Female']);
    await click(input());
    await press('Backspace');
    expect(sent()).to.eql(['Male', 'Other']);
    await press('Backspace');
    expect(sent()).to.eql(['Other']);
  });
});

inBothForms('a combobox and scripts', (mount) => {
  // The first form to run meets a jQuery that comes after it, and the second one that came before.
  it("follows jQuery's val(), also to options that are new", async () => {
    await mount(form(SEXES) + box(SEXES, 'multiple'));
    await import('../../../node_modules/jquery/dist/jquery.js');
    const selects = window.jQuery('select');
    selects.append(optionsOf('Unsaid'));
    await settle();
    selects.first().val('Unsaid').trigger('change');
    selects.last().val(['Male', 'Unsaid']).trigger('change');
    await settle();
    expect([input().value, chips()]).to.eql(['Unsaid', ['Male', 'Unsaid']]);
    selects.val(null).trigger('change');
    await settle();
    expect([input().value, chips()]).to.eql(['', []]);
  });
});

inBothForms("a combobox's width", (mount) => {
  const LONG = optionsOf('United Arab Emirates', 'Oman');
  const BARE = `<select ux-enhance="combobox" aria-label="B">${LONG}</select>`;

  it('shows its longest label where the content sets the width', async () => {
    await mount(`<div style="display:flex">${box(LONG)}<button>Go</button></div>
      <div style="display:grid;grid-template-columns:auto 1fr">${box(LONG)}<p>Text</p></div>
      <table><tr><td>${box(LONG)}</td><td>${BARE}</td></tr></table>`);
    const cut = $$('[role=combobox]').map((field) => field.scrollWidth > field.clientWidth);
    expect(cut).to.eql([false, false, false, false]);
  });

  it('gives way in a tight place, and stays wide enough to search in', async () => {
    await mount(`<div style="display:flex;width:200px">${box(LONG)}</div>
      <table><tr><td>${box(LONG)}</td><td style="width:100%"></td></tr></table>`);
    for (const field of $$('[gx-ui=combobox]')) expect(field.offsetWidth).to.be.within(120, 200);
  });

  it("shares one line with the rest of Bootstrap's input group", async () => {
    const css = await (await fetch('/node_modules/bootstrap/dist/css/bootstrap.min.css')).text();
    const group = (field) =>
      `<div class="input-group"><span class="input-group-text">To</span>${field}<button class="btn">Go</button></div>`;
    await mount(`<style>${css}</style>${group(box(LONG))}${group(BARE)}`);
    for (const field of $$('[gx-ui=combobox]')) {
      const { offsetWidth, offsetHeight } = field.closest('.input-group');
      expect(field.offsetHeight).to.equal(offsetHeight);
      expect(field.offsetWidth).to.be.above(offsetWidth - 120);
    }
  });
});
