import {
  centerOf,
  errors,
  expect,
  nextFrame,
  press,
  record,
  settle,
  until,
} from '../../support/page.js';
import {
  $,
  atRest,
  boxOf,
  drag,
  grab,
  list,
  moveTo,
  orderOf,
  preview,
  release,
  rows,
  show,
} from './support.js';

const GRID = 'style="display:grid;grid-template-columns:repeat(3,1fr)"';

describe('sorting with a pointer', () => {
  afterEach(() => expect(errors.map(String)).to.eql([]));

  for (const [layout, attributes] of [
    ['a column', ''],
    ['a reversed column', 'style="display:flex;flex-direction:column-reverse"'],
    ['a row', 'style="display:grid;grid-auto-flow:column"'],
    ['a right-to-left row', 'dir="rtl" style="display:grid;grid-auto-flow:column"'],
    ['a grid', GRID],
    ['text columns', 'style="columns:3"'],
    [
      'a right-to-left grid of columns',
      'dir="rtl" style="display:grid;grid-auto-flow:column;grid-template-rows:auto auto"',
    ],
  ]) {
    it(`takes the place of the item under it in ${layout}`, async () => {
      await show(list('list', 'abcdef', attributes));
      await drag('a', 'e');
      expect(orderOf('list')).to.equal('bcdeaf');
      await drag('f', 'c');
      expect(orderOf('list')).to.equal('bfcdea');
    });
  }

  it('tells the cells of a grid apart below an item that spans it', async () => {
    await show(
      `<style>#a { grid-column: 1 / -1; height: 120px }</style>${list('list', 'abcdefg', GRID)}`,
    );
    await drag('g', 'c');
    expect(orderOf('list')).to.equal('abgcdef');
    await drag('b', [150, boxOf('a').bottom - 10]);
    expect(orderOf('list')).to.equal('abgcdef');
    await drag('b', [150, boxOf('a').top + 10]);
    expect(orderOf('list')).to.equal('bagcdef');
  });

  for (const [where, css] of [
    ['a scaled list', 'ul { transform: scale(0.5) }'],
    ['a zoomed page', 'body { zoom: 1.5 }'],
    ['a list that limits its width', 'li { max-width: 50% }'],
  ]) {
    it(`lays the preview over its item, and lets rows glide from their place, in ${where}`, async () => {
      await show(`<style>${css}</style>${list('list', 'abc')}`);
      const sides = ({ x, y, width, height }) => [x, y, width, height];
      const [a, b, [x, y]] = [boxOf('a'), boxOf('b'), centerOf($('a'))];
      $('b').animate = (frames) =>
        Element.prototype.animate.call($('b'), frames, { duration: 1e9 });
      await grab('a');
      await moveTo([x, y + a.height]);
      const shown = [...sides(preview().firstChild.getBoundingClientRect()), boxOf('b').y];
      $('b').getAnimations()[0].finish();
      [...sides(b), b.y].forEach((side, at) => expect(shown[at]).to.be.closeTo(side, 1));
      await release();
    });
  }

  it('keeps a scrolled list still when an item passes the first one in view', async () => {
    await show(list('list', 'abcdefghijkl', 'style="height:200px;overflow:auto"'));
    $('list').scrollTop = 120;
    await nextFrame();
    $('e').focus();
    await press(' ', 'ArrowUp');
    await atRest();
    expect([orderOf('list'), $('list').scrollTop]).to.eql(['abcedfghijkl', 120]);
  });

  it('scrolls a list that snaps', async () => {
    await show(`<style>li { scroll-snap-align: start; height: 150px }</style>
      ${list('list', 'abcd', 'style="height:200px;overflow:auto;scroll-snap-type:y mandatory"')}`);
    await grab('a');
    await moveTo([50, boxOf('list').bottom - 10]);
    await until(() => orderOf('list') === 'bcda', 3000);
    await release();
    expect($('list').style.scrollSnapType).to.equal('y mandatory');
  });

  it('neither scrolls the page nor drops behind a modal of Bootstrap', async () => {
    await show(`<style>body { overflow: hidden; height: 2000px }</style>
      ${list('behind', 'x', 'style="height:1000px"')}
      <div role="dialog" aria-modal="true" style="position:fixed;inset:0">${list('list', 'ab')}</div>`);
    await grab('a');
    await moveTo([50, innerHeight - 2]);
    await nextFrame().then(nextFrame);
    await release();
    expect([scrollY, orderOf('list')]).to.eql([0, 'ab']);
  });

  it('shows a placeholder and a preview, and animates the rows that make way', async () => {
    await show(list('list', 'abc'));
    const animated = [];
    $('b').animate = (...args) => (
      animated.push('b'),
      Element.prototype.animate.apply($('b'), args)
    );
    await grab('a');
    await moveTo('b');
    expect([orderOf('list'), preview().textContent, animated]).to.eql(['bac', 'a', ['b']]);
    expect($('a').className).to.contain('dx-placeholder');
    await release();
  });

  it('moves between lists, into an empty one, and tells from where to where', async () => {
    const drops = record(
      await show(list('one', 'abc') + list('two', 'de') + list('none', '')),
      'dx:drop',
    );
    await drag('b', [50, boxOf('e').top + 5]);
    expect(drops[0].detail).to.include({
      sourceZone: $('one'),
      dropZone: $('two'),
      oldIndex: 1,
      newIndex: 1,
    });
    await drag('a', 'none');
    expect(['one', 'two', 'none'].map(orderOf)).to.eql(['c', 'dbe', 'a']);
  });

  it('sorts table rows, with a preview that keeps their columns', async () => {
    const cells = [...'abc'].map((id) => `<tr id="${id}" dx-draggable><td>${id}<td width="150">x`);
    await show(`<table dx-drop-zone dx-sort><thead><tr><th>Name<th>Note<tbody id="body">${cells.join('')}</table>
      <table width="200"><thead><tr><th>Name<tbody id="empty" dx-drop-zone dx-sort></table>`);
    const target = [50, boxOf('c').bottom - 2];
    await grab('a');
    // Engines differ on how much of the spacing between cells belongs to a row.
    expect(preview().querySelector('td + td').offsetWidth).to.be.closeTo(
      $('a').cells[1].offsetWidth,
      6,
    );
    await moveTo(target);
    await release();
    expect(orderOf('body')).to.equal('bca');
    await grab('b');
    await moveTo([50, $('empty').previousElementSibling.getBoundingClientRect().bottom + 8]);
    await release();
    expect(orderOf('empty')).to.equal('b');
  });

  it('drops into nested zones, but never into itself', async () => {
    const inner = list('inner', 'x', 'style="margin:30px 0 0 20px"');
    await show(
      `<ul id="outer" dx-drop-zone dx-sort>${rows('a')}<li id="p" dx-draggable>${inner}</li></ul>`,
    );
    await drag([10, boxOf('p').top + 10], 'x');
    expect([orderOf('outer'), orderOf('inner')]).to.eql(['ap', 'x']);
    await drag('a', [60, boxOf('x').top + 4]);
    expect([orderOf('outer'), $('a').parentNode.id]).to.eql(['p', 'inner']);
  });

  it('finds the list inside a zone, and moves the <li> around an element', async () => {
    const item = (id) => `<li id="${id}"><gx-draggable type="task">${id}</gx-draggable></li>`;
    await show(`<gx-drag-zone sort><h2>One</h2><ul id="one">${item('a') + item('b')}</ul></gx-drag-zone>
      <gx-drag-zone id="zone" sort><h2>Two</h2><ul id="two"></ul><button>Add</button></gx-drag-zone>`);
    await drag('a', 'zone');
    expect([orderOf('one'), orderOf('two')]).to.eql(['b', 'a']);
  });

  it('takes a loose item in', async () => {
    await show('<li id="x" dx-draggable class="box">x</li>' + list('list', 'ab'));
    await drag('x', [50, boxOf('b').top + 4]);
    expect([orderOf('list'), boxOf('x').x]).to.eql(['axb', boxOf('a').x]);
  });

  for (const type of ['dx:dragstart', 'dx:move', 'dx:drop']) {
    it(`keeps the order when ${type} is cancelled`, async () => {
      const root = await show(list('one', 'ab') + list('two', 'c'));
      const ends = record(root, 'dx:dragend');
      root.addEventListener(type, (event) => event.preventDefault());
      await drag('a', 'c');
      expect([orderOf('one'), orderOf('two')]).to.eql(['ab', 'c']);
      expect(ends.filter(({ detail }) => detail.success)).to.eql([]);
    });
  }

  it('glides to the new order, and not past it, when the page renders a frame after the drop', async () => {
    const root = await show(list('list', 'abcd', 'dx-controlled'));
    const tops = () => [...'abcd'].map((id) => boxOf(id).top);
    const [first, second, third, last] = tops();
    const shown = new Promise((resolve) =>
      root.addEventListener('dx:drop', async () => {
        await nextFrame();
        $('list').append($('a'));
        await nextFrame();
        resolve(tops());
      }),
    );
    await grab('a');
    await moveTo('d');
    await atRest();
    await release();
    const expected = [last, first, second, third];
    (await shown).forEach((top, at) => expect(top).to.be.closeTo(expected[at], 2));
  });

  it('reports the move in a controlled zone, and never moves its items', async () => {
    const drops = record(await show(list('list', 'abc', 'dx-controlled')), 'dx:drop');
    const { top, height } = boxOf('list');
    await grab('a');
    await moveTo([50, top + 110]);
    expect([orderOf('list'), boxOf('list').height]).to.eql(['abc', height]);
    expect($('list').lastChild.className).to.equal('dx-placeholder');
    await release();
    expect([orderOf('list'), $('list').children.length]).to.eql(['abc', 3]);
    expect(drops[0].detail).to.include({ oldIndex: 0, newIndex: 2 });
  });

  it('has the new order in its form by the time of the drop', async () => {
    await show(
      `<form id="form">${list('one', 'ab', 'dx-field="one"') + list('two', 'c', 'dx-field="two"')}</form>`,
    );
    const values = () => String(new URLSearchParams(new FormData($('form'))));
    const seen = [values()];
    $('form').addEventListener('dx:drop', () => seen.push(values()));
    await drag('a', [50, boxOf('c').bottom - 4]);
    expect(seen).to.eql(['one=a&one=b&two=c', 'one=b&two=c&two=a']);
  });

  it('scrolls a list at its edge, and sorts into what comes into view', async () => {
    await show(list('list', 'abcdefghij', 'style="height:160px;overflow:auto"'));
    await grab('a');
    await moveTo([50, boxOf('list').bottom - 3]);
    await until(() => orderOf('list') === 'bcdefghija');
    await release();
    expect(orderOf('list')).to.equal('bcdefghija');
  });

  it('goes on scrolling when two frames bear the same time', async () => {
    await show(list('list', 'abcdefghij', 'style="height:160px;overflow:auto"'));
    const { requestAnimationFrame: request } = window;
    window.requestAnimationFrame = (run) => request((time) => run(time - (time % 100)));
    try {
      await grab('a');
      await moveTo([50, boxOf('list').bottom - 3]);
      await until(() => orderOf('list') === 'bcdefghija');
    } finally {
      window.requestAnimationFrame = request;
      await release();
    }
  });

  for (const [cause, interrupt, order] of [
    ['Escape', () => press('Escape'), 'ab'],
    [
      'a cancelled pointer',
      (pointerId) => $('a').dispatchEvent(new PointerEvent('pointercancel', { pointerId })),
      'ab',
    ],
    ['the removal of the item', () => $('a').remove(), 'b'],
  ]) {
    it(`ends on ${cause}, with no drop and nothing left`, async () => {
      const root = await show(list('one', 'ab') + list('two', 'c'));
      const [presses, drops] = [record(root, 'pointerdown'), record(root, 'dx:drop')];
      const ends = record(document, 'dx:dragend');
      await grab('a');
      await moveTo('c');
      await interrupt(presses[0].pointerId);
      await settle();
      await release();
      expect([orderOf('one'), orderOf('two'), drops]).to.eql([order, 'c', []]);
      expect(ends.map(({ detail }) => detail.cancelled)).to.eql([true]);
      expect([...document.querySelectorAll('[class*=dx-],[data-dx-over],ul[style]')]).to.eql([]);
    });
  }

  it('ends when the list that the item came from is replaced', async () => {
    await show(list('one', 'ab') + list('two', 'c'));
    await grab('a');
    await moveTo('c');
    $('one').outerHTML = list('one', 'ab');
    await settle();
    await release();
    expect([orderOf('one'), orderOf('two'), preview()]).to.eql(['ab', 'c', null]);
  });

  for (const [what, swap] of [
    ['the rows of its own list are', () => ($('one').innerHTML = rows('ab'))],
    ['the rows of the list under it are', () => ($('two').innerHTML = rows('c'))],
    ['the list under it is', () => ($('two').outerHTML = list('two', 'c'))],
    [
      'the rows of both are',
      () => ([$('one').innerHTML, $('two').innerHTML] = [rows('ab'), rows('c')]),
    ],
  ]) {
    it(`neither loses nor doubles the item when ${what} replaced`, async () => {
      await show(list('one', 'ab') + list('two', 'c'));
      await grab('a');
      await moveTo('c');
      swap();
      await settle();
      await release();
      expect([orderOf('one'), orderOf('two'), !!preview()]).to.eql(['ab', 'c', false]);
      await drag('a', 'b');
      expect(orderOf('one')).to.equal('ba');
    });
  }

  it('keeps an element whose list is replaced under a keyboard drag, and its focus', async () => {
    await show(`<gx-drag-zone id="one" sort><gx-draggable class="item">a</gx-draggable></gx-drag-zone>
      <gx-drag-zone id="two" sort></gx-drag-zone>`);
    const item = $('one').firstChild;
    item.focus();
    await press(' ', 'Tab');
    $('two').innerHTML = '<gx-draggable>b</gx-draggable>';
    await until(() => document.activeElement === item);
    expect([$('one').textContent, item.startKeyboardDrag()]).to.eql(['a', true]);
  });

  for (const attributes of ['', 'dx-controlled']) {
    it(`counts a row that arrives during the drag in a list with [${attributes}]`, async () => {
      const drops = record(await show(list('list', 'ab', attributes)), 'dx:drop');
      const top = [50, boxOf('a').top + 4];
      await grab('a');
      $('list').insertAdjacentHTML('afterbegin', rows('z'));
      await settle();
      await moveTo(top);
      await release();
      const { oldIndex, newIndex } = drops[0].detail;
      expect([oldIndex, newIndex, orderOf('list')]).to.eql([1, 0, attributes ? 'zab' : 'azb']);
    });
  }

  it('submits the id of an item that is a form with a field of that name', async () => {
    await show(
      '<div dx-drop-zone dx-sort dx-field="ids"><form id="a" dx-draggable><input name="id"></form></div>',
    );
    expect(document.querySelector('[name=ids]').value).to.equal('a');
  });
});

describe('an empty zone', () => {
  it('keeps a dropped item out of the menu in its heading', async () => {
    await show(`${list('one', 'a')}
      <div id="two" dx-drop-zone dx-sort class="area">
        <header>Done <ul class="dropdown-menu" style="display: none"><li>Rename</li></ul></header>
      </div>`);
    await drag('a', 'two');
    await until(() => $('a').parentElement.id === 'two');
  });

  const CARD = '<p id="a" dx-draggable>a</p>';
  for (const [where, column] of [
    ['before a button', '<h2>Title</h2>*<button>Add</button>'],
    [
      'before a form and a wrapped link',
      '<div>Title <button>Menu</button></div>*<form><input></form><p><a href="#">Add</a></p>',
    ],
    ['after a button that comes before the items', '<h2>Title</h2><button>Add</button>*'],
    ['after a heading that is a button', '<h2><button>Title</button></h2>*'],
    [
      'in the box that holds the items',
      '<div class="head">Title</div><div class="cards">*</div><p>Total</p>',
    ],
  ]) {
    it(`puts the item ${where}, as its own zone did`, async () => {
      await show(`<div dx-drop-zone dx-sort style="width:200px">${column.replace('*', CARD)}</div>
        <div id="two" dx-drop-zone dx-sort class="area">${column.replace('*', '')}</div>`);
      await drag('a', 'two');
      $('a').replaceWith('*');
      expect($('two').innerHTML).to.equal(column);
    });
  }

  it('takes the stand-in of an item that has a list in it, while the page changes', async () => {
    const root =
      await show(`<div id="a" class="box" dx-draggable dx-ghost>a<ol><li>Step</li></ol></div>
      <div id="two" dx-drop-zone dx-sort class="area"></div>`);
    await grab('a');
    await moveTo('two');
    root.append('News');
    await settle();
    await release();
    expect([orderOf('two'), errors.map(String)]).to.eql(['a', []]);
  });
});
