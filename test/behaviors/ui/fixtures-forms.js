const labelled = (text) => (t) => {
  const { labels } = t.$('input,textarea,select');
  t.expect([...labels].map(({ textContent }) => textContent)).to.eql([text]);
};

const size = {
  name: 'ux-size',
  value: 'lg',
  check: (t) => t.expect(t.$('input,textarea,select').className).to.contain('--lg'),
  bad: 'huge',
};

/** `control` gets the attributes of the attribute form, or none when the tag wraps it. */
const fixture = (name, control) => ({
  name: 'ui-' + name,
  attribute: control(`ux-enhance="${name}" ux-label="Plan" ux-help="Any" ux-size="sm"`),
  element: `<gx-${name} label="Plan" help="Any" size="sm">${control('')}</gx-${name}>`,
  works: labelled('Plan'),
  option: size,
});

export default [
  fixture('input', (options) => `<input name="plan" ${options}>`),
  fixture('textarea', (options) => `<textarea name="plan" ${options}>Team</textarea>`),
  fixture('select', (options) => `<select name="plan" ${options}><option>Team</option></select>`),
  fixture('checkbox', (options) => `<input type="checkbox" name="plan" checked ${options}>`),
  fixture('radio', (options) => `<input type="radio" name="plan" ${options}>`),
  fixture('switch', (options) => `<input type="checkbox" name="plan" ${options}>`),
];
