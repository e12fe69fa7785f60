import { click, expect, isVisible, mount, press, settle, type, until } from '../../support/page.js';
import { service } from '../../../src/core/contracts/services.ts';
import { plain, reported, scoped } from './support.js';

describe('bx-bind', () => {
  it('reports a path that is too long', async () => {
    await scoped(`<b bx-bind="${'a'.repeat(3000)}"></b>`);
    expect(reported().join()).to.match(/longer than 2000/);
  });

  it("reaches no frame's window", async () => {
    const { $, data } = await scoped(
      '<iframe title="Frame" bx-on:ping="seen = [$event.target.title, $event.target.contentWindow]"></iframe>',
    );
    $('iframe').dispatchEvent(new Event('ping'));
    expect([...data.seen]).to.eql(['Frame', undefined]);
  });

  it("leaves the server's text until there is a value, and writes text as text", async () => {
    const { $, set } = await scoped('<b bx-bind="user.name">Guest</b>');
    const node = $('b').firstChild;
    expect(node.data).to.equal('Guest');
    await set({ user: { name: '<i>Ann</i>' } });
    expect(node.data).to.equal('<i>Ann</i>');
    await set({ user: null });
    expect(node.data).to.equal('');
    expect(reported()).to.eql([]);
  });

  it('takes an expression whole, and goes one way on a field', async () => {
    const { $, data } = await scoped(`<b bx-bind="n > 1 ? 'a:b' : 'c'"></b><input bx-bind="n">`, {
      n: 2,
    });
    $('input').focus();
    await type('5');
    expect([$('b').textContent, $('input').value.length, data.n]).to.eql(['a:b', 2, 2]);
  });

  it('fills its field again after a reset', async () => {
    const { $ } = await scoped('<form><input bx-bind="total" readonly></form>', { total: 9 });
    $('form').reset();
    await until(() => $('input').value === '9');
  });

  it('runs only what depends on a changed value', async () => {
    const { root, data, set } = await scoped('<b bx-bind="a"></b><i bx-bind="seen(b)"></i>', {
      a: 1,
      b: 1,
    });
    let runs = 0;
    await set({ seen: (value) => (runs++, value) });
    const changed = [];
    const observer = new MutationObserver((records) => changed.push(...records));
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    runs = 0;
    data.a = 2;
    data.a = 3;
    await settle();
    observer.disconnect();
    expect([runs, changed.map(({ target }) => target.data)]).to.eql([0, ['3']]);
  });

  it('shows the formatted value, also in a snapshot whose value has changed', async () => {
    const { scope, $, set, data } = await scoped('<b bx-bind="n" fx-format="currency">1</b>');
    expect($('b').textContent).to.equal('$1.00');
    await set({ n: 1500 });
    expect($('b').textContent).to.equal('$1,500.00');
    scope.innerHTML = `${scope.innerHTML}`;
    data.n = 7;
    await settle();
    expect($('b').textContent).to.equal('$7.00');
    await set({ n: '' });
    await set({ n: 8 });
    expect($('b').textContent).to.equal('$8.00');
    expect(reported()).to.eql([]);
  });

  it('does not fight a mask, or a formatter around it', async () => {
    const { texts, set } = await scoped(
      '<b bx-bind="ssn" fx-format="ssn"></b><gx-format format="currency"><b bx-bind="n"></b></gx-format>',
      { ssn: '123456789', n: 1 },
    );
    await set({ n: 2 });
    expect(texts('b')).to.eql(['***-**-6789', '$2.00']);
    expect(reported()).to.eql([]);
  });
});

describe('bx-computed', () => {
  it('writes to its path, in whatever order the values stand', async () => {
    const { texts, data, set } = await scoped(`
      <b bx-computed="total * 2" bx-bind="order.twice"></b><b bx-computed="price * quantity" bx-bind="total"></b>
      <input type="number" bx-model="price"><input type="number" bx-model="quantity" value="3">`);
    expect(texts('b')).to.eql(['0', '0']);
    await set({ price: 5 });
    expect([texts('b'), data.total, data.order.twice]).to.eql([['30', '15'], 15, 30]);
  });

  it('reports a cycle by name, and the rest goes on', async () => {
    const { texts } = await scoped(
      `<b bx-computed="b + 1" bx-bind="a"></b><b bx-computed="a + 1" bx-bind="b"></b>
       <b bx-computed="c + 1" bx-bind="c">sent</b><i bx-computed="1 + 1" bx-bind="d"></i>`,
      { a: 0, b: 0 },
    );
    expect(reported().join()).to.match(/cycle: b → a → b.*cycle: c → c/);
    expect([texts('b')[2], texts('i')[0]]).to.eql(['sent', '2']);
  });

  it('reports a missing target', async () => {
    await scoped('<b bx-computed="1 + 1"></b>');
    expect(reported().join()).to.contain('needs a bx-bind');
  });
});

describe('bx-if', () => {
  it('hides what a class displays, and shows what the server hid', async () => {
    const { $$, set } = await scoped(`<style>.flex { display: flex !important }</style>
      <p class="flex" bx-if="items.length > 0">a</p><p hidden bx-if="!items.length">b</p><p style="display:none" bx-if="!items.length">c</p>`);
    expect($$('p').map(isVisible)).to.eql([false, true, true]);
    await set({ items: [1] });
    expect($$('p').map(isVisible)).to.eql([true, false, false]);
  });
});

describe('bx-scope', () => {
  it('reads and writes outward, and keeps new names to itself', async () => {
    const inner = (name) => `<p bx-scope='{"own":"${name}"}'><input bx-model="note" value="${name}">
      <button bx-on:click="count++" bx-bind="own + note + count"></button></p>`;
    const { $$, texts, data } = await scoped(inner('a') + inner('b'), { count: 0, own: 'outer' });
    await click($$('button')[1]);
    expect(texts('button')).to.eql(['aa1', 'bb1']);
    expect(plain(data)).to.eql({ count: 1, own: 'outer' });
    expect(window.bxXFactory.autoInit($$('p')[0]).data.count).to.equal(1);
  });

  it('holds the fields in a tag that has yet to load', async () => {
    const scope = (name) => `<gx-scope><input bx-model="pet" value="${name}"></gx-scope>`;
    const root = await mount(scope('cat') + scope('dog'));
    expect([...root.children].map(({ data }) => data.pet)).to.eql(['cat', 'dog']);
    expect(window.bxXFactory.autoInit().data.pet).to.equal(undefined);
  });

  it('follows an element into another scope', async () => {
    const { $ } = await scoped(`<b bx-bind="n"></b><p bx-scope='{"n":2}'></p>`, { n: 1 });
    $('p').append($('b'));
    await settle();
    expect($('b').textContent).to.equal('2');
    $('p').removeAttribute('bx-scope');
    await settle();
    expect($('b').textContent).to.equal('1');
  });

  it("merges another module's values, but not into a prototype", async () => {
    const { scope, data } = await scoped('', { user: { name: 'Ann', age: 1 } });
    const { merge } = await service('bx');
    merge(scope, { user: { age: 2 }, list: [1] });
    merge(scope, 5, 'stats.today');
    merge(scope, JSON.parse('{"__proto__":{"x":1}}'));
    expect(plain(data)).to.eql({ user: { name: 'Ann', age: 2 }, list: [1], stats: { today: 5 } });
    expect([{}.x, reported().length]).to.eql([undefined, 1]);
  });
});

describe('bx-on', () => {
  it('assigns, calls functions with the data as `this`, and passes the event', async () => {
    const { $$, data, set } = await scoped(
      `<button bx-on:click="n += 2; log.push($event.target.value)" value="v">a</button><button bx-on:click="note">b</button>`,
      { n: 1, log: [] },
    );
    await set({
      note(event) {
        this.log.push(event.type);
      },
    });
    for (const button of $$('button')) await click(button);
    expect(plain(data)).to.eql({ n: 3, log: ['v', 'click'] });
  });

  it('hears an event with dots in its name', async () => {
    const { $, data } = await scoped('<p bx-on:shown-bs-modal.dot.once="shown++"></p>');
    for (const type of ['shown-bs-modal', 'shown']) $('p').dispatchEvent(new Event(type));
    expect(plain(data)).to.eql({});
    for (let turn = 0; turn < 2; turn++) $('p').dispatchEvent(new Event('shown.bs.modal'));
    expect(plain(data)).to.eql({ shown: 1 });
  });

  it('honours modifiers', async () => {
    const { $, data } = await scoped(
      '<input bx-on:keydown.enter.prevent="keys++" bx-on:click.outside.once="outside++"><p>Away</p>',
    );
    await click($('input'));
    await press('a', 'Enter');
    await click($('p'));
    await click($('p'));
    expect(plain(data)).to.eql({ keys: 1, outside: 1 });
  });

  for (const handler of ['open = true', 'open = !open']) {
    it(`does not take the click that shows an element by ${handler} as outside it`, async () => {
      const { $, data } = await scoped(
        `<h2>Away</h2><button bx-on:click="${handler}">Menu</button>
          <p bx-if="open" bx-on:click.outside="open = false">Items</p>`,
      );
      const states = [];
      for (const target of ['button', 'p', 'h2', 'button', 'button']) {
        await click($(target));
        states.push(data.open);
      }
      expect(states).to.eql([true, true, false, true, false]);
    });
  }

  for (const source of [
    '$event.view.leak = 1',
    '$event.target.ownerDocument.defaultView.leak = 1',
    '$event.target.textContent = 1',
    '$event.target.remove()',
    'alert(1)',
  ]) {
    it(`gets nowhere with ${source}`, async () => {
      const { $ } = await scoped(`<button bx-on:click="${source}">Go</button>`);
      await click($('button'));
      expect([window.leak, $('button').textContent, reported().length]).to.eql([
        undefined,
        'Go',
        1,
      ]);
    });
  }

  it('follows a changed handler', async () => {
    const { $, data } = await scoped('<button bx-on:click="a++">Go</button>');
    $('button').setAttribute('bx-on:click', 'b++');
    await settle();
    await click($('button'));
    expect(plain(data)).to.eql({ b: 1 });
  });
});

describe('bx-attr and bx-class', () => {
  it('write each kind of attribute as the platform reads it', async () => {
    const { $, set } = await scoped(
      `<button class="own" title="sent" bx-attr:disabled="n" bx-attr:aria-pressed="n > 0" bx-attr:title="tip"
        bx-class:is-on="n" bx-attr:class="['size-' + n]" bx-attr:style="{ marginTop: n + 'px' }">Go</button>`,
      { n: 0 },
    );
    const look = ({ disabled, title, className, style } = $('button')) => [
      disabled,
      $('button').getAttribute('aria-pressed'),
      title,
      className.split(' ').sort().join(),
      style.marginTop,
    ];
    expect(look()).to.eql([false, 'false', 'sent', 'own,size-0', '0px']);
    await set({ n: 2, tip: null });
    expect(look()).to.eql([true, 'true', '', 'is-on,own,size-2', '2px']);
  });

  it('write a shorthand that holds a variable', async () => {
    const { $, set } = await scoped(
      `<p style="--gap: 7px" bx-attr:style="{ padding: gap }"></p><div style="--gap: 7px" bx-attr:style="'padding:' + gap"></div>`,
      { gap: 'var(--gap)' },
    );
    const paddings = () => ['p', 'p + div'].map((tag) => getComputedStyle($(tag)).paddingTop);
    expect(paddings()).to.eql(['7px', '7px']);
    await set({ gap: '2px' });
    expect(paddings()).to.eql(['2px', '2px']);
    await set({ gap: 'var(--gap)' });
    expect(paddings()).to.eql(['7px', '7px']);
  });

  for (const [name, value] of [
    ['onclick', 'go()'],
    ['srcdoc', '<p>'],
    ['hx-on:click', 'go()'],
    ['href', ' \tJava\nScript:go()'],
    ['formaction', 'javascript:go()'],
    ['src', 'data:text/html,<p>'],
  ]) {
    it(`refuse ${name}=${JSON.stringify(value)}`, async () => {
      const { $ } = await scoped(`<a bx-attr:${name}="value">Go</a>`, { value });
      expect([$('a').hasAttribute(name), reported().length]).to.eql([false, 1]);
    });
  }
});
