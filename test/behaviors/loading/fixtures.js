const content = '<p>Orders</p><button type="button">Reload</button>';
const isBusy = (t) => t.$('#it').getAttribute('aria-busy') === 'true';
const valueIs = (value) => (t) =>
  t.expect(t.$('[role=progressbar]').getAttribute('aria-valuenow')).to.equal(value);

export default [
  {
    name: 'loading',
    shares: { box: 'lx-strategy="fade"' },
    attribute: `<div id="it" lx-strategy="skeleton" lx-rows="2">${content}</div>`,
    element: `<gx-loading id="it" strategy="skeleton" rows="2">${content}</gx-loading>`,
    works(t) {
      t.expect([t.$('#it').getAttribute('gx-loading'), isBusy(t)]).to.eql(['skeleton', false]);
    },
    option: {
      name: 'lx-rows',
      value: '5',
      check: (t) => t.expect(t.genx.getConfig(t.$('#it')).rows).to.equal(5),
      bad: '-1',
    },
    state: {
      passing: true,
      async act(t) {
        const { requestBegan } = await import('../../../src/core/contracts/requests.ts');
        requestBegan(t.$('button'), 'fetch');
      },
      check: (t) => t.expect([isBusy(t), t.$$('[gx-skeleton-row]').length]).to.eql([true, 2]),
    },
  },
  {
    name: 'loading progress',
    attribute: '<div lx-strategy="progress" lx-value="75"></div>',
    element: '<gx-loading strategy="progress" value="75"></gx-loading>',
    works: valueIs('75'),
    option: { name: 'lx-value', value: '120', check: valueIs('100'), bad: 'most' },
  },
];
