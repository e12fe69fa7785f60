import { expect, genx, mount, settle } from '../support/page.js';

describe('the changes that a render receives', () => {
  it("tell another behavior's from the page's", async () => {
    const seen = [];
    genx.define({
      prefix: 'who',
      name: 'reads',
      connect: (scope) =>
        scope.render((changes) => seen.push(...changes.map(({ author }) => !!author))),
    });
    genx.define({
      prefix: 'who',
      name: 'writes',
      connect: (scope) => scope.element.append('behavior'),
    });
    const root = await mount('<p who-reads><b who-writes></b></p>');
    root.firstChild.append('page');
    await settle();
    expect(seen).to.eql([true, false]);
  });

  it('leave out those further in, for a shallow behavior', async () => {
    const seen = [];
    genx.define({
      prefix: 'flat',
      name: 'reads',
      shallow: true,
      connect: (scope) => scope.render((changes) => seen.push(...changes.map(({ type }) => type))),
    });
    const root = await mount('<p flat-reads><b></b></p>');
    root.querySelector('b').append('further in');
    root.firstChild.title = 'its own';
    await settle();
    expect(seen).to.eql(['attributes']);
  });
});

describe('an element in a snapshot', () => {
  it("connects to the server's markup, after its original has gone", async () => {
    const log = [];
    genx.define({
      prefix: 'copy',
      name: 'logs',
      tag: 'copy-logs',
      connect(scope) {
        log.push(`connect ${scope.element.title}`);
        scope.cleanup(() => log.push('disconnect'));
        scope.render(() => scope.attr(scope.element, 'title', 'ours'));
      },
    });
    const root = await mount('<copy-logs title="sent"></copy-logs>');
    root.innerHTML = `${root.innerHTML}`;
    await settle();
    expect(log).to.eql(['connect sent', 'disconnect', 'connect sent']);
  });
});

describe('a removal from a large page', () => {
  const CROWD = '<i many-stays></i>'.repeat(200);
  const log = [];
  before(() => {
    genx.define({ prefix: 'many', name: 'stays', connect() {} });
    genx.define({
      prefix: 'many',
      name: 'marks',
      connect(scope) {
        scope.cleanup(() => log.push(scope.element.id));
        const far = document.getElementById('far');
        scope.render(() => {
          scope.part('note', () => document.createElement('u'), 'beforeend', $('#home'));
          if (far.isConnected) scope.attr(far, 'title', 'ours');
        });
      },
    });
  });
  beforeEach(() => (log.length = 0));
  const $ = (selector) => document.querySelector(selector);
  const PAGE = `${CROWD}<p id="home"></p><p><b id="far"></b></p><div id="box"><p id="it" many-marks></p></div>`;

  it('disconnects what is deep in it, and not what was only moved', async () => {
    const root = await mount(PAGE);
    root.prepend($('#box'));
    await settle();
    expect(log).to.eql([]);
    $('#box').remove();
    await settle();
    expect([log, $('u'), $('#far').title]).to.eql([['it'], null, '']);
  });

  it('tells a behavior elsewhere of its part, and gives back what it wrote to', async () => {
    await mount(PAGE);
    const far = $('#far');
    $('u').remove();
    far.parentNode.remove();
    await settle();
    expect([$('#home').innerHTML, far.title]).to.eql(['<u gx-part="note"></u>', '']);
  });
});
