import { click, errors, expect, genx, insert, mount, settle } from '../support/page.js';

let connections = 0;
genx.define({
  prefix: 'my',
  name: 'counter',
  tag: 'my-counter',
  options: { step: { type: 'number', default: 1 } },
  connect(scope) {
    let count = Number(scope.element.getAttribute('data-count'));
    connections++;
    scope.on(scope.element, 'click', () => {
      count += scope.options.step;
      scope.update();
    });
    scope.render(() => {
      scope.attr(scope.element, 'data-count', count, 'persist');
      scope.attr(scope.element, 'title', 'Counter', 'fill');
      scope.token(scope.element, 'is-counted', count > 0);
      scope.part('total', () => document.createElement('output'), 'afterend').textContent = count;
    });
  },
});

describe('genx.define', () => {
  it('runs on an attribute, on JSON and as an element', async () => {
    const root = await mount(
      `<b my-counter my-step="5">a</b><b my-opts='{"counter":true}'>b</b><my-counter step="2">c</my-counter><b my-counter="false">d</b>`,
    );
    for (const element of root.querySelectorAll('b, my-counter')) await click(element);
    expect(root.textContent).to.equal('a5b1c2d');
  });

  it('upgrades what is on the page already, and reconnects a behavior that does not render', async () => {
    const root = await mount('<b late-greet="Ada"></b>');
    const log = [];
    genx.define({
      prefix: 'late',
      name: 'greet',
      options: { greet: { type: 'string' } },
      connect(scope) {
        log.push(scope.options.greet);
        scope.cleanup(() => log.push('gone'));
      },
    });
    root.firstChild.className = 'unrelated';
    await genx.rescan();
    root.firstChild.setAttribute('late-greet', 'Grace');
    await settle();
    expect(log).to.eql(['Ada', 'gone', 'Grace']);
  });

  it('refuses a built-in prefix', () => {
    expect(() => genx.define({ prefix: 'fx', name: 'x', connect() {} })).to.throw(
      genx.ValidationError,
    );
  });
});

describe('a scope', () => {
  it("undoes its writes, down to the author's latest values", async () => {
    const root = await mount('<b my-counter class="a">x</b>');
    const element = root.firstChild;
    await click(element);
    element.className = 'b';
    element.title = 'Mine';
    await settle();
    expect([element.className, element.title]).to.eql(['b is-counted', 'Mine']);
    element.removeAttribute('my-counter');
    await settle();
    expect(root.innerHTML).to.equal('<b class="b" title="Mine">x</b>');
  });

  it('takes its parts along on a move, without reconnecting', async () => {
    const root = await mount('<p><b my-counter>x</b></p><p></p>');
    const before = connections;
    root.lastChild.append(root.querySelector('b'));
    await settle();
    expect([...root.children].map((child) => child.textContent)).to.eql(['', 'x0']);
    expect(connections).to.equal(before);
  });

  it('keeps persisted state for an element that comes back later', async () => {
    const root = await mount('<b my-counter>x</b>');
    await click(root.firstChild);
    root.remove();
    await settle();
    insert('').append(root);
    await settle();
    expect(root.textContent).to.equal('x1');
  });

  it('follows gx-ignore as it comes and goes', async () => {
    const root = await mount('<b my-counter>x</b><gx-format format="percent">1</gx-format>');
    root.setAttribute('gx-ignore', '');
    await settle();
    expect(root.textContent).to.equal('x1');
    root.removeAttribute('gx-ignore');
    await settle();
    expect(root.textContent).to.equal('x0100%');
  });

  it('brings in no handler or URL from a forged snapshot marker', async () => {
    const root = await mount(
      `<a gx-was='{"onclick":"x()","href":"javascript:x()","ONFOCUS":"x()"," bad":"","role":"note"}'></a>`,
    );
    expect(root.innerHTML).to.equal('<a role="note"></a>');
  });

  it('lets the later of two behaviors fill in an attribute', async () => {
    for (const name of ['one', 'two']) {
      genx.define({
        prefix: 'fills',
        name,
        connect: (scope) => scope.render(() => scope.attr(scope.element, 'title', name, 'fill')),
      });
    }
    const { firstChild } = await mount('<b fills-one fills-two></b>');
    expect([firstChild.title, errors.length]).to.eql(['two', 0]);
    firstChild.removeAttribute('fills-two');
    await settle();
    expect(firstChild.title).to.equal('one');
  });

  it('stops two behaviors that keep undoing each other', async () => {
    for (const name of ['tick', 'tock']) {
      genx.define({
        prefix: 'loop',
        name,
        connect: (scope) => scope.render(() => (scope.element.textContent = name)),
      });
    }
    await mount('<b loop-tick loop-tock></b>');
    expect(errors.join()).to.contain('never settle');
  });
});

describe('the circuit breaker', () => {
  const realNow = Date.now;
  afterEach(() => (Date.now = realNow));
  const skip = (ms) => {
    const now = Date.now() + ms;
    Date.now = () => now;
  };

  it('opens after five failures, tries one after a minute, and closes on success', async () => {
    let calls = 0;
    let isBroken = true;
    genx.define({
      prefix: 'flaky',
      name: 'thing',
      connect(scope) {
        calls++;
        scope.attr(scope.element, 'role', 'note');
        if (isBroken) throw new TypeError('broken');
      },
    });
    const three = '<b flaky-thing=""></b>'.repeat(3);
    const root = await mount(three + three + '<i fx-format="percent">1</i>');
    expect(calls).to.equal(5);
    expect(root.innerHTML)
      .to.contain(three + three)
      .and.contain('100%');
    expect(errors.map(({ code }) => code)).to.eql([
      ...Array(5).fill('ENHANCEMENT_ERROR'),
      'CIRCUIT_OPEN',
    ]);

    skip(60_001);
    await mount(three);
    expect(calls).to.equal(6);

    skip(60_001);
    isBroken = false;
    await mount(three);
    expect(calls).to.equal(9);
  });

  it('does not count bad input', async () => {
    const root = await mount(
      '<b fx-format="number" fx-decimals="x">1</b><b fx-format="date">?</b>'.repeat(10) +
        '<i fx-format="percent">1</i>',
    );
    expect(errors).to.have.length(20);
    expect(root.lastChild.textContent).to.equal('100%');
  });
});

describe('upgrading many elements at once', () => {
  it('tells a behavior around them, and one of their errors, of what changed', async () => {
    const seen = [];
    genx.define({
      prefix: 'around',
      name: 'it',
      connect: (scope) => scope.render(() => seen.push(scope.element.textContent)),
    });
    const addPrice = ({ target }) =>
      target.insertAdjacentHTML('afterend', '<b fx-format="percent">2</b>');
    document.addEventListener('genx:error', addPrice, { once: true });
    const root = await mount(
      '<p around-it><b fx-format="percent">1</b></p><b fx-format="percent">?</b>',
    );
    expect(seen.pop()).to.equal('100%');
    expect(root.textContent).to.equal('100%?200%');
  });
});

it('reports a tag that cannot be defined', async () => {
  genx.define({ prefix: 'bad', name: 'tag', tag: 'counter', connect() {} });
  await settle();
  expect(errors.map(({ message }) => message)).to.eql(['bad: cannot define <counter>']);
});
