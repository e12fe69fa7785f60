const shows = (text) => (t) => t.expect(t.$('#it').textContent).to.equal(text);
const holds = (text) => (t) => t.expect(t.$('input').value).to.equal(text);

export default [
  {
    name: 'format',
    attribute: '<span id="it" fx-format="currency" fx-type="cents" fx-decimals="2">129999</span>',
    element: '<gx-format id="it" format="currency" type="cents" decimals="2">129999</gx-format>',
    works: shows('$1,299.99'),
    option: { name: 'fx-decimals', value: '0', check: shows('$1,300'), bad: 'many' },
  },
  {
    name: 'format-field',
    attribute:
      '<input name="price" aria-label="Price" fx-format="currency" fx-currency="EUR" value="1200">',
    element:
      '<gx-format format="currency" currency="EUR"><input name="price" aria-label="Price" value="1200"></gx-format>',
    works: holds('€1,200.00'),
    shares: { input: 'fx-format="currency"', textarea: 'fx-format="uppercase"' },
    option: { name: 'fx-currency', value: 'JPY', check: holds('¥1,200'), bad: 'euros' },
  },
];
