import { expect, genx, mount, settle } from '../support/page.js';

describe('a render', () => {
  it('is told of the mutations that came with a new option', async () => {
    const renders = [];
    genx.define({
      prefix: 'told',
      name: 'list',
      options: { size: { type: 'number' } },
      connect: (scope) => scope.render((records) => renders.push(records.map(({ type }) => type))),
    });
    const list = (await mount('<ul told-list><li>One</li></ul>')).firstChild;
    renders.length = 0;
    list.firstChild.remove();
    list.setAttribute('told-size', '2');
    await settle();
    expect(renders).to.eql([['childList', 'attributes']]);
  });
});
