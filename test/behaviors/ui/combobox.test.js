import { violationsIn } from '../../support/axe.js';
import {
  click,
  expect,
  isVisible,
  mount,
  press,
  record,
  settle,
  type,
  until,
} from '../../support/page.js';
import { $, $$, clickAt, inBothForms, isOnTop, openDialogs } from './overlay-support.js';

const OPTIONS = `<option value="">Choose</option><option value="br">São Paulo</option>
  <optgroup label="Europe"><option value="at" disabled>Salzburg</option><option value="ch">Zürich</option><option value="se">Uppsala</option></optgroup>`;
const form = (attributes = '', options = '') =>
  `<form onsubmit="return false"><label>City <div ux-enhance="combobox" ${options}><select name="city" ${attributes}>${OPTIONS}</select></div></label><button id="send">Send</button></form>`;
const input = () => $('[role=combobox]');
const rows = () => $$('[role=option]').map((row) => row.textContent);
const sent = () => [...new FormData($('form'))].map((entry) => entry.join('='));
const chips = () => $$('.ux-combobox__chip').map((chip) => chip.textContent);

inBothForms('a combobox', (mount) => {
  it('searches without regard to case and accents, and skips what is disabled', async () => {
    const root = await mount(form());
    await click(input());
    await type('SA');
    expect(rows()).to.eql(['São Paulo', 'Salzburg', 'Uppsala']);
    expect(await violationsIn(root)).to.eql([]);
    await press('ArrowDown');
    expect($(`#${input().getAttribute('aria-activedescendant')}`).textContent).to.equal('Uppsala');
    await press('Enter');
    expect([sent(), input().value, input().getAttribute('aria-expanded')]).to.eql([
      ['city=se'],
      'Uppsala',
      'false',
    ]);
  });

  it("takes the select's label and placeholder, and says when nothing matches", async () => {
    const root = await mount(form());
    expect([input().getAttribute('aria-label'), input().placeholder]).to.eql(['City', 'Choose']);
    await click(input());
    await type('xyz');
    expect($('[gx-popup]').textContent).to.equal('No results');
    expect(await violationsIn(root)).to.eql([]);
  });

  it("fires the select's events once, and none while searching or after a refusal", async () => {
    const root = await mount(form());
    const [inputs, changes, submits] = ['input', 'change', 'submit'].map((name) =>
      record(root, name),
    );
    root.addEventListener('ux:before-change', (event) => event.preventDefault(), { once: true });
    for (const expected of ['city=', 'city=ch']) {
      await click(input());
      await type('zur');
      await click($('[role=option]'));
      expect(sent()).to.eql([expected]);
    }
    await press('Tab');
    expect([...inputs, ...changes, ...submits].map(({ target }) => target.localName)).to.eql([
      'select',
      'select',
    ]);
  });

  it('puts the choice back on Escape, and clears it when its text is deleted', async () => {
    await mount(form());
    $('select').value = 'ch';
    await click(input());
    await type('up');
    await press('Escape');
    expect(input().value).to.equal('Zürich');
    await click(input());
    await press('Backspace');
    await clickAt([500, 500]);
    expect(sent()).to.eql(['city=']);
  });

  it('starts a new search when the user types after a pick or Escape', async () => {
    await mount(form());
    await click(input());
    for (const [text, key] of [
      ['Uppsala', 'Enter'],
      ['zur', 'Escape'],
      ['paul', 'Enter'],
    ]) {
      await type(text);
      expect(input().value).to.equal(text);
      await press(key);
    }
    expect(sent()).to.eql(['city=br']);
    await clickAt([500, 500]);
    await click(input());
    await type('up');
    expect(input().value).to.equal('up');
  });

  it('adds and removes several choices', async () => {
    const root = await mount(form('multiple', 'ux-clearable'));
    await click(input());
    for (const text of ['zu', 'up', 'paul']) {
      await type(text);
      await press('Enter');
    }
    expect(sent()).to.eql(['city=br', 'city=ch', 'city=se']);
    expect(await violationsIn(root)).to.eql([]);
    await press('Backspace');
    await click($('[aria-label="Remove Uppsala"]'));
    expect(chips()).to.eql(['Zürich']);
    await click($('[aria-label=Clear]'));
    expect(sent()).to.eql([]);
  });

  it('follows scripts, new options, disabling and a reset', async () => {
    await mount(form());
    $('select').value = 'se';
    await settle();
    expect(input().value).to.equal('Uppsala');
    $('form').reset();
    await until(() => input().value === '');
    $('select').innerHTML = '<option>Oslo</option>';
    $('select').disabled = true;
    await settle();
    await click($('[gx-ui=combobox]'));
    expect([input().value, input().disabled, rows()]).to.eql(['Oslo', true, []]);
  });

  it('blocks its form while it is required and empty, and takes the focus', async () => {
    const root = await mount(form('required'));
    const submits = record(root, 'submit');
    await click($('#send'));
    expect([submits, document.activeElement]).to.eql([[], input()]);
    await type('up');
    await press('Enter');
    await click($('#send'));
    expect(submits.length).to.equal(1);
  });

  it('opens over the edge of a modal, and closes before it', async () => {
    await mount(`<div id="m" ux-enhance="modal" ux-open>${form()}</div>`);
    await click(input());
    expect(isOnTop($$('[role=option]').pop())).to.equal(true);
    await press('Escape');
    expect([isVisible($('[gx-popup]')), openDialogs()]).to.eql([false, ['m']]);
  });
});

describe('<gx-combobox>', () => {
  it('makes a select for bare options', async () => {
    await mount(
      `<form><gx-combobox name="city" label="City" value="ch">${OPTIONS}</gx-combobox></form>`,
    );
    expect([sent(), input().value, input().getAttribute('aria-label')]).to.eql([
      ['city=ch'],
      'Zürich',
      'City',
    ]);
    $('gx-combobox').value = 'se';
    await settle();
    expect(input().value).to.equal('Uppsala');
  });
});

describe('a combobox that was refused as empty', () => {
  it('is valid again once a script has chosen', async () => {
    await mount(form('required'));
    await click($('#send'));
    await until(() => input().validationMessage !== '');
    $('select').value = 'ch';
    await settle();
    expect(input().validationMessage).to.equal('');
  });
});
