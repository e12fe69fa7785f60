import { emulateMedia } from '@web/test-runner-commands';
import {
  errors,
  expect,
  genx,
  isVisible,
  mount,
  record,
  settle,
  until,
} from '../../support/page.js';

const boxOf = (element) => element.getBoundingClientRect().toJSON();
const isBusy = (element) => element.getAttribute('aria-busy') === 'true';
const region = () => document.getElementById('lx-live-region');

async function setLoading(element, on) {
  element.setAttribute('lx-loading', on);
  await settle();
}

describe('a loading state', () => {
  for (const strategy of ['spinner', 'skeleton', 'fade']) {
    it(`keeps content, typing, size and focus under a ${strategy}`, async () => {
      const root =
        await mount(`<div lx-strategy="${strategy}" lx-rows="9" lx-min-display-ms="0" class="spaced">
        <p>Name</p><input></div><style>.spaced { display: flow-root } .spaced > :not(:last-child) { margin-bottom: 9px }</style>`);
      const element = root.firstChild;
      const field = root.querySelector('input');
      const [box, html] = [boxOf(element), element.outerHTML];
      field.focus();
      field.value = 'Ada';
      await setLoading(element, true);
      expect([isBusy(element), boxOf(element)]).to.eql([true, box]);
      expect(boxOf(element.querySelector('[gx-loading-layer]'))).to.eql(box);
      await until(() => getComputedStyle(field).opacity < 0.5);
      element.removeAttribute('lx-loading');
      await settle();
      expect([element.outerHTML, field.value, document.activeElement === field]).to.eql([
        html,
        'Ada',
        true,
      ]);
    });
  }

  it('holds its height when the content is taken out, unless told not to', async () => {
    const heightWhenEmptied = async () => {
      const element = (await mount('<div lx-loading><div style="height: 99px"></div></div>'))
        .firstChild;
      element.firstChild.remove();
      await settle();
      return element.offsetHeight;
    };
    expect(await heightWhenEmptied()).to.equal(99);
    window.genxConfig = { modules: { lx: { preventCLS: false } } };
    expect(await heightWhenEmptied()).to.equal(0);
  });

  it('moves nothing that follows it', async () => {
    const root = await mount(
      '<div lx-strategy="fade"><p style="line-height: 20.3px">A</p></div><p>B</p>',
    );
    const box = boxOf(root.lastChild);
    await setLoading(root.firstChild, true);
    expect(boxOf(root.lastChild)).to.eql(box);
  });

  for (const borders of ['separate', 'collapse']) {
    for (const part of ['table', 'tbody', 'tr']) {
      it(`covers a <${part}> with ${borders} borders, and moves nothing`, async () => {
        const caption = borders === 'collapse' ? '<caption>Stock</caption>' : '';
        const root = await mount(
          `<table style="border-collapse:${borders}">${caption}<tbody><tr><td>Figs<td>7<tr><td>Pears<td>12</table><p>B</p>`.replace(
            `<${part}`,
            '$& lx-strategy="skeleton"',
          ),
        );
        const element = root.querySelector(part);
        const boxes = () => [...root.querySelectorAll('table,tbody,td,p')].map(boxOf);
        const before = boxes();
        await setLoading(element, true);
        expect(boxes()).to.eql(before);
        const layer = root.querySelector('[gx-loading-layer]');
        expect(boxOf(layer).bottom).to.be.closeTo(boxOf(element).bottom, 1);
        expect(boxOf(layer).width).to.be.closeTo(boxOf(element).width, 1);
        expect(getComputedStyle(layer.parentNode).opacity).to.equal('1');
      });
    }

    it(`makes room for a skeleton in an empty <tbody> with ${borders} borders`, async () => {
      const root =
        await mount(`<table style="border-collapse:${borders}"><thead><tr><th>Fruit</thead>
        <tbody lx-strategy="skeleton" lx-loading></tbody></table>`);
      const row = root.querySelector('[gx-skeleton-row]');
      expect([row.offsetHeight, row.offsetWidth > 0]).to.eql([14, true]);
    });
  }

  it('lets a button that arrives loading take its look afterwards', async () => {
    const button = (await mount('<button lx-loading>Save</button>')).firstChild;
    button.setAttribute('ux-enhance', 'button');
    await settle();
    expect(button.offsetHeight).to.equal(40);
  });

  it('stays for minDisplayMs, and says when it begins and ends', async () => {
    window.genxConfig = {
      modules: { lx: { minDisplayMs: 1500, messages: { complete: 'Fertig' } } },
    };
    const element = (await mount('<p lx-strategy="spinner" lx-urgent>A</p>')).firstChild;
    const ends = record(element, 'lx:end');
    await setLoading(element, true);
    await until(() => region().textContent === 'Loading');
    await setLoading(element, false);
    expect(isBusy(element)).to.equal(true);
    await until(() => region().textContent === 'Fertig');
    expect([isBusy(element), ends.length, region().getAttribute('aria-live')]).to.eql([
      false,
      1,
      'assertive',
    ]);
  });

  it('draws the spinner that is asked for', async () => {
    const root = await mount(
      '<p lx-loading lx-spinner-type="bars" lx-spinner-size="large" lx-spinner-color="navy">A</p>',
    );
    const spinner = root.querySelector('[gx-spinner=bars]');
    expect([spinner.offsetHeight, getComputedStyle(spinner).color]).to.eql([36, 'rgb(0, 0, 128)']);
  });

  it('has a row for each line of content, and room when there is none', async () => {
    const root = await mount(
      '<div lx-strategy="skeleton" lx-loading lx-rows="auto" lx-animate="false">a<br>b<br>c<br>d</div><div class="load-skeleton" lx-loading></div>',
    );
    const [lines, empty] = [...root.children].map((child) =>
      child.querySelectorAll('[gx-skeleton-row]'),
    );
    expect([lines.length, empty.length, empty[0].offsetHeight]).to.eql([4, 3, 14]);
    expect([lines, empty].map(([row]) => row.getAnimations().length)).to.eql([0, 1]);
  });

  it('fades for its duration under its message, which stays text', async () => {
    const element = (
      await mount('<div lx-strategy="fade:500" lx-loading lx-message="<b>Wait</b>"><p>A</p></div>')
    ).firstChild;
    expect(getComputedStyle(element.firstChild).transitionDuration).to.contain('0.5s');
    expect(element.querySelector('[gx-loading-message]').textContent).to.equal('<b>Wait</b>');
  });

  it('covers an element that can have no children', async () => {
    const root = await mount('<p>A <input type="submit" lx-loading></p>');
    const [input, layer] = root.firstChild.children;
    for (const side of ['left', 'top', 'right', 'bottom']) {
      expect(boxOf(layer)[side]).to.be.closeTo(boxOf(input)[side], 1);
    }
  });

  it('shows still text under reduced motion', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    try {
      const root = await mount(
        '<p lx-loading></p><p lx-strategy="skeleton" lx-loading></p><p lx-strategy="progress:indeterminate"></p>',
      );
      for (const element of root.children) expect(element.innerText).to.contain('Loading...');
      expect(root.getAnimations({ subtree: true })).to.eql([]);
    } finally {
      await emulateMedia({ reducedMotion: 'no-preference' });
    }
  });

  it('stays in view in a box that is scrolled', async () => {
    const root = await mount(`<div lx-strategy="spinner" style="height:100px;overflow:auto">
      <p style="height:900px">Rows</p></div>`);
    const element = root.firstChild;
    const isInPlace = () =>
      Math.abs(boxOf(element.querySelector('[gx-loading-layer]')).y - boxOf(element).y) < 1;
    element.scrollTop = 400;
    await setLoading(element, true);
    expect(isInPlace()).to.equal(true);
    element.scrollTop = 200;
    await until(isInPlace);
  });

  it('shows on a button that replaces the label that was clicked', async () => {
    const root = await mount(
      '<button lx-strategy="spinner"><b>Save</b></button><button lx-strategy="spinner"><b>Send</b></button>',
    );
    const starts = record(root, 'lx:start');
    const send = (button) => {
      button.textContent = 'Wait';
      return fetch(import.meta.url);
    };
    root.firstChild.onclick = () => send(root.firstChild);
    root.lastChild.onclick = () => Promise.resolve(root.lastChild).then(send);
    for (const label of root.querySelectorAll('b')) {
      label.click();
      await settle();
    }
    expect(starts.length).to.equal(2);
  });

  it('counts work that a script begins', async () => {
    const element = (await mount('<gx-loading min-display-ms="0">A</gx-loading>')).firstChild;
    const [first, second] = [element.begin(), element.begin()];
    first();
    first();
    expect(isBusy(element)).to.equal(true);
    second();
    expect(isBusy(element)).to.equal(false);
  });
});

describe('a progress bar', () => {
  it('leaves content its own role, and goes with its strategy', async () => {
    const element = (
      await mount('<div lx-strategy="progress" lx-value="1" lx-max="4"><a href="/">A</a></div>')
    ).firstChild;
    const bar = element.querySelector('[role=progressbar]');
    expect([
      isVisible(bar),
      bar.getAttribute('aria-valuemax'),
      element.getAttribute('role'),
    ]).to.eql([true, '4', null]);
    element.setAttribute('lx-strategy', 'fade');
    await settle();
    expect(element.childElementCount).to.equal(1);
  });

  it('reads every notation, and not a class such as load-more', async () => {
    const root = await mount(
      `<p lx-strategy="progress::indeterminate"></p><p lx-opts='{"strategy":"progress","mode":"indeterminate"}'></p><p class="load-more"></p>`,
    );
    expect(root.querySelectorAll('[role=progressbar]:not([aria-valuenow])')).to.have.length(2);
    expect([genx.getConfig(root.lastChild), errors]).to.eql([null, []]);
  });
});
