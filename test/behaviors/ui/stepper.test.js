import {
  click,
  expect,
  isVisible,
  mount,
  press,
  record,
  settle,
  type,
} from '../../support/page.js';

const current = (root) => root.querySelector('[aria-current=step]')?.textContent;
const wizard = (options = '') => `<form><gx-stepper steps="Name, Mail, Done" ${options}>
  <div><input aria-label="Name" required></div><div><input aria-label="Mail" required></div><div>Thanks</div>
</gx-stepper></form>`;

describe('a stepper', () => {
  it('passes a step only when its fields are valid, and takes the focus along', async () => {
    const root = await mount(wizard());
    const events = record(root, 'ux:change');
    const next = root.querySelector('[data-next]');
    await click(next);
    expect([current(root), document.activeElement.ariaLabel]).to.eql(['Name', 'Name']);
    await type('Ada');
    await click(next);
    expect(document.activeElement).to.equal(events[0].detail.panel);
    expect(events[0].detail).to.include({ index: 1, previous: 0, name: 'Mail' });
    await click(root.querySelector('li button'));
    expect([current(root), root.querySelector('input').value]).to.eql(['Name', 'Ada']);
  });

  it('stops a jump at the first invalid step, unless it is not linear', async () => {
    const root = await mount(wizard());
    const stepper = root.querySelector('gx-stepper');
    root.querySelector('input').value = 'Ada';
    expect([stepper.select('Done'), current(root)]).to.eql([false, 'Mail']);
    stepper.linear = false;
    expect([stepper.next(), current(root), stepper.next()]).to.eql([true, 'Done', false]);
  });

  it('returns to an invalid field when the form is sent', async () => {
    const root = await mount(wizard('active="2"'));
    root.firstChild.reportValidity();
    expect(current(root)).to.equal('Name');
  });

  it("uses the author's buttons, which do not submit", async () => {
    const root =
      await mount(`<form><div ux-enhance="stepper"><ol><li>A</li><li>B</li></ol><p>a</p><p>b</p>
      <div><button ux-prev>Back</button> <button ux-next>On</button></div></div></form>`);
    const [back, next, ...more] = root.querySelectorAll('button');
    expect([back.disabled, more]).to.eql([true, []]);
    await click(next);
    expect([current(root), back.disabled, isVisible(back)]).to.eql(['B', false, true]);
  });

  it('shows progress on a plain list, up to all steps done', async () => {
    const root = await mount('<ol ux-enhance="stepper" ux-active="1"><li>A</li><li>B</li></ol>');
    const done = () => root.querySelectorAll('[aria-label=Completed]').length;
    expect([current(root), done()]).to.eql(['B', 1]);
    root.firstChild.setAttribute('ux-active', '2');
    await settle();
    expect([current(root), done()]).to.eql([undefined, 2]);
  });

  it('goes on with Enter in a field, and submits only from the last step', async () => {
    const root = await mount(`<form><gx-stepper steps="A, B"><div><input aria-label="A"></div>
      <div><input aria-label="B"><button ux-prev>Back</button><button>Send</button></div></gx-stepper></form>`);
    const submits = record(root, 'submit');
    root.addEventListener('submit', (event) => event.preventDefault());
    for (const [index, field] of root.querySelectorAll('input').entries()) {
      field.focus();
      await press('Enter');
      expect([current(root), submits.length]).to.eql(['B', index]);
    }
  });

  it('does not take aria-current="false" for the current step', async () => {
    const root = await mount(
      '<ol ux-enhance="stepper"><li aria-current="false">A</li><li aria-current="step">B</li></ol>',
    );
    expect(current(root)).to.equal('B');
  });

  it('stays while the page checks the form on each key', async () => {
    const root = await mount(wizard());
    root.addEventListener('input', () => root.firstChild.checkValidity());
    await click(root.querySelector('input'));
    await type('Ada');
    expect([current(root), root.querySelector('input').value]).to.eql(['Name', 'Ada']);
  });

  it('stays while the page checks the form on each change', async () => {
    const root = await mount(wizard());
    root.addEventListener('change', () => root.firstChild.checkValidity());
    await click(root.querySelector('input'));
    await type('Ada');
    await press('Tab');
    expect(current(root)).to.equal('Name');
  });

  it('finds titled panels beside a row with only Next, or with more than buttons', async () => {
    for (const bar of [
      '<button ux-next>On</button>',
      '<a href="/">Cancel</a> <button ux-prev>Back</button> <button ux-next>On</button>',
    ]) {
      const root = await mount(
        `<gx-stepper><p data-title="A">a</p><p data-title="B">b</p><div>${bar}</div></gx-stepper>`,
      );
      await click(root.querySelector('[ux-next]'));
      expect([current(root), isVisible(root.querySelector('p'))]).to.eql(['B', false]);
    }
  });
});
