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
