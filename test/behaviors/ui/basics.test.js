import {
  click,
  errors,
  expect,
  hover,
  isVisible,
  mount,
  mouse,
  press,
  record,
  settle,
  until,
} from '../../support/page.js';

const style = (element) => getComputedStyle(element);
const PICTURE = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

async function mountForm(html) {
  const form = (await mount(`<form>${html}</form>`)).firstChild;
  const sent = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(event.submitter.value);
  });
  return { form, sent };
}

describe('the kit', () => {
  it('leaves hidden the items that the page hides', async () => {
    const root = await mount(`<ol ux-enhance="stepper"><li>A</li><li hidden>B</li></ol>
      <ul ux-enhance="pagination"><li hidden><a href="?page=1">1</a></li></ul>
      <gx-accordion><h3 hidden>A</h3><p>a</p></gx-accordion>`);
    expect([...root.querySelectorAll('[hidden]')].filter(isVisible).length).to.equal(0);
  });

  it("dims a pager's item that the server disabled, as Laravel writes it", async () => {
    const root = await mount(
      '<ul ux-enhance="pagination"><li aria-disabled="true"><span>‹</span></li></ul>',
    );
    expect(style(root.querySelector('span')).opacity).to.equal('0.5');
  });

  it('looks the same in every notation', async () => {
    const root = await mount(`
      <button ux-enhance="button" ux-variant="danger" ux-size="lg">A</button>
      <button ux-enhance="button:danger:lg">A</button>
      <button class="ui-button-lg-danger">A</button>
      <button ux-variant="info" ux-opts='{"enhance":"button","variant":"danger","size":"lg"}'>A</button>
      <gx-button variant="DANGER" size="lg">A</gx-button>`);
    for (const button of root.children) {
      await until(() => style(button).backgroundColor === 'rgb(185, 28, 28)');
      expect(button.offsetHeight).to.equal(48);
      expect([...button.classList]).to.include.members(['ux-button', 'ux-button--danger']);
    }
  });

  it('reports an unknown component', async () => {
    await mount('<p ux-enhance="constructor"></p>');
    expect(errors.map(({ context }) => context.attribute)).to.eql(['ux-enhance']);
  });

  it('drops the class of a variant that is gone', async () => {
    const badge = (await mount('<b ux-enhance="badge" ux-variant="info">1</b>')).firstChild;
    badge.setAttribute('ux-variant', 'danger');
    await settle();
    expect([...badge.classList]).to.have.members(['ux-badge', 'ux-badge--danger']);
  });

  it("passes nothing from a card to what is in it, and obeys hidden and the page's class", async () => {
    const root = await mount(`<style>.red { background: red }</style>
      <gx-card bg="navy" size="lg" variant="danger"><gx-button>A</gx-button>
      <gx-button class="red">B</gx-button><gx-badge hidden>C</gx-badge></gx-card>`);
    const [plain, red, hidden] = root.querySelector('gx-card').children;
    await until(() => style(plain).backgroundColor === 'rgb(15, 118, 110)');
    await until(() => style(red).backgroundColor === 'rgb(255, 0, 0)');
    expect([plain.offsetHeight, isVisible(hidden)]).to.eql([40, false]);
  });
});

describe('a button', () => {
  it('takes its own colours under the pointer and while pressed', async () => {
    const button = (
      await mount('<button ux-enhance="button" ux-hover-bg="yellow" ux-active-bg="navy">A</button>')
    ).firstChild;
    const colors = () => `${style(button).color} on ${style(button).backgroundColor}`;
    await hover(button);
    await until(() => colors() === 'rgb(0, 0, 0) on rgb(255, 255, 0)');
    await mouse('down');
    await until(() => colors() === 'rgb(255, 255, 255) on rgb(0, 0, 128)');
    await mouse('up');
  });

  it('keeps its size and focus while loading, and submits nothing', async () => {
    const { form, sent } = await mountForm(
      '<button ux-enhance="button" value="a">Save</button><input>',
    );
    const [button, field] = form.elements;
    const width = button.offsetWidth;
    button.focus();
    button.setAttribute('ux-loading', '');
    await press('Enter');
    expect([document.activeElement === button, button.offsetWidth]).to.eql([true, width]);
    field.focus();
    await press('Enter');
    expect(sent).to.eql([]);
    button.removeAttribute('ux-loading');
    await press('Enter');
    expect(sent).to.eql(['a']);
  });

  it('answers keys and submits as a bare tag', async () => {
    const { form, sent } = await mountForm(
      '<gx-button>No</gx-button><gx-button type="submit" name="do" value="go">Go</gx-button>',
    );
    const clicks = record(form.firstChild, 'click');
    form.firstChild.focus();
    await press('Enter', ' ', 'Tab', ' ');
    expect([clicks.length, sent, form.elements.length]).to.eql([2, ['go'], 0]);
  });

  it('does not follow a disabled link', async () => {
    await click((await mount('<a ux-enhance="button" ux-disabled href="#away">A</a>')).firstChild);
    expect(location.hash).to.equal('');
  });

  it('fills its container in both forms', async () => {
    const root = await mount(
      '<button ux-enhance="button" ux-block>A</button><gx-button block><button>A</button></gx-button>',
    );
    for (const button of root.querySelectorAll('button')) {
      expect(button.offsetWidth).to.equal(root.offsetWidth);
    }
  });
});

describe('an avatar', () => {
  it('falls back to initials while its image is broken', async () => {
    const avatar = (
      await mount('<div ux-enhance="avatar"><img src="data:," alt="émile de Vries"></div>')
    ).firstChild;
    const image = avatar.querySelector('img');
    await until(() => avatar.textContent === 'ÉV');
    expect([isVisible(image), avatar.getAttribute('aria-label')]).to.eql([false, 'émile de Vries']);
    image.src = PICTURE;
    await until(() => avatar.textContent === '' && isVisible(image));
  });
});

describe('a card', () => {
  it('shows its title as a heading and not as a tooltip', async () => {
    const card = (await mount('<gx-card title="<b>One</b>"></gx-card>')).firstChild;
    expect([card.querySelector('[role=heading]').textContent, card.title]).to.eql([
      '<b>One</b>',
      '',
    ]);
    card.title = 'Two';
    await settle();
    expect([card.textContent, card.title]).to.eql(['Two', '']);
    card.removeAttribute('title');
    await settle();
    expect(card.childElementCount).to.equal(0);
  });
});

describe('an alert', () => {
  it('can be kept open, dismissed by keyboard and opened again', async () => {
    const alert = (await mount('<gx-alert dismissible>Saved</gx-alert>')).firstChild;
    const closed = record(alert, 'ux:close');
    alert.addEventListener('ux:before-close', (event) => event.preventDefault(), { once: true });
    alert.querySelector('button').focus();
    await press('Enter');
    expect([isVisible(alert), closed.length]).to.eql([true, 0]);
    await press('Enter');
    expect([isVisible(alert), closed.length]).to.eql([false, 1]);
    alert.show();
    expect(isVisible(alert)).to.equal(true);
  });

  it('that is sent hidden can be opened', async () => {
    const alert = (await mount('<gx-alert hidden>Copied</gx-alert>')).firstChild;
    const seen = [alert.isOpen()];
    for (const method of ['show', 'hide', 'toggle']) {
      alert[method]();
      await settle();
      seen.push(isVisible(alert));
    }
    expect(seen).to.eql([false, true, false, true]);
  });

  it('comes back with a new message', async () => {
    const alert = (await mount('<gx-alert dismissible>Saved</gx-alert>')).firstChild;
    alert.hide();
    alert.firstChild.data = 'Failed';
    await settle();
    expect(isVisible(alert)).to.equal(true);
  });
});

describe('a tag', () => {
  it('takes its field out of the form, and leaves the alert around it', async () => {
    const { form } = await mountForm(
      '<gx-alert dismissible><gx-tag removable>A<input type="hidden" name="tag" value="a"></gx-tag></gx-alert>',
    );
    const removed = record(form, 'ux:remove');
    await click(form.querySelector('gx-tag button'));
    expect([removed.length, [...new FormData(form)], isVisible(form.firstChild)]).to.eql([
      1,
      [],
      true,
    ]);
  });
});

describe('a progress bar', () => {
  it('is as wide as its value, and indeterminate without one', async () => {
    const bar = (await mount('<gx-progress value="25"></gx-progress>')).firstChild;
    const fill = bar.querySelector('[gx-progress] > *');
    await until(() => Math.abs(fill.offsetWidth - bar.offsetWidth / 4) <= 1);
    bar.value = undefined;
    await settle();
    expect(bar.hasAttribute('aria-valuenow')).to.equal(false);
  });

  it('leaves a native one its own value', async () => {
    const bar = (await mount('<progress ux-enhance="progress" value="0.5"></progress>')).firstChild;
    expect([bar.position, bar.childElementCount]).to.eql([0.5, 0]);
  });
});

describe('a table', () => {
  it("keeps the page's own look in the tag, until it is given one of the kit's options", async () => {
    const host = (
      await mount('<gx-table><table class="table"><tr><td>A</td></tr></table></gx-table>')
    ).firstChild;
    expect(host.querySelector('.ux-table')).to.equal(null);
    host.striped = true;
    await settle();
    expect(host.querySelector('.ux-table--striped')).not.to.equal(null);
  });

  it('sorts when asked to, except by the columns that opt out', async () => {
    const root = await mount(`<div ux-enhance="table" ux-sortable><table>
      <thead><tr><th>N</th><th ux-sortable="false">X</th></tr></thead>
      <tbody><tr><td>10</td><td></td></tr><tr><td>9</td><td></td></tr></tbody></table></div>`);
    const order = () =>
      [...root.querySelectorAll('td:first-child')].map((cell) => cell.textContent);
    expect(root.querySelectorAll('button')).to.have.length(1);
    await click(root.querySelector('th'));
    expect(order()).to.eql(['9', '10']);
    root.firstChild.removeAttribute('ux-sortable');
    await settle();
    expect([order(), root.querySelectorAll('button').length]).to.eql([['10', '9'], 0]);
  });
});
