const shows = (text) => (t) => t.expect(t.$('#it').textContent).to.equal(text);

export default [
  {
    name: 'smart',
    attribute: '<span id="it" fx-format="smart" fx-smart-threshold="80">2024-03-15</span>',
    element: '<gx-smart id="it" threshold="80">2024-03-15</gx-smart>',
    works: shows('3/15/2024'),
    option: {
      name: 'fx-smart-threshold',
      elementName: 'threshold',
      value: '99',
      check: shows('2024-03-15'),
      bad: '101',
    },
  },
];
