import {
  centerOf,
  click,
  errors,
  expect,
  genx,
  mouse,
  nextFrame,
  press,
  record,
  type,
  until,
} from '../../support/page.js';
import { $, boxOf, drag, dragBy, grab, moveTo, preview, release, show } from './support.js';

const box = (attributes = '', content = 'Box') =>
  `<div id="box" class="box" dx-draggable="card" ${attributes}>${content}</div>`;
const area = (id, attributes = '') =>
  `<div id="${id}" class="area" dx-drop-zone="${id}" ${attributes}></div>`;

async function distanceOf(action) {
  const before = boxOf('box');
  await action();
  return [boxOf('box').x - before.x, boxOf('box').y - before.y];
}

describe('dragging a loose item', () => {
  it('fires the three events with the payload, and sets the classes', async () => {
    const root = await show(box(`dx-data='{"id":42}'`) + area('zone'));
    const [starts, drops, ends] = ['dragstart', 'drop', 'dragend'].map((name) =>
      record(root, 'dx:' + name),
    );
    await grab('box');
    await moveTo([400, 100]);
    expect([$('box').className, $('zone').className]).to.eql([
      'box dx-dragging',
      'area dx-drag-over',
    ]);
    await release();
    const payload = { element: $('box'), type: 'card', data: { id: 42 } };
    expect(starts[0].detail).to.deep.include(payload);
    expect(drops[0].detail).to.deep.include({ ...payload, dropZone: $('zone'), x: 400, y: 100 });
    expect(ends[0].detail).to.include({ dropZone: $('zone'), success: true, cancelled: false });
    expect([$('box').className, $('zone').className]).to.eql(['box', 'area']);
  });

  for (const [attributes, expected] of [
    ['', [47, 33]],
    ['dx-ghost', [47, 33]],
    ['dx-snap', [50, 30]],
    ['dx-snap="20"', [40, 40]],
    ['dx-axis="horizontal"', [47, 0]],
    ['dx-axis="vertical" dx-snap="true"', [0, 30]],
    ['dx-revert="always"', [0, 0]],
    ['dx-revert="invalid"', [0, 0]],
    ['dx-disabled', [0, 0]],
  ]) {
    it(`ends up at ${expected} with [${attributes}]`, async () => {
      await show(box(attributes));
      expect(await distanceOf(() => dragBy('box', 47, 33))).to.eql(expected);
    });
  }

  it('goes on from where it was left, and starts afresh in a new parent', async () => {
    await show(box('dx-revert="invalid"') + area('zone'));
    await drag('box', 'zone');
    expect(await distanceOf(() => dragBy('box', 20, 10))).to.eql([20, 10]);
    $('zone').addEventListener('dx:drop', ({ detail }) => detail.dropZone.append(detail.element));
    await dragBy('box', 20, 10);
    expect([boxOf('box').x, boxOf('box').y]).to.eql([300, 20]);
  });

  it('drops on the accepting zone of the highest priority', async () => {
    const zones = [
      area('other', 'dx-accepts="file" dx-priority="9"'),
      area('club', 'dx-group="members" dx-priority="9"'),
      area('high', 'dx-accepts="file, card" dx-priority="2"'),
      area('low'),
    ];
    const drops = record(await show(box() + zones.join('')), 'dx:drop');
    await drag('box', 'low');
    expect(drops.map(({ target }) => target.id)).to.eql(['high']);
  });

  it('starts only from its handle', async () => {
    for (const [attributes, grip] of [
      ['dx-handle=".grip"', 'class="grip"'],
      ['', 'dx-handle'],
    ]) {
      const root = await show(box(attributes, `<b id="grip" ${grip}>::</b>`));
      expect(await distanceOf(() => dragBy('box', 30, 30))).to.eql([0, 0]);
      expect(await distanceOf(() => dragBy('grip', 30, 30))).to.eql([30, 30]);
      root.remove();
    }
  });

  it('leaves clicks, fields and buttons alone, and makes no click of a drag', async () => {
    const root = await show(
      box('style="height:200px"', '<input id="text" size="3"><button id="go">Go</button>'),
    );
    const [starts, clicks] = [record(root, 'dx:dragstart'), record(root, 'click')];
    await click($('box'));
    await click($('go'));
    await press(' ');
    await click($('text'));
    await type('a b');
    expect([starts.length, clicks.length, $('text').value]).to.eql([0, 4, 'a b']);
    await dragBy('box', 20, 0);
    expect([starts.length, clicks.length]).to.eql([1, 4]);
  });

  it('has a ghost that looks like it and stays out of ids and forms', async () => {
    const fields =
      '<br><br><br><input id="radio" type="radio" name="r" checked><input type="hidden" name="h">';
    await show(
      `<style>form > #box { color: rgb(1, 2, 3) }</style><form id="form">${box('dx-ghost', fields)}</form>`,
    );
    expect(await distanceOf(() => grab('box').then(() => moveTo([200, 200])))).to.eql([0, 0]);
    const { x, y, width } = preview().getBoundingClientRect();
    expect([x, y, width]).to.eql([170, 170, 60]);
    expect(getComputedStyle(preview().firstChild).color).to.equal('rgb(1, 2, 3)');
    expect(preview().querySelectorAll('[id],[name]').length).to.equal(0);
    expect([...new FormData($('form')).keys()]).to.eql(['r', 'h']);
    await release();
    expect(preview()).to.equal(null);
  });

  it('finds zones that scroll, move or are clipped during the drag', async () => {
    const zones = ['a', 'b', 'c'].map(
      (id) => `<div id="${id}" dx-drop-zone style="height:200px"></div>`,
    );
    await show(
      `${box('dx-ghost')}<div id="pane" class="area" style="overflow:auto">${zones.join('')}</div>`,
    );
    const over = () => document.querySelector('.dx-drag-over')?.id;
    await grab('box');
    await moveTo([400, 320]);
    expect(over()).to.equal(undefined);
    await moveTo([400, 120]);
    expect(over()).to.equal('a');
    $('pane').scrollTop = 200;
    await until(() => over() === 'b');
    $('pane').style.left = '500px';
    await until(() => !over());
    await release();
  });

  it('stays under the pointer while the page scrolls at its edge, and no further than its end', async () => {
    await show(box() + '<div style="height:900px"></div>');
    const end = document.documentElement.scrollHeight - innerHeight;
    await grab('box');
    await moveTo([100, innerHeight - 2]);
    await until(() => scrollY === end);
    await nextFrame().then(nextFrame);
    expect([scrollY, boxOf('box').y + 30]).to.eql([end, innerHeight - 2]);
    await release();
  });

  for (const [where, css] of [
    ['in a scaled parent', '#parent { transform: scale(0.5); transform-origin: 0 0 }'],
    ['in a zoomed parent', '#parent { zoom: 2 }'],
    ['in spite of a transition', '#box { transition: all 100s }'],
  ]) {
    it(`keeps up with the pointer ${where}`, async function () {
      // WebKit gives the boxes in a zoomed element in that element's own pixels.
      if (css.includes('zoom') && !document.body.currentCSSZoom) this.skip();
      await show(`<style>${css}</style><div id="parent">${box()}</div>`);
      for (const to of [
        [120, 100],
        [200, 160],
      ]) {
        await grab('box');
        await moveTo(to);
        expect(centerOf($('box'))).to.eql(to);
        await mouse('up');
        expect(centerOf($('box'))).to.eql(to);
      }
    });
  }

  it('follows the pointer over a frame', async () => {
    await show(box() + '<iframe id="frame" class="area"></iframe>');
    await drag('box', 'frame');
    expect(centerOf($('box'))).to.eql(centerOf($('frame')));
  });

  it('does not scroll across its axis', async () => {
    await show(box('dx-axis="horizontal"') + '<div style="height:900px"></div>');
    await grab('box');
    await moveTo([100, innerHeight - 2]);
    await nextFrame().then(nextFrame);
    await release();
    expect(scrollY).to.equal(0);
  });

  it('is not dragged by a dialog that it holds', async () => {
    const root = await show(box('', '<dialog id="dialog">Some text to select</dialog>'));
    const starts = record(root, 'dx:dragstart');
    $('dialog').showModal();
    await dragBy('dialog', 30, 0);
    expect(starts.length).to.equal(0);
  });

  it('reads every notation, and reports bad options', async () => {
    const root = await show(`<p dx-draggable="card:7:lifted:crew"></p><p class="drag-card"></p>
      <p dx-opts='{"draggable":"card","ghost":true,"snap":20}'></p><p class="drag-handle"></p>
      <i dx-draggable dx-data="{oops"></i><i dx-draggable dx-handle="[["></i>`);
    expect([...root.querySelectorAll('p')].map(genx.getConfig)).to.eql([
      { draggable: 'card', id: '7', dragClass: 'lifted', group: 'crew' },
      { draggable: 'card' },
      { draggable: 'card', ghost: true, snap: 20 },
      null,
    ]);
    expect(errors.map(({ context }) => context.attribute)).to.eql(['dx-data', 'dx-handle']);
  });
});
