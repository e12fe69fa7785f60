const SRC = '/test/behaviors/include/price.html';

// In a closed <details> it waits, so that the suite sees it both before and after its request.
const folded = (html) => `<details><summary>Price</summary>${html}</details>`;

const loaded = (t) =>
  t.until(() => {
    t.expect(t.$('#it').dataset.state).to.equal('loaded');
    t.expect(t.$('#it').textContent.trim()).to.equal('$29.99');
  });

export default [
  {
    name: 'include',
    attribute: folded(`<div id="it" gx-include="${SRC}" gx-include-loading="lazy">Wait</div>`),
    element: folded(`<gx-include id="it" src="${SRC}" loading="lazy">Wait</gx-include>`),
    works: (t) => t.expect(t.$('#it').dataset.state).to.equal('waiting'),
    option: {
      name: 'gx-include-loading',
      elementName: 'loading',
      value: 'eager',
      check: loaded,
      bad: 'soon',
    },
    state: {
      async act(t) {
        await t.click(t.$('summary'));
        await loaded(t);
      },
      check: loaded,
    },
  },
];
