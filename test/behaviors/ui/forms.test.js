import { Idiomorph } from '../../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { violationsIn } from '../../support/axe.js';
import {
  centerOf,
  click,
  errors,
  expect,
  isVisible,
  mount,
  press,
  record,
  settle,
  type,
  until,
} from '../../support/page.js';

const mountForm = async (html) => (await mount(`<form>${html}</form>`)).firstChild;
const dataOf = (form) => Object.fromEntries(new FormData(form));

const BARE = `
  <gx-input label="Code" name="code" value="A" maxlength="2" required></gx-input>
  <gx-textarea aria-label="Note" name="note" value="Hi"></gx-textarea>
  <gx-select label="Plan" name="plan" value="b"><option>a</option><option>b</option></gx-select>
  <gx-checkbox name="terms" value="yes">Accept <a href="#terms" onclick="return false">terms</a> now</gx-checkbox>
  <gx-radio label="One" name="n" value="1" checked></gx-radio>
  <gx-radio label="Two" name="n" value="2"></gx-radio>
  <div ux-enhance="switch" ux-label="Dark" ux-name="dark" ux-checked></div>`;
const INITIAL = { code: 'A', note: 'Hi', plan: 'b', n: '1', dark: 'on' };

describe('a form element without a control', () => {
  it('makes one that is named, sent, validated and reset', async () => {
    const form = await mountForm(BARE);
    expect(dataOf(form)).to.eql(INITIAL);
    expect(await violationsIn(form)).to.eql([]);
    const field = form.querySelector('gx-input');
    field.focus();
    await press('End');
    await type('BC');
    expect(field.value).to.equal('AB');
    field.value = '';
    expect(form.checkValidity()).to.equal(false);
    form.querySelector('gx-radio input').focus();
    await press('ArrowDown');
    expect([...form.querySelectorAll('gx-radio')].map(({ checked }) => checked)).to.eql([
      false,
      true,
    ]);
    form.reset();
    expect(dataOf(form)).to.eql(INITIAL);
  });

  it('keeps what the user chose through a morph, and is one control in a snapshot', async () => {
    const form = await mountForm(BARE);
    form.elements.code.value = 'Z';
    form.elements.plan.value = 'a';
    Idiomorph.morph(form, BARE, { morphStyle: 'innerHTML' });
    await settle();
    expect(dataOf(form)).to.eql({ ...INITIAL, code: 'Z', plan: 'a' });
    form.innerHTML = `${form.innerHTML}`;
    await settle();
    expect([dataOf(form), form.elements.length]).to.eql([INITIAL, 7]);
  });

  it('keeps the focus and the caret through a morph', async () => {
    const form = await mountForm(BARE);
    form.elements.note.focus();
    await press('End', 'ArrowLeft');
    await type('a');
    Idiomorph.morph(form, BARE, { morphStyle: 'innerHTML' });
    await settle();
    await type('b');
    expect(dataOf(form).note).to.equal('Habi');
    form.elements.note.blur();
    await settle();
    Idiomorph.morph(form, BARE, { morphStyle: 'innerHTML' });
    await settle();
    expect(document.activeElement).to.equal(document.body);
  });

  it('keeps what the user chose when it is put back later, and in a clone', async () => {
    const form = await mountForm(BARE);
    const root = form.parentNode;
    const chosen = { code: 'Z', note: '', plan: 'a', terms: 'yes', n: '2' };
    for (const name of ['code', 'note', 'plan', 'n']) form.elements[name].value = chosen[name];
    for (const name of ['terms', 'dark']) form.elements[name].click();
    form.remove();
    await settle();
    root.append(form);
    await settle();
    expect([dataOf(form), form.elements.length]).to.eql([chosen, 7]);
    const clone = form.cloneNode(true);
    form.replaceWith(clone);
    await settle();
    // No browser's clone of a select has the choice.
    expect(dataOf(clone)).to.eql({ ...chosen, plan: 'b' });
    clone.reset();
    expect(dataOf(clone)).to.eql(INITIAL);
  });

  it('follows new options and keeps the choice', async () => {
    const form = await mountForm(BARE);
    form.elements.plan.value = 'a';
    form.querySelector('gx-select').append(new Option('c'));
    await settle();
    expect([form.elements.plan.length, form.elements.plan.value]).to.eql([3, 'a']);
  });

  it('is toggled by its text, but not by a link in it', async () => {
    const form = await mountForm(BARE);
    await click(form.querySelector('a'));
    expect(form.elements.terms.checked).to.equal(false);
    form.querySelector('gx-checkbox').click();
    expect(dataOf(form).terms).to.equal('yes');
  });
});

describe('a field', () => {
  it('shows an error in place of its help, beside the description that it has', async () => {
    const form = await mountForm(
      '<input ux-enhance="input" ux-help="Help" aria-describedby="own"><i id="own">Own</i>',
    );
    const [field] = form.elements;
    const description = () =>
      field
        .getAttribute('aria-describedby')
        .split(' ')
        .map((id) => document.getElementById(id).textContent);
    expect(description()).to.eql(['Own', 'Help']);
    field.setAttribute('ux-error', 'Taken');
    await until(() => getComputedStyle(field).borderTopColor === 'rgb(185, 28, 28)');
    expect([description(), field.getAttribute('aria-invalid')]).to.eql([['Own', 'Taken'], 'true']);
    field.setAttribute('ux-error', 'false');
    await settle();
    expect([description(), field.getAttribute('aria-invalid')]).to.eql([['Own', 'Help'], null]);
  });

  it('takes its focus colour', async () => {
    const [field] = (await mountForm('<input ux-enhance="input" ux-focus-color="navy">')).elements;
    field.focus();
    expect(getComputedStyle(field).outlineColor).to.equal('rgb(0, 0, 128)');
  });

  it('grows with its text', async () => {
    const [field] = (await mountForm('<textarea ux-enhance="textarea" ux-autosize></textarea>'))
      .elements;
    const height = field.offsetHeight;
    field.focus();
    await press('Enter', 'Enter', 'Enter', 'Enter');
    expect(field.offsetHeight).to.be.above(height);
    expect(field.scrollHeight - field.clientHeight).to.be.below(2);
  });

  it('fits its text once it is shown, and after a reset', async () => {
    const form = await mountForm(
      `<div hidden><textarea ux-enhance="textarea" ux-autosize>${'Line\n'.repeat(9)}</textarea></div>`,
    );
    const [field] = form.elements;
    form.firstChild.hidden = false;
    await until(() => field.scrollHeight - field.clientHeight < 2);
    const height = field.offsetHeight;
    field.value += 'More\n'.repeat(9);
    field.dispatchEvent(new Event('input'));
    expect(field.offsetHeight).to.be.above(height);
    form.reset();
    await until(() => field.offsetHeight === height);
  });

  it('does not scroll what is around it as it is measured', async () => {
    const form = await mountForm(
      `<div style="height:200px;overflow:auto"><textarea ux-enhance="textarea" ux-autosize>${'Line\n'.repeat(40)}</textarea></div>`,
    );
    form.firstChild.scrollTop = 300;
    form.elements[0].dispatchEvent(new Event('input'));
    expect(form.firstChild.scrollTop).to.be.closeTo(300, 1);
  });

  it('reports a control of the wrong kind', async () => {
    await mountForm('<input ux-enhance="select">');
    expect(errors).to.have.length(1);
  });
});

describe('a toggle', () => {
  it('tells of a switch, which can be refused', async () => {
    const form = await mountForm(
      '<input type="checkbox" ux-enhance="switch" ux-label="Dark" ux-on-bg="navy">',
    );
    const [input] = form.elements;
    const changes = record(form, 'ux:change');
    await click(input.labels[0]);
    await until(() => getComputedStyle(input).backgroundColor === 'rgb(0, 0, 128)');
    form.addEventListener('ux:before-change', (event) => event.preventDefault(), { once: true });
    input.focus();
    await press(' ');
    expect(input.checked).to.equal(true);
    await press(' ');
    expect(changes.map(({ detail }) => detail)).to.eql([{ checked: true }, { checked: false }]);
  });

  it('is indeterminate until it is pressed', async () => {
    const [input] = (await mountForm('<gx-checkbox label="All" indeterminate></gx-checkbox>'))
      .elements;
    expect(input.indeterminate).to.equal(true);
    await click(input);
    input.parentElement.label = 'Every';
    await settle();
    expect(input.indeterminate).to.equal(false);
  });

  for (const layout of ['display: grid', 'display: flex; flex-direction: column']) {
    it(`keeps its label beside it in ${layout}`, async () => {
      const root = await mount(
        `<div style="${layout}; gap: 20px"><input type="checkbox" ux-enhance="switch" ux-label="Dark"></div>`,
      );
      const [input, label] = root.firstChild.children;
      expect(centerOf(label)[1]).to.be.closeTo(centerOf(input)[1], 2);
      expect(label.offsetLeft).to.be.at.least(input.offsetLeft + input.offsetWidth);
    });
  }

  it('hides its label with it', async () => {
    const form = await mountForm(
      '<input type="checkbox" ux-enhance="checkbox" ux-label="A" ux-help="B" hidden>',
    );
    expect([...form.children].filter(isVisible)).to.eql([]);
  });
});
